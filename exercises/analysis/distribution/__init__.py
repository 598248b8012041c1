"""Moment distribution and slope-deflection. End moments, joint rotations and chord rotations are clockwise."""
