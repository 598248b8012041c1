"""A student's choice: from JSON to the names of forces, and from those to the forces themselves."""

import json
import re
from dataclasses import replace

from exercises.analysis.effects import Effect
from exercises.language.evaluation import Scope
from exercises.language.expressions import Call, ExpressionError, parse_expression
from exercises.marking.errors import NotUnderstood
from exercises.problems.asking import with_quantities
from exercises.problems.errors import ProblemError
from exercises.problems.fields import Formula
from exercises.problems.parameters import names_in, quantities_in
from exercises.problems.redundants import chosen_effects
from exercises.problems.schema import ProblemSpec
from exercises.problems.source import text_at
from exercises.problems.study import Study

MAX_CHOSEN, MAX_CHARACTERS = 30, 100
FORCES = {"axial", "shear", "moment", "shear_before", "moment_before", *(f"reaction_{way}" for way in "xyzmn")}
_FORM = 'Give a list of forces, such as {"choice": ["reaction_m(A)", "moment(BC, 0)"]}.'
_COMMA_BETWEEN_FORCES = re.compile(r"(?<=\))\s*[,;]\s*(?=\w+\s*\()")


def read_choice(answer: object) -> tuple[str, ...]:
    """Takes {"choice": [...]}, the list alone, either as JSON text, or the forces with commas between."""
    if isinstance(answer, str):
        answer = _from_text(answer.strip())
    if isinstance(answer, dict) and answer.keys() == {"choice"}:
        answer = answer["choice"]
    if answer is None:
        return ()
    if not isinstance(answer, list | tuple) or not all(isinstance(value, str) for value in answer):
        raise NotUnderstood(_FORM)
    if len(answer) > MAX_CHOSEN:
        raise NotUnderstood(f"Choose at most {MAX_CHOSEN} redundants.")
    if any(len(value) > MAX_CHARACTERS for value in answer):
        raise NotUnderstood(f"The name of a force may have at most {MAX_CHARACTERS} characters.")
    values = tuple(" ".join(value.split()) for value in answer)
    if not all(value.isprintable() for value in values):
        raise NotUnderstood(_FORM)
    return values


def _from_text(text: str) -> object:
    if len(text) > 2 * MAX_CHOSEN * MAX_CHARACTERS:
        raise NotUnderstood(f"That is too long. {_FORM}")
    if not text.startswith(("{", "[")):
        return _COMMA_BETWEEN_FORCES.split(text) if text else None
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise NotUnderstood(_FORM) from None


def formula_of(value: str) -> Formula:
    """A position may use no solved quantity, since the figure and the prompts would then show its value."""
    try:
        call = parse_expression(value)
    except ExpressionError:
        call = None
    if not isinstance(call, Call) or call.name not in FORCES:
        raise NotUnderstood(f"“{value}” is not a force to release. Name one such as reaction_y(B) or moment(AB, 3).")
    if any(inner.name != "length" for argument in call.arguments for inner in quantities_in(argument)):
        raise NotUnderstood(f"In “{value}”, give the position as a distance along the member.")
    return Formula(call, text_at(0, value))


def effect_of(value: str, spec: ProblemSpec, study: Study, scope: Scope) -> Effect:
    shown = _names_of_lengths(spec)
    scope = replace(scope, names={name: found for name, found in scope.names.items() if name in shown})
    try:
        return chosen_effects([formula_of(value)], study, with_quantities(scope, study, checked=False))[0]
    except ProblemError as error:
        raise NotUnderstood(
            f"“{value}” was not understood: {error.cause.rstrip('.')}{'.' * (error.cause[-1] != '?')}"
        ) from None


def _names_of_lengths(spec: ProblemSpec) -> set[str]:
    """Those that the figure is drawn from. Any other parameter might be a key."""
    assert spec.structure
    formulas = [formula for place in spec.structure.nodes.values() for formula in place]
    formulas += [formula for load in spec.structure.loads for formula in (load.at, load.start, load.end) if formula]
    return {name for formula in formulas for name in names_in(formula.expression)}
