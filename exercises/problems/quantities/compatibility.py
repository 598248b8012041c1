"""The steps of the force method."""

from dataclasses import replace

from exercises.analysis.analyses import Analysis
from exercises.analysis.effects import Effect, Reaction
from exercises.analysis.errors import StructureError
from exercises.analysis.force.restraints import own_movement
from exercises.language.dimensions import ANGLE, LENGTH, MOMENT, NUMBER, Dimension
from exercises.language.numerals import SUBSCRIPTS
from exercises.marking.key import Choice
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.quantities.forces import asked_for
from exercises.problems.study import Study


def redundant_sentence(study: Study, i: int) -> str:
    """Such as "$X_1$ is the vertical reaction at B. Upwards is positive."."""
    asked = asked_for(study, study.method.redundants[i])
    return f"$X_{{{i + 1}}}$ is the {asked.noun}. {asked.sign.hint}"


def conjugate(dimension: Dimension) -> Dimension:
    """The movement on which a force or a couple does work."""
    return ANGLE if dimension == MOMENT else LENGTH


def _numbered(study: Study, i: int) -> tuple[Effect, Asked]:
    count = len(study.method.redundants)
    if i > count:
        has = f"has only {count}" if count else "has none"
        raise StructureError(f"there is no redundant {i}: the structure {has}")
    effect = study.method.redundants[i - 1]
    return effect, asked_for(study, effect)


def _sense(i: int, own: Asked, effect: Effect) -> Sign:
    """A gap inside a member has no direction that a word could name."""
    return Sign(f"Positive in the sense of X{_subscript(i)}.", own.sign.sense if isinstance(effect, Reaction) else None)


def _subscript(i: int) -> str:
    return str(i).translate(SUBSCRIPTS)


def _redundant(study: Study, i: int) -> Asked:
    _, own = _numbered(study, i)
    return replace(own, noun=f"redundant $X_{{{i}}}$, the {own.noun}", effect=None, step=True)


def _primary(_: Study, inner: Asked) -> Asked:
    noun = f"{inner.noun} in the primary structure, under the loads"
    return inner.through(lambda analysis: analysis.primary, noun=noun, step=True)


def _unit(study: Study, i: int, inner: Asked) -> Asked:
    return inner.through(
        lambda analysis: analysis.unit(i - 1),
        noun=f"{inner.noun} in the primary structure, per unit of $X_{{{i}}}$ acting alone",
        dimension=inner.dimension / _numbered(study, i)[1].dimension,
        kind="flexibility" if inner.elastic else "unit-load value",
        step=True,
    )


def _gap(study: Study, i: int, noun: str, j: int | None = None) -> Asked:
    def read(analysis: Analysis) -> float:
        return analysis.delta(i - 1) if j is None else analysis.coefficient(i - 1, j - 1)

    effect, own = _numbered(study, i)
    dimension = conjugate(own.dimension) / (NUMBER if j is None else _numbered(study, j)[1].dimension)
    kind = "displacement" if j is None else "flexibility"
    return Asked(
        noun,
        dimension,
        read,
        _sense(i, own, effect),
        kind,
        elastic=True,
        of_state=False,
        step=True,
        gap=(i - 1, j and j - 1),
    )


def _delta(study: Study, i: int) -> Asked:
    effect, own = _numbered(study, i)
    what = "rotation" if own.dimension == MOMENT else "displacement"
    what = what if isinstance(effect, Reaction) else f"relative {what}"
    return _gap(study, i, rf"{what} $\Delta_{{{i}0}}$ of the primary structure at $X_{{{i}}}$, under the loads")


def _flexibility(study: Study, i: int, j: int) -> Asked:
    pair = f"{i}{j}" if max(i, j) < 10 else f"{i},{j}"
    return _gap(
        study, i, f"flexibility coefficient $f_{{{pair}}}$: the movement at $X_{{{i}}}$ per unit of $X_{{{j}}}$", j
    )


def _prescribed(study: Study, i: int) -> Asked:
    effect, own = _numbered(study, i)
    return Asked(
        rf"final movement $\Delta_{{{i}}}$ at $X_{{{i}}}$: the right-hand side of its compatibility equation",
        conjugate(own.dimension),
        lambda state: own_movement(effect, state.structure) if isinstance(effect, Reaction) else 0,
        _sense(i, own, effect),
        "displacement",
        step=True,
        linear=False,
    )


def _count(study: Study) -> Asked:
    noun = "number of redundants, leaving out any axial ones that carry nothing"
    return Asked(noun, NUMBER, lambda _: len(study.method.redundants), kind="count", of_state=False)


def _own_choice(_: Study) -> Asked:
    """Its options and its key are filled in once the figure is drawn."""
    noun, choice = "choose your redundants", Choice((), (), multiple=True)
    return Asked(noun, NUMBER, lambda _: 0, kind="choice", of_state=False, linear=False, step=True, choice=choice)


QUANTITIES = (
    Quantity("redundants", ("",), "the student's own choice of redundants, with `redundants: student`", _own_choice),
    Quantity("redundant_count", ("",), "the number of redundants, less axial ones that carry nothing", _count),
    Quantity("redundant", ("i",), "the value of redundant i, counted from 1", _redundant),
    Quantity("primary", ("Q",), "Q in the primary structure, under the loads", _primary),
    Quantity("unit", ("i, Q",), "Q in the primary structure, under redundant i = 1 alone", _unit),
    Quantity(
        "delta",
        ("i",),
        "movement of the primary structure in the sense of redundant i, under the loads. The movement of the "
        "redundant's own support is left out; a redundant bar's own misfit or temperature is counted",
        _delta,
    ),
    Quantity(
        "flexibility",
        ("i, j",),
        "the same movement under redundant j = 1. The redundant's own bar or spring is counted",
        _flexibility,
    ),
    Quantity(
        "prescribed", ("i",), "movement of redundant i's own support: its equation's right-hand side", _prescribed
    ),
)
