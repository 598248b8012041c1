"""A symbolic problem, tried with numbers for its symbols. Direct stiffness then checks each formula."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from exercises.analysis.effects import Internal
from exercises.analysis.exact import Exact
from exercises.language.evaluation import Scope
from exercises.problems.agreement import Disagreement, agree
from exercises.problems.answers import Answer, answer_of
from exercises.problems.asking import with_quantities
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.methods.registry import with_inputs
from exercises.problems.quantities.choices import UNSOLVED
from exercises.problems.redundants import check_choice
from exercises.problems.schema import ProblemSpec
from exercises.problems.setting import set_up
from exercises.problems.study import Study
from exercises.problems.symbols import symbols_in

# Small enough to keep positions in their order, and large enough to part two that only happen to be equal.
STEPS = (0.0007, -0.0019)


def check_typical(spec: ProblemSpec, scope: Scope) -> None:
    """Finds a mechanism or a bad choice of redundants quickly, before any algebra."""
    if study := set_up(spec, _with_values(spec, scope, {})):
        check_choice(spec, study)


def at_typical_values(spec: ProblemSpec, scope: Scope) -> tuple[Study, Scope]:
    """For a problem with a structure."""
    numbers = _with_values(spec, scope, {})
    study = set_up(spec, numbers)
    assert study
    return study, numbers


def check_formulas(spec: ProblemSpec, scope: Scope, study: Study, answers: Mapping[str, Answer]) -> None:
    asks = [asked for answer in answers.values() for asked in answer.needed]
    solved = any(asked.name not in UNSOLVED and asked.known is None for asked in asks)
    for step in STEPS:
        symbols = symbols_in(scope)
        values = {name: typical * (1 + step * (k + 1) ** 0.5) for k, (name, typical) in enumerate(symbols.items())}
        numbers = _with_values(spec, scope, values)
        trial = set_up(spec, numbers)
        trial = _with_redundants(trial, study, values) if solved else trial
        numbers = with_quantities(numbers, trial, checked=False)
        for name, part in spec.parts.items():
            tried = answer_of(part, trial, numbers)
            if tried.choice != answers[name].choice:
                cause = f"the right choice in part {name} changes near the symbols' typical values"
                raise ProblemError(cause, part.answer.line)
            by_forces, by_stiffness = _number(answers[name].value, values), tried.value
            if not agree(by_forces, float(by_stiffness)):
                where = " near the symbols' typical values (if two positions coincide there, move one)"
                with at_line(part.answer.line):
                    raise Disagreement(f"part {name}", by_forces, float(by_stiffness), where)


def _with_values(spec: ProblemSpec, scope: Scope, values: Mapping[str, float]) -> Scope:
    names = {
        name: replace(measure, value=measure.value.at(values)) if isinstance(measure.value, Exact) else measure
        for name, measure in scope.names.items()
    }
    return with_inputs(spec, Scope(scope.units, names))


def _with_redundants(trial: Study | None, study: Study, values: Mapping[str, float]) -> Study:
    """The automatic choice could differ with the numbers."""
    assert trial
    effects = study.method.redundants
    return replace(
        trial, chosen=tuple(replace(e, s=_number(e.s, values)) if isinstance(e, Internal) else e for e in effects)
    )


def _number(value: float | Fraction, values: Mapping[str, float]) -> float:
    return value.at(values) if isinstance(value, Exact) else float(value)
