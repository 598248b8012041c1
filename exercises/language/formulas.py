"""Formulas, factorised and written as a textbook would: 3PL/16, or Pa²(3L − a)/2L³."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from exercises.analysis import terms
from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.analysis.terms import ONE, Atom, Monomial, Terms
from exercises.language.numerals import SUBSCRIPTS, SUPERSCRIPTS, latex_numeral, numeral

# "code" is for SymPy, "plain" for figures and messages.
Style = Literal["code", "plain", "latex"]

# A fraction with more digits than this is clearer as a decimal.
LONG = 10**12
LONG_IN_A_SUM = 10**6
LONG_WITH_SURDS = 1000
_GREEK_NAMES = "alpha beta gamma delta epsilon theta kappa lambda mu pi rho sigma phi psi omega Delta"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεθκλμπρσφψωΔ", strict=True))
_SUBSCRIPTED = re.compile(r"(.+?)(?:_(.+)|(\d+))")
_LENGTH_NAME = re.compile(r"([Llabcdhrsxy]|[Ll]en\w*|span|height)(_\w+|\d+)?")
_STIFFNESS_NAME = re.compile(r"(EI|EA|E|I|A|k)(_\w+|\d+)?")


@dataclass(frozen=True)
class _Product:
    coefficient: Fraction
    factors: list[tuple[Atom | Terms, int]]  # a sum has several terms, and is positive at the typical values


def written(formula: Exact, style: Style) -> str:
    """Where exact coefficients would be too long to read, as with several irrational lengths, they are decimals."""
    writer = _Writer(style)
    return writer.in_decimals(formula) if _is_unwieldy(formula) else writer.formula(formula)


def _is_unwieldy(formula: Exact) -> bool:
    surds = [atom for atom in terms.atoms_of(formula.top, formula.bottom) if atom.function and not _symbols_of(atom)]
    if len(formula.top) + len(formula.bottom) == 2:
        return False
    product = _factorised(formula) if formula else _Product(Fraction(0), [])
    sizes = [abs(c) for factor, _ in product.factors if isinstance(factor, dict) for c in factor.values()]
    return max(sizes, default=0) >= (LONG_WITH_SURDS if len(surds) > 1 else LONG_IN_A_SUM)


def _symbols_of(atom: Atom) -> frozenset[str]:
    return Exact({((atom, 1),): Fraction(1)}).symbols


def _folded(total: Terms) -> dict[Monomial, float]:
    """With one number before each product of symbols."""
    groups: dict[Monomial, Terms] = {}
    for monomial, coefficient in total.items():
        symbolic = tuple(item for item in monomial if _symbols_of(item[0]))
        groups.setdefault(symbolic, {})[tuple(item for item in monomial if item not in symbolic)] = coefficient
    return {monomial: terms.evaluate(numbers) for monomial, numbers in groups.items()}


def symbol(name: str, style: Style) -> str:
    """theta is θ, and L1 is L₁."""
    if style == "code":
        return name
    match = _SUBSCRIPTED.fullmatch(name)
    stem, index = (match[1], match[2] or match[3]) if match else (name, "")
    if style == "plain":
        return GREEK.get(stem, stem) + index.translate(SUBSCRIPTS) if index.isdigit() or not index else name
    letters = rf"\{stem} " if stem in GREEK else stem.replace("_", r"\_")
    return letters + ("_{" + index.replace("_", r"\_") + "}" if index else "")


def sounds_like_a_length(name: str) -> bool:
    return bool(_LENGTH_NAME.fullmatch(name))


def _factorised(formula: Exact) -> _Product:
    coefficient, factors = Fraction(1), []
    for part, side in ((formula.top, 1), (formula.bottom, -1)):
        single, sums = (part, []) if len(part) == 1 else terms.factors(part)
        ((monomial, number),) = single.items()
        coefficient *= number**side
        factors += [(atom, power * side) for atom, power in monomial]
        for total, power in sums:
            if terms.evaluate(total) < 0:
                total, coefficient = {m: -c for m, c in total.items()}, coefficient * (-1) ** power
            factors.append((total, power * side))  # type: ignore[arg-type]
    return _Product(coefficient, list(factors))


@dataclass(frozen=True)
class _Writer:
    style: Style
    decimals: bool = False

    def in_decimals(self, formula: Exact) -> str:
        top, bottom = _folded(formula.top), _folded(formula.bottom)
        divisor = bottom[min(bottom, key=_order)]
        above, below = ({m: rounded(c / divisor) for m, c in part.items()} for part in (top, bottom))
        factors: list[tuple[Atom | Terms, int]] = [(above, 1)] if below == ONE else [(above, 1), (below, -1)]
        if len(above) == 1:
            ((monomial, coefficient),) = above.items()
            return replace(self, decimals=True)._product(_Product(coefficient, [*monomial, *factors[1:]]))
        return replace(self, decimals=True)._product(_Product(Fraction(1), factors))

    def formula(self, formula: Exact) -> str:
        return self._product(_factorised(formula)) if formula else "0"

    def _product(self, product: _Product) -> str:
        size = abs(product.coefficient)
        numerator, denominator = str(size.numerator), str(size.denominator)
        if self.decimals or (size.numerator * size.denominator > LONG and size.denominator > 1):
            numerator, denominator = self._decimal(size), "1"
        above, below = (list(self._factors(product.factors, side)) for side in (1, -1))
        above = [numerator] * (numerator != "1" or not above) + above
        below = [denominator] * (denominator != "1") + below
        negative = product.coefficient < 0
        sums = [factor for factor, power in product.factors if power == 1 and isinstance(factor, dict)]
        if len(above) == len(sums) == 1 and (bool(below) and self.style == "latex" or not (below or negative)):  # noqa: RUF021
            above = [self._sum(sums[0])]
        divisors = [factor for factor, power in product.factors if power == -1 and isinstance(factor, dict)]
        if len(below) == len(divisors) == 1 and self.style == "latex":
            below = [self._sum(divisors[0])]
        return self._minus * negative + self._quotient(above, below)

    def _quotient(self, above: list[str], below: list[str]) -> str:
        top, bottom = self._joined(above), self._joined(below)
        if not below:
            return top
        if self.style == "latex":
            return rf"\frac{{{top}}}{{{bottom}}}"
        return f"{top}/{bottom}" if len(below) == 1 else f"{top}/({bottom})"

    def _joined(self, factors: list[str]) -> str:
        if self.style != "plain":
            return ("*" if self.style == "code" else " ").join(factors)
        text = factors[0] if factors else ""
        for before, factor in pairwise(factors):
            # A root's sign must not seem to cover what follows, nor a long name run into its neighbour.
            apart = re.fullmatch(r"√\w+|\w*[a-z_]{2}\w*", before) or re.match(r"[a-z]{2}", factor)
            apart = apart or (re.match("[A-Z]{2}", before) and re.match("[A-Z]{2}", factor))
            text += "·" * bool(apart) + factor
        return text

    def _factors(self, factors: list[tuple[Atom | Terms, int]], side: int) -> Iterator[str]:
        """Square roots share one sign, which comes first if only a number is under it."""
        chosen = sorted(
            ((f, power * side) for f, power in factors if power * side > 0), key=lambda item: _rank(item[0])
        )
        roots = [factor for factor, _ in chosen if isinstance(factor, Atom) and factor.function == "sqrt"]
        radicand = math.prod((Exact(root.square) for root in roots if root.square), start=Exact(ONE))
        under = self.formula(radicand) if roots else ""
        root = [self._function("sqrt", under, simple=under.isalnum())] if roots else []
        yield from root if under.isdigit() else []
        for factor, power in chosen:
            if factor not in roots:
                base = self._atom(factor) if isinstance(factor, Atom) else self._bracketed(self._sum(factor))
                yield base + self._power(power)
        yield from [] if under.isdigit() else root

    def _sum(self, total: Terms) -> str:
        """Gains before losses, and the highest powers first."""
        ordered = sorted(total.items(), key=lambda term: (term[1] < 0, _order(term[0])))
        texts = [self._product(_Product(coefficient, list(monomial))) for monomial, coefficient in ordered]
        return " + ".join(texts).replace(f"+ {self._minus}", f"{self._minus} ")

    def _atom(self, atom: Atom) -> str:
        if atom.argument is None:
            return symbol(atom, self.style)
        top, bottom = atom.argument
        argument = Exact(top, ONE if bottom == ONE else bottom)
        text = self.formula(argument)
        if atom.function in ("sin", "cos") and self.style == "code":
            return f"{atom.function}(pi*({text})/180)"
        if atom.function == "atan" and self.style == "code":
            return f"(180*atan({text})/pi)"
        degrees = (
            ""
            if atom.function not in ("sin", "cos") or argument.symbols
            else "°"
            if self.style == "plain"
            else r"^\circ"
        )
        return self._function(atom.function, text + degrees, simple=text.isalnum())

    def _function(self, name: str, argument: str, simple: bool) -> str:
        if self.style == "code":
            return f"{name}({argument})"
        if name == "sqrt" and self.style == "latex":
            return rf"\sqrt{{{argument}}}"
        if name == "sqrt":
            return f"√{argument}" if simple and (argument.isdigit() or len(argument) == 1) else f"√({argument})"
        name = {"log": "ln", "atan": "arctan"}.get(name, name)
        return ("\\" if self.style == "latex" else "") + name + self._bracketed(argument)

    def _bracketed(self, text: str) -> str:
        return rf"\left({text}\right)" if self.style == "latex" and r"\frac" in text else f"({text})"

    def _power(self, power: int) -> str:
        styles = {"code": f"**{power}", "plain": str(power).translate(SUPERSCRIPTS), "latex": f"^{{{power}}}"}
        return "" if power == 1 else styles[self.style]

    def _decimal(self, size: Fraction) -> str:
        if self.style == "code":
            return f"{float(size):.10g}"
        text = numeral(size, 5 if self.decimals else 7)
        return latex_numeral(text) if self.style == "latex" else text

    @property
    def _minus(self) -> str:
        return "−" if self.style == "plain" else "-"


def _rank(factor: Atom | Terms) -> tuple[int, str]:
    """Stiffnesses, loads and lengths, as in 12EIδ/L³; then brackets and functions."""
    if not isinstance(factor, Atom):
        return 4, terms.written(factor)
    if factor.function:
        return 5, factor
    if _STIFFNESS_NAME.fullmatch(factor):
        return 1, {"I": "F", "A": "G"}.get(factor[0], "") + factor
    return (0 if factor == "pi" else 3 if sounds_like_a_length(factor) or factor in GREEK else 2), factor.swapcase()


def _order(monomial: Monomial) -> list[tuple[tuple[int, str], int]]:
    powers = [((rank, name.swapcase()), -power) for atom, power in monomial for rank, name in [_rank(atom)]]
    is_root = any(atom.function for atom, _ in monomial)
    return [((is_root, ""), 0), *sorted(powers), ((9, ""), 0)]
