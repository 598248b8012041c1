"""The equations of equilibrium of a joint or of a part of a truss."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import combinations

from exercises.analysis.model import Node
from exercises.analysis.numbers import difference
from exercises.analysis.trusses.truss import Force, Truss, Unknown, axis
from exercises.analysis.trusses.vectors import NOISE, between, cross, dot, rank


@dataclass(frozen=True)
class Along:
    axis: int


@dataclass(frozen=True)
class Across:
    """At right angles to a force, anticlockwise from it."""

    force: Force


@dataclass(frozen=True)
class About:
    point: Node  # with no name where there is no joint


Way = Along | Across | About


@dataclass(frozen=True)
class Balance:
    """The sum of share·value/length over the terms is zero. Forces known to be zero are left out."""

    way: Way
    terms: tuple[tuple[Force, float], ...]

    @property
    def unknowns(self) -> set[Unknown]:
        return {force.unknown for force, _ in self.terms if force.unknown}


@dataclass(frozen=True)
class Solving:
    """One equation and the force that it gives, or several that must be solved together."""

    balances: tuple[Balance, ...]
    found: tuple[Force, ...]


def share(force: Force, way: Way) -> float:
    match way:
        case Along():
            return force.along[way.axis]
        case Across():
            return cross(way.force.along, force.along)[2] / way.force.length
        case About():
            return cross(between(way.point, force.node), force.along)[2]


def balance(forces: Sequence[Force], way: Way) -> Balance:
    return Balance(way, tuple((force, part) for force in forces if (part := share(force, way))))


def acting(forces: Sequence[Force], known: Set[Unknown]) -> list[Force]:
    return [force for force in forces if force.value or force.unknown not in known]


def unsolved(forces: Sequence[Force], known: Set[Unknown]) -> list[Force]:
    return [force for force in forces if force.unknown and force.unknown not in known]


def solve_joint(truss: Truss, node: str, known: Set[Unknown]) -> list[Solving]:
    """Every unknown at the joint, singly as far as possible; nothing if there are too many."""
    left = unsolved(truss.at[node], known)
    if len(left) > len(truss.axes) or rank(force.along for force in left) < len(left):
        return []
    forces, axes = acting(truss.at[node], known), list(truss.axes)
    solvings: list[Solving] = []
    while left:
        singles = [(k, own[0]) for k in axes if len(own := [force for force in left if force.along[k]]) == 1]
        if not singles:
            used = next(ks for ks in combinations(axes, len(left)) if _fixes(left, ks))
            return [*solvings, Solving(tuple(balance(forces, Along(k)) for k in used), tuple(left))]
        k, force = singles[0]
        solvings.append(Solving((balance(forces, Along(k)),), (force,)))
        axes.remove(k)
        left.remove(force)
    return solvings


def isolate(truss: Truss, body: Sequence[str], target: Force, known: Set[Unknown]) -> Solving | None:
    """An equation of a plane body with no other unknown. It avoids the other cut bars too, if it can."""
    forces = acting(truss.on(body), known)
    others = [force for force in unsolved(forces, known) if force is not target]
    cut = [force for force in forces if force.far and force.unknown in known]
    for avoided in ([*others, *cut], others) if cut else (others,):
        for way in _ways(truss, avoided, moments=len(body) > 1):
            if not any(share(force, way) for force in avoided) and share(target, way):
                return Solving((balance(forces, way),), (target,))
    return None


def _fixes(forces: Sequence[Force], axes: Sequence[int]) -> bool:
    """Whether the equations along these axes are independent."""
    if len(axes) == 3:
        return True
    (unused,) = {0, 1, 2} - set(axes)
    return bool(dot(cross(forces[0].along, forces[1].along), axis(unused, 1)))


def _ways(truss: Truss, avoided: Sequence[Force], moments: bool) -> Iterator[Way]:
    yield from (Along(1), Along(0))
    if moments:
        names = dict.fromkeys(name for force in avoided for name in (force.node.name, force.far) if name)
        yield from (About(truss.structure.node[name]) for name in names)
        for first, second in combinations(avoided, 2):
            if point := _meeting(first, second):
                yield About(next((node for node in truss.structure.nodes if _same(node, point, truss)), point))
                return
    yield from (Across(force) for force in avoided[:1])


def _meeting(first: Force, second: Force) -> Node | None:
    turn = cross(first.along, second.along)[2]
    if abs(float(turn)) <= NOISE * float(first.length) * float(second.length):
        return None
    reach = cross(between(first.node, second.node), second.along)[2] / turn
    x, y = (difference(at, -reach * first.along[k], NOISE) for k, at in enumerate((first.node.x, first.node.y)))
    return Node("", x, y)


def _same(node: Node, point: Node, truss: Truss) -> bool:
    if truss.structure.exact:
        return (node.x, node.y) == (point.x, point.y)
    return abs(node.x - point.x) + abs(node.y - point.y) <= NOISE * truss.structure.size
