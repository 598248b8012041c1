"""Whether a plane structure and its loads are their own mirror image about a vertical axis."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Load,
    Member,
    NodeLoad,
    PointLoad,
    Structure,
    SupportMovement,
)

Loading = Literal["symmetric", "antisymmetric"]


@dataclass(frozen=True)
class Symmetry:
    axis: float  # its x
    loading: Loading
    pairs: tuple[tuple[str, str], ...]  # supports that mirror each other, the left one first
    crossing: tuple[str, float] | None  # a section on the axis, of a level beam, with no point load or support there


class _Feature(NamedTuple):
    kind: str
    place: tuple[float, ...]
    sizes: tuple[float, ...] = ()


def symmetry_of(structure: Structure) -> Symmetry | None:
    if structure.space:
        return None
    xs = [node.x for node in structure.nodes]
    axis = (min(xs) + max(xs)) / 2
    own, image = _View(structure, axis, 1), _View(structure, axis, -1)
    loads, mirrored = list(own.loads()), list(image.loads())
    if not loads or not own.match(list(own.members()), list(image.members())):
        return None
    reversed_ = [feature._replace(sizes=tuple(-size for size in feature.sizes)) for feature in mirrored]
    symmetric = own.match(loads, mirrored)
    if not symmetric and not own.match(loads, reversed_):
        return None
    # A pin and a roller are as good as two rollers while the pin takes no horizontal force.
    idle = _held_once_along_x(structure) and (symmetric or not any(map(_pushes_sideways, structure.loads)))
    if not own.match(list(own.supports(idle)), list(image.supports(idle))):
        return None
    return Symmetry(axis, "symmetric" if symmetric else "antisymmetric", own.pairs(), own.crossing())


@dataclass(frozen=True)
class _View:
    """The structure as it is (`hand` = 1) or in the mirror (−1), described without names or members' directions."""

    structure: Structure
    axis: float
    hand: int

    def match(self, first: list[_Feature], second: list[_Feature]) -> bool:
        if len(first) != len(second):
            return False
        return all(
            a.kind == b.kind and all(map(self._same_place, a.place, b.place)) and all(map(self._same, a.sizes, b.sizes))
            for a, b in zip(sorted(first, key=self._order), sorted(second, key=self._order), strict=True)
        )

    def members(self) -> Iterator[_Feature]:
        for member in self.structure.members:
            rigidities = (member.EI or 0, member.EI_end or member.EI or 0)
            for s, EI, released in zip((0, member.length), rigidities, self.structure.releases(member), strict=True):
                yield _Feature(f"end {sorted(released)}", self._on(member, s), (EI, member.EA or 0))

    def supports(self, idle_along_x: bool) -> Iterator[_Feature]:
        for support in self.structure.supports:
            for restraint in restraints_of(support):
                shares = restraint.shares(support)
                if not (idle_along_x and "x" in shares):
                    x, y = shares.get("x", 0), shares.get("y", 0)
                    stiffness = support.springs[restraint.direction] if restraint.spring else 0
                    yield _Feature("support", self._at(support.node), (x * x, self.hand * x * y, y * y, stiffness))

    def loads(self) -> Iterator[_Feature]:
        return (feature for load in self.structure.loads for feature in self._load(load))

    def pairs(self) -> tuple[tuple[str, str], ...]:
        nodes = sorted(self.structure.support, key=lambda node: float(self._at(node)[0]))
        image = replace(self, hand=-1)
        return tuple(
            (left, right)
            for k, left in enumerate(nodes)
            for right in nodes[k + 1 :]
            if all(map(self._same_place, self._at(left), image._at(right)))
        )

    def crossing(self) -> tuple[str, float] | None:
        for member in self.structure.members:
            s = abs(self.axis - member.start.x)
            start, end = (float(node.x - self.axis) / float(member.length) for node in (member.start, member.end))
            if not member.bar and not member.direction[1] and start * end < 1e-9 and self._is_plain(member, s):
                return member.name, s
        return None

    def _is_plain(self, member: Member, s: float) -> bool:
        """Whether nothing at the section can make its forces jump."""
        here = self._on(member, s)[:2]
        nodes = [node for node in self.structure.node if all(map(self._same_place, self._at(node), here))]
        spokes = [other for node in nodes for other in self.structure.members_at(node)]
        if any(node in self.structure.support for node in nodes) or len(spokes) > 2:
            return False
        points = [load.place[:2] for load in self.loads() if load.kind == "point"]
        return not any(all(map(self._same_place, point, here)) for point in points)

    def _load(self, load: Load) -> Iterator[_Feature]:
        hand = self.hand
        if isinstance(load, NodeLoad):
            yield _Feature("point", self._at(load.node), (hand * load.fx, load.fy, hand * load.m))
            return
        if isinstance(load, SupportMovement):
            yield _Feature("movement", self._at(load.node), (hand * load.dx, load.dy, hand * load.rotation))
            return
        member = self.structure.member[load.member]
        cos, sin, _ = member.direction
        if isinstance(load, PointLoad):
            sizes = (hand * (load.fx - load.fn * sin), load.fy + load.fn * cos, hand * load.m)
            yield _Feature("point", self._on(member, load.at), sizes)
        elif isinstance(load, ImposedStrain):
            alpha = member.alpha or 0
            curvature = alpha * load.gradient / (member.depth or 1)
            strains = (load.misfit, alpha * load.temperature, hand * curvature * sin, curvature * cos)
            yield from (_Feature("strain", self._on(member, s), strains) for s in (0, member.length))
        else:
            x, y = {"x": (1, 0), "y": (0, 1), "n": (-sin, cos)}[load.direction]
            middle = self._on(member, (load.start + load.end) / 2)
            for s, size in ((load.start, load.first), (load.end, load.last)):
                place = (*self._on(member, s)[:2], *middle)
                yield _Feature(f"spread {load.projected}", place, (hand * size * x, size * y))

    def _at(self, name: str) -> tuple[float, ...]:
        node = self.structure.node[name]
        return self.hand * (node.x - self.axis), node.y

    def _on(self, member: Member, s: float) -> tuple[float, ...]:
        """The point, and then the member's middle, which tells apart the members that meet there."""
        (cos, sin, _), start = member.direction, member.start
        points = [(self.hand * (start.x + t * cos - self.axis), start.y + t * sin) for t in (s, member.length / 2)]
        return (*points[0], *points[1])

    def _order(self, feature: _Feature) -> tuple[object, ...]:
        place = [round(float(x) / float(self.structure.size), 7) for x in feature.place]
        return feature.kind, len(place), place, [float(f"{float(size):.7g}") for size in feature.sizes]

    def _same_place(self, a: float, b: float) -> bool:
        return a == b if self.structure.exact else abs(a - b) <= 1e-10 * self.structure.size

    def _same(self, a: float, b: float) -> bool:
        return a == b if self.structure.exact else math.isclose(a, b, rel_tol=1e-10)


def _held_once_along_x(structure: Structure) -> bool:
    shares = [restraint.shares(support) for support in structure.supports for restraint in restraints_of(support)]
    return [list(share) for share in shares if "x" in share] == [["x"]]


def _pushes_sideways(load: Load) -> bool:
    if isinstance(load, DistributedLoad):
        return load.direction != "y"
    return isinstance(load, NodeLoad | PointLoad) and bool(load.fx or (isinstance(load, PointLoad) and load.fn))
