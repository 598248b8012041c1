"""The value of a part's answer, with its unit and kind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.language.arithmetic import Real
from exercises.language.dimensions import NUMBER
from exercises.language.evaluation import Scope
from exercises.language.expressions import Call, Expression
from exercises.language.measures import Measure, value_in
from exercises.language.units import Unit, parse_unit
from exercises.marking.key import Choice
from exercises.problems.asking import ask, outer_quantities, positions_in
from exercises.problems.choices import choice_of, is_choice
from exercises.problems.errors import ProblemError, Redraw, at_line
from exercises.problems.parameters import quantities_in
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import PartSpec
from exercises.problems.study import Study
from exercises.problems.values import measure


@dataclass(frozen=True)
class Answer:
    value: Real  # in `unit`; not yet rounded
    unit: Unit
    kind: str
    quantities: tuple[Asked, ...]
    asked: Asked | None  # when the answer is one quantity and nothing more
    choice: Choice | None = None  # of the kind "choice", whose value and unit mean nothing
    within: tuple[Asked, ...] = ()  # inside its quantities' values, as the moment is in stress_top(max_moment())

    @property
    def needed(self) -> tuple[Asked, ...]:
        """All that the solution must reach."""
        return (*self.within, *self.quantities)


def answer_of(part: PartSpec, study: Study | None, scope: Scope) -> Answer:
    if is_choice(part):
        choice, asks = choice_of(part, study, scope)
        return Answer(Fraction(0), scope.units.unit(NUMBER), "choice", asks, None if part.options else asks[0], choice)
    expression = part.answer.expression
    found = measure(part.answer, scope)
    with at_line(part.answer.line):
        unit = part.unit or _own_unit(found, scope)
        found.check(unit.dimension, f"for the unit {unit.label}, the answer")
        value = value_in(found, unit, scope.units)
        calls = outer_quantities(expression)
        quantities = tuple(ask(call, study, scope) for call in calls)
        within = tuple(_within(quantities, study, scope))
    kinds = {asked.kind for asked in quantities if asked.dimension.without_angle() == unit.dimension.without_angle()}
    kind = kinds.pop() if len(kinds) == 1 else ""
    if kind == "count" and value % 1:
        kind = ""
    if part.whole:
        kind = "count"
        _check_whole(value, part)
    alone = calls == [expression] and _is_given(expression, quantities[0])
    return Answer(value, unit, kind, quantities, quantities[0] if alone else None, within=within)


def _within(quantities: Sequence[Asked], study: Study | None, scope: Scope) -> Iterator[Asked]:
    calls = [call for asked in quantities for _, value in asked.values for call in outer_quantities(value)]
    if inner := [ask(call, study, scope) for call in calls]:
        yield from _within(inner, study, scope)
        yield from inner


def _check_whole(value: Real, part: PartSpec) -> None:
    if isinstance(value, Exact) and value.symbols:
        raise ProblemError("the answer is a formula, so it cannot be `whole`", part.answer.line)
    if rounded(value) % 1:
        raise Redraw("the answer is not a whole number", part.answer.line)


def _is_given(call: Expression, asked: Asked) -> bool:
    """A prompt that spelt out a position found by the analysis would give that position away."""
    assert isinstance(call, Call)
    silent = [value for kind, value in asked.values if kind in asked.unspoken]
    spoken = [position for position in positions_in(call) if not any(position is value for value in silent)]
    return all(inner.name == "length" for position in spoken for inner in quantities_in(position))


def _own_unit(found: Measure, scope: Scope) -> Unit:
    return parse_unit("deg") if found.degrees else scope.units.unit(found.dimension or NUMBER)
