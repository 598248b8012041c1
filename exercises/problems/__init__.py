"""From a problem file to a template, and from a template to a variant."""
