"""How an error in some forces spreads to others through equilibrium.

The loads cancel between the right working and the wrong one, so only the geometry comes in.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.force.restraints import AXES, in_reaction
from exercises.analysis.model import Action, Member, Node, Structure, Support
from exercises.analysis.numbers import difference

Sum = dict[Effect, float]  # of errors, each times its coefficient
Start = Mapping[Action, Sum]  # the errors in the forces at a member's start
Wrench = tuple[float, float, float]  # along x and y, and about the origin; in space, along z

MOST_FORCES = 8  # on a body whose equations are each chosen to leave out two of them


def total(terms: Iterable[tuple[float, Sum]]) -> Sum:
    found: Sum = {}
    for factor, errors in terms:
        for effect, coefficient in errors.items():
            found[effect] = difference(found.get(effect, 0), -factor * coefficient, 1e-9)
    return {effect: coefficient for effect, coefficient in found.items() if coefficient}


def at_section(start: Start, action: Action, s: float) -> Sum:
    return total([(1, start["moment"]), (s, start["shear"])]) if action == "moment" else start[action]


def is_inclined_roller(support: Support) -> bool:
    return all(support.normal) and support.holds == {"y"} and not support.springs


def forces_on(structure: Structure, body: Sequence[str]) -> dict[Effect, Wrench]:
    """The reactions at some nodes, and the pulls of the bars that leave them."""
    forces: dict[Effect, Wrench] = {}
    one = structure.one
    for support in (support for support in structure.supports if support.node in body):
        node = structure.node[support.node]
        if is_inclined_roller(support):
            forces[Reaction(node.name, "n")] = _wrench(structure, node, (*support.normal, 0))
            continue
        for axis in AXES:
            if in_reaction(reaction := Reaction(node.name, axis), structure):
                along = one * (axis == "x"), one * (axis == "y"), one * (axis == "z")
                forces[reaction] = (0, 0, one) if axis == "m" else _wrench(structure, node, along)
    for bar in structure.members:
        if bar.bar and (bar.start.name in body) != (bar.end.name in body):
            node, sense = (bar.start, 1) if bar.start.name in body else (bar.end, -1)
            x, y, z = (sense * share for share in bar.direction)
            forces[Internal(bar.name, "axial", 0)] = _wrench(structure, node, (x, y, z))
    return forces


def balances(structure: Structure, body: Sequence[str]) -> list[Sum]:
    """Sums that are zero: along the axes, about each support, and leaving out any two forces."""
    forces, one = forces_on(structure, body), structure.one
    ways: list[Wrench] = [(one, 0, 0), (0, one, 0)]
    wrenches = list(forces.values()) if len(forces) <= MOST_FORCES else []
    if structure.space:
        ways.append((0, 0, one))
        wrenches = wrenches if len(body) == 1 else []
    else:
        ways += [_about(structure.node[name], one) for name in structure.support if name in body]
        wrenches.append((0, 0, one))
    ways += [_cross(first, second) for first, second in combinations(wrenches, 2)]
    return [found for way in ways if (found := _resolved(forces, way))]


def starts_from_sides(structure: Structure, member: Member) -> Iterator[Start]:
    """From the free body on each side, where a cut through the member and any bars parts the structure."""
    cos, sin, _ = member.direction
    for near, far, sense in ((member.start, member.end, 1), (member.end, member.start, -1)):
        body = _joined(structure, near.name, member)
        if far.name not in body:
            forces = forces_on(structure, body)
            yield {
                "axial": total([(-sense, _resolved(forces, (cos, sin, 0)))]),
                "shear": total([(sense, _resolved(forces, (-sin, cos, 0)))]),
                "moment": total([(-sense, _resolved(forces, _about(member.start, structure.one)))]),
            }


def whole_balances(structure: Structure) -> list[Sum]:
    """Of the whole structure, of each piece that only bars hold, and of each side of every hinge or other release."""
    beams = [member for member in structure.members if not member.bar]
    pieces = {tuple(sorted(_joined(structure, member.start.name, None))): None for member in beams}
    bodies = {tuple(sorted(structure.node)): None} | pieces
    found = [balance for body in bodies for balance in balances(structure, body)]
    for member in beams:
        for s, released in zip((0, member.length), structure.releases(member), strict=True):
            for start in starts_from_sides(structure, member) if released else ():
                found += [at_section(start, action, s) for action in sorted(released)]
    return found


def end_of(member: Member, node: str) -> tuple[Internal, int]:
    """The bending moment at that end, and the sign that makes it the anticlockwise couple on the node."""
    first = member.start.name == node
    return Internal(member.name, "moment", 0 if first else member.length), 1 if first else -1


def joint_moments(structure: Structure, node: str) -> Sum:
    """The couples on a node, whose sum is zero."""
    members = [m for m in structure.members_at(node) if "moment" not in structure.releases(m)[m.end.name == node]]
    couples: Sum = {effect: sense * structure.one for effect, sense in (end_of(member, node) for member in members)}
    if node in structure.support and in_reaction(Reaction(node, "m"), structure):
        couples[Reaction(node, "m")] = structure.one
    return couples


def solved_for(effect: Effect, balance: Sum) -> Sum:
    """Empty if the equation does not give it from other forces."""
    own = balance.get(effect)
    return {other: -coefficient / own for other, coefficient in balance.items() if other != effect} if own else {}


def _joined(structure: Structure, node: str, cut: Member | None) -> list[str]:
    body = [node]
    for name in body:
        for member in structure.members_at(name):
            if not member.bar and member is not cut:
                body += [end.name for end in (member.start, member.end) if end.name not in body]
    return body


def _wrench(structure: Structure, node: Node, along: Wrench) -> Wrench:
    x, y, z = along
    return x, y, z if structure.space else difference(node.x * y, node.y * x)


def _about(node: Node, one: float) -> Wrench:
    return node.y, -node.x, one


def _cross(a: Wrench, b: Wrench) -> Wrench:
    x, y, z = (difference(a[k - 2] * b[k - 1], a[k - 1] * b[k - 2], 1e-9) for k in range(3))
    return x, y, z


def _resolved(forces: Mapping[Effect, Wrench], way: Wrench) -> Sum:
    return total((way[k], {effect: wrench[k] for effect, wrench in forces.items()}) for k in range(3) if way[k])
