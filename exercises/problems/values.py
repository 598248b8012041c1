"""Values from the file, worked out with their line at hand for any error."""

from collections.abc import Mapping
from typing import Any, TypeVar

from exercises.analysis.exact import Exact
from exercises.language.arithmetic import Real, to_exact
from exercises.language.dimensions import Dimension
from exercises.language.evaluation import Scope, evaluate
from exercises.language.measures import Measure
from exercises.language.names import unknown
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula
from exercises.problems.source import Text

T = TypeVar("T")


def measure(formula: Formula, scope: Scope) -> Measure:
    with at_line(formula.line):
        return evaluate(formula.expression, scope)


def checked(formula: Formula, scope: Scope, dimension: Dimension, what: str) -> Measure:
    with at_line(formula.line):
        found = evaluate(formula.expression, scope)
        found.check(dimension, what)
    return found


def amount(formula: Formula, scope: Scope, dimension: Dimension, what: str) -> Real:
    """In the file's units, and for an angle in radians."""
    return checked(formula, scope, dimension, what).in_radians().value


def number(formula: Formula, scope: Scope, dimension: Dimension, what: str) -> float:
    return model_number(amount(formula, scope, dimension, what), scope)


def model_number(value: Real, scope: Scope) -> float:
    """The kind of number that the analysis works in."""
    return to_exact(value) if scope.exact or isinstance(value, Exact) else float(value)


def look_up(what: str, name: Text, known: Mapping[Any, T]) -> T:
    if name not in known:
        raise ProblemError(unknown(what, name, known), name.line)
    return known[name]
