"""The formula for a root of a polynomial whose place is known at the symbols' typical values."""

from collections.abc import Iterator
from fractions import Fraction

from exercises.analysis import polynomials, terms
from exercises.analysis.exact import Exact
from exercises.analysis.polynomials import Polynomial
from exercises.analysis.terms import FormulaError, Terms

_UNKNOWN = "·x"  # no author's symbol can have this name


def exact_root(p: Polynomial, near: float, width: float) -> Exact:
    coefficients = _trimmed([Exact.of(c) for c in p])
    for factor in [coefficients] if len(coefficients) <= 3 else _factors(coefficients):
        for root in _roots(factor):
            if abs(float(root) - near) <= 1e-6 * width:
                return root
    raise FormulaError("that position needs more than square roots, so it has no formula; give the symbols values")


def _trimmed(coefficients: list[Exact]) -> list[Exact]:
    while coefficients and not coefficients[-1]:
        coefficients = coefficients[:-1]
    return coefficients


def _factors(coefficients: list[Exact]) -> Iterator[list[Exact]]:
    yield [Exact.of(0), Exact.of(1)] if not coefficients[0] else []
    whole = Exact.of(polynomials.evaluate(tuple(coefficients), Exact.symbol(_UNKNOWN, 1)))
    for factor, _ in terms.factors(whole.top)[1]:
        powers: dict[int, Terms] = {}
        for monomial, coefficient in factor.items():
            rest = tuple(item for item in monomial if item[0] != _UNKNOWN)
            powers.setdefault(sum(power for atom, power in monomial if atom == _UNKNOWN), {})[rest] = coefficient
        yield [Exact(powers.get(k, {})) for k in range(max(powers) + 1)]


def _roots(p: list[Exact]) -> list[Exact]:
    """Of a line, a parabola, or a quartic that is symmetric about some point."""
    if len(p) == 2:
        return [-p[0] / p[1]]
    if len(p) == 3:
        middle = -p[1] / (2 * p[2])
        return [middle + offset for offset in _square_roots(middle * middle - p[0] / p[2])]
    if len(p) == 5:
        middle = p[3] / p[4] * Exact.of(Fraction(-1, 4))
        constant, odd, square, _, fourth = map(Exact.of, polynomials.shift(tuple(p), middle))
        if not odd:
            return [middle + offset for y in _roots([constant, square, fourth]) for offset in _square_roots(y)]
    return []


def _square_roots(square: Exact) -> list[Exact]:
    if square < 0:
        return []
    root = square.sqrt()
    return [root, -root]
