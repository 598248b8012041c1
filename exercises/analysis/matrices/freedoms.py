"""The degrees of freedom: the joint movements that the supports and the axially rigid members leave independent."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from exercises.analysis.force.elimination import Elimination, dot
from exercises.analysis.model import Direction, ImposedStrain, Member, Structure, SupportMovement

WAYS: tuple[Direction, ...] = ("x", "y", "m")


class Coordinate(NamedTuple):
    node: str
    way: Direction


Shape = Mapping[Coordinate, float]  # zeros are left out


@dataclass(frozen=True)
class Freedoms:
    numbered: tuple[Coordinate, ...]  # node by node: x, y, then rotation
    shapes: tuple[Shape, ...]  # how every joint moves when one freedom is 1 and the others are held
    imposed: Shape  # how they move, with all held, as supports settle and rigid members change length

    def followers(self) -> dict[Coordinate, dict[int, float]]:
        """The movements that have no number of their own, as multiples of those that have."""
        found: dict[Coordinate, dict[int, float]] = {}
        for i, shape in enumerate(self.shapes):
            for coordinate, share in shape.items():
                if coordinate not in self.numbered:
                    found.setdefault(coordinate, {})[i] = share
        return dict(sorted(found.items()))


def freedoms_of(structure: Structure) -> Freedoms:
    equations: Elimination[Coordinate] = Elimination()
    amounts: dict[Hashable, float] = {}
    for number, (row, amount) in enumerate(_constraints(structure)):
        equations.add(number, row)
        amounts[number] = amount
    every = [
        Coordinate(n.name, way) for n in structure.nodes for way in WAYS if way != "m" or n.name in structure.turning
    ]
    numbered = tuple(coordinate for coordinate in every if equations.add(coordinate, {coordinate: structure.one}))
    shapes = tuple(equations.solve({coordinate: structure.one}) for coordinate in numbered)
    return Freedoms(numbered, shapes, equations.solve(amounts))


def ground_movements(structure: Structure) -> Shape:
    moved: dict[Coordinate, float] = {}
    for load in structure.loads:
        if isinstance(load, SupportMovement):
            for way, amount in zip(WAYS, (load.dx, load.dy, load.rotation), strict=True):
                moved[Coordinate(load.node, way)] = moved.get(Coordinate(load.node, way), 0) + amount
    return moved


def free_stretch(structure: Structure, member: Member) -> float:
    strains = [load for load in structure.loads_on[member.name] if isinstance(load, ImposedStrain)]
    return sum(load.misfit + (member.alpha or 0) * load.temperature * member.length for load in strains)


def _constraints(structure: Structure) -> Iterator[tuple[Shape, float]]:
    ground, one = ground_movements(structure), structure.one
    for support in structure.supports:
        (x, y, m), (across, up) = (Coordinate(support.node, way) for way in WAYS), support.normal
        rows = {"x": {x: up * one, y: -across * one}, "y": {x: across * one, y: up * one}, "m": {m: one}}
        yield from ((rows[way], dot(rows[way], ground)) for way in sorted(support.holds))
    for member in structure.members:
        if not member.EA:
            (cos, sin, _), start, end = member.direction, member.start.name, member.end.name
            stretch = {Coordinate(end, "x"): cos, Coordinate(end, "y"): sin}
            yield (
                stretch | {Coordinate(start, "x"): -cos, Coordinate(start, "y"): -sin},
                free_stretch(structure, member),
            )
