"""A typed formula's values at the sample points.

Its terms may differ by dozens of powers of ten and then cancel, as in P + Q − P, which floats would not survive.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Context, Decimal, DivisionByZero, Overflow, Underflow
from itertools import repeat

from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Samples
from exercises.marking.symbols import MODULUS, vocabulary_of
from exercises.marking.tree import (
    DIVISION_BY_ZERO,
    MAX_EXPONENT,
    OUT_OF_RANGE,
    Call,
    Negative,
    Node,
    Number,
    Operation,
    Pi,
    Symbol,
    symbols_in,
)

Values = Sequence[Decimal]  # one for each point, or just one where no symbol comes in

DIGITS, DOUBTFUL_DIGITS = 100, 8
MOST_SLOW_STEPS = 40  # different roots, functions and fractional powers
MAX_POWER_OF_TEN = 2000
_PI = Decimal("3.14159265358979323846264338328")
_LN_10 = Decimal(10).ln()
_HALF = Decimal("0.5")


def values_of(node: Node, samples: Samples) -> Values:
    """One for each point. It is not finite at a point where the formula is not real."""
    columns = dict(zip(samples.symbols, zip(*samples.points, strict=True), strict=True))
    values = _Substitution(samples.symbols, columns, Decimal(1)).checked(node)
    if halves := symbols_in(node) - columns.keys():
        others = _Substitution(samples.symbols, columns, Decimal(10)).checked(node)
        if any(map(_differ, values, others)):
            listing = ", ".join(samples.symbols)
            raise NotUnderstood(f"“{min(halves)}” alone is not a symbol of this problem. Its symbols are: {listing}.")
    return values if len(values) == len(samples.points) else [values[0]] * len(samples.points)


def _differ(value: Decimal, other: Decimal) -> bool:
    if not (value.is_finite() and other.is_finite()):
        return value.is_finite() != other.is_finite()
    return bool(value) and abs(value - other) > abs(value).scaleb(-11)


def _log10(value: Decimal) -> Decimal:
    """To a float's accuracy, over a Decimal's range. Decimal's own logarithms and powers are far slower."""
    place = value.adjusted()
    return place + Decimal(math.log10(value.scaleb(-place)))


class _Substitution:
    """Where EI is one symbol, E is `modulus` and I is EI/E. A formula that depends on the choice has no meaning."""

    def __init__(self, symbols: tuple[str, ...], columns: Mapping[str, Values], modulus: Decimal) -> None:
        self.symbols, self.columns, self.modulus = symbols, columns, modulus
        self.context = Context(prec=DIGITS, Emax=MAX_POWER_OF_TEN, Emin=-MAX_POWER_OF_TEN, traps=[])
        self.known: dict[str, Values] = {}  # the slow steps

    def checked(self, node: Node) -> Values:
        values, flags = self.values(node), self.context.flags
        if flags[DivisionByZero]:
            raise NotUnderstood(DIVISION_BY_ZERO)
        if flags[Overflow] or flags[Underflow]:
            raise NotUnderstood(OUT_OF_RANGE)
        if not any(map(Decimal.is_finite, values)):
            raise NotUnderstood("That has no value. Please check its roots, logarithms and divisors.")
        return values

    def values(self, node: Node) -> Values:
        match node:
            case Operation():
                left, right = self.values(node.left), self.values(node.right)
                count = max(len(left), len(right))
                sides = (side if len(side) == count else repeat(side[0]) for side in (left, right))
                operation = self.operation(node.operator, right)
                results = map(operation, *sides)
                return self.once(("^", *left, "to", *right), results) if operation == self.root else list(results)
            case Symbol():
                return self.columns.get(node.name) or self.half(node.name)
            case Number():
                return [self.context.divide(node.value.numerator, node.value.denominator)]
            case Negative():
                return list(map(Decimal.copy_negate, self.values(node.operand)))
            case Call():
                arguments = self.values(node.argument)
                return self.once((node.function, *arguments), map(self.call, repeat(node.function), arguments))
            case Pi():
                return [_PI]

    def once(self, step: Sequence[object], results: Iterator[Decimal]) -> Values:
        """A long key repeats a few roots many times, so only different ones count towards the limit."""
        spelling = " ".join(map(str, step))
        if spelling not in self.known:
            if len(self.known) == MOST_SLOW_STEPS:
                raise NotUnderstood(f"A formula may have at most {MOST_SLOW_STEPS} different roots and functions.")
            self.known[spelling] = list(results)
        return self.known[spelling]

    def half(self, name: str) -> Values:
        if name == MODULUS:
            return [self.modulus]
        return self.values(Operation("/", Symbol(vocabulary_of(self.symbols).sections[name]), Symbol(MODULUS)))

    def operation(self, operator: str, right: Values) -> Callable[[Decimal, Decimal], Decimal]:
        match operator:
            case "*":
                return self.context.multiply
            case "/":
                return self.context.divide
            case "+":
                return self.add
            case "-":
                return lambda first, second: self.add(first, second.copy_negate())
        if any(power.is_finite() and power.copy_abs() > MAX_EXPONENT for power in right):
            raise NotUnderstood(OUT_OF_RANGE)
        return self.context.power if all(power == power.to_integral_value() for power in right) else self.root

    def add(self, first: Decimal, second: Decimal) -> Decimal:
        total = self.context.add(first, second)
        return Decimal(0) if first and total.adjusted() < first.adjusted() - DIGITS + DOUBTFUL_DIGITS else total

    def root(self, base: Decimal, power: Decimal) -> Decimal:
        if power == _HALF:
            return self.context.sqrt(base)
        if not (base.is_finite() and power.is_finite() and base > 0):
            return self.context.power(base, power)
        place = power * _log10(base)
        if abs(place) > MAX_POWER_OF_TEN:
            raise NotUnderstood(OUT_OF_RANGE)
        whole = math.floor(place)
        return Decimal(10 ** float(place - whole)).scaleb(whole, self.context)

    def call(self, function: str, argument: Decimal) -> Decimal:
        if function == "sqrt":
            return self.context.sqrt(argument)
        if function == "ln":
            return _LN_10 * _log10(argument) if argument.is_finite() and argument > 0 else self.context.ln(argument)
        if function == "tan":
            return self.context.divide(self.call("sin", argument), self.call("cos", argument))
        if function == "atan":
            return Decimal(math.degrees(math.atan(argument)))
        angle = math.radians(float(argument) % 360)
        # Rounded so that sin 30 is a half and cos 90 is zero.
        return Decimal(f"{math.sin(angle) if function == 'sin' else math.cos(angle):.14f}")
