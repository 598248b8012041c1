"""Worked solutions by the approximate methods."""
