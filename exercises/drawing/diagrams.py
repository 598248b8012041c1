"""The set of diagrams that shows a solution."""

from exercises.analysis.effects import State
from exercises.analysis.model import Action
from exercises.drawing.deflection import deflected_shape, draw_shape
from exercises.drawing.figure import Figure
from exercises.drawing.forces import axial_diagram, moment_diagram, shear_diagram
from exercises.drawing.notation import Notation
from exercises.drawing.shape import shape_of

__all__ = ["axial_diagram", "deflected_shape", "draw_diagrams", "moment_diagram", "shear_diagram"]

ACTIONS: tuple[Action, ...] = ("axial", "shear", "moment")


def draw_diagrams(state: State, notation: Notation, *, deflection_values: bool = True) -> tuple[Figure, ...]:
    """Axial force, shear and moment, each unless it is zero throughout; then the deflected shape, if anything moves."""
    structure = state.structure
    figures = []
    for action, draw in zip(ACTIONS, (axial_diagram, shear_diagram, moment_diagram), strict=True):
        fields = {member.name: state.field(member.name, action) for member in structure.members}
        if not all(field.is_zero for field in fields.values()):
            figures.append(draw(structure, fields, notation))
    if (shape := shape_of(state)).moves:
        figures.append(draw_shape(shape, notation, values=deflection_values and not structure.exact))
    return tuple(figures)
