"""A structure as the hand methods see it: joints, the spans between them, and overhangs."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from exercises.analysis.errors import StructureError
from exercises.analysis.model import ImposedStrain, Member, Node, Structure
from exercises.analysis.numbers import difference


class End(NamedTuple):
    member: str
    node: str


class Piece(NamedTuple):
    member: Member
    forwards: bool  # it is drawn the way its span runs


@dataclass(frozen=True)
class Span:
    """Members in one line and of one EI, with nothing but loads between them."""

    line: Member
    pieces: tuple[Piece, ...]

    @cached_property
    def ends(self) -> tuple[End, End]:
        first, last = self.pieces[0].member, self.pieces[-1].member
        return End(first.name, self.line.start.name), End(last.name, self.line.end.name)

    @property
    def EI(self) -> float:
        return self.line.EI or 0


@dataclass(frozen=True)
class Frame:
    structure: Structure
    spans: tuple[Span, ...]
    overhangs: tuple[End, ...]  # the inner end of each, those nearest the tips first

    @cached_property
    def span(self) -> Mapping[End, Span]:
        return {end: span for span in self.spans for end in span.ends}

    @cached_property
    def far(self) -> Mapping[End, End]:
        ends = [span.ends for span in self.spans]
        overhangs = {end: End(end.member, other_node(self.structure, end)) for end in self.overhangs}
        return dict(ends) | {last: first for first, last in ends} | overhangs

    @cached_property
    def joints(self) -> Mapping[str, list[End]]:
        """In the order of the table's columns."""
        order = {node.name: k for k, node in enumerate(self.structure.nodes)}
        ends = sorted([*self.span, *self.overhangs], key=lambda end: (order[end.node], order[self.far[end].node]))
        joints: dict[str, list[End]] = {name: [] for name in order if any(end.node == name for end in self.span)}
        for end in ends:
            joints.get(end.node, []).append(end)
        return joints

    @cached_property
    def ends(self) -> list[End]:
        return [end for ends in self.joints.values() for end in ends]

    @cached_property
    def hinged(self) -> frozenset[End]:
        return frozenset(end for end in self.span if is_hinged(self.structure, end))

    @cached_property
    def pins(self) -> frozenset[End]:
        """The ends whose moment is known from the start: at a hinge, or alone at a joint that is free to turn."""
        alone = [self.rigid_at(node) for node in self.joints if not self.is_fixed(node)]
        return self.hinged | {ends[0] for ends in alone if len(ends) == 1}

    @cached_property
    def free(self) -> Mapping[str, list[End]]:
        """The joints to be balanced, with the ends that turn with each."""
        return {node: ends for node in self.joints if len(ends := self.rigid_at(node)) > 1 and not self.is_fixed(node)}

    @cached_property
    def factors(self) -> Mapping[End, float]:
        one = self.structure.one
        factors = {end: one * (end in self.pins) for end in self.ends}
        for ends in self.free.values():
            total = sum(map(self.stiffness, ends))
            factors |= {end: self.stiffness(end) / total for end in ends}
        return factors

    def stiffness(self, end: End) -> float:
        """The moment that turns the end through a radian."""
        if end not in self.span:
            return 0 * self.structure.one
        return (3 if self.far[end] in self.pins else 4) * self.span[end].EI / self.span[end].line.length

    def rigid_at(self, node: str) -> list[End]:
        return [end for end in self.joints[node] if end in self.span and end not in self.hinged]

    def meeting(self, node: str) -> list[End]:
        """The ends that pass moment to the joint, overhangs among them."""
        return [end for end in self.joints[node] if end not in self.hinged]

    def is_fixed(self, node: str) -> bool:
        return node in self.structure.support and "m" in self.structure.support[node].holds

    def end(self, member: Member, node: Node) -> End:
        if node not in (member.start, member.end):
            raise StructureError(f"node {node.name} is not an end of member {member.name}")
        if node.name not in self.joints:
            raise StructureError(f"node {node.name} is not a joint: it lies within a span or on an overhang")
        return End(member.name, node.name)


def frame_of(structure: Structure) -> Frame:
    _check(structure)
    meeting = {node.name: structure.members_at(node.name) for node in structure.nodes}
    overhangs = []
    while tips := [node for node, members in meeting.items() if len(members) == 1 and node not in structure.support]:
        (member,) = meeting.pop(tips[0])
        root = other_node(structure, End(member.name, tips[0]))
        meeting[root].remove(member)
        overhangs.append(End(member.name, root))
    within = {node: members for node, members in meeting.items() if _is_within_span(structure, node, members)}
    spans, taken = [], {end.member for end in overhangs}
    for member in structure.members:
        if member.name not in taken:
            spans.append(_span_through(structure, member, within))
            taken |= {piece.member.name for piece in spans[-1].pieces}
    if not spans:
        raise StructureError("a cantilever has no span between two joints; its moments follow from statics alone")
    return Frame(structure, tuple(spans), tuple(overhangs))


def other_node(structure: Structure, end: End) -> str:
    member = structure.member[end.member]
    return member.end.name if member.start.name == end.node else member.start.name


def is_hinged(structure: Structure, end: End) -> bool:
    member = structure.member[end.member]
    return "moment" in structure.releases(member)[member.end.name == end.node]


def _check(structure: Structure) -> None:
    if structure.space or all(member.bar for member in structure.members):
        raise StructureError("a truss has no end moments; this method is for beams and rigid-jointed frames")
    for member in structure.members:
        if member.EI_end is not None and member.EI_end != member.EI:
            raise StructureError(f"{member.name} is tapered, and this method needs a constant EI along each member")
        if (member.start_releases | member.end_releases) - {"moment"}:
            raise StructureError(f"{member.name} has a shear or axial release, and this method allows only hinges")
    for support in structure.supports:
        if support.springs:
            raise StructureError(f"support {support.node} is a spring, and this method needs rigid supports")


def _is_within_span(structure: Structure, node: str, members: list[Member]) -> bool:
    if len(members) != 2 or node in structure.support or members[0].EI != members[1].EI:
        return False
    if any(is_hinged(structure, End(member.name, node)) for member in members):
        return False
    if any(isinstance(load, ImposedStrain) for member in members for load in structure.loads_on[member.name]):
        return False
    here = structure.node[node]
    a, b = (structure.node[other_node(structure, End(member.name, node))] for member in members)
    (ax, ay), (bx, by) = (a.x - here.x, a.y - here.y), (b.x - here.x, b.y - here.y)
    return not difference(ax * by, ay * bx, 1e-9) and ax * bx + ay * by < 0


def _span_through(structure: Structure, member: Member, within: Mapping[str, list[Member]]) -> Span:
    def onwards(node: str, forwards: bool) -> tuple[list[Piece], Node]:
        pieces, last = [], member
        while node in within:
            last = next(other for other in within[node] if other is not last)
            pieces.append(Piece(last, (last.start.name == node) == forwards))
            node = other_node(structure, End(last.name, node))
        return pieces, structure.node[node]

    (before, start), (after, end) = onwards(member.start.name, False), onwards(member.end.name, True)
    name = start.name + end.name if before or after else member.name
    line = Member(name, start, end, member.EI, alpha=member.alpha, depth=member.depth)
    return Span(line, (*reversed(before), Piece(member, True), *after))
