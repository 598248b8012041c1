"""Columns: buckling lengths, Euler, Perry-Robertson, section classes, EN 1993-1-1 and lacing."""

from exercises.problems.methods.buckling.inputs import ColumnSpec, build_column
from exercises.problems.methods.buckling.quantities import QUANTITIES
from exercises.problems.methods.declaration import Input, Method

METHOD = Method(
    "Buckling",
    ("buckling",),
    QUANTITIES,
    lambda _: (),
    inputs={"column": Input(ColumnSpec, build_column)},
    rough=("buckling",),
)
