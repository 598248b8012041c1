"""Typed arithmetic as a tree, and its value. The value is exact unless a root, π or an angle comes in."""

import math
from dataclasses import dataclass
from decimal import Context
from fractions import Fraction

from exercises.marking.errors import NotUnderstood

MAX_POWER_OF_TEN = 100
MAX_EXPONENT = 1000
OUT_OF_RANGE = "That number is too large or too small to be an answer here. Please check its powers."
DIVISION_BY_ZERO = "That divides by zero, so it has no value."

_LARGEST: int = 10**MAX_POWER_OF_TEN
_MAX_EXACT_BITS = 4000
_DIGITS = 40
_PI = Fraction("3.14159265358979323846264338328")


@dataclass(frozen=True)
class Number:
    value: Fraction


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Symbol:
    name: str


@dataclass(frozen=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True)
class Operation:
    operator: str  # + - * / ^
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Call:
    function: str  # sqrt, or sin, cos or tan of degrees; in a formula also ln, or atan in degrees
    argument: "Node"


Node = Number | Pi | Symbol | Negative | Operation | Call


def symbols_in(node: Node) -> set[str]:
    if isinstance(node, Operation):
        return symbols_in(node.left) | symbols_in(node.right)
    if isinstance(node, Negative | Call):
        return symbols_in(node.operand if isinstance(node, Negative) else node.argument)
    return {node.name} if isinstance(node, Symbol) else set()


def evaluate(node: Node) -> Fraction:
    """Of arithmetic without symbols. Every step is kept in range, so that no answer takes long."""
    match node:
        case Number():
            value = node.value
        case Negative():
            value = -evaluate(node.operand)
        case Operation():
            value = _operate(node.operator, evaluate(node.left), evaluate(node.right))
        case Call():
            value = _call(node.function, evaluate(node.argument))
        case Pi():
            value = _PI
    above, below = abs(value.numerator), value.denominator
    if above > below * _LARGEST or 0 < above * _LARGEST < below:
        raise NotUnderstood(OUT_OF_RANGE)
    return value


def _operate(operator: str, left: Fraction, right: Fraction) -> Fraction:
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "/" if right:
            return left / right
        case "/":
            raise NotUnderstood(DIVISION_BY_ZERO)
        case _:
            return _power(left, right)


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if abs(exponent) > MAX_EXPONENT:
        raise NotUnderstood(OUT_OF_RANGE)
    if not base:
        if exponent <= 0:
            raise NotUnderstood(DIVISION_BY_ZERO)
        return base
    if abs(math.log10(abs(base)) * exponent) > MAX_POWER_OF_TEN + 1:
        raise NotUnderstood(OUT_OF_RANGE)
    whole = exponent.denominator == 1
    if base < 0 and not whole:
        raise NotUnderstood("That takes a root of a negative number, so it has no value.")
    if whole and (base.numerator * base.denominator).bit_length() * abs(exponent) <= _MAX_EXACT_BITS:
        return base**exponent.numerator
    rounded = Context(prec=_DIGITS)
    return Fraction(
        rounded.power(rounded.divide(*base.as_integer_ratio()), rounded.divide(*exponent.as_integer_ratio()))
    )


def _call(function: str, argument: Fraction) -> Fraction:
    if function == "sqrt":
        return _power(argument, Fraction(1, 2))
    if function == "tan":
        return _operate("/", _call("sin", argument), _call("cos", argument))
    angle = math.radians(argument % 360)
    # Rounded so that sin 30 is a half and cos 90 is zero.
    return Fraction(f"{math.sin(angle) if function == 'sin' else math.cos(angle):.14f}")
