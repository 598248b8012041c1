"""Cross-sections made of simple shapes: x is to the right and y is up."""
