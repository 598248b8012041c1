"""The separate ways in which supports hold a structure. Each has one unknown force."""

from typing import NamedTuple

from exercises.analysis.effects import Reaction, support_at
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Direction, Structure, Support, SupportMovement

AXES: tuple[Direction, ...] = ("x", "y", "z", "m")


class Restraint(NamedTuple):  # a tuple, since it is hashed in every step of an elimination
    node: str
    direction: Direction  # in the support's own axes, unless it is a spring
    spring: bool = False

    def shares(self, support: Support) -> dict[Direction, float]:
        """Its components along the global axes."""
        if self.spring or not support.angle or self.direction not in "xy":
            return {self.direction: 1}
        x, y = support.normal
        shares: dict[Direction, float] = {"x": x, "y": y} if self.direction == "y" else {"x": y, "y": -x}
        return {axis: share for axis, share in shares.items() if share}

    def reaction(self, support: Support) -> Reaction:
        """The name by which a problem would ask for its force."""
        axes = list(self.shares(support))
        return Reaction(self.node, "n" if len(axes) > 1 and self.direction == "y" else axes[0])


def restraints_of(support: Support) -> list[Restraint]:
    held = [Restraint(support.node, axis) for axis in AXES if axis in support.holds]
    return held + [Restraint(support.node, axis, spring=True) for axis in AXES if axis in support.springs]


def in_reaction(reaction: Reaction, structure: Structure) -> dict[Restraint, float]:
    """The reaction, as a sum of the forces in restraints."""
    support = support_at(structure, reaction.node)
    if not support.angle and not support.springs and reaction.direction != "n":
        return {Restraint(support.node, reaction.direction): 1} if reaction.direction in support.holds else {}
    normal = dict(zip("xy", support.normal, strict=True))
    wanted = normal if reaction.direction == "n" else {reaction.direction: 1}
    found = {
        restraint: sum(share * wanted.get(axis, 0) for axis, share in restraint.shares(support).items())
        for restraint in restraints_of(support)
    }
    return {restraint: share for restraint, share in found.items() if abs(share) > 1e-12}


def sole_restraint(reaction: Reaction, structure: Structure) -> tuple[Restraint, float]:
    """The restraint whose removal releases the reaction, and the reaction when its force is 1."""
    found = in_reaction(reaction, structure)
    if len(found) != 1:
        why = "more than one restraint acts that way" if found else "it does not hold the structure that way"
        raise StructureError(f"reaction_{reaction.direction} cannot be released at support {reaction.node}: {why}")
    return next(iter(found.items()))


def movement_of(movement: SupportMovement) -> dict[Direction, float]:
    amounts = zip(AXES, (movement.dx, movement.dy, movement.dz, movement.rotation), strict=True)
    return {axis: amount for axis, amount in amounts if amount}


def own_movement(reaction: Reaction, structure: Structure) -> float:
    """How far a redundant's own support moves, in the redundant's sense."""
    restraint, size = sole_restraint(reaction, structure)
    shares = restraint.shares(structure.support[reaction.node])
    moves = [load for load in structure.loads if isinstance(load, SupportMovement) and load.node == reaction.node]
    total = sum(amount * shares.get(axis, 0) for move in moves for axis, amount in movement_of(move).items())
    return total / size if total else 0
