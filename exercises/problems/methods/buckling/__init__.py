"""Columns: buckling lengths, Euler, Perry-Robertson, section classes, EN 1993-1-1 and lacing."""

from exercises.problems.methods.buckling.inputs import ColumnSpec, build_column
from exercises.problems.methods.buckling.quantities import QUANTITIES
from exercises.problems.methods.buckling.working import figure, note, steps
from exercises.problems.methods.declaration import Input, Method

METHOD = Method(
    "Buckling",
    ("buckling",),
    QUANTITIES,
    steps,
    inputs={"column": Input(ColumnSpec, build_column, late=True)},
    figure=figure,
    note=note,
    rough=("buckling",),
)
