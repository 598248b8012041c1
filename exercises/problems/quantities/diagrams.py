"""Whole diagrams, which the student draws."""

from functools import partial

from exercises.analysis.errors import StructureError
from exercises.analysis.model import Action, Member
from exercises.language.dimensions import FORCE, MOMENT
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.problems.quantities.forces import ACTION_NOUNS
from exercises.problems.quantities.wording import SHEAR_SIGN, listed, moment_sign
from exercises.problems.study import Study


def members_drawn(study: Study, action: Action, named: tuple[Member, ...]) -> tuple[Member, ...]:
    """With none named, all that can carry the action."""
    members = tuple(dict.fromkeys(named)) or tuple(m for m in study.structure.members if action == "axial" or not m.bar)
    if not members:
        raise StructureError(f"a truss has no {ACTION_NOUNS[action]} diagram")
    return members


def _no_value(_: object) -> float:
    raise StructureError("a diagram has no single value, so it must be a part's whole answer")


def _diagram(action: Action, study: Study, *named: Member) -> Asked:
    members = members_drawn(study, action, named)
    noun = f"{ACTION_NOUNS[action]} diagram" + (f" for {listed(study, members)}" if named else "")
    sign = {"axial": SIGNS["axial"], "shear": SHEAR_SIGN, "moment": moment_sign(members)}[action]
    return Asked(noun, MOMENT if action == "moment" else FORCE, _no_value, sign, of_state=False, linear=False)


def _influence_line(_: Study, inner: Asked) -> Asked:
    noun, dimension = f"influence line for the {inner.noun}", inner.dimension / FORCE
    return Asked(noun, dimension, _no_value, inner.sign, "ordinate", False, inner.elastic, linear=False)


_ACTIONS: tuple[Action, ...] = ("shear", "moment", "axial")
QUANTITIES = (
    *(
        Quantity(f"{a}_diagram", ("members",), f"the {ACTION_NOUNS[a]} diagram, to be drawn", partial(_diagram, a))
        for a in _ACTIONS
    ),
    Quantity("influence_line", ("Q",), "Q's influence line along the path, to be drawn", _influence_line),
)
DRAWN = frozenset(quantity.name for quantity in QUANTITIES)
