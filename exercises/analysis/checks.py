"""What makes a model meaningless, found before any analysis."""

from exercises.analysis.errors import Culprit, MisplacedError, StructureError
from exercises.analysis.model import (
    Direction,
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
from exercises.analysis.piecewise import SAME_PLACE

MAX_TAPER = 1000


def check_structure(structure: Structure) -> None:
    if not structure.members:
        raise StructureError("the structure has no members")
    longest = max(float(member.length) for member in structure.members)
    for member in structure.members:
        _check_member(member, longest, structure.space)
    joined = {member.start.name for member in structure.members} | {member.end.name for member in structure.members}
    for node in structure.nodes:
        if node.name not in joined:
            raise StructureError(f"no member is joined to node {node.name}", ("nodes", node.name))
    for support in structure.supports:
        _check_support(support, structure.space)
    for index, load in enumerate(structure.loads):
        if isinstance(load, PointLoad | DistributedLoad):
            _check_place(load, structure.member[load.member], ("loads", index))
        if fault := _fault_of_load(load, structure):
            raise StructureError(fault, ("loads", index))


def lies_on(member: Member, s: float) -> bool:
    return -SAME_PLACE <= float(s) / float(member.length) <= 1 + SAME_PLACE


def off_member(member: Member, s: float) -> str:
    return (
        f"position {s:.10g} is not on member {member.name}, which is {member.length:.10g} long; "
        f"positions are measured along it from node {member.start.name}"
    )


def _check_member(member: Member, longest: float, space: bool) -> None:
    culprit: Culprit = ("members", member.name)
    if float(member.length) <= SAME_PLACE * longest:
        ends = f"nodes {member.start.name} and {member.end.name} are at the same point"
        raise StructureError(f"member {member.name} has no length: {ends}", culprit)
    for name, value in (("EI", member.EI), ("EI", member.EI_end), ("EA", member.EA), ("depth", member.depth)):
        if value is not None and value <= 0:
            raise StructureError(f"the {name} of member {member.name} must be greater than zero", culprit)
    if member.EI is None and not member.bar:
        raise StructureError(f"member {member.name} needs its EI", culprit)
    if member.EI and member.EI_end and not 1 / MAX_TAPER <= float(member.EI_end) / float(member.EI) <= MAX_TAPER:
        raise StructureError(f"the EI of member {member.name} may vary {MAX_TAPER}-fold at most", culprit)
    if space and (not member.bar or member.start_releases or member.end_releases):
        raise StructureError(f"member {member.name} of a space truss must be a bar, with no releases", culprit)


def _check_support(support: Support, space: bool) -> None:
    culprit: Culprit = ("supports", support.node)
    absent: Direction = "m" if space else "z"
    if absent in support.holds or absent in support.springs or (space and support.angle):
        what = "a space truss can only be held along x, y and z" if space else "a plane structure has no z direction"
        raise StructureError(f"support {support.node}: {what}", culprit)
    if not support.holds and not support.springs:
        raise StructureError(f"support {support.node} holds nothing", culprit)
    for direction, stiffness in support.springs.items():
        if stiffness <= 0:
            raise StructureError(f"the k{direction} of support {support.node} must be greater than zero", culprit)


def _fault_of_load(load: Load, structure: Structure) -> str | None:
    if isinstance(load, NodeLoad):
        if structure.space and load.m:
            return f"node {load.node} of a space truss cannot take a couple"
        return "fz needs a space truss, with nodes given as [x, y, z]" if load.fz and not structure.space else None
    if isinstance(load, SupportMovement):
        return _fault_of_movement(load, structure.support.get(load.node))
    member = structure.member[load.member]
    if isinstance(load, ImposedStrain):
        return _fault_of_strain(load, member, structure.space)
    if structure.space:
        return f"a space truss is loaded at its nodes, not along member {member.name}"
    return f"bar {member.name} is loaded along its length, so it needs its EI" if member.EI is None else None


def _fault_of_movement(movement: SupportMovement, support: Support | None) -> str | None:
    if support is None:
        return f"node {movement.node} has no support to move"
    resisted = {*support.holds, *support.springs}
    if support.angle and "y" in support.holds:
        resisted -= {"y"} - set(support.springs)
        resisted |= {direction for direction, share in zip("xy", support.normal, strict=True) if share}  # type: ignore[misc]
    amounts = {"x": movement.dx, "y": movement.dy, "z": movement.dz, "m": movement.rotation}
    for direction, amount in amounts.items():
        if amount and direction not in resisted:
            way = "in rotation" if direction == "m" else f"along {direction}"
            return f"support {support.node} does not hold the structure {way}, so moving it that way does nothing"
    return None


def _fault_of_strain(strain: ImposedStrain, member: Member, space: bool) -> str | None:
    if (strain.temperature or strain.gradient) and member.alpha is None:
        return f"a change of temperature needs the alpha of member {member.name}"
    if strain.gradient and space:
        return f"member {member.name} of a space truss cannot take a temperature gradient"
    if strain.gradient and member.depth is None:
        return f"a temperature gradient needs the depth of member {member.name}"
    return None


def _check_place(load: PointLoad | DistributedLoad, member: Member, culprit: Culprit) -> None:
    for s in (load.at,) if isinstance(load, PointLoad) else (load.start, load.end):
        if not lies_on(member, s):
            raise MisplacedError(f"the load's {off_member(member, s)}", culprit)
    if isinstance(load, DistributedLoad) and float(load.end) - float(load.start) <= SAME_PLACE * float(member.length):
        raise MisplacedError(f"the load on member {member.name} must end after it starts", culprit)
