"""Part of a braced frame under vertical load, with its remote ends fixed, solved by moment distribution."""

from dataclasses import dataclass, replace
from typing import Literal

from exercises.analysis.approximate.grid import Grid, Span
from exercises.analysis.approximate.spans import FIXED, Pieced, built_in, gravity_grid, stiffness, with_end_moments
from exercises.analysis.errors import StructureError
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.force.method import force_method
from exercises.analysis.model import Direction, Member, Node, Structure, Support
from exercises.analysis.numbers import difference

NAME = "this sub-frame"
Kind = Literal["floor", "beam", "continuous", "joint"]


@dataclass(frozen=True)
class End:
    """One column of the distribution table. Moments are clockwise on the member."""

    span: Span
    node: Node
    far: Node
    stiffness: float
    fixed_end: float
    factor: float = 0
    balanced: float = 0  # all its balancing moments, once the distribution has converged
    carried: float = 0  # and all that was carried over to it

    @property
    def moment(self) -> float:
        return difference(self.fixed_end, -self.balanced - self.carried, 1e-11)


@dataclass(frozen=True)
class Subframe:
    kind: Kind
    joints: tuple[Node, ...]  # those that turn
    ends: tuple[End, ...]
    state: Pieced  # whose structure is the sub-frame itself


def subframe(structure: Structure, kind: Kind, place: Member | Node) -> Subframe:
    grid = gravity_grid(structure, "a sub-frame")
    joints = _joints(grid, kind, place)
    spans = [s for s in grid.spans if set(s.ends) & set(joints) and not (s.upright and kind == "continuous")]
    ends = _distributed(grid, joints, [end for span in spans for end in _ends(grid, span, joints)])
    moments = {(end.span, end.node): end.moment for end in ends}
    solved = {
        span: with_end_moments(grid, span, (moments[span, span.first], moments[span, span.last])) for span in spans
    }
    parts = {member.name: state for span, state in solved.items() for member in span.members}
    return Subframe(kind, joints, ends, Pieced(_model(grid, spans, joints), parts, NAME, thrusts=False))


def _joints(grid: Grid, kind: Kind, place: Member | Node) -> tuple[Node, ...]:
    if isinstance(place, Node):
        if len(grid.at(place)) < 2:
            raise StructureError(f"{place.name} is not a joint between a beam and a column")
        return (place,)
    beam = grid.span_of(place)
    if beam.upright:
        raise StructureError(f"a sub-frame is named by one of its beams, and {place.name} is a column")
    joints = set(beam.ends)
    while kind != "beam" and (more := {n for b in grid.beams if set(b.ends) & joints for n in b.ends} - joints):
        joints |= more
    return tuple(sorted(joints, key=lambda node: float(node.x)))


def _ends(grid: Grid, span: Span, joints: tuple[Node, ...]) -> list[End]:
    k = stiffness(span, "a sub-frame")
    if any(map(grid.is_pinned, span.ends)):
        k = k * 3 / 4
    elif not span.upright and not set(span.ends) <= set(joints):
        k = k / 2
    alone = built_in(grid, span)
    held = force_method(alone).final if alone.loads else None
    return [
        End(span, node, far, k, -held.reaction(node.name, "m") if held else 0)
        for node, far in (span.ends, span.ends[::-1])
    ]


def _distributed(grid: Grid, joints: tuple[Node, ...], ends: list[End]) -> tuple[End, ...]:
    """The limit of the distribution, at which an end's balancing moments add up to its stiffness times a turn."""
    equations, at = Elimination[Node](), {joint: [end for end in ends if end.node == joint] for joint in joints}
    totals = {joint: sum(end.stiffness for end in at[joint]) for joint in joints}
    for joint in joints:
        equations.add(joint, {joint: totals[joint]} | {e.far: e.stiffness / 2 for e in at[joint] if e.far in joints})
    turns = equations.solve({joint: -sum(end.fixed_end for end in at[joint]) for joint in joints})
    finished = [
        replace(
            end,
            factor=end.stiffness / totals[end.node] if end.node in joints else 0,
            balanced=end.stiffness * turns.get(end.node, 0),
            carried=0 if grid.is_pinned(end.node) else end.stiffness * turns.get(end.far, 0) / 2,
        )
        for end in ends
    ]
    return tuple(sorted(finished, key=lambda end: (float(end.node.x), float(end.node.y), float(end.far.x))))


def _model(grid: Grid, spans: list[Span], joints: tuple[Node, ...]) -> Structure:
    pieces = [built_in(grid, span) for span in spans]
    ends = dict.fromkeys(node for span in spans for node in span.ends)
    pin = frozenset[Direction]({"x", "y"})
    supports = [Support(node.name, pin if grid.is_pinned(node) else FIXED) for node in ends if node not in joints]
    if not any(span.upright for span in spans):
        supports = [Support(node.name, pin if node == joints[0] else pin - {"x"}) for node in joints]
    return Structure(
        tuple(dict.fromkeys(node for span in spans for node in span.nodes)),
        tuple(member for span in spans for member in span.members),
        tuple(supports),
        tuple(load for piece in pieces for load in piece.loads),
    )
