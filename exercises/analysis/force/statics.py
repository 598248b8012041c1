"""The equations of equilibrium, whose unknowns are the forces at each member's start and in each restraint.

A member's force is taken along the global axes, and a bar's as its tension coefficient, so that no square root enters
the equations.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass

from exercises.analysis.effects import Effect, Forces, Internal, Reaction
from exercises.analysis.errors import MechanismError
from exercises.analysis.force.elimination import Elimination, dot
from exercises.analysis.force.free_member import FreeMember, free_member
from exercises.analysis.force.restraints import AXES, Restraint, in_reaction, restraints_of
from exercises.analysis.model import Action, Member, NodeLoad, Structure
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE

Unknown = tuple[str, str] | Restraint
Row = dict[Unknown, float]
ACTIONS: tuple[Action, ...] = ("axial", "shear", "moment")


@dataclass(frozen=True)
class Equilibrium:
    """One set of forces that balances some loads. What is left out is zero."""

    starts: Mapping[str, Forces]
    restraints: Mapping[Restraint, float]
    free: Mapping[str, FreeMember]  # of the members that are loaded


class Statics:
    """A structure's equations. Each redundant adds one more, that it is zero or has a given value."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.redundants: list[Effect] = []
        self.restraints = [restraint for support in structure.supports for restraint in restraints_of(support)]
        self._start_rows = {member.name: self._at_start(member) for member in structure.members}
        self._equations = Elimination[Unknown]()
        for name, row in (*self._release_rows(), *self._node_rows()):
            if not self._equations.add(name, row):
                raise MechanismError("its equations of equilibrium cannot all be met")
        unknowns = len(self.restraints) + sum(1 if _is_link(member) else 3 for member in structure.members)
        self.indeterminacy = unknowns - len(self._equations)

    @property
    def freedom(self) -> int:
        """How many more redundants must be released."""
        return self.indeterminacy - len(self.redundants)

    def release(self, effect: Effect) -> bool:
        """Takes the force as a redundant, unless equilibrium already fixes it."""
        if independent := self._equations.add(len(self.redundants), self._row(effect)):
            self.redundants.append(effect)
        return independent

    def solve(self, loaded: Structure | None, redundants: Mapping[int, float], inside: bool = False) -> Equilibrium:
        """Under the forces on `loaded`, which is this structure with any loads, and the redundants given.

        A load exactly at a release normally lies outside it, but `inside` puts it on the member that follows.
        """
        right: dict[Hashable, float] = defaultdict(int, redundants.items())
        free = {}
        for name, loads in loaded.loads_on.items() if loaded else ():
            if loads:
                free[name] = free_member(self.structure.member[name], loads)
                self._load_member(self.structure.member[name], free[name], right, inside)
        for load in loaded.loads if loaded else ():
            if isinstance(load, NodeLoad):
                for axis, force in zip(AXES, (load.fx, load.fy, load.fz, load.m), strict=True):
                    right[load.node, axis] = difference(right[load.node, axis], force)
        return self._equilibrium(self._equations.solve(right), free)

    def _equilibrium(self, values: Row, free: dict[str, FreeMember]) -> Equilibrium:
        starts = {}
        for name in {unknown[0]: None for unknown in values if not isinstance(unknown, Restraint)} | dict.fromkeys(
            free
        ):
            axial, shear, moment = (dot(row, values) for row in self._start_rows[name])
            starts[name] = Forces(axial, shear + _own_shear(self.structure.member[name], free.get(name)), moment)
        return Equilibrium(starts, {key: value for key, value in values.items() if isinstance(key, Restraint)}, free)

    def _at_start(self, member: Member) -> tuple[Row, Row, Row]:
        """The axial force, shear and moment at the member's start."""
        name, (cos, sin, _) = member.name, member.direction
        if _is_link(member):
            return {(name, "t"): member.length}, {}, {}
        return (
            {(name, "x"): cos, (name, "y"): sin},
            {(name, "x"): sin, (name, "y"): -cos},
            {(name, "m"): self.structure.one},
        )

    def _at(self, member: Member, action: Action, s: float) -> Row:
        axial, shear, moment = self._start_rows[member.name]
        if action == "moment":
            return moment | {unknown: coefficient * s for unknown, coefficient in shear.items()}
        return axial if action == "axial" else shear

    def _row(self, effect: Effect) -> Row:
        if isinstance(effect, Reaction):
            return {key: share * self.structure.one for key, share in in_reaction(effect, self.structure).items()}
        return self._at(self.structure.member[effect.member], effect.action, effect.s)

    def _release_rows(self) -> Iterator[tuple[Hashable, Row]]:
        for member in self.structure.members:
            for end, released in enumerate(() if _is_link(member) else self.structure.releases(member)):
                for action in ACTIONS:
                    if action in released:
                        yield (member.name, end, action), self._at(member, action, end * member.length)

    def _node_rows(self) -> Iterator[tuple[Hashable, Row]]:
        """What the members and supports exert on each node."""
        one = self.structure.one
        rows: dict[tuple[str, str], Row] = defaultdict(dict)
        for member in self.structure.members:
            name, start, end = member.name, member.start, member.end
            spans = {"x": end.x - start.x, "y": end.y - start.y, "z": end.z - start.z}
            for axis in "xyz" if _is_link(member) else "xy":
                unknown, share = ((name, "t"), spans[axis]) if _is_link(member) else ((name, axis), one)
                rows[start.name, axis][unknown], rows[end.name, axis][unknown] = share, -share
            if not _is_link(member):
                rows[start.name, "m"][name, "m"] = one
                rows[end.name, "m"] |= {(name, "m"): -one, (name, "x"): -spans["y"], (name, "y"): spans["x"]}
        for restraint in self.restraints:
            for axis, share in restraint.shares(self.structure.support[restraint.node]).items():
                rows[restraint.node, axis][restraint] = share * one
        for node in self.structure.nodes:
            axes = "xyz" if self.structure.space else "xym" if node.name in self.structure.turning else "xy"
            yield from (((node.name, axis), rows[node.name, axis]) for axis in axes)

    def _load_member(self, member: Member, free: FreeMember, right: dict[Hashable, float], inside: bool) -> None:
        (cos, sin, _), own = member.direction, _own_shear(member, free)
        N, V, M = free.end.axial, free.end.shear + own, 0 if _is_link(member) else free.end.moment
        start, end = member.start.name, member.end.name
        changes: dict[Hashable, float] = {
            (start, "x"): -own * sin,
            (start, "y"): own * cos,
            (end, "x"): N * cos + V * sin,
            (end, "y"): N * sin - V * cos,
            (end, "m"): M,
            **{(member.name, 1, action): -force for action, force in zip(ACTIONS, free.end, strict=True)},
        }
        for index, effect in enumerate(self.redundants):
            if not isinstance(effect, Reaction) and effect.member == member.name:
                changes[index] = -(_outside(effect, free) if inside else effect.of(free.field(effect.action)))
        for equation, change in changes.items():
            if change:
                right[equation] = difference(right[equation], -change)


def _is_link(member: Member) -> bool:
    """A plain bar, whose one unknown is its tension."""
    return member.bar and not (member.start_releases | member.end_releases) - {"moment"}


def _outside(effect: Internal, free: FreeMember) -> float:
    """The force just before the section, or beyond the member where the section is at one of its ends."""
    field = free.field(effect.action)
    share = float(effect.s) / float(field.length)
    return (
        0
        if share < SAME_PLACE
        else free.end[ACTIONS.index(effect.action)]
        if share > 1 - SAME_PLACE
        else field.before(effect.s)
    )


def _own_shear(member: Member, free: FreeMember | None) -> float:
    """A loaded bar spans simply between its pins."""
    return -free.end.moment / member.length if free and _is_link(member) else 0
