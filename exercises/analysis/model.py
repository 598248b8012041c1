"""A structure and what acts on it, in any consistent units.

x is right and y is up; couples and rotations are anticlockwise. A position s on a member runs from its start node.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from exercises.analysis.caching import cached
from exercises.analysis.exact import Exact
from exercises.analysis.numbers import cosine, hypotenuse, sine

Direction = Literal["x", "y", "z", "m"]
Action = Literal["axial", "shear", "moment"]


@dataclass(frozen=True)
class Node:
    name: str
    x: float
    y: float
    z: float = 0


@dataclass(frozen=True)
class Member:
    name: str
    start: Node
    end: Node
    EI: float | None = None  # None only on a bar that does not bend
    EA: float | None = None  # None: axially rigid
    EI_end: float | None = None  # on a tapered member, EI varies linearly to this
    bar: bool = False
    start_releases: frozenset[Action] = frozenset()
    end_releases: frozenset[Action] = frozenset()
    alpha: float | None = None
    depth: float | None = None
    Mp: float | None = None
    area: float | None = None  # given without E, for the cantilever method; the member is then axially rigid

    @cached
    def length(self) -> float:
        return hypotenuse(self.end.x - self.start.x, self.end.y - self.start.y, self.end.z - self.start.z)

    @cached
    def direction(self) -> tuple[float, float, float]:
        """The unit vector from start to end."""
        start, end, length = self.start, self.end, self.length
        return (end.x - start.x) / length, (end.y - start.y) / length, (end.z - start.z) / length


@dataclass(frozen=True)
class Support:
    """A pin holds x and y (and z), a roller y, a slider y and m, and a fixed support x, y and m."""

    node: str
    holds: frozenset[Direction]
    angle: float = 0  # degrees anticlockwise; turns the held directions, so a roller at 90 bears on a wall
    springs: Mapping[Direction, float] = field(default_factory=dict)  # always along the global axes

    @property
    def normal(self) -> tuple[float, float]:
        """The support's own y axis: the normal to a roller's surface."""
        return -sine(self.angle), cosine(self.angle)


@dataclass(frozen=True)
class NodeLoad:
    node: str
    fx: float = 0
    fy: float = 0
    fz: float = 0
    m: float = 0


@dataclass(frozen=True)
class PointLoad:
    member: str
    at: float
    fx: float = 0
    fy: float = 0
    fn: float = 0  # at right angles, positive to the left of the direction of travel
    m: float = 0
    ft: float = 0  # along the member, towards its end; for the loads that methods apply, and never drawn


@dataclass(frozen=True)
class DistributedLoad:
    """Varies linearly from `first` at s = `start` to `last` at s = `end`."""

    member: str
    direction: Literal["x", "y", "n"]
    first: float
    last: float
    start: float
    end: float
    projected: bool = False  # per unit of the member's projection across the load, not of its length


@dataclass(frozen=True)
class SupportMovement:
    node: str
    dx: float = 0
    dy: float = 0
    dz: float = 0
    rotation: float = 0


@dataclass(frozen=True)
class ImposedStrain:
    member: str
    misfit: float = 0  # positive when made too long
    temperature: float = 0
    gradient: float = 0  # the right-hand face's temperature minus the left-hand face's


MemberLoad = PointLoad | DistributedLoad | ImposedStrain
Load = NodeLoad | SupportMovement | MemberLoad


@dataclass(frozen=True)
class Structure:
    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    hinges: frozenset[str] = frozenset()  # nodes at which every member is pinned
    space: bool = False  # a space truss

    @cached
    def node(self) -> Mapping[str, Node]:
        return {node.name: node for node in self.nodes}

    @cached
    def member(self) -> Mapping[str, Member]:
        return {member.name: member for member in self.members}

    @cached
    def support(self) -> Mapping[str, Support]:
        return {support.node: support for support in self.supports}

    @cached
    def loads_on(self) -> Mapping[str, list[MemberLoad]]:
        loads: dict[str, list[MemberLoad]] = {member.name: [] for member in self.members}
        for load in self.loads:
            if isinstance(load, MemberLoad):
                loads[load.member].append(load)
        return loads

    @property
    def exact(self) -> bool:
        """Whether its numbers are Exact. They all are, or none is."""
        return isinstance(self.nodes[0].x, Exact)

    @cached
    def one(self) -> float:
        """1, in the structure's kind of number."""
        return Exact.of(1) if self.exact else 1.0

    @cached
    def size(self) -> float:
        """A typical length: the longest member's."""
        return max([member.length for member in self.members])

    @cached
    def turning(self) -> frozenset[str]:
        """The nodes whose rotation means something: a member or a support passes moment to them."""
        nodes = {support.node for support in self.supports if "m" in support.holds or "m" in support.springs}
        for member in self.members:
            start, end = self.releases(member)
            if "moment" not in start:
                nodes.add(member.start.name)
            if "moment" not in end:
                nodes.add(member.end.name)
        return frozenset(nodes)

    def members_at(self, node: str) -> list[Member]:
        return [member for member in self.members if node in (member.start.name, member.end.name)]

    def releases(self, member: Member) -> tuple[frozenset[Action], frozenset[Action]]:
        """What cannot pass through the member's start and its end, hinges and pinned bars counted."""
        start, end = member.start_releases, member.end_releases
        if member.bar or member.start.name in self.hinges:
            start |= {"moment"}
        if member.bar or member.end.name in self.hinges:
            end |= {"moment"}
        return start, end
