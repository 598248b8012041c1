"""Exact numbers and formulas, which stand wherever a float does.

An Exact *is* the float that its symbols' typical values give. So the same code orders positions, picks pivots and draws
figures with either kind of number, while arithmetic, equality and truth stay exact.
"""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from exercises.analysis import terms
from exercises.analysis.terms import ONE, Atom, FormulaError, Quotient, Terms

# A float with a longer binary fraction than this has been rounded, and must not pass for exact.
SHORT = 2**20


class Exact(float):
    __slots__ = ("bottom", "top")
    top: Terms
    bottom: Terms

    def __new__(cls, top: Terms, bottom: Terms = ONE) -> "Exact":
        divisor = 1 if bottom is ONE else terms.evaluate(bottom)
        if not divisor:
            raise FormulaError("a divisor is zero at the symbols' typical values; give them other values")
        number = super().__new__(cls, terms.evaluate(top) / divisor)
        number.top, number.bottom = top, bottom
        return number

    def __reduce__(self) -> tuple[Any, ...]:
        return (Exact, (self.top,) if self.bottom is ONE else (self.top, self.bottom))

    @staticmethod
    def of(value: float | Fraction) -> "Exact":
        if isinstance(value, Exact):
            return value
        fraction = Fraction(value)
        if isinstance(value, float) and fraction.denominator > SHORT:
            raise TypeError(f"the rounded value {value} has strayed into exact arithmetic")
        return Exact({(): fraction} if fraction else {})

    @staticmethod
    def symbol(name: str, typical: float) -> "Exact":
        atom = Atom(name)
        atom.typical = typical
        return Exact({((atom, 1),): Fraction(1)})

    @property
    def rational(self) -> Fraction | None:
        return self.top.get((), Fraction(0)) if self.bottom is ONE and self.top.keys() <= {()} else None

    @property
    def symbols(self) -> frozenset[str]:
        return _symbols((self.top, self.bottom))

    def at(self, values: Mapping[str, float]) -> float:
        return terms.evaluate(self.top, values) / terms.evaluate(self.bottom, values)

    def __add__(self, other: float) -> "Exact":
        if not other:
            return self
        other = Exact.of(other)
        if not self.top:
            return other
        if self.bottom == other.bottom:
            return Exact(*terms.reduce(terms.add(self.top, other.top), self.bottom))
        mine, theirs = terms.without_common_factor(self.bottom, other.bottom)
        top = terms.add(terms.multiply(self.top, theirs), terms.multiply(other.top, mine))
        return Exact(*terms.reduce(top, terms.multiply(self.bottom, theirs)))

    def __mul__(self, other: float) -> "Exact":
        if not self.top or not other:
            return ZERO
        other = Exact.of(other)
        top = terms.multiply(self.top, other.top)
        if other.bottom is ONE and (self.bottom is ONE or len(other.top) == 1):
            return Exact(top, self.bottom)
        if self.bottom is ONE and len(self.top) == 1:
            return Exact(top, other.bottom)
        return Exact(*terms.reduce(top, terms.multiply(self.bottom, other.bottom)))

    def __truediv__(self, other: float) -> "Exact":
        other = Exact.of(other)
        return self * Exact(*terms.reduce(other.bottom, other.top))

    def __neg__(self) -> "Exact":
        return Exact({monomial: -coefficient for monomial, coefficient in self.top.items()}, self.bottom)

    def __pow__(self, power: float) -> "Exact":  # type: ignore[override]
        if isinstance(power, Exact) and power.rational is None or (2 * float(power)) % 1:  # noqa: RUF021
            raise FormulaError("a formula can only be raised to a whole or half power")
        base, count = (self.sqrt(), int(2 * power)) if float(power) % 1 else (self, int(power))
        product = math.prod([base] * abs(count), start=Exact(ONE))
        return product if count >= 0 else 1 / product

    __radd__ = __add__
    __rmul__ = __mul__

    def __sub__(self, other: float) -> "Exact":
        return self + -other

    def __rsub__(self, other: float) -> "Exact":
        return -self + other

    def __rtruediv__(self, other: float) -> "Exact":
        return Exact.of(other) / self

    def __pos__(self) -> "Exact":
        return self

    def __abs__(self) -> "Exact":
        return -self if self < 0 else self

    def __bool__(self) -> bool:
        return bool(self.top)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Exact):
            return isinstance(other, int | float | Fraction) and self.rational == other
        return terms.multiply(self.top, other.bottom) == terms.multiply(other.top, self.bottom)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(float(self) if self.rational is not None else f"{float(self):.6g}")

    def __repr__(self) -> str:
        top = terms.written(self.top)
        return top if self.bottom is ONE else f"({top})/({terms.written(self.bottom)})"

    __str__ = __repr__

    def sqrt(self) -> "Exact":
        if not self.top:
            return self
        if self < 0:
            raise ValueError("square root of a negative number")
        radicand = terms.multiply(self.top, self.bottom)
        single, sums = (radicand, []) if len(radicand) == 1 else terms.factors(radicand)
        ((monomial, coefficient),) = single.items()
        whole, primes = _split_square(abs(coefficient.numerator) * coefficient.denominator)
        parts = [(Exact.of(prime), 1) for prime in primes] + [(Exact(factor), power) for factor, power in sums]
        parts += [(Exact({((atom, 1),): Fraction(1)}), power) for atom, power in monomial]
        root = Exact.of(Fraction(whole, coefficient.denominator)) / abs(Exact(self.bottom))
        for factor, power in parts:
            size = abs(factor)
            root *= size ** (power // 2) * (size.inside("sqrt", size.top) if power % 2 else 1)
        return root

    def log(self) -> "Exact":
        if self <= 0:
            raise ValueError("logarithm of a number that is not positive")
        return ZERO if self == 1 else -(1 / self).inside("log") if self < 1 else self.inside("log")

    def sine(self) -> "Exact":
        """Of an angle in degrees."""
        if (degrees := self.rational) is None:
            return self._sine_atom()
        half_turns, degrees = divmod(degrees, 180)
        degrees = min(degrees, 180 - degrees)
        if degrees in _SINES_SQUARED:
            size = Exact.of(_SINES_SQUARED[int(degrees)]).sqrt()
        else:
            size = Exact.of(degrees)._sine_atom() if degrees < 45 else Exact.of(90 - degrees).inside("cos")
        return -size if half_turns % 2 else size

    def cosine(self) -> "Exact":
        return self.inside("cos") if self.rational is None else (self + 90).sine()

    def inside(self, function: str, square: Terms | None = None) -> "Exact":
        """The function of this number, carried as an atom."""
        atom = Atom(f"{function}({self})")
        atom.typical = terms.FUNCTIONS[function](float(self))
        atom.function, atom.argument, atom.square = function, (self.top, self.bottom), square
        return Exact({((atom, 1),): Fraction(1)})

    def _sine_atom(self) -> "Exact":
        return self.inside("sin", (1 - self.inside("cos") ** 2).top)


ZERO = Exact({})
PI = Exact.symbol("pi", math.pi)
_SINES_SQUARED = {0: Fraction(0), 30: Fraction(1, 4), 45: Fraction(1, 2), 60: Fraction(3, 4), 90: Fraction(1)}


def _symbols(quotient: Quotient) -> frozenset[str]:
    found: set[str] = set()
    for atom in terms.atoms_of(*quotient):
        found |= _symbols(atom.argument) if atom.argument else {str(atom)}
    return frozenset(found - {"pi"})


def _split_square(number: int) -> tuple[int, list[int]]:
    """The number as whole² times distinct factors, which are prime unless they are very large."""
    whole, primes = 1, []
    for divisor in range(2, 2000):
        if divisor * divisor > number:
            break
        while number % (divisor * divisor) == 0:
            number, whole = number // (divisor * divisor), whole * divisor
        if number % divisor == 0:
            number //= divisor
            primes.append(divisor)
    root = math.isqrt(number)
    return (whole * root, primes) if root * root == number else (whole, [*primes, number])
