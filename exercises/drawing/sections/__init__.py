"""Figures of a cross-section."""
