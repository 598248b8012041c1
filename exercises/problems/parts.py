"""Each part's question and key."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.language.arithmetic import Real
from exercises.language.dimensions import NUMBER, Dimension
from exercises.language.evaluation import Scope
from exercises.language.expressions import Call, Expression, ExpressionError
from exercises.language.measures import Measure, value_in
from exercises.language.numerals import numeral
from exercises.language.prose import escape
from exercises.language.units import Unit, parse_unit
from exercises.marking.key import Key, Tolerance
from exercises.marking.tolerance import allowance, describe_accuracy
from exercises.problems.asking import ask
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.parameters import quantities_in
from exercises.problems.quantities.declaration import SIGNS, Asked, Sign
from exercises.problems.schema import ROUGH_METHODS, PartSpec, ProblemSpec, ToleranceSpec
from exercises.problems.source import Text
from exercises.problems.statement import fill, prose
from exercises.problems.study import Study
from exercises.problems.values import checked, measure
from exercises.problems.variant import Part, Prose, Question


@dataclass(frozen=True)
class Answer:
    value: Fraction  # in `unit`
    unit: Unit
    kind: str
    asked: Asked | None  # when the answer is one quantity and nothing more

    @property
    def group(self) -> tuple[str, Dimension]:
        return self.kind, self.unit.dimension


def make_parts(spec: ProblemSpec, study: Study | None, scope: Scope, shown: Mapping[str, Real]) -> tuple[Part, ...]:
    answers = {name: _answer(part, study, scope) for name, part in spec.parts.items()}
    largest: dict[tuple[str, Dimension], Fraction] = {}
    for answer in answers.values():
        largest[answer.group] = max(largest.get(answer.group, Fraction(0)), abs(answer.value) * answer.unit.factor)
    default = Tolerance("default", Fraction(2 if spec.method in ROUGH_METHODS else 1, 100))
    parts = []
    for name, part in spec.parts.items():
        answer = answers[name]
        sign = SIGNS[part.sense] if part.sense else answer.asked.sign if answer.asked else Sign()
        tolerance = _tolerance(part.tolerance, answer, scope) or default
        key = Key(
            answer.value, answer.unit.text or None, sign.sense, tolerance, largest[answer.group] / answer.unit.factor
        )
        accuracy = describe_accuracy(tolerance, answer.unit.label)
        prompt = _prompt(name, part, answer, scope, shown)
        question = Question(str(name), prompt, answer.unit.label, sign.hint, accuracy, part.points)
        parts.append(Part(question, key, _written(answer, tolerance)))
    return tuple(parts)


def _answer(part: PartSpec, study: Study | None, scope: Scope) -> Answer:
    expression = part.answer.expression
    found = measure(part.answer, scope)
    with at_line(part.answer.line):
        unit = part.unit or _own_unit(found, scope)
        found.check(unit.dimension, f"for the unit {unit.label}, the answer")
        value = value_in(found, unit, scope.units)
        if isinstance(value, Exact):
            raise ExpressionError(f"the answer depends on {min(value.symbols)}; give it a value")
        inside = [ask(call, study, scope) for call in quantities_in(expression)]
    alone = isinstance(expression, Call) and quantities_in(expression)[:1] == [expression]
    kinds = {asked.kind for asked in inside[: 1 if alone else None] if asked.dimension == unit.dimension}
    kind = kinds.pop() if len(kinds) == 1 else ""
    if kind == "count" and value % 1:
        kind = ""
    # A prompt that spelt out a position found by the analysis would give that position away.
    return Answer(rounded(value), unit, kind, inside[0] if alone and _is_given(expression) else None)


def _is_given(call: Expression) -> bool:
    return all(inner.name == "length" for inner in quantities_in(call)[1:])


def _own_unit(found: Measure, scope: Scope) -> Unit:
    if found.degrees:
        return parse_unit("deg")
    return scope.units.unit(found.dimension or NUMBER)


def _tolerance(spec: ToleranceSpec | None, answer: Answer, scope: Scope) -> Tolerance | None:
    if spec is None:
        return Tolerance("absolute", Fraction(0)) if answer.kind == "count" else None
    if spec.relative:
        share = rounded(checked(spec.relative, scope, NUMBER, "a relative tolerance").value)
        if not 0 <= share < 1:
            raise ProblemError("a relative tolerance is a share of the key, below 1: write 0.02 or 2%", spec.line)
        return Tolerance("relative", share)
    if spec.absolute:
        found = checked(spec.absolute, scope, answer.unit.dimension, "this absolute tolerance")
        width = found.value if found.bare else value_in(found, answer.unit, scope.units)
        if width < 0:
            raise ProblemError("an absolute tolerance cannot be negative", spec.line)
        return Tolerance("absolute", width if isinstance(width, Fraction) else rounded(width))
    if spec.significant:
        return Tolerance("significant", Fraction(spec.significant))
    return Tolerance("decimals", Fraction(spec.decimals or 0))


def _prompt(name: Text, part: PartSpec, answer: Answer, scope: Scope, shown: Mapping[str, Real]) -> Prose:
    if part.prompt:
        return fill(part.prompt, scope, shown, inline=True)
    noun = answer.asked.noun if answer.asked else f"value of {escape(name)}"
    return prose(noun[0].upper() + noun[1:], name.line, inline=True)


def _written(answer: Answer, tolerance: Tolerance) -> str:
    """To four figures, or more where the tolerance asks for them."""
    key = Key(answer.value, tolerance=tolerance)
    figures = next((n for n in range(4, 10) if abs(rounded(key.value, n) - key.value) <= allowance(key) / 5), 10)
    number = numeral(answer.value, figures)
    return number + answer.unit.label if answer.unit.label in ("", "°") else f"{number} {answer.unit.label}"
