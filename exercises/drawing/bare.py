"""A structure with no loads or dimensions, and with room beside its members for a diagram."""

from collections.abc import Sequence
from typing import NamedTuple

from exercises.analysis.model import Member, Structure
from exercises.drawing.figure import Figure
from exercises.drawing.forces import BEAM_HEIGHT, FRAME_HEIGHT, USUAL_FRAME_MEMBER
from exercises.drawing.members import draw_dashed_sides, draw_members, needs_dashed_side
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import View, fit
from exercises.drawing.wording import kind

SPARE = 16  # beyond the largest ordinate


class Bare(NamedTuple):
    figure: Figure
    view: View
    height: float  # of the largest ordinate


def draw_bare(structure: Structure, notation: Notation, members: Sequence[Member], dashed: bool) -> Bare:
    height = BEAM_HEIGHT if kind(structure) == "beam" else FRAME_HEIGHT

    def draw(sketch: Sketch) -> None:
        sketch.name_nodes()
        draw_members(sketch)
        draw_supports(sketch, labelled=False)
        if dashed and needs_dashed_side(structure):
            draw_dashed_sides(sketch)
        for member in members:
            reach = sketch.view.along(member) * 1j * (height + SPARE)
            for corner in (end + side for end in sketch.view.ends(member) for side in (reach, -reach)):
                sketch.canvas.reserve(corner)

    sketch = with_room(fit(structure, USUAL_FRAME_MEMBER), notation, draw)
    names = ", ".join(member.name for member in members)
    return Bare(sketch.canvas.figure("The structure to draw on", [f"Draw along {names}."]), sketch.view, height)
