"""Straight spans, and the sections at which a hand analysis lets hinges form."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from exercises.analysis.effects import Internal
from exercises.analysis.force.free_member import resolved
from exercises.analysis.model import Member, Node, NodeLoad, PointLoad, Structure
from exercises.analysis.piecewise import SAME_PLACE
from exercises.analysis.plastic.moments import NOTHING, Hinge, Moments


@dataclass(frozen=True)
class Span:
    """Members in one straight line, between supports, joints or free ends. Distances run from its first node."""

    nodes: tuple[Node, ...]
    members: tuple[Member, ...]

    @property
    def length(self) -> float:
        return sum(member.length for member in self.members)

    @property
    def name(self) -> str:
        return self.members[0].name if len(self.members) == 1 else f"{self.nodes[0].name}–{self.nodes[-1].name}"

    @cached_property
    def senses(self) -> dict[str, int]:
        """1 for a member that is drawn along the span, and -1 for one against it."""
        return {m.name: 1 if m.start == node else -1 for m, node in zip(self.members, self.nodes, strict=False)}

    @property
    def ends(self) -> tuple[Internal, Internal]:
        return end_of(self.members[0], self.nodes[0].name), end_of(self.members[-1], self.nodes[-1].name)

    def distance(self, section: Internal) -> float:
        k = list(self.senses).index(section.member)
        along = section.s if self.senses[section.member] > 0 else self.members[k].length - section.s
        return along + sum(member.length for member in self.members[:k])


def end_of(member: Member, node: str) -> Internal:
    return Internal(member.name, "moment", 0 if member.start.name == node else member.length)


def node_at(structure: Structure, section: Internal) -> str | None:
    member = structure.member[section.member]
    share = section.s / member.length
    return member.start.name if share < SAME_PLACE else member.end.name if share > 1 - SAME_PLACE else None


def is_tip(structure: Structure, node: Node) -> bool:
    return node.name not in structure.support and len(structure.members_at(node.name)) == 1


def spans_of(structure: Structure) -> list[Span]:
    spans: list[Span] = []
    for member in structure.members:
        if not member.bar and not any(member.name in span.senses for span in spans):
            nodes, members = [member.start, member.end], [member]
            for _ in range(2):
                while onward := _onward(structure, members[-1], nodes[-1]):
                    nodes.append(onward.end if onward.start == nodes[-1] else onward.start)
                    members.append(onward)
                nodes, members = nodes[::-1], members[::-1]
            spans.append(Span(tuple(nodes), tuple(members)))
    return spans


def _onward(structure: Structure, member: Member, node: Node) -> Member | None:
    others = [other for other in structure.members_at(node.name) if other is not member]
    if node.name in structure.support or len(others) != 1 or others[0].bar:
        return None
    back, on = (complex(*m.direction[:2]) * (1 if m.start == node else -1) for m in (member, others[0]))
    return others[0] if abs(back + on) < NOTHING else None


@dataclass(frozen=True)
class Places:
    """The two members at a plain joint share one hinge position, in the weaker."""

    moments: Moments

    def ends_at(self, node: str) -> list[Internal]:
        """Of the members that take moment there."""
        structure = self.moments.structure
        members = [m for m in structure.members_at(node) if "moment" not in structure.releases(m)[m.end.name == node]]
        return [end_of(member, node) for member in members]

    def shared(self, hinge: Hinge) -> Hinge:
        moments, (section, rotation) = self.moments, hinge
        node = node_at(moments.structure, section)
        if node is None:
            return hinge
        section = end_of(moments.structure.member[section.member], node)
        ends = self.ends_at(node)
        if len(ends) == 2 and section in ends:
            sense = 1 if bool(ends[0].s) != bool(ends[1].s) else -1
            first, second = (moments.row(end) * moments.scales / moments.strength(section) for end in ends)
            weaker = min(ends, key=moments.strength)
            if weaker != section and np.abs(first - sense * second).max() < NOTHING:
                return Hinge(weaker, sense * rotation)
        return Hinge(section, rotation)

    def position(self, section: Internal) -> Internal:
        return self.shared(Hinge(section, 1)).section

    def bends(self, section: Internal) -> bool:
        return bool(np.abs(self.moments.rows([section])).max() > NOTHING)

    def stops(self, span: Span) -> list[Internal]:
        """The span's ends, its point loads and its changes of section, in order."""
        found = list(span.ends)
        for member in span.members:
            for load in self.moments.structure.loads_on[member.name]:
                if isinstance(load, PointLoad) and (load.m or abs(resolved(load, member)[1]) > NOTHING):
                    found += [self.moments.section(member.name, load.at, before) for before in (True, False)]
        loaded = {load.node for load in self.moments.structure.loads if isinstance(load, NodeLoad)}
        for node, pair in zip(span.nodes[1:], pairwise(span.members), strict=False):
            if node.name in loaded or len({self.moments.strengths[member.name] for member in pair}) > 1:
                found += [end_of(member, node.name) for member in pair]
        return sorted(dict.fromkeys(found), key=span.distance)

    def stretches(self, span: Span) -> Iterator[tuple[float, float, Internal]]:
        """From one stop to the next, wherever a distributed load bends the span; with a section under that load."""
        grid = [section for section in self.moments.grid if section.member in span.senses]
        curved = sorted(filter(self.moments.is_smooth, grid), key=span.distance)
        for low, high in pairwise(map(span.distance, self.stops(span))):
            if inside := [section for section in curved if low < span.distance(section) < high]:
                yield low, high, inside[len(inside) // 2]

    def mechanism(self, hinges: Sequence[Hinge]) -> tuple[Hinge, ...]:
        """With each rotation at its position. Pins are left out."""
        turns: dict[Internal, float] = {}
        for section, rotation in map(self.shared, hinges):
            turns[section] = turns.get(section, 0) + rotation
        least = NOTHING * max((abs(hinge.rotation) for hinge in hinges), default=0)
        return tuple(Hinge(at, turn) for at, turn in turns.items() if abs(turn) > least and self.bends(at))
