"""Influence lines as exact functions.

By Müller-Breslau's principle a line is a deflected shape with no load along the members. So between nodes and named
sections it is a straight line plus the deflection under a linear moment, and four unit loads fix it.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from exercises.analysis.analyses import Analysis
from exercises.analysis.compliance import curvature_of
from exercises.analysis.effects import State
from exercises.analysis.exact import Exact
from exercises.analysis.influence.curves import joined, window
from exercises.analysis.influence.moving import Path
from exercises.analysis.model import Load, Member, Node, Structure
from exercises.analysis.piecewise import SAME_PLACE, Piecewise, breaks_at
from exercises.analysis.terms import FormulaError
from exercises.analysis.unit_loads import lever_rule, unit_load_at, unit_load_on

Axis = Literal["x", "y"]
NOISE = 1e-11  # of the largest ordinate


@dataclass(frozen=True)
class Response:
    """Any value that is linear in the loads."""

    key: Hashable  # equal for responses that are the same
    read: Callable[[State], float]
    sections: tuple[tuple[str, float], ...] = ()  # where its line may have a kink or a jump, besides the nodes
    elastic: bool = False  # a movement, whose line curves even in a determinate structure


@dataclass(frozen=True)
class Line:
    curve: Piecewise
    points: tuple[tuple[float, float], ...]  # x and the ordinate, with the load exactly on a node or a section

    def ordinate(self, x: float, side: int = 0) -> float:
        """With the load just before x (side −1), on it (0) or just after it (1). Off the path it is zero."""
        place, length = float(x), float(self.curve.length)
        gap = SAME_PLACE * length
        if not -gap <= place + 2 * side * gap <= length + gap:
            return 0
        if side:
            return self.curve.at(x) if side > 0 else self.curve.before(x)
        on = [value for point, value in self.points if abs(float(point) - place) <= gap]
        return on[0] if on else self.curve.at(x)

    def approximate(self) -> "Line":
        return Line(self.curve.approximate(), tuple((float(x), float(value)) for x, value in self.points))


def line_of(curve: Piecewise, points: Sequence[tuple[float, float]], size: float = 0) -> Line:
    """Cleared of rounding. `size` is that of the terms that were added to make it, where they may have cancelled."""
    if curve.exact:
        return Line(curve, tuple(points))
    noise = NOISE * max(size, *(abs(value) for _, value in (*curve.stations(), *points)))
    return Line(curve.with_noise(noise).cleaned(), tuple((x, y if abs(y) > noise else 0.0) for x, y in points))


def unit_load(structure: Structure, where: Node | Member, s: float = 0, axis: Axis = "y") -> tuple[Load, ...]:
    """Downwards, or for x to the left. On a bar it reaches the nodes by the lever rule."""
    if isinstance(where, Node):
        return unit_load_at(structure, where.name, axis, -1)
    return (lever_rule if where.bar else unit_load_on)(structure, where.name, s, "uy" if axis == "y" else "ux", -1)


@dataclass(frozen=True)
class Influences:
    """The lines of one structure by one method. Each unit load is solved once, however many lines use it."""

    analysis: Analysis
    _states: dict[tuple[Load, ...], State] = field(default_factory=dict)
    _lines: dict[tuple[Hashable, Path], Line] = field(default_factory=dict)

    def state(self, where: Node | Member, s: float = 0, axis: Axis = "y") -> State:
        """Under one unit load, and nothing else."""
        loads = unit_load(self.analysis.structure, where, s, axis)
        if loads not in self._states:
            self._states[loads] = self.analysis.under(loads)
        return self._states[loads]

    def line(self, response: Response, path: Path) -> Line:
        if (response.key, path) not in self._lines:
            points = [(x, response.read(self.state(node))) for x, node in path.nodes]
            points += [
                (leg.x(s), response.read(self.state(leg.member, s)))
                for leg in path.legs
                for s in _breaks(response, leg.member)[1:-1]
            ]
            curve = joined([leg.turned(self.along(response, leg.member)) for leg in path.legs])
            self._lines[response.key, path] = line_of(curve, sorted(points, key=lambda point: float(point[0])))
        return self._lines[response.key, path]

    def along(self, response: Response, member: Member, axis: Axis = "y") -> Piecewise:
        """The line over one member, from its first node."""
        if member.bar:
            first, last = (response.read(self.state(node, 0, axis)) for node in (member.start, member.end))
            return Piecewise.over(member.length, first, (last - first) / member.length)
        return joined([self._segment(response, member, axis, *ends) for ends in pairwise(_breaks(response, member))])

    def _segment(self, response: Response, member: Member, axis: Axis, start: float, end: float) -> Piecewise:
        curves = response.elastic or self.analysis.indeterminacy
        places = [(end - start) * eighths / 8 for eighths in ((1, 3, 5, 7) if curves else (1, 7))]
        values = [response.read(self.state(member, start + place, axis)) for place in places]
        bent = Piecewise.over(end - start, 0)
        if curves and any(bows := _bows(values)):
            shapes = _bending_shapes(member, start, end)
            (a, c), (b, d) = (_bows([shape.at(place) for place in places]) for shape in shapes)
            amounts = (bows[0] * d - b * bows[1], a * bows[1] - c * bows[0])
            bent = shapes[0].scaled(amounts[0] / (a * d - b * c)) + shapes[1].scaled(amounts[1] / (a * d - b * c))
        first, last = (values[k] - bent.at(places[k]) for k in (0, -1))
        slope = (last - first) / (places[-1] - places[0])
        return bent.plus_line(first - slope * places[0], slope)


def _breaks(response: Response, member: Member) -> tuple[float, ...]:
    return breaks_at([s for name, s in response.sections if name == member.name and not member.bar], member.length)


def _bows(values: Sequence[float]) -> list[float]:
    """Second differences, to which a straight line adds nothing."""
    return [values[k - 1] - 2 * values[k] + values[k + 1] for k in (1, 2)]


def _bending_shapes(member: Member, start: float, end: float) -> list[Piecewise]:
    """The segment's deflections under a constant moment and under one that grows from zero, to any scale."""
    one = member.length / member.length
    if member.EI_end is None:
        return [Piecewise.over(end - start, 0, 0, one), Piecewise.over(end - start, 0, 0, 0, one)]
    if isinstance(one, Exact):
        raise FormulaError(
            f"the influence line along tapered member {member.name} has logarithms, so it has no formula"
        )
    moments = (Piecewise.over(member.length, 1.0), Piecewise.over(member.length, -start, 1.0))
    return [window(curvature_of(member, moment), start, end).integral().integral() for moment in moments]
