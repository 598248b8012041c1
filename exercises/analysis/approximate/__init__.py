"""Approximate analysis: one assumption for each redundant, and then statics."""
