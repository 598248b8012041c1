"""Takes a structure's coordinates to the page. Pixels are plain floats; labelled values never pass through here."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise
from statistics import median

from exercises.analysis.model import Member, PointLoad, Structure
from exercises.drawing.geometry import RIGHT, UP, Point, dot, extent, heading, unit

BEAM_SIZE, PLANE_SIZE, SPACE_SIZE = (460, 1), (400, 280), (480, 320)  # what an ordinary structure is fitted into
USUAL_BEAM, USUAL_BAR, SHORTEST_MEMBER, USUAL_LOAD_SPACING = 56, 66, 46, 44
# A large structure will not fit a page anyway, so its members are given all the room that their labels need.
MANY_MEMBERS, ROOMY_BEAM, ROOMY_BAR = 60, 240, 150
MANY_POINT_LOADS, ROOMY_LOAD_SPACING = 20, 100
LONGEST_SIDE = 120_000
DEPTH_AXES = tuple(size * heading(angle) for size in (0.6, 0.8, 0.45) for angle in (215, 225, 205, 238, 325, 310, 335))
MEMBERS_COMPARED = 40


@dataclass(frozen=True)
class View:
    structure: Structure
    scale: float  # pixels to a unit of length
    depth: Point = 0j  # where a unit of z goes in the oblique view

    def vector(self, x: float, y: float, z: float = 0) -> Point:
        return complex(float(x), -float(y)) + float(z) * self.depth

    def axis(self, name: str) -> Point:
        return {"x": RIGHT, "y": UP, "z": unit(self.depth)}[name]

    @cached_property
    def node(self) -> Mapping[str, Point]:
        return {node.name: self.vector(node.x, node.y, node.z) * self.scale for node in self.structure.nodes}

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        return extent(self.node.values())

    @cached_property
    def members_at(self) -> Mapping[str, list[Member]]:
        members: dict[str, list[Member]] = {name: [] for name in self.node}
        for member in self.structure.members:
            members[member.start.name].append(member)
            members[member.end.name].append(member)
        return members

    @cached_property
    def floor(self) -> list[Point]:
        """The corners of the rectangle under a space truss, at its lowest level."""
        xs, zs = (sorted(float(getattr(node, axis)) for node in self.structure.nodes) for axis in "xz")
        return [self.on_floor(xs[i], zs[j]) for i, j in ((0, 0), (-1, 0), (-1, -1), (0, -1))]

    @cached_property
    def lowest(self) -> float:
        return min(float(node.y) for node in self.structure.nodes)

    def on_floor(self, x: float, z: float) -> Point:
        return self.vector(x, self.lowest, z) * self.scale

    @cached_property
    def usual_length(self) -> float:
        return median(_drawn_length(self, member) for member in self.structure.members)

    def ends(self, member: Member) -> tuple[Point, Point]:
        return self.node[member.start.name], self.node[member.end.name]

    def along(self, member: Member) -> Point:
        start, end = self.ends(member)
        return unit(end - start)

    def point(self, member: Member, s: float) -> Point:
        start, end = self.ends(member)
        return start + (end - start) * (float(s) / float(member.length))

    def spokes(self, node: str) -> list[Point]:
        """The directions in which members leave a node."""
        return [self.along(member) * (1 if member.start.name == node else -1) for member in self.members_at[node]]

    def outwards(self, point: Point) -> Point:
        """Away from the middle of the structure; upwards from the middle itself."""
        return unit(point - sum(self.bounds) / 2 + 0.01 * UP)


def fit(structure: Structure, usual_member: float = 0) -> View:
    """The view that fills the usual width, or more where the members or their loads would be too crowded to label."""
    plain = View(structure, 1, _depth_axis(structure) if structure.space else 0j)
    low, high = extent([*plain.bounds, *(plain.floor if structure.space else ())])
    size = high - low
    width, height = SPACE_SIZE if structure.space else PLANE_SIZE if size.imag > 1e-9 * size.real else BEAM_SIZE
    scale = 1 / (max(size.real / width, size.imag / height) or 1)
    lengths = [length for member in structure.members if (length := _drawn_length(plain, member))] or [1]
    beam, bar = (ROOMY_BEAM, ROOMY_BAR) if len(structure.members) > MANY_MEMBERS else (USUAL_BEAM, USUAL_BAR)
    usual = max(usual_member, bar if all(member.bar for member in structure.members) else beam)
    many_loads = sum(isinstance(load, PointLoad) for load in structure.loads) > MANY_POINT_LOADS
    scale = max(
        scale,
        min(SHORTEST_MEMBER / min(lengths), 1.2 * scale),
        usual / median(lengths),
        (ROOMY_LOAD_SPACING if many_loads else USUAL_LOAD_SPACING) / _load_spacing(structure),
    )
    return View(structure, min(scale, LONGEST_SIDE / (max(size.real, size.imag) or 1)), plain.depth)


def _drawn_length(view: View, member: Member) -> float:
    start, end = view.ends(member)
    return abs(end - start)


def _load_spacing(structure: Structure) -> float:
    """The mean distance between the nodes and point loads of the members."""
    gaps = []
    for member in structure.members:
        places = {float(load.at) for load in structure.loads_on[member.name] if isinstance(load, PointLoad)}
        gaps += [b - a for a, b in pairwise(sorted(places | {0, float(member.length)}))]
    return sum(gaps) / len(gaps) if gaps else float("inf")


def _depth_axis(structure: Structure) -> Point:
    """The direction for z that best keeps nodes off other members and the members at a node apart."""
    return max(DEPTH_AXES, key=lambda depth: _legibility(View(structure, 1, depth)))


def _legibility(view: View) -> float:
    lines = [view.ends(member) for member in view.structure.members[:MEMBERS_COMPARED]]
    size = abs(view.bounds[1] - view.bounds[0]) or 1
    gaps = [
        _distance(point, *line)
        for one, other in combinations(lines, 2)
        for ends, line in ((one, other), (other, one))
        for point in ends
        if point not in line
    ]
    gaps += [abs(a - b) / 2 for a, b in combinations(list(view.node.values())[:MEMBERS_COMPARED], 2)]
    return min(0.09, min(gaps, default=size) / size)


def _distance(point: Point, start: Point, end: Point) -> float:
    direction = unit(end - start)
    return abs(point - start - direction * max(0, min(abs(end - start), dot(point - start, direction))))
