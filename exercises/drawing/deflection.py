"""The deflected shape, exaggerated, over the structure as it stood."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from exercises.analysis.model import Member
from exercises.analysis.solution import FieldName, Solution
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point, unit
from exercises.drawing.labels import around
from exercises.drawing.members import is_pinned
from exercises.drawing.notation import Notation
from exercises.drawing.plot import places, stretches
from exercises.drawing.sketch import Sketch
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import View, fit
from exercises.drawing.wording import listed, sense

Axis = Literal["x", "y", "z"]
FIELDS: dict[Axis, FieldName] = {"x": "ux", "y": "uy", "z": "uz"}
ARROWS = {"x": "→←", "y": "↑↓"}
LARGEST_SHIFT = 38  # pixels
MOST_MARKS = 5
LEAST_MARKED = 0.02  # of the largest movement


class Movement(NamedTuple):
    """Of a node, or of the point of a member where its deflection peaks."""

    member: Member
    s: float
    parts: dict[Axis, float]  # those that are not zero
    node: str = ""

    @property
    def size(self) -> float:
        return float(sum(float(part) ** 2 for part in self.parts.values()) ** 0.5)


def deflected_shape(solution: Solution, notation: Notation, *, values: bool = True) -> Figure:
    structure = solution.structure
    sketch = Sketch(fit(structure), notation.results)
    view, canvas = sketch.view, sketch.canvas
    sketch.name_nodes()
    draw_supports(sketch, labelled=False)
    curves = {member.name: _curve(solution, view, member) for member in structure.members}
    largest = max(abs(shift) for curve in curves.values() for _, shift in curve)
    scale = LARGEST_SHIFT / largest if largest else 0
    for member in structure.members:
        canvas.line(style.GHOST, *view.ends(member))
        points = [point + scale * shift for point, shift in curves[member.name]]
        canvas.line(style.DEFLECTED, *points)
        for node, point, released in zip(
            (member.start, member.end), (points[0], points[-1]), structure.releases(member), strict=True
        ):
            if "moment" in released and (is_pinned(view, node.name) or not member.bar):
                canvas.circle(style.PIN, point, 3.5)
    movements = [movement for movement in _movements(solution, view) if movement.parts]
    if values:
        _mark(sketch, solution, movements, scale)
    canvas.notes(["Deflected shape"], style.CAPTION_FONT)
    note = "Movements are exaggerated." if largest else "Nothing moves."
    canvas.notes([note], gap=1)
    sentences = [_sentence(movement, sketch.notation, values) for movement in movements]
    return canvas.figure("Deflected shape", [f"Deflected shape. {note}", *sentences])


def moves(solution: Solution) -> bool:
    members = solution.structure.members
    return not all(solution.field(member.name, FIELDS[axis]).is_zero for member in members for axis in _axes(solution))


def _axes(solution: Solution) -> list[Axis]:
    return list(FIELDS)[: 2 + solution.structure.space]


def _shift(solution: Solution, view: View, member: Member, s: float) -> Point:
    return view.vector(*(solution.field(member.name, FIELDS[axis]).at(s) for axis in _axes(solution)))


def _curve(solution: Solution, view: View, member: Member) -> list[tuple[Point, Point]]:
    """Points of a member, each with its movement."""
    straight = member.bar and not solution.structure.loads_on[member.name]
    positions = [0, member.length] if straight else places(view, 0, member.length)
    return [(view.point(member, s), _shift(solution, view, member, s)) for s in positions]


def _movements(solution: Solution, view: View) -> Iterator[Movement]:
    for node, members in view.members_at.items():
        for member in members[:1]:
            parts = {axis: part for axis in _axes(solution) if (part := solution.displacement(node, axis))}
            s = 0 if member.start.name == node else member.length
            yield Movement(member, s, parts, node)
    for member in solution.structure.members:
        if not solution.structure.space:
            yield from _peaks(solution, member)


def _peaks(solution: Solution, member: Member) -> Iterator[Movement]:
    """Where the movement along the axis most nearly across the member turns back. That may be under a load."""
    axis: Axis = "y" if abs(member.direction[0]) >= abs(member.direction[1]) else "x"
    pieces = stretches(solution.field(member.name, FIELDS[axis]))
    stations = [pieces[0].stations[0], *(station for piece in pieces for station in piece.stations[1:])]
    for ((_, before), (s, value)), (_, after) in zip(pairwise(stations), stations[2:], strict=False):
        if (value - before) * value > 0 and (value - after) * value > 0:
            yield Movement(member, s, {axis: value})


def _mark(sketch: Sketch, solution: Solution, movements: list[Movement], scale: float) -> None:
    notation = sketch.notation
    ranked = sorted(movements, key=lambda movement: -float(f"{movement.size:.9g}"))
    for movement in ranked[: MOST_MARKS if len(sketch.structure.members) < 6 else 3]:
        least = LEAST_MARKED * ranked[0].size
        lines = [_component(axis, part, notation) for axis, part in movement.parts.items() if abs(part) >= least]
        if not lines:
            continue
        if not movement.node:
            lines.append(f"{notation.length(movement.s)} from {movement.member.start.name}")
        origin = sketch.view.point(movement.member, movement.s)
        shift = scale * _shift(solution, sketch.view, movement.member, movement.s)
        if movement.node:
            shift = scale * sketch.view.vector(*(movement.parts.get(axis, 0) for axis in _axes(solution)))
        sketch.canvas.line(style.ORDINATE, origin, origin + shift)
        sketch.canvas.circle(style.MARK, origin + shift, 2.6)
        sketch.canvas.label(lines, style.MEMBER_FONT, origin + shift, around(origin + shift, unit(shift), (7, 14)))


def _component(axis: Axis, part: float, notation: Notation) -> str:
    if axis == "z":
        return f"{notation.movement(part)} along z"
    return f"{notation.movement(abs(part))} {ARROWS[axis][part < 0]}"


def _sentence(movement: Movement, notation: Notation, values: bool) -> str:
    ways = listed(
        f"{notation.movement(abs(part))} {sense(axis, part)}" if values else sense(axis, part)
        for axis, part in movement.parts.items()
    )
    if movement.node:
        return f"{movement.node} moves {ways}."
    member = movement.member
    where = f"{notation.length(movement.s)} from {member.start.name}" if values else "between its ends"
    return f"{member.name} bows {ways}, reaching a peak {where}."
