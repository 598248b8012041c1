"""The loads that do work on one movement and no other."""

from exercises.analysis.effects import FieldName
from exercises.analysis.model import Direction, Load, NodeLoad, PointLoad, Structure

_FORCES = {"x": "fx", "y": "fy", "z": "fz", "m": "m", "ux": "fx", "uy": "fy", "uz": "fz", "rotation": "m"}


def unit_load_at(structure: Structure, node: str, direction: Direction, sign: int = 1) -> tuple[Load, ...]:
    return (NodeLoad(node, **{_FORCES[direction]: sign * structure.one}),)


def unit_load_on(structure: Structure, name: str, s: float, movement: FieldName, sign: int = 1) -> tuple[Load, ...]:
    """On a bar of a space truss it reaches the nodes by the lever rule."""
    if structure.space:
        return lever_rule(structure, name, s, movement, sign)
    return (PointLoad(name, s, **{_FORCES[movement]: sign * structure.one}),)


def lever_rule(structure: Structure, name: str, s: float, movement: FieldName, sign: int = 1) -> tuple[Load, ...]:
    member = structure.member[name]
    share = s / member.length
    ends = ((member.start, 1 - share), (member.end, share))
    return tuple(NodeLoad(node.name, **{_FORCES[movement]: sign * part}) for node, part in ends)
