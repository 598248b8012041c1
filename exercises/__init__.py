"""Structural-analysis exercises: templates in; figures, keys and marks out."""
