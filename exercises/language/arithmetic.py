"""Arithmetic on fractions, which are exact; floats, which were computed; and formulas."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from exercises.analysis import numbers
from exercises.analysis.exact import Exact
from exercises.language.expressions import ExpressionError

Real = Fraction | float

MAX_POWER = 100
LARGEST = 1e100
MAX_BITS = 1000
# A sum of computed values this much smaller than its terms is zero but for rounding.
CANCELLED = 1e-11

_OPERATORS: Mapping[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_PLAIN_ARCTANGENTS = {0: 0, 1: 45, -1: -45}


class NoValue(ExpressionError):
    """These numbers give none, though others may."""


class NeedsExact(Exception):
    """The symbols are more than a common factor, so the problem must be worked again, exactly and under caps."""


def to_exact(value: Real) -> Exact:
    return Exact.of(numbers.simplest_fraction(value) if type(value) is float else value)


def calculate(sign: str, left: Real, right: Real) -> Real:
    if sign == "/" and not right:
        raise NoValue("division by zero")
    if isinstance(left, Exact) or isinstance(right, Exact):
        left, right = to_exact(left), to_exact(right)
    value: Real = _OPERATORS[sign](left, right)
    if sign in "+-" and type(value) is float and abs(value) <= CANCELLED * math.fabs(left):
        return Fraction(0)
    return _checked(value)


def compare(sign: str, left: Real, right: Real) -> bool:
    """Computed values are rounded first, so that machines agree. Formulas are ordered by their typical values."""
    if sign in ("==", "!=") and (isinstance(left, Exact) or isinstance(right, Exact)):
        left, right = to_exact(left), to_exact(right)
    elif isinstance(left, float) or isinstance(right, float):
        left, right = numbers.rounded(left), numbers.rounded(right)
    return bool(_OPERATORS[sign](left, right))


def power(base: Real, exponent: Real, exact: bool) -> Real:
    if isinstance(exponent, Exact):
        raise ExpressionError("a power must be a plain number")
    if math.fabs(exponent) > MAX_POWER:
        raise ExpressionError(f"a power may be at most {MAX_POWER}")
    if not base and exponent < 0:
        raise NoValue("division by zero")
    if exponent % 1 and base < 0:
        raise NoValue("a negative number has no real root")
    if exponent % 1 == 0.5:
        base, exponent = _square_root(base, exact), exponent * 2
    return _checked(base ** (float(exponent) if exponent % 1 else int(exponent)))


def sine(degrees: Real, exact: bool) -> Real:
    return _function_of(degrees, exact, Exact.sine, numbers.sine)


def cosine(degrees: Real, exact: bool) -> Real:
    return _function_of(degrees, exact, Exact.cosine, numbers.cosine)


def tangent(degrees: Real, exact: bool) -> Real:
    return calculate("/", sine(degrees, exact), cosine(degrees, exact))


def arctangent(slope: Real, exact: bool) -> Real:
    if isinstance(slope, Fraction) and slope in _PLAIN_ARCTANGENTS:
        return Fraction(_PLAIN_ARCTANGENTS[int(slope)])
    return _function_of(slope, exact, lambda x: x.inside("atan"), lambda x: math.degrees(math.atan(x)))


def logarithm(value: Real, exact: bool) -> Real:
    if value <= 0:
        raise NoValue("log needs a number greater than zero")
    return _function_of(value, exact, Exact.log, math.log)


def round_to(value: Real, places: Real) -> Fraction:
    """Halves go away from zero, as they do by hand."""
    if isinstance(value, Exact) and value.symbols:
        raise ExpressionError("a formula cannot be rounded")
    if places % 1 or math.fabs(places) > MAX_POWER:
        raise ExpressionError(f"round needs a whole number of places, up to {MAX_POWER}")
    value = value if isinstance(value, Fraction) else numbers.rounded(value)
    step = Fraction(10) ** -int(places)
    return math.floor(abs(value) / step + Fraction(1, 2)) * step * (-1 if value < 0 else 1)


def _square_root(value: Real, exact: bool) -> Real:
    if exact or isinstance(value, Exact):
        return _checked(to_exact(value).sqrt())
    if isinstance(value, Fraction):
        root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
        if root * root == value:
            return root
    return math.sqrt(value)


def _function_of(
    value: Real, exact: bool, exactly: Callable[[Exact], Exact], roughly: Callable[[float], float]
) -> Real:
    """A rational result stays a fraction. An irrational one is a float, unless the problem is worked exactly."""
    if type(value) is float and not exact:
        return float(roughly(value))
    result = _checked(exactly(to_exact(value)))
    return float(result) if isinstance(result, Exact) and not exact and not result.symbols else result


def _checked(value: Real) -> Real:
    if isinstance(value, Exact) and value.rational is not None:
        value = value.rational
    if math.fabs(value) > LARGEST or 0 < math.fabs(value) < 1 / LARGEST:
        raise ExpressionError(f"a value is too large or too small; the limits are {LARGEST:g} and {1 / LARGEST:g}")
    if isinstance(value, Fraction) and value.denominator.bit_length() > MAX_BITS:
        return float(value)
    return value
