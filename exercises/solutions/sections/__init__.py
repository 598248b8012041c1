"""The working for a cross-section."""
