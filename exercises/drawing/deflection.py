"""The deflected shape, exaggerated, over the structure as it stood."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from exercises.analysis.effects import FieldName
from exercises.analysis.model import Member
from exercises.analysis.solution import Solution
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point, unit
from exercises.drawing.labels import around
from exercises.drawing.notation import Notation
from exercises.drawing.plot import in_floats, places, stretches
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import View, fit
from exercises.drawing.wording import listed, sense

Axis = Literal["x", "y", "z"]
FIELDS: dict[Axis, FieldName] = {"x": "ux", "y": "uy", "z": "uz"}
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


def deflected_shape(solution: Solution, notation: Notation, *, values: bool = True) -> Figure:
    """Without `values` it shows the shape alone, for when the stiffness is a symbol."""
    view = fit(solution.structure)
    movements = [movement for movement in _movements(solution, view) if movement.parts]
    marked = movements if values else []
    canvas = with_room(view, notation.results, lambda sketch: _draw(sketch, solution, marked)).canvas
    note = "Movements are exaggerated." if moves(solution) else "Nothing moves."
    canvas.notes(["Deflected shape"], style.CAPTION_FONT, gap=12)
    canvas.notes([note], gap=1)
    sentences = [_sentence(movement, notation.results, values) for movement in movements]
    return canvas.figure("Deflected shape", [f"Deflected shape. {note}", *sentences])


def moves(solution: Solution) -> bool:
    members = solution.structure.members
    return not all(solution.field(member.name, FIELDS[axis]).is_zero for member in members for axis in _axes(solution))


def _draw(sketch: Sketch, solution: Solution, marked: list[Movement]) -> None:
    structure, view, canvas = sketch.structure, sketch.view, sketch.canvas
    sketch.name_nodes()
    draw_supports(sketch, labelled=False)
    curves = {member.name: _curve(solution, view, member) for member in structure.members}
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


def _axes(solution: Solution) -> list[Axis]:
    return list(FIELDS)[: 2 + solution.structure.space]


def _curve(solution: Solution, view: View, member: Member) -> list[tuple[Point, Point]]:
    """Points of a member, each with its movement."""
    fields = [in_floats(solution.field(member.name, FIELDS[axis])) for axis in _axes(solution)]
    straight = member.bar and not solution.structure.loads_on[member.name]
    positions = [0, float(member.length)] if straight else places(view, 0, member.length)
    return [(view.point(member, s), view.vector(*(field.at(s) for field in fields))) for s in positions]


def _movements(solution: Solution, view: View) -> Iterator[Movement]:
    structure = solution.structure
    for node, members in view.members_at.items():
        for member in members[:1]:
            parts = {axis: part for axis in _axes(solution) if (part := solution.displacement(node, axis))}
            yield Movement(member, 0 if member.start.name == node else member.length, parts, node)
    for member in structure.members if not structure.space else ():
        ends = ((0, member.start, member.start_releases), (member.length, member.end, member.end_releases))
        for s, end, released in ends:
            if released - {"moment"}:
                yield Movement(member, s, _parts(solution, member, s), f"The end of {member.name} at {end.name}")
        yield from _peaks(solution, member)


def _parts(solution: Solution, member: Member, s: float) -> dict[Axis, float]:
    return {axis: part for axis in _axes(solution) if (part := solution.field(member.name, FIELDS[axis]).at(s))}


def _peaks(solution: Solution, member: Member) -> Iterator[Movement]:
    """Where the movement along the axis most nearly across the member turns back. That may be under a load."""
    axis: Axis = "y" if abs(member.direction[0]) >= abs(member.direction[1]) else "x"
    pieces = stretches(solution.field(member.name, FIELDS[axis]))
    stations = [pieces[0].stations[0], *(station for piece in pieces for station in piece.stations[1:])]
    for ((_, before), (s, value)), (_, after) in zip(pairwise(stations), stations[2:], strict=False):
        if (value - before) * value > 0 and (value - after) * value > 0:
            yield Movement(member, s, _parts(solution, member, s))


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
