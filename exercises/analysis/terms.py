"""Sums of products of atoms, with rational coefficients: the inside of an exact number.

Nearly every formula in statics is such a sum, negative powers allowed, and needs no common factors found. FLINT finds
them where a denominator has several terms; SymPy's pure-Python search took 80 ms a time on a symbolic gable frame.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal, localcontext
from fractions import Fraction
from typing import Any

MAX_TERMS = 10_000
PRECISE_DIGITS = 100


class FormulaError(ArithmeticError):
    """A value that has no exact form, or one too large to be of use."""


class Atom(str):
    """A symbol, or a function of a quotient that is carried like one, such as sqrt(2). Its text is its identity."""

    typical: float
    function: str = ""
    argument: "Quotient | None" = None
    square: "Terms | None" = None  # what its square reduces to, if anything


Monomial = tuple[tuple[Atom, int], ...]
Terms = dict[Monomial, Fraction]
Quotient = tuple[Terms, Terms]
ONE: Terms = {(): Fraction(1)}

FUNCTIONS: Mapping[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "log": math.log,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "atan": lambda slope: math.degrees(math.atan(slope)),
}


def add(first: Terms, second: Terms) -> Terms:
    total = dict(first)
    for monomial, coefficient in second.items():
        _gather(total, monomial, coefficient)
    return total


def multiply(first: Terms, second: Terms) -> Terms:
    if first is ONE or second is ONE:
        return second if first is ONE else first
    product: Terms = {}
    unreduced: dict[tuple[Atom, ...], Terms] = {}
    for (monomial, squared), coefficient in (_long_product if len(first) * len(second) > 200 else _product)(
        first, second
    ):
        _gather(unreduced.setdefault(squared, {}) if squared else product, monomial, coefficient)
    for squared, terms in unreduced.items():
        for atom in squared:
            terms = multiply(terms, atom.square or {})
        product = add(product, terms)
    if len(product) > MAX_TERMS:
        raise FormulaError("a formula grows too long")
    return product


def reduce(top: Terms, bottom: Terms) -> Quotient:
    """The quotient in lowest terms. Its bottom is ONE, or has several terms."""
    if not bottom:
        raise ZeroDivisionError("division by zero")
    if not top or bottom == ONE:
        return top, ONE
    if root := _root_to_clear(bottom):
        conjugate = {m: -c if (root, 1) in m else c for m, c in bottom.items()}
        if cleared := multiply(bottom, conjugate):
            return reduce(multiply(top, conjugate), cleared)
    if len(bottom) > 1:
        return _cancel(top, bottom)
    ((monomial, coefficient),) = bottom.items()
    return multiply(top, {tuple((atom, -power) for atom, power in monomial): 1 / coefficient}), ONE


def without_common_factor(first: Terms, second: Terms) -> Quotient:
    return (first, second) if first is ONE or second is ONE else _cancel(first, second)


def evaluate(terms: Terms, values: Mapping[str, float] | None = None) -> float:
    """The value with the given symbols; the others have their typical values."""
    total = size = 0.0
    for monomial, coefficient in terms.items():
        term = coefficient.numerator / coefficient.denominator
        for atom, power in monomial:
            term *= (_value(atom, values) if values else atom.typical) ** power
        total += term
        size += abs(term)
    if abs(total) >= 1e-3 * size:
        return total
    with localcontext(prec=PRECISE_DIGITS):  # the terms all but cancel, as they do once roots are moved above the line
        precise = _precisely(terms, values or {})
    return float(precise) if abs(precise) > size * 10.0 ** (10 - PRECISE_DIGITS) else 0.0


def atoms_of(*sums: Terms) -> list[Atom]:
    return sorted({atom for terms in sums for monomial in terms for atom, _ in monomial})


def factors(terms: Terms) -> tuple[Terms, list[tuple[Terms, int]]]:
    """One term, times irreducible sums with their powers."""
    atoms = atoms_of(terms)
    polynomial, lowest = _to_ring(terms, atoms)
    constant, found = polynomial.factor()
    single = {_monomial(atoms, lowest): Fraction(int(constant.p), int(constant.q))}
    parts = [(_from_ring(factor, atoms), power) for factor, power in found]
    for root, _ in (part for part in parts if len(part[0]) == 1):
        single = multiply(single, root)
    return single, [part for part in parts if len(part[0]) > 1]


def written(terms: Terms) -> str:
    """The sum as an expression, in a fixed order."""
    texts = [_written_term(monomial, coefficient) for monomial, coefficient in sorted(terms.items())]
    return " + ".join(texts).replace("+ -", "- ") or "0"


def _written_term(monomial: Monomial, coefficient: Fraction) -> str:
    def powers(sign: int) -> list[str]:
        return [atom if sign * power == 1 else f"{atom}^{sign * power}" for atom, power in monomial if sign * power > 0]

    size = abs(coefficient.numerator)
    above = [str(size)] * (size != 1 or not powers(1)) + powers(1)
    below = [str(coefficient.denominator)] * (coefficient.denominator != 1) + powers(-1)
    divisor = "" if not below else f"/{below[0]}" if len(below) == 1 else f"/({'*'.join(below)})"
    return "-" * (coefficient < 0) + "*".join(above) + divisor


def _gather(terms: Terms, monomial: Monomial, coefficient: Fraction) -> None:
    if monomial not in terms:
        terms[monomial] = coefficient
    elif total := terms[monomial] + coefficient:
        terms[monomial] = total
    else:
        del terms[monomial]


def _product(first: Terms, second: Terms) -> Iterator[tuple[tuple[Monomial, tuple[Atom, ...]], Fraction]]:
    for left, a in first.items():
        for right, b in second.items():
            yield _times(left, right) if left and right else (left or right, ()), a * b


def _long_product(first: Terms, second: Terms) -> Iterator[tuple[tuple[Monomial, tuple[Atom, ...]], Fraction]]:
    atoms = atoms_of(first, second)
    (left, left_lowest), (right, right_lowest) = _to_ring(first, atoms), _to_ring(second, atoms)
    shift = _monomial(atoms, map(operator.add, left_lowest, right_lowest))
    for monomial, coefficient in _from_ring(left * right, atoms).items():
        yield _times(shift, monomial), coefficient


def _times(left: Monomial, right: Monomial) -> tuple[Monomial, tuple[Atom, ...]]:
    """The product, less the atoms whose squares reduce. An atom with a square only ever has the power 1."""
    powers = dict(left)
    squared = []
    for atom, power in right:
        total = powers.pop(atom, 0) + power
        if total == 2 and atom.square is not None:
            squared.append(atom)
        elif total:
            powers[atom] = total
    return tuple(sorted(powers.items())), tuple(squared)


def _root_to_clear(bottom: Terms) -> Atom | None:
    """A root that is worth moving above the line: in a single term, or among a few roots of whole numbers."""
    atoms = atoms_of(bottom)
    roots = [atom for atom in atoms if atom.square is not None]
    plain = len(atoms) <= 4 and all(atom.square is not None and set(atom.square) == {()} for atom in atoms)
    return roots[0] if roots and (len(bottom) == 1 or plain) else None


def _cancel(top: Terms, bottom: Terms) -> Quotient:
    atoms = atoms_of(top, bottom)
    (above, above_lowest), (below, below_lowest) = _to_ring(top, atoms), _to_ring(bottom, atoms)
    common = above.gcd(below) * below.leading_coefficient()
    above, below = above / common, below / common
    shift = [a - b for a, b in zip(above_lowest, below_lowest, strict=True)]
    top = multiply(_from_ring(above, atoms), {_monomial(atoms, shift): Fraction(1)})
    bottom = _from_ring(below, atoms)
    return reduce(top, bottom) if len(bottom) == 1 else (top, bottom)


def _to_ring(terms: Terms, atoms: list[Atom]) -> tuple[Any, list[int]]:
    """A FLINT polynomial, and the power of each atom that was divided out to make it one."""
    from flint import fmpq, fmpq_mpoly_ctx

    rows = [[dict(monomial).get(atom, 0) for atom in atoms] for monomial in terms]
    lowest = [0 if atom.square else min(column) for atom, column in zip(atoms, zip(*rows, strict=True), strict=True)]
    exponents = [tuple(power - low for power, low in zip(row, lowest, strict=True)) for row in rows]
    coefficients = [fmpq(c.numerator, c.denominator) for c in terms.values()]
    return fmpq_mpoly_ctx.get(("x", len(atoms))).from_dict(dict(zip(exponents, coefficients, strict=True))), lowest


def _from_ring(polynomial: Any, atoms: list[Atom]) -> Terms:
    return {_monomial(atoms, powers): Fraction(int(c.p), int(c.q)) for powers, c in polynomial.terms()}


def _monomial(atoms: list[Atom], powers: Iterable[int]) -> Monomial:
    return tuple((atom, int(power)) for atom, power in zip(atoms, powers, strict=True) if power)


def _value(atom: Atom, values: Mapping[str, float]) -> float:
    if atom.argument is None:
        return values.get(atom, atom.typical)
    top, bottom = atom.argument
    return FUNCTIONS[atom.function](evaluate(top, values) / evaluate(bottom, values))


def _precisely(terms: Terms, values: Mapping[str, float]) -> Decimal:
    def value(atom: Atom) -> Decimal:
        if atom.argument is None or atom.function not in ("sqrt", "log"):
            return Decimal(repr(float(_value(atom, values))))
        argument = _precisely(atom.argument[0], values) / _precisely(atom.argument[1], values)
        return argument.sqrt() if atom.function == "sqrt" else argument.ln()

    known = {atom: value(atom) for atom in atoms_of(terms)}
    products = [
        math.prod((known[atom] ** k for atom, k in m), start=Decimal(c.numerator) / c.denominator)
        for m, c in terms.items()
    ]
    return sum(products, Decimal(0))
