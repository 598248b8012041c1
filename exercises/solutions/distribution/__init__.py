"""Worked solutions by moment distribution and by slope-deflection."""
