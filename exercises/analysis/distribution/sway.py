"""How the joints can move while no member changes its length, and the props that would stop them."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from exercises.analysis.distribution.frame import End, Frame
from exercises.analysis.distribution.loading import Push
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.force.restraints import movement_of, restraints_of
from exercises.analysis.force.work import imposed_on
from exercises.analysis.model import Direction, SupportMovement
from exercises.analysis.numbers import difference

AXES: tuple[Direction, ...] = ("x", "y")


class Prop(NamedTuple):
    node: str
    axis: Direction


@dataclass(frozen=True)
class Shift:
    moves: Mapping[str, Push]  # of each joint
    chords: Mapping[End, float]  # the rotation of the span at each end


@dataclass(frozen=True)
class Freedoms:
    props: tuple[Prop, ...]
    modes: tuple[Shift, ...]  # one prop moves by 1, and the others stay
    imposed: Shift  # by settlement, misfit and temperature, with every prop in place


def freedoms_of(frame: Frame) -> Freedoms:
    """Props are horizontal where that will do, at the right-hand end of each floor from the lowest up."""
    structure = frame.structure
    equations, imposed = _constraints(frame)
    nodes = sorted(
        (structure.node[name] for name in frame.joints), key=lambda n: (n.name in structure.support, n.y, -n.x)
    )
    candidates = (Prop(node.name, axis) for axis in AXES for node in nodes)
    props = tuple(prop for prop in candidates if equations.add(prop, {prop: structure.one}))
    modes = tuple(_shift(frame, equations.solve({prop: structure.one})) for prop in props)
    return Freedoms(props, modes, _shift(frame, equations.solve(imposed)))


def _constraints(frame: Frame) -> tuple[Elimination[Prop], dict[Hashable, float]]:
    structure = frame.structure
    equations: Elimination[Prop] = Elimination()
    imposed: dict[Hashable, float] = {}
    for support in structure.supports:
        moves = [movement_of(m) for m in structure.loads if isinstance(m, SupportMovement) and m.node == support.node]
        for restraint in (held for held in restraints_of(support) if held.direction != "m"):
            shares = restraint.shares(support)
            equations.add(restraint, {Prop(support.node, axis): structure.one * k for axis, k in shares.items()})
            imposed[restraint] = sum(move.get(axis, 0) * share for move in moves for axis, share in shares.items())
    for span in frame.spans:
        along = list(zip(AXES, span.line.direction, strict=False))
        ends = zip(span.ends, (-1, 1), strict=True)
        equations.add(span.ends, {Prop(end.node, axis): sign * share for end, sign in ends for axis, share in along})
        strains = imposed_on(span.pieces[0].member, structure)
        imposed[span.ends] = (strains.get("temperature", 0) + strains.get("misfit", 0)) * span.line.length
    return equations, imposed


def _shift(frame: Frame, found: Mapping[Prop, float]) -> Shift:
    moves = {node: Push(*(found.get(Prop(node, axis), 0) for axis in AXES)) for node in frame.joints}
    chords: dict[End, float] = {}
    for span in frame.spans:
        (cos, sin, _), (first, last) = span.line.direction, (moves[end.node] for end in span.ends)
        across = difference(sin * difference(last.x, first.x), cos * difference(last.y, first.y))
        chords |= dict.fromkeys(span.ends, across / span.line.length)
    return Shift(moves, chords)
