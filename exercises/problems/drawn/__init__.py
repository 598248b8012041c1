"""Parts whose answer is a diagram that the student draws."""
