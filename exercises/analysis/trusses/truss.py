"""A truss as its joints and the forces on them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from exercises.analysis.effects import Effect, Reaction
from exercises.analysis.force.restraints import AXES, Restraint, restraints_of, sole_restraint
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Member, Node, NodeLoad, Structure
from exercises.analysis.numbers import difference
from exercises.analysis.trusses.vectors import Vector, between

Unknown = str | Restraint  # a bar's name, or the force in a support


@dataclass(frozen=True)
class Force:
    """It acts on `node`, with components value·along/length. A bar pulls, and a load acts along one axis."""

    unknown: Unknown | None  # None for a load
    node: Node
    along: Vector
    length: float
    value: float
    far: str = ""  # the joint at a bar's other end


@dataclass(frozen=True)
class Truss:
    structure: Structure
    at: Mapping[str, Sequence[Force]] = field(repr=False)

    @property
    def axes(self) -> range:
        return range(3 if self.structure.space else 2)

    @property
    def restraints(self) -> list[Restraint]:
        return [f.unknown for forces in self.at.values() for f in forces if isinstance(f.unknown, Restraint)]

    def on(self, body: Sequence[str]) -> list[Force]:
        """The forces from outside on some joints and the bars between them."""
        inside = set(body)
        return [force for node in body for force in self.at[node] if force.far not in inside]


def is_truss(structure: Structure) -> bool:
    return all(member.bar for member in structure.members)


def bar_force(state: ForceState, bar: str) -> float:
    """At the bar's start, before any load on the bar itself."""
    force, along = state.start(bar).axial, state.field(bar, "axial")
    return 0 * state.structure.one if along.is_zero and bar not in state.forces.free else force


def truss_of(structure: Structure, state: ForceState | None = None) -> Truss:
    """Without a state, it has no loads and every value is zero."""
    at: dict[str, list[Force]] = {node.name: [] for node in structure.nodes}
    for bar in structure.members:
        value = bar_force(state, bar.name) if state else 0
        for near, far in ((bar.start, bar.end), (bar.end, bar.start)):
            at[near.name].append(Force(bar.name, near, between(near, far), bar.length, value, far.name))
    for force in (*_reactions(structure, state), *(_loads(state) if state else ())):
        at[force.node.name].append(force)
    return Truss(structure, at)


def given_in(structure: Structure, released: Sequence[Effect]) -> set[Unknown]:
    """The released forces, with those of bars that are free to slide."""
    sliding = {bar.name for bar in structure.members if "axial" in bar.start_releases | bar.end_releases}
    return {sole_restraint(e, structure)[0] if isinstance(e, Reaction) else e.member for e in released} | sliding


def axis(k: int, one: float) -> Vector:
    return one * (k == 0), one * (k == 1), one * (k == 2)


def _reactions(structure: Structure, state: ForceState | None) -> Iterator[Force]:
    """One that acts along an axis is positive along that axis. A couple never reaches the bars."""
    one = structure.one
    for support in structure.supports:
        for restraint in restraints_of(support):
            x, y, z = (one * restraint.shares(support).get(way, 0) for way in AXES[:3])
            value = state.forces.restraints.get(restraint, 0) if state else 0
            if [bool(x), bool(y), bool(z)].count(True) == 1:
                x, y, z, value = abs(x), abs(y), abs(z), value * (x + y + z)
            if x or y or z:
                yield Force(restraint, structure.node[support.node], (x, y, z), one, value)


def _loads(state: ForceState) -> Iterator[Force]:
    structure = state.structure
    loads = [load for load in structure.loads if isinstance(load, NodeLoad)]
    loads += [load for name in state.forces.free for load in _passed_on(state, structure.member[name])]
    totals: dict[tuple[str, int], float] = defaultdict(int)
    for load in loads:
        for k, part in enumerate((load.fx, load.fy, load.fz)):
            totals[load.node, k] = difference(totals[load.node, k], -part)
    largest = max((abs(float(total)) for total in totals.values()), default=0)
    for (node, k), total in totals.items():
        if total and (structure.exact or abs(total) > 1e-11 * largest):
            yield Force(None, structure.node[node], axis(k, structure.one), structure.one, total)


def _passed_on(state: ForceState, bar: Member) -> Iterator[NodeLoad]:
    """A loaded bar spans simply between its pins, and what acts along it goes to its end."""
    (cos, sin, _), first, end = bar.direction, state.start(bar.name).shear, state.forces.free[bar.name].end
    last = difference(first, -end.shear)
    yield NodeLoad(bar.start.name, first * sin, -first * cos)
    yield NodeLoad(bar.end.name, difference(-end.axial * cos, last * sin), difference(last * cos, end.axial * sin))
