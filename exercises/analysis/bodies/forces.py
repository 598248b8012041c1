"""The forces and couples on a plane free body."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from exercises.analysis.force.free_member import shares
from exercises.analysis.model import Action, DistributedLoad, Member, NodeLoad, PointLoad
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE

Vector = tuple[float, float]
ROUNDING = 1e-10


class Unknown(NamedTuple):
    """A reaction, a bar's force, or an internal force at a joint. A way of n or t is along a support's own axes."""

    kind: Literal["reaction", "spring", "bar", "joint"]
    place: str  # the node or section; empty for a bar
    way: Action | Literal["x", "y", "z", "m", "n", "t"]
    member: str = ""

    @property
    def is_couple(self) -> bool:
        return self.way in ("m", "moment")

    @property
    def is_external(self) -> bool:
        return self.kind in ("reaction", "spring")


@dataclass(frozen=True)
class Force:
    """`size` times the unit vector `way`, and times an anticlockwise couple of `turn`."""

    size: float
    at: Vector
    way: Vector = (0, 0)
    turn: int = 0
    unknown: Unknown | None = None  # None for a load

    def along(self, axis: Vector) -> float:
        """Its component for a size of 1."""
        return difference(self.way[0] * axis[0], -self.way[1] * axis[1], ROUNDING)

    def about(self, centre: Vector) -> float:
        """Its anticlockwise moment for a size of 1."""
        x, y = (difference(self.at[k], centre[k], ROUNDING) for k in (0, 1))
        return self.turn or difference(x * self.way[1], y * self.way[0], ROUNDING)

    def opposite(self) -> "Force":
        return replace(self, way=(-self.way[0], -self.way[1]), turn=-self.turn)

    def approximate(self) -> "Force":
        (x, y), (cos, sin) = self.at, self.way
        return Force(float(self.size), (float(x), float(y)), (float(cos), float(sin)), self.turn, self.unknown)


@dataclass(frozen=True)
class Resultant:
    """Of one rectangle or triangle of a distributed load, between `start` and `end` along the member."""

    member: Member
    load: DistributedLoad
    start: float
    end: float
    height: float
    peak: Literal["start", "end"] | None  # where a triangle is highest

    @property
    def width(self) -> float:
        """The length that the intensity is reckoned on."""
        return (self.end - self.start) * (abs(_across(self.load, self.member)) if self.load.projected else 1)

    @property
    def s(self) -> float:
        sixths = {None: 3, "start": 2, "end": 4}[self.peak]
        return self.start + (self.end - self.start) * sixths / 6

    @property
    def force(self) -> Force:
        size = self.height * self.width / (2 if self.peak else 1)
        way = {"x": (1, 0), "y": (0, 1), "n": normal(self.member)}[self.load.direction]
        return Force(size, point_on(self.member, self.s), way)


def point_on(member: Member, s: float) -> Vector:
    cos, sin, _ = member.direction
    return difference(member.start.x, -s * cos), difference(member.start.y, -s * sin)


def normal(member: Member) -> Vector:
    """To the left of the direction of travel."""
    return -member.direction[1], member.direction[0]


def intensity(load: DistributedLoad, s: float) -> float:
    return difference(load.first, (load.first - load.last) * (s - load.start) / (load.end - load.start))


def resultants(member: Member, load: DistributedLoad, start: float, end: float) -> list[Resultant]:
    """Of the part of the load between two places: a rectangle and a triangle, or two triangles if it changes sign."""
    start, end = max(start, load.start), min(end, load.end)
    if float(end) - float(start) <= SAME_PLACE * float(member.length) or not any(shares(load, member)):
        return []
    first, last = intensity(load, start), intensity(load, end)
    level = min(first, last, key=abs) if float(first) * float(last) > 0 else 0
    return [
        Resultant(member, load, start, end, height, peak)
        for height, peak in zip((level, difference(first, level), difference(last, level)), _PEAKS, strict=True)
        if height
    ]


def components(load: NodeLoad | PointLoad, at: Vector, member: Member | None = None) -> Iterator[Force]:
    forces = [Force(load.fx, at, (1, 0)), Force(load.fy, at, (0, 1)), Force(load.m, at, turn=1)]
    if member and isinstance(load, PointLoad):
        forces += [Force(load.fn, at, normal(member)), Force(load.ft, at, member.direction[:2])]
    return (force for force in forces if force.size)


def on_cut_face(member: Member, s: float, action: Action, size: float, unknown: Unknown | None = None) -> Force:
    """An internal force, as it acts on the part of the member beyond the section."""
    cos, sin, _ = member.direction
    way = {"axial": (-cos, -sin), "shear": normal(member), "moment": (0, 0)}[action]
    return Force(size, point_on(member, s), way, -(action == "moment"), unknown)


_PEAKS: tuple[Literal["start", "end"] | None, ...] = (None, "start", "end")


def _across(load: DistributedLoad, member: Member) -> float:
    return shares(replace(load, projected=False), member)[1]
