"""A plane structure as parts that can be taken away from one another, with the forces on and between them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from exercises.analysis.bodies.forces import (
    Force,
    Resultant,
    Unknown,
    Vector,
    components,
    on_cut_face,
    point_on,
    resultants,
)
from exercises.analysis.effects import Effect, Forces, Internal, Reaction
from exercises.analysis.force.restraints import in_reaction, restraints_of
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import ACTIONS
from exercises.analysis.model import DistributedLoad, ImposedStrain, Member, NodeLoad, PointLoad, Structure, Support
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE, breaks_at


class Section(NamedTuple):
    s: float
    after: bool  # just after any load at s, or just before it


@dataclass(frozen=True, eq=False)
class Piece:
    """A member, or part of one as far as a section where a force is known."""

    member: Member
    start: Section
    end: Section
    ends: tuple[str, str]  # the names of those two places

    def holds(self, s: float) -> bool:
        gap = SAME_PLACE * float(self.member.length)
        start, end = (float(section.s) + (gap if section.after else -gap) for section in (self.start, self.end))
        return start < float(s) < end


Part = str | Piece  # a node is known by its name
Body = frozenset[Part]


@dataclass(frozen=True, eq=False)
class Joint:
    """What two parts exert on each other. An unloaded bar is a joint between its nodes."""

    first: Part
    second: Part
    on_second: tuple[Force, ...]
    place: str = ""
    bar: Member | None = None


@dataclass(frozen=True)
class Layout:
    structure: Structure
    applied: Mapping[Part, list[Force]]  # loads and reactions; every part has an entry
    joints: tuple[Joint, ...]
    places: Mapping[str, Vector]  # of the nodes and named sections
    known: frozenset[Unknown]
    resultants: tuple[Resultant, ...]

    @property
    def whole(self) -> Body:
        return frozenset(self.applied)

    @property
    def pieces(self) -> list[Piece]:
        return [part for part in self.applied if isinstance(part, Piece)]

    @property
    def unknowns(self) -> dict[Unknown, Force]:
        """The reactions, then the forces in joints; those that are known too."""
        groups = (*self.applied.values(), *(joint.on_second for joint in self.joints))
        return {force.unknown: force for group in groups for force in group if force.unknown}

    def forces_on(self, body: Set[Part], cut: Iterable[Joint] | None = None) -> list[Force]:
        """From outside the body, through the joints in `cut` if that is given."""
        forces = [force for part, own in self.applied.items() if part in body for force in own]
        for joint in self.joints if cut is None else cut:
            if joint.second in body and joint.first not in body:
                forces += joint.on_second
            elif joint.first in body and joint.second not in body:
                forces += [force.opposite() for force in joint.on_second]
        return forces

    def boundary(self, body: Body) -> list[Joint]:
        return [joint for joint in self.joints if (joint.first in body) != (joint.second in body)]

    def unknowns_in(self, joint: Joint) -> int:
        return sum(force.unknown not in self.known for force in joint.on_second)

    def openings(self) -> list[Joint]:
        """The bars, and the joints with the fewest unknowns whose removal leaves no closed ring."""
        group: dict[Part, set[Part]] = {part: {part} for part in self.applied}
        opened = []
        for joint in sorted(self.joints, key=self.unknowns_in, reverse=True):
            if joint.bar or group[joint.first] is group[joint.second]:
                opened.append(joint)
            else:
                merged = group[joint.first] | group[joint.second]
                group |= dict.fromkeys(merged, merged)
        return opened


def connected(parts: Iterable[Part], joints: Iterable[Joint]) -> list[Body]:
    """The groups into which the joints tie the parts."""
    left = dict.fromkeys(parts)
    neighbours = defaultdict(list)
    for joint in joints:
        neighbours[joint.first].append(joint.second)
        neighbours[joint.second].append(joint.first)
    groups = []
    while left:
        group = [next(iter(left))]
        del left[group[0]]
        for part in group:
            for other in neighbours[part]:
                if other in left:
                    del left[other]
                    group.append(other)
        groups.append(frozenset(group))
    return groups


def is_link(structure: Structure, member: Member) -> bool:
    """A bar with no load along it, whose force is the same throughout."""
    unloaded = all(isinstance(load, ImposedStrain) for load in structure.loads_on[member.name])
    return member.bar and unloaded and not (member.start_releases | member.end_releases) - {"moment"}


def layout_of(state: ForceState, known: Sequence[Effect] = ()) -> Layout:
    """The state's redundants count as known, since equilibrium cannot give them."""
    builder = _Builder(state, list(dict.fromkeys([*known, *state.statics.redundants])))
    for support in state.structure.supports:
        builder.add_support(support)
    for load in state.structure.loads:
        if isinstance(load, NodeLoad):
            builder.applied[load.node] += components(load, builder.places[load.node])
    for member in state.structure.members:
        (builder.add_link if is_link(state.structure, member) else builder.add_beam)(member)
    joints, spread = tuple(builder.joints), tuple(builder.resultants)
    return Layout(state.structure, builder.applied, joints, builder.places, frozenset(builder.known), spread)


class _Builder:
    def __init__(self, state: ForceState, effects: list[Effect]) -> None:
        self.state, self.structure = state, state.structure
        self.cuts = [effect for effect in effects if isinstance(effect, Internal)]
        self.released = {r for e in effects if isinstance(e, Reaction) for r in in_reaction(e, state.structure)}
        self.applied: dict[Part, list[Force]] = {node.name: [] for node in self.structure.nodes}
        self.places = {node.name: (node.x, node.y) for node in self.structure.nodes}
        self.joints: list[Joint] = []
        self.known: set[Unknown] = set()
        self.resultants: list[Resultant] = []

    def add_support(self, support: Support) -> None:
        node, restraints = support.node, restraints_of(support)
        if support.holds >= {"x", "y"} and not self.released & set(restraints):
            support = Support(node, support.holds)  # whatever its angle, it holds both ways
            restraints = restraints_of(support) + [
                r for r in restraints if r.spring and r.direction not in support.holds
            ]
            sizes = [self.state.reaction(node, restraint.direction) for restraint in restraints]
        else:
            sizes = [self.state.forces.restraints.get(restraint, 0) for restraint in restraints]
        held = {axis for restraint in restraints if not restraint.spring for axis in restraint.shares(support)}
        for restraint, size in zip(restraints, sizes, strict=True):
            shares = restraint.shares(support)
            if len(shares) > 1:
                unknown = Unknown("reaction", node, "n" if restraint.direction == "y" else "t")
            else:
                ((axis, share),) = shares.items()
                unknown = Unknown("spring" if restraint.spring and axis in held else "reaction", node, axis)
                size, shares = size * share, {axis: 1}
            way = shares.get("x", 0), shares.get("y", 0)
            self.applied[node].append(Force(size, self.places[node], way, int("m" in shares), unknown))
            if restraint in self.released:
                self.known.add(unknown)

    def add_link(self, bar: Member) -> None:
        unknown = Unknown("bar", "", "axial", bar.name)
        force = on_cut_face(bar, bar.length, "axial", self.state.field(bar.name, "axial").at(0), unknown)
        self.joints.append(Joint(bar.start.name, bar.end.name, (force,), bar=bar))
        if any(cut.member == bar.name for cut in self.cuts):
            self.known.add(unknown)

    def add_beam(self, member: Member) -> None:
        cuts = [cut for cut in self.cuts if cut.member == member.name]
        breaks = breaks_at([cut.s for cut in cuts], member.length)
        given = [(self._section(member, cut, breaks), cut.action) for cut in cuts]
        sections = sorted({Section(0, False), Section(member.length, True), *(section for section, _ in given)})
        names = [member.start.name, *(self._name(member, section) for section in sections[1:-1]), member.end.name]
        pieces = [Piece(member, *ends, pair) for ends, pair in zip(pairwise(sections), pairwise(names), strict=True)]
        for piece in pieces:
            self.applied[piece] = list(self._loads(piece))
        parts: list[Part] = [member.start.name, *pieces, member.end.name]
        start, end = self.structure.releases(member)
        releases = [start, *[frozenset()] * (len(pieces) - 1), end]
        for section, name, (first, second), free in zip(sections, names, pairwise(parts), releases, strict=True):
            forces = [
                on_cut_face(member, section.s, action, size, Unknown("joint", name, action, member.name))
                for action, size in zip(ACTIONS, forces_at(self.state, member, section), strict=True)
                if action not in free
            ]
            self.known |= {Unknown("joint", name, action, member.name) for at, action in given if at == section}
            self.joints.append(Joint(first, second, tuple(forces), name))

    def _section(self, member: Member, cut: Internal, breaks: tuple[float, ...]) -> Section:
        """The side of a section matters only where a load stands on it."""
        s = min(breaks, key=lambda s: abs(float(s) - float(cut.s)))
        points = [load.at for load in self.structure.loads_on[member.name] if isinstance(load, PointLoad)]
        if any(abs(float(at) - float(s)) <= SAME_PLACE * float(member.length) for at in points):
            return Section(s, not s or (s is not breaks[-1] and not cut.before))
        return Section(s, s is breaks[-1])

    def _name(self, member: Member, section: Section) -> str:
        name = next(name for k in count() if (name := f"S{k or ''}") not in self.places)
        self.places[name] = point_on(member, section.s)
        return name

    def _loads(self, piece: Piece) -> Iterator[Force]:
        member = piece.member
        for load in self.structure.loads_on[member.name]:
            if isinstance(load, PointLoad) and piece.holds(load.at):
                yield from components(load, point_on(member, load.at), member)
            elif isinstance(load, DistributedLoad):
                found = resultants(member, load, piece.start.s, piece.end.s)
                self.resultants += found
                yield from (resultant.force for resultant in found)


def forces_at(state: ForceState, member: Member, section: Section) -> Forces:
    """At a member's end, the section may lie outside a load that stands there."""
    start, free = state.start(member.name), state.forces.free.get(member.name)
    if not section.s and not section.after:
        return start
    if section.after and section.s == member.length:
        carried = (start.axial, start.shear, difference(start.moment, -start.shear * member.length, 1e-10))
        own = free.end if free else (0, 0, 0)
        return Forces(*(difference(a, -b, 1e-10) for a, b in zip(carried, own, strict=True)))
    return Forces(*(Internal(member.name, action, section.s, not section.after).read(state) for action in ACTIONS))
