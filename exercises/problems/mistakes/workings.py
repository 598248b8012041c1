"""Each way of working the problem wrongly, as the value that it gives to any quantity."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import chain, islice

import numpy as np

from exercises.analysis.effects import State
from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Member
from exercises.analysis.numbers import rounded
from exercises.problems.methods.registry import TABLE
from exercises.problems.mistakes.alterations import Alteration, misread_structures
from exercises.problems.mistakes.loads import misread_loads
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study

# Limits count work, not time, so that a seed has the same mistakes on every machine.
MOST_ALTERATIONS = 24
MOST_MEMBERS_SOLVED = 400
MOST_EXACT_MEMBERS_SOLVED = 60
MOST_EXACT_TERMS = 60  # in the formulas of all the redundants
MOST_REDUNDANTS_BY_HAND = 4
EARLY_FIGURES = 2


class NotAffected(StructureError):
    """The mistake has no meaning for this quantity."""


@dataclass(frozen=True)
class Working:
    name: str
    read: Callable[[Asked], float]  # raises StructureError where there is no such value
    subject: str = ""
    combined: bool = False  # it is only for an answer that combines quantities


def wrong_workings(study: Study, redundants_stated: bool) -> Iterator[Working]:
    alterations = list(islice(_alterations(study), _affordable(study)))
    redundants = frozenset(study.method.redundants)
    # Pinning a propped cantilever's fixed end may leave the very primary structure: one mistake, with two names.
    if redundants_stated:
        alterations = [each for each in alterations if not redundants or each.released != redundants]
    if redundants and all(each.released != redundants for each in alterations):
        yield Working("primary-as-final", partial(_in_state, lambda: study.analysis.primary))
    if study.method.omitted:
        yield Working("axial-redundants-left-out", partial(_without_axial_redundants, study))
    yield from _rounded_early(study.method)
    for alteration in alterations:
        yield Working(alteration.name, _reader(study, alteration), alteration.subject)
    if not study.structure.exact:
        yield Working("rounded-early", lambda asked: _early(asked.value(study.analysis)), combined=True)


def _alterations(study: Study) -> Iterator[Alteration]:
    return chain(misread_structures(study.structure), misread_loads(study.structure, study.notation))


def _affordable(study: Study) -> int:
    members = len(study.structure.members)
    if not study.structure.exact:
        return min(MOST_ALTERATIONS, MOST_MEMBERS_SOLVED // members)
    terms = sum(len(value.top) + len(value.bottom) for value in study.method.values if isinstance(value, Exact))
    return min(MOST_ALTERATIONS, MOST_EXACT_MEMBERS_SOLVED // members) if terms <= MOST_EXACT_TERMS else 0


def _reader(study: Study, alteration: Alteration) -> Callable[[Asked], float]:
    @cache
    def solved(same_redundants: bool) -> Study | None:
        altered = replace(study, structure=alteration.structure, chosen=None)
        try:
            if same_redundants:
                altered = replace(altered, chosen=study.method.redundants)
                altered.method  # noqa: B018
            altered.analysis  # noqa: B018
        except StructureError:
            return None
        return altered

    def read(asked: Asked) -> float:
        altered = solved(asked.step and not asked.of_state)
        if altered is None:
            raise NotAffected("the altered structure cannot be solved in this way")
        return (asked if asked.of_state else _asked_again(asked, altered)).value(altered.analysis)

    return read


def _asked_again(asked: Asked, study: Study) -> Asked:
    """Such a quantity may keep the study that it was asked of, as a fixed-end moment does."""

    def own(argument: object) -> object:
        if isinstance(argument, Asked):
            return _asked_again(argument, study)
        return study.structure.member[argument.name] if isinstance(argument, Member) else argument

    again: Asked = TABLE[asked.name].ask(study, *map(own, asked.arguments))
    return replace(again, name=asked.name, arguments=asked.arguments, sections=asked.sections)


def _in_state(state: Callable[[], State], asked: Asked) -> float:
    if not asked.of_state:
        raise NotAffected("it is not read from the final state")
    return asked.read(state())


def _without_axial_redundants(study: Study, asked: Asked) -> float:
    if asked.name != "indeterminacy":
        raise NotAffected("it is not the degree of indeterminacy")
    return len(study.method.redundants)


def _rounded_early(method: ForceMethod) -> Iterator[Working]:
    """The force method with its coefficients cut to two figures, and with its redundants so cut."""
    if method.structure.exact or method.axial_conditions or not 0 < len(method.values) <= MOST_REDUNDANTS_BY_HAND:
        return
    gaps = [movement - _early(delta) for movement, delta in zip(method.movements, method.deltas, strict=True)]
    flexibility = np.array([[_early(value) for value in row] for row in method.flexibility])
    choices = [[_early(value) for value in method.values]]
    with suppress(np.linalg.LinAlgError):
        choices.append(np.linalg.solve(flexibility, gaps).tolist())
    for values in choices:
        yield Working("rounded-early", partial(_force_in, cache(partial(_superposed, method, values))))


def _force_in(state: Callable[[], State], asked: Asked) -> float:
    if asked.elastic:
        raise NotAffected("where the gaps do not close, a movement depends on the way to it")
    return _in_state(state, asked)


def _superposed(method: ForceMethod, values: Sequence[float]) -> State:
    statics = method.equations.statics
    amounts = {statics.redundants.index(effect): value for effect, value in zip(method.redundants, values, strict=True)}
    return ForceState(method.structure, statics, statics.solve(method.structure, amounts))


def _early(value: float) -> float:
    return float(rounded(value, EARLY_FIGURES))
