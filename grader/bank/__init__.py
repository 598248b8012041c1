"""The problem bank: templates and their immutable versions."""
