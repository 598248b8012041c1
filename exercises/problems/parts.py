"""Each part's question and key."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from exercises.analysis.numbers import rounded
from exercises.language.dimensions import Dimension
from exercises.language.formulas import written
from exercises.language.numerals import numeral
from exercises.language.prose import escape
from exercises.marking.key import Key
from exercises.marking.tolerance import accuracy_of, allowance
from exercises.marking.typed import MAX_LENGTH
from exercises.problems.answers import Answer
from exercises.problems.choice_parts import choice_part
from exercises.problems.draws import Draw
from exercises.problems.errors import ProblemError
from exercises.problems.keys import Form, forms_of, text_of
from exercises.problems.quantities.declaration import SIGNS, Sign
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.source import Text
from exercises.problems.statement import fill, prose
from exercises.problems.tolerances import tolerance_of
from exercises.problems.variant import Part, Prose, Question


def make_parts(spec: ProblemSpec, draw: Draw) -> tuple[Part, ...]:
    forms = forms_of(spec, draw.answers, draw.study, draw.scope)
    scales = _scales(draw.answers, forms)
    parts = []
    for name, part in spec.parts.items():
        answer, form = draw.answers[name], forms[name]
        if answer.choice:
            parts.append(choice_part(name, part, _prompt(name, part, answer, draw), draw))
            continue
        sign = SIGNS[part.sense] if part.sense else answer.asked.sign if answer.asked else Sign()
        tolerance = tolerance_of(spec, part, answer.kind == "count", form, draw.scope)
        unit = (form.unit.text or None) if form.number is not None or part.unit else None
        key = Key(form.number, unit, sign.sense, tolerance, scales[name], form.over, text_of(form), form.samples)
        key = replace(key, whole=answer.kind == "count" and not part.tolerance)
        _check_length(name, key.formula)
        label = _label(form, part, bool(spec.symbols))
        question = Question(
            str(name), _prompt(name, part, answer, draw), label, sign.hint, accuracy_of(key, label), part.points
        )
        parts.append(Part(question, key, _written(form, key, label)))
    return tuple(parts)


def _scales(answers: Mapping[str, Answer], forms: Mapping[str, Form]) -> dict[str, Fraction]:
    """For each part, the size of the largest key of its kind, in the part's own unit."""
    groups = {name: (answers[name].kind, answers[name].unit.dimension, form.over) for name, form in forms.items()}
    largest: dict[tuple[str, Dimension, str], Fraction] = {}
    for name, form in forms.items():
        largest[groups[name]] = max(
            largest.get(groups[name], Fraction(0)), abs(form.number or Fraction(0)) * form.unit.factor
        )
    return {name: largest[groups[name]] / form.unit.factor for name, form in forms.items()}


def _check_length(name: Text, formula: str | None) -> None:
    """Counted as it is quickest to type, with no spaces and no signs for multiplying."""
    length = len(re.sub("[ *]", "", (formula or "").replace("**", "^")))
    if length > MAX_LENGTH:
        raise ProblemError(
            f"the key of '{name}' is a formula of {length:,} characters, and a student may type only {MAX_LENGTH}; "
            "give some symbols a value, or ask for it in steps",
            name.line,
        )


def _label(form: Form, part: PartSpec, symbolic: bool) -> str:
    if form.over:
        return f"{form.unit.label or 1}/{form.over}"
    # A zero among formulas must not stand out by having a unit.
    return form.unit.label if part.unit or form.number or (form.number is not None and not symbolic) else ""


def _prompt(name: Text, part: PartSpec, answer: Answer, draw: Draw) -> Prose:
    if part.prompt:
        return fill(part.prompt, draw.scope, draw.shown, inline=True)
    noun = answer.asked.noun if answer.asked else f"value of {escape(name)}"
    return prose(noun[0].upper() + noun[1:], name.line, inline=True)


def _written(form: Form, key: Key, label: str) -> str:
    """A number is given to four figures, or more where the tolerance asks for them."""
    if form.number is None:
        assert form.formula is not None
        return f"{written(form.formula, 'plain')} {label}".rstrip()
    value, room = form.number, allowance(replace(key, scale=Fraction(0))) / 5
    number = numeral(value, next((n for n in range(4, 10) if abs(rounded(value, n) - value) <= room), 10))
    return number + label.removeprefix("1") if label in ("", "°", f"1/{form.over}") else f"{number} {label}"
