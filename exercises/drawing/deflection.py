"""The deflected shape, exaggerated, over the structure as it stood."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from exercises.analysis.effects import State
from exercises.analysis.model import Member
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point, unit
from exercises.drawing.labels import around
from exercises.drawing.notation import Notation
from exercises.drawing.plot import places, stretches
from exercises.drawing.shape import FIELDS, Axis, Shape, shape_of
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import View, fit
from exercises.drawing.wording import listed, sense

ARROWS = {"x": "→←", "y": "↑↓"}
LARGEST_SHIFT = 38  # pixels
MOST_MARKS = 3
MARK_SPACING = 70
LEAST_MARKED = 0.02  # of the largest movement


class Movement(NamedTuple):
    """Of a node, of a sliding end, or of the point of a member where its deflection peaks."""

    member: Member
    s: float
    parts: dict[Axis, float]  # those that are not zero
    name: str = ""  # of the node or end; a peak has none

    @property
    def size(self) -> float:
        return float(sum(float(part) ** 2 for part in self.parts.values()) ** 0.5)


def deflected_shape(state: State, notation: Notation, *, values: bool = True) -> Figure:
    """Without `values`, and for an exact state, it shows the shape alone."""
    return draw_shape(shape_of(state), notation, values=values and not state.structure.exact)


def draw_shape(shape: Shape, notation: Notation, *, values: bool) -> Figure:
    view = fit(shape.structure)
    movements = [movement for movement in _movements(shape, view) if movement.parts]
    marked = movements if values else []
    canvas = with_room(view, notation.results, lambda sketch: _draw(sketch, shape, marked)).canvas
    note = "Movements are exaggerated." if shape.moves else "Nothing moves."
    canvas.notes(["Deflected shape"], style.CAPTION_FONT, gap=12)
    canvas.notes([note], gap=1)
    sentences = dict.fromkeys(_sentence(movement, notation.results, values) for movement in movements)
    return canvas.figure("Deflected shape", [f"Deflected shape. {note}", *sentences])


def _draw(sketch: Sketch, shape: Shape, marked: list[Movement]) -> None:
    structure, view, canvas = sketch.structure, sketch.view, sketch.canvas
    sketch.name_nodes()
    draw_supports(sketch, labelled=False)
    curves = {member.name: _curve(shape, view, member) for member in structure.members}
    largest = max(abs(shift) for curve in curves.values() for _, shift in curve)
    scale = min(LARGEST_SHIFT, view.usual_length / 3) / largest if largest else 0
    for member in structure.members:
        canvas.line(style.GHOST, *view.ends(member))
        points = [point + scale * shift for point, shift in curves[member.name]]
        canvas.line(style.DEFLECTED, *points)
        for point, released in zip((points[0], points[-1]), structure.releases(member), strict=True):
            if "moment" in released:
                canvas.circle(style.PIN, point, 3.5)
    _mark(sketch, marked, scale)


def _curve(shape: Shape, view: View, member: Member) -> list[tuple[Point, Point]]:
    """Points of a member, each with its movement."""
    fields = shape.members[member.name].values()
    straight = member.bar and not shape.structure.loads_on[member.name]
    positions = [0, float(member.length)] if straight else places(view, 0, member.length)
    return [(view.point(member, s), view.vector(*(field.at(s) for field in fields))) for s in positions]


def _movements(shape: Shape, view: View) -> Iterator[Movement]:
    structure = shape.structure
    for node, members in view.members_at.items():
        for member in members[:1]:
            yield Movement(member, 0 if member.start.name == node else member.length, shape.nodes[node], node)
    for member in structure.members if not structure.space else ():
        ends = ((0, member.start, member.start_releases), (member.length, member.end, member.end_releases))
        for s, end, released in ends:
            if released - {"moment"}:
                yield Movement(member, s, shape.parts(member.name, s), f"The end of {member.name} at {end.name}")
        yield from _peaks(shape, member)


def _peaks(shape: Shape, member: Member) -> Iterator[Movement]:
    """Where the movement along the axis most nearly across the member turns back. That may be under a load."""
    axis: Axis = "y" if abs(member.direction[0]) >= abs(member.direction[1]) else "x"
    pieces = stretches(shape.members[member.name][axis])
    stations = [pieces[0].stations[0], *(station for piece in pieces for station in piece.stations[1:])]
    for ((_, before), (s, value)), (_, after) in zip(pairwise(stations), stations[2:], strict=False):
        if (value - before) * value > 0 and (value - after) * value > 0:
            yield Movement(member, s, shape.parts(member.name, s))


def _mark(sketch: Sketch, movements: list[Movement], scale: float) -> None:
    """Labels the few largest movements, passing over any that is close to a larger one."""
    notation, canvas = sketch.notation, sketch.canvas
    ranked = sorted(movements, key=lambda movement: -float(f"{movement.size:.9g}"))
    marked: list[Point] = []
    for movement in ranked:
        least = LEAST_MARKED * ranked[0].size
        lines = [_component(axis, part, notation) for axis, part in movement.parts.items() if abs(part) >= least]
        origin = sketch.view.point(movement.member, movement.s)
        shift = scale * sketch.view.vector(*(movement.parts.get(axis, 0) for axis in FIELDS))
        point = origin + shift
        if not lines or len(marked) == MOST_MARKS or any(abs(point - other) < MARK_SPACING for other in marked):
            continue
        if not movement.name:
            lines.append(f"{notation.length(movement.s)} from {movement.member.start.name}")
        marked.append(point)
        canvas.line(style.ORDINATE, origin, point)
        canvas.circle(style.MARK, point, 2.6)
        canvas.label(lines, style.MEMBER_FONT, point, around(point, unit(shift), (7, 14)))


def _component(axis: Axis, part: float, notation: Notation) -> str:
    if axis == "z":
        return f"{notation.movement(part)} along z"
    return f"{notation.movement(abs(part))} {ARROWS[axis][part < 0]}"


def _sentence(movement: Movement, notation: Notation, values: bool) -> str:
    ways = listed(
        f"{notation.movement(abs(part))} {sense(axis, part)}" if values else sense(axis, part)
        for axis, part in movement.parts.items()
    )
    if movement.name:
        return f"{movement.name} moves {ways}."
    member = movement.member
    where = f"{notation.length(movement.s)} from {member.start.name}" if values else "between its ends"
    return f"The deflection of {member.name} peaks {where}, where it moves {ways}."
