"""The figures of drawn parts that the rest of the worked solution does not already show."""

from collections.abc import Sequence

from exercises.drawing.forces import axial_diagram, moment_diagram, shear_diagram
from exercises.problems.draws import Draw
from exercises.solutions.steps import Picture, Step

_DRAW = {"axial": axial_diagram, "shear": shear_diagram, "moment": moment_diagram}


def diagram_step(draw: Draw, steps: Sequence[Step]) -> Step:
    shown = {block.figure.description for step in steps for block in step.blocks if isinstance(block, Picture)}
    pictures = []
    for action in dict.fromkeys(diagram.action for diagram in draw.diagrams.values()):
        if draw.study and action != "influence":
            structure, state = draw.study.structure, draw.study.method.final
            fields = {member.name: state.field(member.name, action) for member in structure.members}
            figure = _DRAW[action](structure, fields, draw.study.notation)
            pictures += [Picture(figure)] * (figure.description not in shown)
    return Step("The diagrams asked for", tuple(pictures))
