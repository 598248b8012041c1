"""The elastic curve: M/EI integrated twice, and fitted to the supports.

Deflection is upwards and slope anticlockwise. Both are held multiplied by the beam's least EI.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from exercises.analysis import polynomials
from exercises.analysis.bending.beam import Beam
from exercises.analysis.effects import State
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.tidy import above
from exercises.analysis.model import Direction, Member, Node, SupportMovement
from exercises.analysis.piecewise import Piecewise


@dataclass(frozen=True)
class Point:
    """A slope or a deflection, at a distance from the left-hand end."""

    x: float
    slope: bool = False
    before: bool = False  # at a hinge, on its left


@dataclass(frozen=True)
class Condition:
    node: Node
    point: Point
    value: float


@dataclass(frozen=True)
class Peak:
    member: Member
    piece: int
    x: float
    turning: bool  # it lies within its piece, where the slope is zero


@dataclass(frozen=True)
class Curve:
    beam: Beam
    moment: Piecewise
    curvature: Piecewise
    conditions: tuple[Condition, ...]  # as many as there are constants; a redundant support adds nothing new

    @cached_property
    def constants(self) -> tuple[float, ...]:
        """The slope and the deflection at the left-hand end, then the jump in slope at each hinge."""
        area = self.curvature.integral()
        free = {True: area, False: area.integral()}
        found = fitted(self, [c.value - free[c.point.slope].at(c.point.x) for c in self.conditions])
        return tuple(self.tidy(value, 2 if k == 1 else 1) for k, value in enumerate(found))

    @cached_property
    def slope(self) -> Piecewise:
        rough, beam = self.curvature.integral(), self.beam
        pieces = [
            polynomials.add(piece, (weighted(shares(beam, Point(start, slope=True)), self.constants),))
            for start, _, piece in rough.segments()
        ]
        return Piecewise(rough.breaks, tuple(pieces))

    @cached_property
    def deflection(self) -> Piecewise:
        return self.slope.integral().plus_line(self.constants[1])

    def at(self, point: Point) -> float:
        field = self.slope if point.slope else self.deflection
        return self.tidy(field.before(point.x) if point.before else field.at(point.x), 1 if point.slope else 2)

    def tidy(self, value: float, lengths: int) -> float:
        """Without rounding noise. The value is a moment times so many lengths."""
        return above(value, self._scale * float(self.beam.length) ** lengths)

    @cached_property
    def _scale(self) -> float:
        length = float(self.beam.length)
        moved = [abs(float(c.value)) / length ** (1 if c.point.slope else 2) for c in self.conditions]
        return max(*moved, *(abs(value) for _, value in self.moment.approximate().stations()))

    def peak(self, members: Sequence[Member], which: Extreme) -> Peak:
        beam, rough = self.beam, self.deflection.approximate()
        owners = [
            next(m for m, end in zip(beam.members, beam.nodes[1:], strict=True) if beam.is_past(beam.x(end), start))
            for start in rough.breaks[:-1]
        ]

        def size(place: tuple[int, float]) -> float:
            value = rough.station(*place)[1]
            return abs(value) if which == "max_abs" else value if which == "max" else -value

        piece, near = max((place for place in rough.places() if owners[place[0]] in members), key=size)
        turning = rough.breaks[piece] < near < rough.breaks[piece + 1]
        return Peak(owners[piece], piece, self.deflection.station(piece, near)[0], turning)


def curve_of(beam: Beam, state: State) -> Curve:
    moments = beam.moments(state)
    curvatures = [field.scaled(beam.rigidity / (m.EI or 1)) for m, field in zip(beam.members, moments, strict=True)]
    conditions = [
        Condition(node, Point(beam.x(node), way == "m"), beam.rigidity * _movement(state, node, way))
        for node, way in _restraints(beam)
    ]
    rows: list[list[float]] = []
    needed = [condition for condition in conditions if _add_row(rows, shares(beam, condition.point), beam)]
    return Curve(beam, beam.joined(moments), beam.joined(curvatures), tuple(needed))


def shares(beam: Beam, point: Point) -> list[float]:
    """What each constant adds to the slope or deflection there, for each unit of its own."""
    one, places = beam.structure.one, [beam.x(hinge) for hinge in beam.hinges]
    if not point.slope:
        return [point.x, one, *(point.x - x if beam.is_past(point.x, x) else 0 for x in places)]
    passed = [beam.is_past(point.x, x) if point.before else not beam.is_past(x, point.x) for x in places]
    return [one, 0, *(one if past else 0 for past in passed)]


def weighted(weights: Iterable[float], values: Iterable[float]) -> float:
    return sum(weight * value for weight, value in zip(weights, values, strict=True))


def fitted(curve: Curve, gaps: Sequence[float]) -> list[float]:
    """The constants that close these gaps, one at each condition."""
    rows: list[list[float]] = []
    for condition, gap in zip(curve.conditions, gaps, strict=True):
        _add_row(rows, [*shares(curve.beam, condition.point), gap], curve.beam)
    return [row[-1] for row in sorted(rows, key=lambda row: [not entry for entry in row[:-1]])]


def _add_row(rows: list[list[float]], new: list[float], beam: Beam) -> bool:
    """One step of Gauss-Jordan elimination. False, and no change, if the row says nothing new."""
    count = 2 + len(beam.hinges)

    def less(row: list[float], other: list[float]) -> list[float]:
        factor = row[next(k for k in range(count) if other[k])]
        return [above(a - factor * b, 100 * float(a)) for a, b in zip(row, other, strict=True)]

    for row in rows:
        new = less(new, row)
    pivot = next((entry for entry in new[:count] if entry), None)
    if pivot is None:
        return False
    new = [entry / pivot for entry in new]
    rows[:] = [*(less(row, new) for row in rows), new]
    return True


def _restraints(beam: Beam) -> list[tuple[Node, Direction]]:
    """From left to right, but a fixed support first: its tangent is the one to work from."""
    ways: tuple[Direction, ...] = ("y", "m")
    first = next((node for node in beam.held("y") if node in beam.held("m")), beam.held("y")[0])
    nodes = [first, *(node for node in beam.nodes if node != first)]
    return [(node, way) for node in nodes for way in ways if node in beam.held(way)]


def _movement(state: State, node: Node, way: Direction) -> float:
    """A support's own: what is prescribed, and the give of its spring."""
    support = state.structure.support[node.name]
    moves = [load for load in state.structure.loads if isinstance(load, SupportMovement) and load.node == node.name]
    given = sum(move.dy if way == "y" else move.rotation for move in moves)
    return given if way in support.holds else given - state.spring_force(node.name, way) / support.springs[way]
