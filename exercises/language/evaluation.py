"""The value of an expression."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce

from exercises.analysis.exact import PI, Exact
from exercises.language import arithmetic
from exercises.language.arithmetic import Real
from exercises.language.dimensions import ANGLE, NUMBER
from exercises.language.expressions import Call, Expression, ExpressionError, Name, Number, Operation
from exercises.language.measures import Measure, measure_of
from exercises.language.names import unknown
from exercises.language.units import Unit, UnitSystem, describe

MANY = range(2, 101)
# Each function, with the numbers of arguments that it takes.
FUNCTIONS: Mapping[str, range] = {
    **dict.fromkeys(("sqrt", "abs", "sin", "cos", "tan", "atan", "log"), range(1, 2)),
    "min": MANY,
    "max": MANY,
    "round": range(1, 3),
}
_TRIGONOMETRY = {"sin": arithmetic.sine, "cos": arithmetic.cosine, "tan": arithmetic.tangent}


@dataclass(frozen=True)
class Scope:
    units: UnitSystem = field(default_factory=UnitSystem)
    names: Mapping[str, Measure] = field(default_factory=dict)
    exact: bool = False  # keeps irrational values as formulas
    quantity: Callable[[Call], Measure] | None = None  # gives the value of any other function
    inputs: Mapping[str, object] = field(default_factory=dict)  # what else the file describes, such as a section
    bare_unit: Unit | None = None  # what a bare number means beside a value of this unit's dimension


def evaluate(expression: Expression, scope: Scope) -> Measure:
    try:
        return _evaluate(expression, scope)
    except OverflowError:
        raise ExpressionError("a value is too large") from None


def _evaluate(expression: Expression, scope: Scope) -> Measure:
    match expression:
        case Number(value, unit):
            return measure_of(value, unit, scope.units) if unit else Measure(value)
        case Name(name) if name in scope.names:
            return scope.names[name]
        case Name("pi"):
            return Measure(PI if scope.exact else math.pi, firm=True)
        case Name(name):
            raise ExpressionError(unknown("name", name, scope.names))
        case Call(name, arguments) if name in FUNCTIONS:
            return _within_reach(_function(name, [_evaluate(argument, scope) for argument in arguments], scope), scope)
        case Call() if scope.quantity:
            return scope.quantity(expression)
        case Operation():
            return _within_reach(_operation(expression, scope), scope)
        case _:
            raise ExpressionError(unknown("function", expression.name, FUNCTIONS))


def _within_reach(measure: Measure, scope: Scope) -> Measure:
    """Outside exact work a formula is a single term, such as 2*EI, whose arithmetic is always cheap."""
    value = measure.value
    if isinstance(value, Exact) and not scope.exact and len(value.top) + len(value.bottom) > 2:
        raise arithmetic.NeedsExact
    return measure


def _operation(operation: Operation, scope: Scope) -> Measure:
    sign, arguments = operation.operator, operation.arguments
    values = (_evaluate(argument, scope) for argument in arguments)
    if sign == "if":
        return _evaluate(arguments[1] if next(values).value else arguments[2], scope)
    if sign in ("and", "or"):
        return _truth((all if sign == "and" else any)(measure.value for measure in values))
    left = next(values)
    if sign == "not":
        return _truth(not left.value)
    if sign == "negative":
        return replace(left, value=-left.value)
    right = next(values)
    if sign == "^":
        return _power(left, right.value, scope)
    if sign in ("*", "/"):
        return _product(sign, left, right)
    left, right = _alike(left, right, scope)
    if sign in ("+", "-"):
        return replace(left, value=arithmetic.calculate(sign, left.value, right.value))
    return _truth(arithmetic.compare(sign, left.value, right.value))


def _truth(holds: bool) -> Measure:
    return Measure(Fraction(holds), firm=True)


def _alike(left: Measure, right: Measure, scope: Scope) -> tuple[Measure, Measure]:
    """Two values that are added or compared, each with the dimension that they must share."""
    if left.firm and right.firm and left.dimension and right.dimension:  # noqa: SIM102
        if left.dimension.without_angle() != right.dimension.without_angle():
            raise ExpressionError(f"cannot add or compare {describe(left.dimension)} and {describe(right.dimension)}")
    if left.degrees or right.degrees:
        left, right = left.in_degrees(), right.in_degrees()
    known = max(left, right, key=lambda measure: (measure.firm, measure.dimension is None, not measure.bare))

    def as_known(measure: Measure) -> Measure:
        if measure.bare and scope.bare_unit and scope.bare_unit.dimension == known.dimension:
            measure = measure_of(measure.value, scope.bare_unit, scope.units)
        return replace(known, value=measure.value)

    return as_known(left), as_known(right)


def _product(sign: str, left: Measure, right: Measure) -> Measure:
    scales_left = left.degrees and right.dimension in (NUMBER, None)
    scales_right = right.degrees and left.dimension in (NUMBER, None) and sign == "*"
    if scales_left or scales_right:
        return Measure(arithmetic.calculate(sign, left.value, right.value), ANGLE, degrees=True)
    value = arithmetic.calculate(sign, left.in_radians().value, right.in_radians().value)
    if left.dimension is None or right.dimension is None:
        return Measure(value, None)
    dimension = left.dimension * right.dimension if sign == "*" else left.dimension / right.dimension
    if dimension.without_angle() != NUMBER and dimension.angle > 0 and dimension.force >= 0:
        dimension = dimension.without_angle()  # a rotation times a length is a length
    return Measure(value, dimension, left.firm and right.firm)


def _power(base: Measure, exponent: Real, scope: Scope) -> Measure:
    value = arithmetic.power(base.in_radians().value, exponent, scope.exact)
    dimension = base.dimension and base.dimension ** Fraction(exponent).limit_denominator(100)
    return Measure(value, dimension, base.firm)


def _function(name: str, arguments: list[Measure], scope: Scope) -> Measure:
    if len(arguments) not in (counts := FUNCTIONS[name]):
        wanted = "two or more values" if counts is MANY else "one or two values" if len(counts) > 1 else "one value"
        raise ExpressionError(f"{name} takes {wanted}")
    first = arguments[0]
    if name == "sqrt":
        return _power(first, Fraction(1, 2), scope)
    if name == "abs":
        return replace(first, value=-first.value) if first.value < 0 else first
    if name == "round":
        return replace(first, value=arithmetic.round_to(first.value, arguments[1].value if arguments[1:] else 0))
    if name in ("min", "max"):
        pick = min if name == "min" else max
        return reduce(lambda a, b: pick(_alike(a, b, scope), key=lambda measure: measure.value), arguments)
    first.check(ANGLE if name in _TRIGONOMETRY else NUMBER, f"the argument of {name}")
    if name == "atan":
        return Measure(arithmetic.arctangent(first.value, scope.exact), ANGLE, firm=True, degrees=True)
    if name == "log":
        return Measure(arithmetic.logarithm(first.value, scope.exact), firm=True)
    return Measure(_TRIGONOMETRY[name](first.in_degrees().value, scope.exact), firm=True)
