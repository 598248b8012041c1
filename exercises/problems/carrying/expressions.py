"""Routes that are written in the problem language: a part's own answer, its `follows`, and a quantity's recipes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction

from exercises.language.dimensions import NUMBER
from exercises.language.evaluation import FUNCTIONS, Scope, evaluate
from exercises.language.expressions import Call, Expression, Name, Operation
from exercises.language.measures import Measure, measure_of, value_in
from exercises.language.names import unknown
from exercises.language.numerals import numeral
from exercises.marking.links import BINARY, UNARY, Term
from exercises.problems.answers import Answer
from exercises.problems.asking import outer_quantities
from exercises.problems.carrying.terms import constant, joined, times
from exercises.problems.draws import Draw
from exercises.problems.errors import ProblemError
from exercises.problems.parameters import names_in
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import ProblemSpec
from exercises.problems.values import measure

FOLLOWS_WITHIN = 1e-6


def term_of(expression: Expression, scope: Scope, parts: Mapping[str, Term], quantity: Callable[[Call], Term]) -> Term:
    """A condition, and anything else that has no term, stands at its true value."""

    def term(node: Expression) -> Term:
        if isinstance(node, Name) and node.name in parts:
            return parts[node.name]
        if isinstance(node, Call) and node.name not in FUNCTIONS:
            return quantity(node)
        if isinstance(node, Call | Operation) and (outer_quantities(node) or parts.keys() & names_in(node)):
            name, (first, *rest) = node.name if isinstance(node, Call) else node.operator, node.arguments
            if name == "if":
                return term(rest[0] if evaluate(first, scope).value else rest[1])
            if name in ("sin", "cos", "tan"):
                return (*times(term(first), constant(_one(first, scope).in_degrees().value)), name)
            if name in UNARY:
                return (*term(first), name)
            if name in BINARY:
                return (*term(first), *joined((*term(other), name) for other in rest))
        return constant(evaluate(node, scope).value)

    return term(expression)


def with_values(recipe: Expression, asked: Asked) -> Expression:
    """With the quantity's own arguments put in, so that an error in any quantity inside them is carried too."""
    if isinstance(recipe, Name):
        return next((value for kind, value in asked.values if recipe.name == f"given_{kind}"), recipe)
    if isinstance(recipe, Call | Operation):
        return replace(recipe, arguments=tuple(with_values(argument, asked) for argument in recipe.arguments))
    return recipe


def in_unit(term: Term, expression: Expression, answer: Answer, scope: Scope) -> Term:
    return times(term, constant(value_in(_one(expression, scope), answer.unit, scope.units)))


def sole_quantity(expression: Expression) -> Call | None:
    """The quantity of which the answer is a multiple, as in -uy(B) or abs(reaction_m(A))."""
    calls = outer_quantities(expression)
    if len(calls) != 1 or not isinstance(expression, Call | Operation):
        return None
    if calls[0] == expression:
        return calls[0]
    name = expression.name if isinstance(expression, Call) else expression.operator
    inner = {"negative": 1, "abs": 1, "/": 1, "*": 2}.get(name, 0)
    return next(filter(None, map(sole_quantity, expression.arguments[:inner])), None)


def as_measure(answer: Answer, scope: Scope, value: Fraction | float) -> Measure:
    """A value in the answer's unit, as `follows` sees it."""
    found = measure_of(value, answer.unit, scope.units)
    return Measure(found.value, None) if answer.unit.dimension == NUMBER else found


def with_parts(scope: Scope, answers: Mapping[str, Answer]) -> Scope:
    parts = {name: as_measure(answer, scope, answer.value) for name, answer in answers.items()}
    return replace(scope, names={**scope.names, **parts})


def check_follows(spec: ProblemSpec, draw: Draw) -> None:
    """Each expression must use an earlier part, and give the key when that part is right."""
    earlier: dict[str, Answer] = {}
    for name, part in spec.parts.items():
        answer = draw.answers[name]
        for formula in part.follows:
            if answer.kind in ("count", "choice"):
                raise ProblemError(
                    "a choice or a whole number is right or wrong, and cannot use `follows`", formula.line
                )
            scope, text = with_parts(draw.scope, earlier), formula.text.strip()
            for used in sorted(set(names_in(formula.expression)) - scope.names.keys() - {"pi"}):
                late = f"{name} cannot follow from {used}, which must be an earlier part, and no choice or whole number"
                raise ProblemError(late if used in spec.parts else unknown("name", used, scope.names), formula.line)
            if not earlier.keys() & names_in(formula.expression) and not outer_quantities(formula.expression):
                raise ProblemError(f"`{text}` uses no earlier part, so nothing can follow from it", formula.line)
            value, key = float(value_in(measure(formula, scope), answer.unit, scope.units)), float(answer.value)
            if not math.isclose(value, key, rel_tol=FOLLOWS_WITHIN, abs_tol=0 if key else 1e-9):
                gives, right = (f"{numeral(Fraction(v), 7)} {answer.unit.label}".rstrip() for v in (value, key))
                cause = f"with the right earlier answers, `{text}` gives {gives}, but the key of {name} is {right}"
                raise ProblemError(cause, formula.line)
        if answer.kind not in ("count", "choice"):
            earlier[str(name)] = answer


def _one(expression: Expression, scope: Scope) -> Measure:
    return replace(evaluate(expression, scope), value=Fraction(1))
