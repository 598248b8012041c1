"""Rigid-plastic collapse in bending."""
