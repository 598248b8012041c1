"""Worked solutions for influence lines and moving loads."""
