"""Worked solutions for the deflection of a straight beam."""
