"""A rectangular frame as beams and columns that run from joint to joint, however its members are drawn."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.analysis.approximate.assumptions import check_plain
from exercises.analysis.effects import Internal, State
from exercises.analysis.errors import StructureError
from exercises.analysis.force.free_member import resolved
from exercises.analysis.model import Action, Member, Node, NodeLoad, PointLoad, Structure
from exercises.analysis.piecewise import SAME_PLACE


@dataclass(frozen=True)
class Span:
    """A beam from left to right, or a column from its foot to its head."""

    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    upright: bool

    @property
    def first(self) -> Node:
        return self.nodes[0]

    @property
    def last(self) -> Node:
        return self.nodes[-1]

    @property
    def ends(self) -> tuple[Node, Node]:
        return self.first, self.last

    @property
    def name(self) -> str:
        return self.members[0].name if len(self.members) == 1 else self.first.name + self.last.name

    @property
    def length(self) -> float:
        return sum(member.length for member in self.members)

    def section(self, action: Action, distance: float) -> Internal:
        """The force at that distance from the first node."""
        for member, node in zip(self.members, self.nodes, strict=False):
            if float(distance) <= float(member.length) * (1 + SAME_PLACE):
                return Internal(member.name, action, distance if member.start == node else member.length - distance)
            distance -= member.length
        raise StructureError(f"that is beyond the end of {self.name}")

    def force(self, state: State, action: Action) -> float:
        """The axial force or shear at its first node."""
        return self.section(action, 0).read(state)

    def end_moment(self, state: State, node: Node) -> float:
        """Clockwise on the member."""
        member = self.members[0 if node == self.first else -1]
        moment = state.field(member.name, "moment")
        return moment.at(0) if member.start == node else -moment.at(member.length)


@dataclass(frozen=True)
class Grid:
    structure: Structure
    beams: tuple[Span, ...]  # from the top down, and from left to right
    columns: tuple[Span, ...]  # likewise, by their heads

    @property
    def spans(self) -> tuple[Span, ...]:
        return self.beams + self.columns

    def at(self, node: Node) -> list[Span]:
        return [span for span in self.spans if node in span.ends]

    def span_of(self, member: Member) -> Span:
        return next(span for span in self.spans if member in span.members)

    def is_pinned(self, node: Node) -> bool:
        """Whether one span alone ends there, on a support that lets it turn."""
        support = self.structure.support.get(node.name)
        if support is None or len(self.at(node)) > 1:
            return False
        return "m" not in support.holds or node.name in self.structure.hinges

    @property
    def is_building(self) -> bool:
        """Whether each support is the foot of a column, and of nothing else."""
        feet = {column.first.name for column in self.columns if len(self.at(column.first)) == 1}
        return feet == set(self.structure.support)

    def same(self, first: float, second: float) -> bool:
        return abs(float(first) - float(second)) <= SAME_PLACE * float(self.structure.size)


def grid_of(structure: Structure, method: str) -> Grid:
    check_plain(structure, method)
    for member in structure.members:
        if member.bar or min(abs(float(share)) for share in member.direction[:2]) > SAME_PLACE:
            fault = "is a bar" if member.bar else "slopes"
            raise StructureError(
                f"{method} is for rigid frames of level beams and upright columns: {member.name} {fault}"
            )
    spans = sorted(_spans(structure), key=lambda span: (-round(float(span.last.y), 9), float(span.last.x)))
    grid = Grid(structure, tuple(s for s in spans if not s.upright), tuple(s for s in spans if s.upright))
    if not grid.beams or not grid.columns:
        raise StructureError(f"{method} is for frames, which have both beams and columns")
    for node in structure.nodes:
        if len(structure.members_at(node.name)) == 1 and node.name not in structure.support:
            raise StructureError(f"{method} cannot allow for the free end at {node.name}")
    return grid


def joint_loads(grid: Grid, method: str) -> list[NodeLoad]:
    """Every load, as a force at a joint. One that acts elsewhere would move the points of contraflexure."""
    structure, loads = grid.structure, []
    joints = {node.name for span in grid.spans for node in span.ends}
    for load in structure.loads:
        moved = _on_node(grid, load) if isinstance(load, PointLoad) else load
        if not isinstance(moved, NodeLoad) or moved.node not in joints or moved.m:
            where = f"at {moved.node}" if isinstance(moved, NodeLoad) else f"on {getattr(moved, 'member', '')}"
            raise StructureError(f"{method} takes only forces at the joints, and the load {where} is not one")
        loads.append(moved)
    return loads


def middle_pins(grid: Grid) -> list[Internal]:
    """Points of contraflexure at mid-length, but for a span that already ends on a pin."""
    return [span.section("moment", span.length / 2) for span in grid.spans if not any(map(grid.is_pinned, span.ends))]


def _on_node(grid: Grid, load: PointLoad) -> NodeLoad | PointLoad:
    member = grid.structure.member[load.member]
    (along, across), (cos, sin, _) = resolved(load, member), member.direction
    for node, s in ((member.start, 0), (member.end, member.length)):
        if grid.same(load.at, s):
            return NodeLoad(node.name, along * cos - across * sin, along * sin + across * cos, m=load.m)
    return load


def _is_upright(member: Member) -> bool:
    return abs(float(member.direction[1])) > abs(float(member.direction[0]))


def _in_order(member: Member) -> tuple[Node, Node]:
    forwards = float(member.direction[_is_upright(member)]) > 0
    return (member.start, member.end) if forwards else (member.end, member.start)


def _spans(structure: Structure) -> Iterator[Span]:
    onward: dict[str, Member] = {}  # from each node that is only a point along a span
    for node in structure.nodes:
        members = structure.members_at(node.name)
        leaving = [member for member in members if _in_order(member)[0] == node]
        in_line = len(members) == 2 and len({_is_upright(member) for member in members}) == len(leaving) == 1
        if in_line and node.name not in structure.support:
            onward[node.name] = leaving[0]
    for member in structure.members:
        span = Span(_in_order(member), (member,), _is_upright(member))
        if span.first.name not in onward:
            while following := onward.get(span.last.name):
                span = replace(span, nodes=(*span.nodes, _in_order(following)[1]), members=(*span.members, following))
            yield span


@dataclass(frozen=True)
class Storey:
    columns: tuple[Span, ...]  # from left to right
    loads: tuple[tuple[Node, NodeLoad], ...]  # at its floor and above
    level: float  # of its columns' points of contraflexure

    @property
    def shear(self) -> float:
        """To the right."""
        return sum(load.fx for _, load in self.loads)

    @property
    def moment(self) -> float:
        """Of the side loads about its points of contraflexure, clockwise."""
        return sum(load.fx * (node.y - self.level) for node, load in self.loads)


def storeys_of(grid: Grid, method: str) -> tuple[Storey, ...]:
    """From the top down."""
    if not grid.is_building:
        raise StructureError(f"{method} needs a support at the foot of each lowest column, and nowhere else")
    loads = [(grid.structure.node[load.node], load) for load in joint_loads(grid, method)]
    rows: list[list[Span]] = []
    for column in grid.columns:
        if not rows or not grid.same(rows[-1][0].last.y, column.last.y):
            rows.append([])
        rows[-1].append(column)
    return tuple(_storey(grid, row, loads, method) for row in rows)


def _storey(grid: Grid, columns: list[Span], loads: list[tuple[Node, NodeLoad]], method: str) -> Storey:
    floor, joined = columns[0].last.y, {beam.ends for beam in grid.beams}
    for left, right in pairwise(columns):
        if (left.last, right.last) not in joined:
            raise StructureError(f"{method} needs one beam from {left.last.name} to {right.last.name}")
    levels = [c.first.y if grid.is_pinned(c.first) else (c.first.y + c.last.y) / 2 for c in columns]
    if len(columns) < 2 or not all(grid.same(level, levels[0]) for level in levels):
        raise StructureError(
            f"{method} needs two or more columns in each storey, alike in height and in how their feet are held; "
            f"the storey of {columns[0].name} is not so"
        )
    borne = [(node, load) for node, load in loads if node.name not in grid.structure.support]
    above = [(node, load) for node, load in borne if float(node.y) > float(floor) or grid.same(node.y, floor)]
    return Storey(tuple(columns), tuple(above), levels[0])
