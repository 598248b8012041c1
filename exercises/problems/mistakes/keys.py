"""Each part's key, with the wrong answers that mistakes give."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.language.arithmetic import NeedsExact, NoValue, Real, calculate, to_exact
from exercises.language.evaluation import evaluate
from exercises.language.expressions import Call
from exercises.language.measures import Measure, value_in
from exercises.marking.key import Key, Mistake
from exercises.marking.mistake_names import hint_for
from exercises.problems.answers import Answer
from exercises.problems.asking import measure_of_quantity, outer_quantities
from exercises.problems.draws import Draw
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula
from exercises.problems.mistakes.balances import balances_of
from exercises.problems.mistakes.workings import Working, wrong_workings
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.study import Study
from exercises.problems.values import measure
from exercises.problems.variant import Part

MOST_READINGS = 600  # of a quantity, under all the mistakes together
COST_OF_A_SEARCH = 40  # readings, for a quantity that must place a moving load
STORED_FIGURES = 6
NOISE = Fraction(1, 10**9)


def with_mistakes(parts: Sequence[Part], spec: ProblemSpec, draw: Draw) -> tuple[Part, ...]:
    keys = {part.question.name: part.key for part in parts}
    specs = {str(name): part for name, part in spec.parts.items() if not keys[name].choice}
    found = {name: list(_authored(part, draw.answers[name], keys[name], draw)) for name, part in specs.items()}
    study = draw.study if draw.study and not draw.study.loose else None
    for working in _workings(spec, draw, study) if study else ():
        for name, part in specs.items():
            mistake = _made(working, part.answer, draw.answers[name], keys[name], draw)
            if mistake and mistake not in found[name]:
                found[name].append(mistake)
    for name, mistakes in found.items():
        keys[name] = replace(keys[name], mistakes=tuple(mistakes))
    for balance in list(balances_of(draw, study, keys)) if study else ():
        last, _ = balance.coefficients[-1]
        keys[last] = replace(keys[last], balances=(*keys[last].balances, balance))
    return tuple(replace(part, key=keys[part.question.name]) for part in parts)


def _authored(part: PartSpec, answer: Answer, key: Key, draw: Draw) -> Iterator[Mistake]:
    for number, own in enumerate(part.mistakes, start=1):
        with at_line(own.answer.line):
            try:
                found = evaluate(own.answer.expression, draw.scope)
            except (NoValue, NoSingleValueError):  # in this draw; a hint is not worth refusing a student's problem for
                continue
            found.check(answer.unit.dimension, "like the part's answer, a mistake's")
            value = value_in(found, answer.unit, draw.scope.units)
        name = str(own.name or f"anticipated-mistake-{number}")
        if mistake := _keyed(name, " ".join(own.message.split()), value, key):
            yield replace(mistake, authored=True)


def _workings(spec: ProblemSpec, draw: Draw, study: Study) -> list[Working]:
    quantities = [asked for answer in draw.answers.values() if not answer.choice for asked in answer.quantities]
    stated = spec.redundants is not None or any(asked.step for asked in quantities)
    cost = sum(1 if asked.of_state or asked.step or not study.moving else COST_OF_A_SEARCH for asked in quantities)
    if not cost:
        return []
    return list(wrong_workings(study, stated))[: MOST_READINGS // cost]


def _made(working: Working, formula: Formula, answer: Answer, key: Key, draw: Draw) -> Mistake | None:
    """The part's own answer, worked out again with each of its quantities as the mistake leaves it."""
    study = draw.study
    if not study or not answer.quantities or (answer.kind == "count") != (working.name == "axial-redundants-left-out"):
        return None
    if working.combined and answer.asked:
        return None
    asks = dict(zip(outer_quantities(formula.expression), answer.quantities, strict=True))

    def quantity(call: Call) -> Measure:
        asked = asks[call]
        if asked.known is not None and draw.scope.quantity:
            return draw.scope.quantity(call)
        return measure_of_quantity(working.read(asked), asked, study, draw.scope)

    with suppress(ProblemError, NeedsExact, ArithmeticError), at_line(formula.line):
        value = value_in(measure(formula, replace(draw.scope, quantity=quantity)), answer.unit, draw.scope.units)
        mistake = _keyed(working.name, hint_for(working.name, working.subject), value, key)
        # A redundant is zero in the primary structure, but nobody gives that as its value.
        return None if mistake and mistake.value == 0 and working.name == "primary-as-final" else mistake
    return None


def _keyed(name: str, hint: str, value: Real, key: Key) -> Mistake | None:
    """In the key's own shape. None where the mistake makes no difference, or its formula cannot be compared."""
    number = calculate("*", value, Exact.symbol(key.over, 1)) if key.over else value
    if isinstance(number, Exact) and number.symbols:
        values = _at_samples(value, key)
        same = key.samples and all(map(_is_same, values, key.samples.values))
        return None if same or not values else Mistake(name, hint, None, values)
    stored = rounded(number)
    if key.value is not None and abs(stored - key.value) <= NOISE * max(abs(key.value), key.scale):
        return None
    return Mistake(name, hint, rounded(stored, STORED_FIGURES) if abs(stored) > NOISE * key.scale else Fraction(0))


def _at_samples(value: Real, key: Key) -> tuple[Decimal, ...]:
    formula, samples = to_exact(value), key.samples
    if samples is None or not formula.symbols <= set(samples.symbols):
        return ()
    points = [dict(zip(samples.symbols, map(float, point), strict=True)) for point in samples.points]
    try:
        values = tuple(Decimal(f"{formula.at(point):.{STORED_FIGURES}g}") for point in points)
    except (ArithmeticError, ValueError):
        return ()
    return values if all(map(Decimal.is_finite, values)) else ()


def _is_same(value: Decimal, right: Decimal) -> bool:
    return abs(value - right) <= abs(right).scaleb(1 - STORED_FIGURES)
