"""Direct stiffness as it is done by hand, in any kind of number."""
