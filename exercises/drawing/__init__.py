"""SVG figures and diagrams, each with its description in words."""
