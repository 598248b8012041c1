"""Diagrams that the student draws: reading, marking and explaining them."""
