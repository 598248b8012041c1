"""Submissions, marks and the gradebook."""
