"""The worked solutions of plastic analysis."""
