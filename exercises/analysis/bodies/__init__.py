"""Statics as it is done by hand: free bodies, and equations taken one at a time."""
