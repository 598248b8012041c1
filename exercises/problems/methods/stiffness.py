"""Direct stiffness by hand."""

from exercises.problems.methods.declaration import Method

METHOD = Method("Direct stiffness", ("stiffness",), (), lambda _: (), rough=("stiffness",))
