"""Problem sets, and the variant that each student is given."""
