"""A structure in words: enough to solve the problem without seeing the figure."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Load,
    Member,
    NodeLoad,
    PointLoad,
    Structure,
    Support,
    SupportMovement,
)
from exercises.drawing.members import needs_dashed_side
from exercises.drawing.notation import Notation
from exercises.drawing.properties import PROPERTIES
from exercises.drawing.wording import basis, inclined, is_sloping, kind, listed, sense, side, slope, strains

MOST_NAMED_SUPPORTS = 6


def title(structure: Structure) -> str:
    count = len(structure.members)
    members = structure.members[0].name if count == 1 else f"of {count} members"
    nodes = [support.node for support in structure.supports]
    where = listed(nodes) if 0 < len(nodes) <= MOST_NAMED_SUPPORTS else f"{len(nodes)} nodes"
    return f"{kind(structure).capitalize()} {members}" + (f", supported at {where}" if nodes else "")


def describe(structure: Structure, notation: Notation) -> list[str]:
    loads = [sentence for load in structure.loads for sentence in _load(structure, load, notation)]
    paragraphs = [
        _geometry(structure, notation),
        _members(structure, notation),
        " ".join(_joints(structure)),
        " ".join(_properties(structure, notation)),
        " ".join(_support(structure, support, notation) for support in structure.supports),
        *(loads or ["No loads are shown."]),
        _signs(structure),
    ]
    return [paragraph for paragraph in paragraphs if paragraph]


def _geometry(structure: Structure, notation: Notation) -> str:
    if kind(structure) == "beam":
        first, *rest = sorted(structure.nodes, key=lambda node: float(node.x))
        places = [f"{node.name} at {notation.length(node.x - first.x)}" for node in rest]
        return f"A horizontal beam. Node {first.name} is its left end. Measured from there: {'; '.join(places)}."
    if structure.space:
        axes = "x to the right, y upwards and z towards the viewer, the nodes are at (x, y, z)"
    else:
        axes = "x to the right and y upwards, the nodes are at (x, y)"
    write = partial(_place, notation=notation) if structure.exact else notation.length
    places = [
        f"{node.name} ({', '.join(map(write, (node.x, node.y, node.z)[: 2 + structure.space]))})"
        for node in structure.nodes
    ]
    return f"A {'' if structure.space else 'plane '}{kind(structure)}. With {axes}: {'; '.join(places)}."


def _members(structure: Structure, notation: Notation) -> str:
    def phrase(member: Member) -> str:
        lie = "sloping" if is_sloping(member) else "horizontal" if abs(member.direction[0]) > 0.5 else "vertical"
        lie = "" if structure.space or kind_of == "beam" else f"{lie}, "
        return (
            f"{member.name} from {member.start.name} to {member.end.name}, {lie}{notation.length(member.length)} long"
        )

    kind_of = kind(structure)
    return f"Member{'s' * (len(structure.members) > 1)}: {'; '.join(map(phrase, structure.members))}."


def _joints(structure: Structure) -> Iterator[str]:
    bars = [member.name for member in structure.members if member.bar]
    if len(bars) == len(structure.members):
        yield "Every member is a bar, pinned at both ends."
    elif bars:
        yield f"Pin-ended bar{'s' * (len(bars) > 1)}: {listed(bars)}."
    special = [f"There is a hinge at {node.name}." for node in structure.nodes if node.name in structure.hinges]
    for member in structure.members:
        for node, released in ((member.start, member.start_releases), (member.end, member.end_releases)):
            if released:
                actions = " or ".join(
                    action if action == "moment" else f"{action} force" for action in sorted(released)
                )
                special.append(f"The end of {member.name} at {node.name} is released: it carries no {actions}.")
    yield from special
    if len(structure.members) - len(bars) > 1:
        yield f"{'Otherwise the' if special or bars else 'The'} members are rigidly joined."


def _properties(structure: Structure, notation: Notation) -> Iterator[str]:
    names = ("Bending stiffness", "Axial stiffness", "Plastic moment", "Coefficient of expansion", "Section")
    for name, write in zip(names, PROPERTIES, strict=True):
        groups = defaultdict(list)
        for member in structure.members:
            groups[write(member, notation)].append(member.name)
        phrases = [f"{text} for {_which(structure, members)}" for text, members in groups.items() if text]
        if phrases:
            yield f"{name}: {'; '.join(phrases)}."
    if rigid := [member.name for member in structure.members if member.EA is None]:
        yield f"Axial deformation is neglected in {_which(structure, rigid)}."


def _which(structure: Structure, names: list[str]) -> str:
    return "every member" if len(names) == len(structure.members) > 1 else listed(names)


def _support(structure: Structure, support: Support, notation: Notation) -> str:
    parts = [_restraint(structure, support, notation)] if support.holds else []
    for direction, stiffness in support.springs.items():
        if direction == "m":
            parts.append(f"a rotational spring of stiffness {notation.rotational_spring(stiffness)}")
        else:
            parts.append(f"a spring along {direction} of stiffness {notation.spring(stiffness)}")
    return f"At {support.node} there is {', and '.join(parts)}." if parts else ""


def _restraint(structure: Structure, support: Support, notation: Notation) -> str:
    slides = sorted(support.holds - {"m"})
    if structure.space and slides:
        return f"a support that prevents movement along {listed(slides)}{' only' * (len(slides) < 3)}"
    if not slides:
        return "a support that prevents rotation only"
    if len(slides) == 2:
        if "m" in support.holds:
            return "a fixed support, which prevents movement and rotation"
        return "a pin, which prevents horizontal and vertical movement"
    name, also = ("slider", "rotation and ") if "m" in support.holds else ("roller", "")
    angle = slope(support)
    if angle in (0, 90):
        return f"a {name}, which prevents {also}{'horizontal' if angle else 'vertical'} movement only"
    surface = f"a surface that rises to the {'right' if angle > 0 else 'left'} at {notation.angle(abs(angle))}"
    return f"a {name} on {surface} to the horizontal, which prevents {also}movement normal to that surface only"


def _load(structure: Structure, load: Load, notation: Notation) -> Iterator[str]:
    if isinstance(load, SupportMovement):
        moves = [("x", load.dx), ("y", load.dy), ("z", load.dz)]
        phrases = [f"moves {notation.movement(abs(size))} {sense(axis, size)}" for axis, size in moves if size]
        if load.rotation:
            phrases.append(f"turns {notation.rotation(abs(load.rotation))} {sense('m', load.rotation)}")
        opening = f"The support at {load.node}"
    elif isinstance(load, NodeLoad):
        opening, phrases = f"At {load.node}:", list(_actions(structure, load, notation))
    else:
        member = structure.member[load.member]
        if isinstance(load, ImposedStrain):
            opening, phrases = f"Member {member.name} is", strains(load, member, notation)
        elif isinstance(load, PointLoad):
            opening = f"On {member.name}, {notation.length(load.at)} along it from {member.start.name}:"
            phrases = list(_actions(structure, load, notation))
        else:
            opening = f"On {member.name}, {_stretch(load, member, notation)}:"
            phrases = [_spread(load, member, notation)] if load.first or load.last else []
    if phrases:
        yield f"{opening} {listed(phrases)}."


def _actions(structure: Structure, load: NodeLoad | PointLoad, notation: Notation) -> Iterator[str]:
    forces = [("x", load.fx), ("y", load.fy)]
    if not structure.space and (force := inclined(load.fx, load.fy)):
        forces = []
        way = f"{sense('y', load.fy)} and {sense('x', load.fx)}"
        yield f"a force of {notation.force(force.size)} {way}, at {notation.angle(force.degrees)} to the horizontal"
    if isinstance(load, NodeLoad):
        forces.append(("z", load.fz))
    elif load.fn:
        yield f"a force of {notation.force(abs(load.fn))} {_normal(structure.member[load.member], load.fn)}"
    yield from (f"a force of {notation.force(abs(size))} {sense(axis, size)}" for axis, size in forces if size)
    if load.m:
        yield f"a couple of {notation.moment(abs(load.m))} {sense('m', load.m)}"


def _normal(member: Member, size: float) -> str:
    x, y, _ = (float(cosine) * (1 if size > 0 else -1) for cosine in member.direction)
    ways = " and ".join(sense(axis, part) for axis, part in (("y", x), ("x", -y)) if abs(part) > 1e-9)
    return f"at right angles to the member ({ways})" if is_sloping(member) else ways


def _stretch(load: DistributedLoad, member: Member, notation: Notation) -> str:
    if _is_whole(load, member):
        return "over its whole length"
    return f"between {_place(load.start, notation)} and {notation.length(load.end)} along it from {member.start.name}"


def _place(s: float, notation: Notation) -> str:
    return notation.length(s) if s else "0"


def _is_whole(load: DistributedLoad, member: Member) -> bool:
    return float(load.end - load.start) > float(member.length) * (1 - 1e-9)


def _spread(load: DistributedLoad, member: Member, notation: Notation) -> str:
    def intensity(size: float) -> str:
        way = _normal(member, size) if load.direction == "n" else sense(load.direction, size)
        return f"{notation.intensity(abs(size))} {way}" if size else "zero"

    per = f", {words}" if (words := basis(load, member)) else ""
    if load.first == load.last:
        return f"a uniform load of {intensity(load.first)}{per}"
    start, end = member.start.name, member.end.name
    if not _is_whole(load, member):
        start, end = _place(load.start, notation), notation.length(load.end)
    return (
        f"a load that varies linearly from {intensity(load.first)} at {start} to {intensity(load.last)} at {end}{per}"
    )


def _signs(structure: Structure) -> str:
    if not needs_dashed_side(structure):
        return ""
    faces = [f"the {side(member, right=True)} face of {member.name}" for member in structure.members if not member.bar]
    return f"A dashed line marks the side that a positive bending moment puts in tension: {listed(faces)}."
