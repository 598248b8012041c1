"""The deflection of a straight beam, by the methods of the hand."""
