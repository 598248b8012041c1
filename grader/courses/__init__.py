"""Courses, who belongs to them, and the log of what their staff did."""
