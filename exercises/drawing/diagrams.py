"""The set of diagrams that shows a solution."""

from exercises.analysis.model import Action
from exercises.analysis.solution import Solution
from exercises.drawing.deflection import deflected_shape, moves
from exercises.drawing.figure import Figure
from exercises.drawing.forces import axial_diagram, moment_diagram, shear_diagram
from exercises.drawing.notation import Notation

__all__ = ["axial_diagram", "deflected_shape", "draw_diagrams", "moment_diagram", "shear_diagram"]

ACTIONS: tuple[Action, ...] = ("axial", "shear", "moment")


def draw_diagrams(solution: Solution, notation: Notation, *, deflection_values: bool = True) -> tuple[Figure, ...]:
    """Axial force, shear and moment, each unless it is zero throughout; then the deflected shape, if anything moves."""
    structure = solution.structure
    figures = []
    for action, draw in zip(ACTIONS, (axial_diagram, shear_diagram, moment_diagram), strict=True):
        fields = {member.name: solution.field(member.name, action) for member in structure.members}
        if not all(field.is_zero for field in fields.values()):
            figures.append(draw(structure, fields, notation))
    if moves(solution):
        figures.append(deflected_shape(solution, notation, values=deflection_values))
    return tuple(figures)
