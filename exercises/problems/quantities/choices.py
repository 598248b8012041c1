"""Quantities whose value is a choice, and the conditions that test a structure's classification."""

from collections.abc import Callable, Iterable
from functools import partial

from exercises.analysis.classification import Verdict, classify_by_forces, classify_by_stiffness
from exercises.analysis.effects import State
from exercises.analysis.errors import NoSingleValueError, StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.model import DistributedLoad, Member, PointLoad
from exercises.language.dimensions import NUMBER
from exercises.language.expressions import ExpressionError
from exercises.language.prose import escape
from exercises.marking.choices import NONE, in_words
from exercises.marking.key import Choice
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study

VERDICTS = {
    "determinate": "Stable and statically determinate",
    "indeterminate": "Stable and statically indeterminate",
    "unstable": "Unstable",
}
AXIAL_STATES = {"tension": "Tension", "compression": "Compression", "zero": "No axial force"}
_SHORT = (("T", "tension"), ("C", "compression"), ("0", "zero"), ("no force", "zero"))
_STATICALLY = tuple((f"statically {verdict}", verdict) for verdict in VERDICTS)
CHOICES = (
    "redundants",
    "classification",
    "zero_force_members",
    "axial_state",
    "buckling_curve",
    "spans_for_max",
    "spans_for_min",
)
CONDITIONS = ("is_stable", "is_determinate", "is_indeterminate")
UNSOLVED = ("classification", *CONDITIONS)  # these have a value for a mechanism too


def _offered(noun: str, choice: Choice, labels: Iterable[str]) -> Asked:
    def read(_: object) -> float:
        raise ExpressionError("a choice is not a number: it can only be a part's whole answer")

    return Asked(noun, NUMBER, read, kind="choice", of_state=False, linear=False, choice=choice, labels=tuple(labels))


def _disagreement(noun: str, by_forces: str, by_stiffness: str) -> ExpressionError:
    return ExpressionError(
        f"the two methods disagree on the {noun}: the force method gives {by_forces}, and direct stiffness "
        f"gives {by_stiffness}"
    )


def _verdict(study: Study) -> Verdict:
    by_forces, by_stiffness = classify_by_forces(study.structure), classify_by_stiffness(study.structure)
    if by_forces != by_stiffness:
        raise _disagreement("classification", by_forces, by_stiffness)
    return by_forces


def _by_both(study: Study, noun: str, pick: Callable[[State], tuple[str, ...]], options: tuple[str, ...]) -> Choice:
    """With symbols only the force method runs here; the trial with numbers brings in the other."""
    right = pick(study.analysis.final)
    choice = Choice(options, right)
    if (by_forces := pick(study.method.final)) != right:
        raise _disagreement(noun, in_words(by_forces, choice), in_words(right, choice))
    return choice


def _classification(study: Study) -> Asked:
    aliases = (*_STATICALLY, *((label, verdict) for verdict, label in VERDICTS.items()), ("mechanism", "unstable"))
    return _offered(
        "classification of the structure",
        Choice(tuple(VERDICTS), (_verdict(study),), False, aliases),
        VERDICTS.values(),
    )


def _is(verdicts: tuple[Verdict, ...], study: Study) -> Asked:
    holds = int(_verdict(study) in verdicts)
    noun = f"value 1 if the structure is {' or '.join(verdicts)}, and otherwise 0"
    return Asked(noun, NUMBER, lambda _: holds, kind="count", of_state=False, linear=False, known=holds)


def _zero_force_members(study: Study, *named: Member) -> Asked:
    """The bars are offered in the order of their names, since an author may well list the idle ones together."""
    bars = {bar.name: bar for bar in named or study.structure.members if named or bar.bar}
    if beam := next((name for name, member in bars.items() if not member.bar), None):
        raise StructureError(f"zero_force_members is for bars, and member {beam} is not one")
    if not bars:
        raise StructureError("zero_force_members is for bars, and the structure has none")
    if any(name.casefold() == NONE for name in bars):
        raise StructureError(f"a bar called {NONE} could not be told from “none of them”; rename it")
    names = tuple(sorted(bars, key=lambda name: (len(name), name)))

    def idle(state: State) -> tuple[str, ...]:
        return tuple(name for name in names if state.field(name, "axial").is_zero)

    noun = "bars that carry no force"
    ends = [(name, bar.start.name, bar.end.name) for name, bar in bars.items()]
    aliases = tuple((spelling, name) for name, first, last in ends for spelling in (first + last, last + first))
    choice = Choice(names, _by_both(study, noun, idle, names).right, True, aliases)
    return _offered(noun, choice, map(escape, names))


def _axial_state(study: Study, member: Member) -> Asked:
    def sense(state: State) -> tuple[str, ...]:
        field = state.field(member.name, "axial")
        forces = [force for _, force in field.stations() if force]
        if not forces:
            return ("zero",)
        for force in forces:
            _check_one_sign(force, study, member)
        if len({force > 0 for force in forces}) > 1:
            raise NoSingleValueError(f"part of {member.name} is in tension, and part in compression")
        return ("tension" if forces[0] > 0 else "compression",)

    noun = f"kind of axial force in {escape(member.name)}"
    right = _by_both(study, noun, sense, tuple(AXIAL_STATES)).right
    aliases = (*_SHORT, *((label, state) for state, label in AXIAL_STATES.items()))
    return _offered(noun, Choice(tuple(AXIAL_STATES), right, False, aliases), AXIAL_STATES.values())


def _check_one_sign(force: float, study: Study, member: Member) -> None:
    """The figure shows the proportions of the lengths, but not which of two loads is the larger."""
    if not isinstance(force, Exact):
        return
    loads = study.structure.loads
    places = [value for node in study.structure.nodes for value in (node.x, node.y, node.z)]
    places += [load.at for load in loads if isinstance(load, PointLoad)]
    places += [s for load in loads if isinstance(load, DistributedLoad) for s in (load.start, load.end)]
    lengths = {symbol for place in places for symbol in Exact.of(place).symbols}
    for symbol in sorted(force.symbols - lengths):
        if any(force.at({symbol: size}) * float(force) < 0 for size in (1e-12, 1e12)):
            raise StructureError(f"whether {member.name} is in tension depends on the size of {symbol}")


QUANTITIES = (
    Quantity("classification", ("",), "a choice: `determinate`, `indeterminate` or `unstable`", _classification),
    Quantity(
        "zero_force_members",
        ("members",),
        "a multiple choice: which of those bars (none named: all) carry no force",
        _zero_force_members,
    ),
    Quantity("axial_state", ("member",), "a choice: `tension`, `compression` or `zero`", _axial_state),
    Quantity("is_stable", ("",), "a condition: it is not a mechanism", partial(_is, ("determinate", "indeterminate"))),
    Quantity("is_determinate", ("",), "a condition: stable and determinate", partial(_is, ("determinate",))),
    Quantity("is_indeterminate", ("",), "a condition: stable and indeterminate", partial(_is, ("indeterminate",))),
)
