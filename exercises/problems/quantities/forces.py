"""Reactions and internal forces."""

from functools import partial
from typing import Literal

from exercises.analysis.analyses import Analysis
from exercises.analysis.effects import Effect, Internal, Reaction, support_at
from exercises.analysis.errors import StructureError
from exercises.analysis.fixed_ends import held_at_both_ends
from exercises.analysis.force.method import ForceMethod, force_method
from exercises.analysis.model import Action, Direction, DistributedLoad, Member, Node, PointLoad
from exercises.analysis.piecewise import SAME_PLACE
from exercises.analysis.stiffness import solve
from exercises.language.dimensions import FORCE, MOMENT, NUMBER
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity, Sign
from exercises.problems.quantities.wording import SHEAR_SIGN, axis_sign, moment_sign, place
from exercises.problems.study import Study

ACTION_NOUNS = {"axial": "axial force", "shear": "shear force", "moment": "bending moment"}
_REACTION_NOUNS = {
    "x": "horizontal reaction",
    "y": "vertical reaction",
    "m": "reaction moment",
    "n": "reaction normal to the surface",
}


def asked_for(study: Study, effect: Effect) -> Asked:
    if isinstance(effect, Reaction):
        return _reaction(effect.direction, study, study.structure.node[effect.node])
    member = study.structure.member[effect.member]
    if effect.action == "axial" and not effect.s:
        return _axial(study, member)
    return _internal(effect.action, effect.before, study, member, effect.s)


def _reaction(direction: Direction | Literal["n"], study: Study, node: Node) -> Asked:
    support_at(study.structure, node.name)
    by_axis = direction == "z" or (study.structure.space and direction in "xy")
    noun = f"reaction along {direction}" if by_axis else _REACTION_NOUNS[direction]
    sign = Sign("Pushing on the structure is positive.") if direction == "n" else axis_sign(study, direction)
    effect = Reaction(node.name, direction)
    return Asked(
        f"{noun} at {escape(node.name)}", MOMENT if direction == "m" else FORCE, effect.read, sign, effect=effect
    )


def _internal(action: Action, before: bool, study: Study, member: Member, s: float) -> Asked:
    noun = f"{ACTION_NOUNS[action]} in {place(study, member, s)}"
    if _may_jump(study, member, s, action):
        noun += f", just on the side towards {escape((member.start if before else member.end).name)}"
    sign = {"axial": SIGNS["axial"], "shear": SHEAR_SIGN, "moment": moment_sign([member])}[action]
    effect = Internal(member.name, action, s, before)
    return Asked(noun, MOMENT if action == "moment" else FORCE, effect.read, sign, effect=effect)


def _may_jump(study: Study, member: Member, s: float, action: Action) -> bool:
    gap = SAME_PLACE * float(member.length)
    loads = [load for load in study.structure.loads_on[member.name] if isinstance(load, PointLoad)]
    here = [load for load in loads if abs(float(load.at) - float(s)) <= gap < float(s) < float(member.length) - gap]
    return any(load.m if action == "moment" else load.fx or load.fy or load.fn for load in here)


def _axial(study: Study, member: Member, s: float | None = None) -> Asked:
    """With no position, at the start; the prompt says so where a load could make it matter."""
    if s is not None or _is_loaded_along(study, member):
        return _internal("axial", False, study, member, s or 0)
    effect = Internal(member.name, "axial", 0)
    return Asked(f"axial force in {escape(member.name)}", FORCE, effect.read, SIGNS["axial"], effect=effect)


def _is_loaded_along(study: Study, member: Member) -> bool:
    along = dict(zip("xyn", (*member.direction[:2], 0), strict=True))
    return any(
        along[load.direction] if isinstance(load, DistributedLoad) else load.fx * along["x"] + load.fy * along["y"]
        for load in study.structure.loads_on[member.name]
        if isinstance(load, DistributedLoad | PointLoad)
    )


def _end_moment(study: Study, member: Member, node: Node) -> Asked:
    if node not in (member.start, member.end):
        raise StructureError(f"node {node.name} is not an end of member {member.name}")
    s, sense = (0, 1) if node == member.start else (member.length, -1)
    noun = f"moment on member {escape(member.name)} at its end {escape(node.name)}"
    return Asked(noun, MOMENT, lambda state: sense * state.field(member.name, "moment").at(s), SIGNS["clockwise"])


def _fixed_end_moment(study: Study, member: Member, node: Node) -> Asked:
    """The member stands alone between two fixed supports, so either method can analyse it."""

    def read(analysis: Analysis) -> float:
        held = held_at_both_ends(study.structure, member)
        return at_end.read(force_method(held).final if isinstance(analysis, ForceMethod) else solve(held))

    at_end = _end_moment(study, member, node)
    if member.EI is None:
        raise StructureError(f"{member.name} is a bar with no load along it, so it has no fixed-end moment")
    noun = f"fixed-end moment on member {escape(member.name)} at its end {escape(node.name)}, with both ends held"
    return Asked(noun, MOMENT, read, SIGNS["clockwise"], of_state=False)


def _indeterminacy(study: Study) -> Asked:
    noun = "degree of static indeterminacy"
    if not all(member.bar for member in study.structure.members):
        noun += ", axial redundants included"
    return Asked(noun, NUMBER, lambda analysis: analysis.indeterminacy, kind="count", of_state=False)


_EXERTS = "what the support exerts on the structure"
_AT_S = ("member, s",)
QUANTITIES = (
    Quantity("reaction_x", ("node",), f"{_EXERTS}, along x", partial(_reaction, "x")),
    Quantity("reaction_y", ("node",), f"{_EXERTS}, along y", partial(_reaction, "y")),
    Quantity("reaction_z", ("node",), f"{_EXERTS}, along z", partial(_reaction, "z")),
    Quantity("reaction_m", ("node",), "the couple that the support exerts, anticlockwise", partial(_reaction, "m")),
    Quantity("reaction_n", ("node",), f"{_EXERTS}, normal to a roller's surface", partial(_reaction, "n")),
    Quantity("axial", ("member", *_AT_S), "axial force, tension positive; with no s, at the start", _axial),
    Quantity("shear", _AT_S, "shear force, dM/ds", partial(_internal, "shear", False)),
    Quantity("moment", _AT_S, "bending moment, tension on the right-hand side", partial(_internal, "moment", False)),
    Quantity("shear_before", _AT_S, "shear force just before s", partial(_internal, "shear", True)),
    Quantity("moment_before", _AT_S, "bending moment just before s", partial(_internal, "moment", True)),
    Quantity("end_moment", ("member, node",), "moment on the member at that end, clockwise", _end_moment),
    Quantity(
        "fixed_end_moment",
        ("member, node",),
        "the same, from the loads on that member with both its ends held",
        _fixed_end_moment,
    ),
    Quantity("indeterminacy", ("",), "degree of static indeterminacy, axial redundants counted", _indeterminacy),
)
