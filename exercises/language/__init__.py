"""Expressions, units and prose: text in, values out."""
