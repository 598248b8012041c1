"""Greatest and least values along members, and where they are."""

from functools import partial

from exercises.analysis.effects import FieldName, State
from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.extremes import Extreme, extreme, place_of_extreme
from exercises.analysis.model import Member
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity, Sign
from exercises.problems.quantities.forces import ACTION_NOUNS
from exercises.problems.quantities.wording import SHEAR_SIGN, listed, moment_sign
from exercises.problems.study import Study

_FIELDS: tuple[FieldName, ...] = ("moment", "shear", "axial", "ux", "uy")
_NOUNS = {**ACTION_NOUNS, "ux": "horizontal displacement", "uy": "vertical displacement"}
_DEGREES: dict[Extreme, str] = {
    "max": "greatest (most positive)",
    "min": "least (most negative)",
    "max_abs": "largest",
}
_SIGNS = {"shear": SHEAR_SIGN, "axial": SIGNS["axial"], "ux": SIGNS["horizontal"], "uy": SIGNS["vertical"]}
_ORDINALS = ("first", "second", "third", "fourth")


def _extreme(which: Extreme, name: FieldName, study: Study, *named: Member) -> Asked:
    members = named or study.structure.members
    noun = f"{_DEGREES[which]} {_NOUNS[name]} in {listed(study, members)}"
    moves = name in ("ux", "uy")
    return Asked(
        f"size of the {noun}" if which == "max_abs" else noun,
        LENGTH if moves else MOMENT if name == "moment" else FORCE,
        lambda state: extreme([state.field(member.name, name) for member in members], which),
        Sign("Give it as a positive number.") if which == "max_abs" else _SIGNS.get(name) or moment_sign(members),
        "displacement" if moves else "",
        elastic=moves,
        linear=False,
    )


def _place(which: Extreme, name: FieldName, study: Study, *named: Member) -> Asked:
    members = named or study.structure.members
    origin = escape(members[0].start.name) if len(members) == 1 else "the first node of the member in which it lies"
    value = _extreme(which, name, study, *named)
    return Asked(
        f"position of the {value.noun.removeprefix('size of the ')}, measured along it from {origin}",
        LENGTH,
        lambda state: place_of_extreme([state.field(member.name, name) for member in members], which),
        Sign("" if which == "max_abs" else f"For the {_NOUNS[name]}: {value.sign.hint.lower()}"),
        "position",
        linear=False,
    )


def _contraflexure(_: Study, member: Member, k: int = 1) -> Asked:
    def read(state: State) -> float:
        moment = state.field(member.name, "moment")
        changes = moment.approximate().sign_changes()
        if k > len(changes):
            count = ("no point", "only one point")[len(changes)] if len(changes) < 2 else f"only {len(changes)} points"
            raise NoSingleValueError(f"member {member.name} has {count} of contraflexure")
        return moment.exact_zero(changes[k - 1])

    ordinal = f"the {_ORDINALS[k - 1]} point" if k <= len(_ORDINALS) else f"point number {k}"
    noun = f"distance along {escape(member.name)} from {escape(member.start.name)} to {ordinal} of contraflexure"
    return Asked(noun, LENGTH, read, kind="position", linear=False)


_MEANINGS: dict[Extreme, str] = {"max": "greatest", "min": "least", "max_abs": "largest size of the"}
QUANTITIES = (
    *(
        Quantity(
            f"{which}_{name}{at}", ("members",), f"{lead}{_MEANINGS[which]} {_NOUNS[name]}", partial(ask, which, name)
        )
        for name in _FIELDS
        for which in _DEGREES
        for at, lead, ask in (("", "", _extreme), ("_at", "s of the ", _place))
    ),
    Quantity("contraflexure", ("member", "member, k"), "s of the moment's k-th change of sign", _contraflexure),
)
