"""Numbers, formulas and units in LaTeX, as every worked solution writes them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self

from exercises.analysis.exact import Exact
from exercises.analysis.model import Structure
from exercises.analysis.polynomials import Polynomial
from exercises.drawing.notation import Notation, is_formula
from exercises.language.dimensions import FORCE, RIGIDITY, Dimension
from exercises.language.formulas import written
from exercises.language.numerals import latex_numeral
from exercises.language.units import Unit

_BRACKETED = re.compile(r"\{[^{}]*\}|\([^()]*\)")


@dataclass(frozen=True)
class Maths:
    notation: Notation
    x: str = "x"  # the distance along a member

    def on(self, structure: Structure) -> Self:
        """With another letter for the distance along a member, where the problem has its own symbol x."""
        values = [value for item in (*structure.nodes, *structure.loads) for value in vars(item).values()]
        taken = {symbol for value in values if isinstance(value, Exact) for symbol in value.symbols}
        return replace(self, x=next((letter for letter in "xsuz" if letter not in taken), r"\xi"))

    @property
    def stiffness(self) -> str:
        """EI or EA where the stiffnesses are multiples of it, so that each movement is a number over it; else empty."""
        return min(self.notation.symbols, default="")

    def given(self, value: float) -> str:
        """In full."""
        return _latex(value, self.notation)

    def number(self, value: float) -> str:
        """A computed value, rounded."""
        return _latex(value, self.notation.results)

    def unit(self, dimension: Dimension) -> str:
        return unit_latex(self.notation.units.unit(dimension))

    def quantity(self, value: float, dimension: Dimension) -> str:
        """A formula carries its units in its symbols."""
        unit = "" if is_formula(value) or not value else self.unit(dimension)
        return rf"{self.number(value)}\ {unit}" if unit else self.number(value)

    def movement(self, value: float, dimension: Dimension) -> str:
        """A displacement or a flexibility: over EI or EA where that is left as a symbol."""
        if not self.stiffness or not value:
            return self.quantity(value, dimension)
        whole = dimension.without_angle() * (RIGIDITY if self.stiffness == "EI" else FORCE)
        return rf"{'-' * (value < 0)}\frac{{{self.quantity(abs(value), whole)}}}{{{self.stiffness}}}"

    def polynomial(self, p: Polynomial, variable: str = "x") -> tuple[str, ...]:
        """Its terms, the constant first."""
        powers = ["", variable, *(f"{variable}^{{{k}}}" for k in range(2, len(p)))]
        return signed(times(self.number(c), power) for c, power in zip(p, powers, strict=False) if c)


def name(text: str) -> str:
    """A node's or member's name, for a subscript. Names hold only letters, digits, underscores and primes."""
    return r"\mathrm{" + text.replace("_", r"\_") + "}"


def unit_latex(unit: Unit) -> str:
    label = unit.label.replace("%", r"\%")
    return rf"\text{{{label}}}" if label else ""


def is_sum(latex: str) -> bool:
    while (shorter := _BRACKETED.sub("", latex)) != latex:
        latex = shorter
    return " + " in latex or " - " in latex


def bracketed(latex: str) -> str:
    return rf"\left({latex}\right)" if r"\frac" in latex else f"({latex})"


def factor(latex: str) -> str:
    """Safe to stand after a multiplication sign."""
    return bracketed(latex) if latex.startswith("-") or is_sum(latex) else latex


def times(coefficient: str, symbol: str) -> str:
    """Such as 3 x, -x or (a + b) x."""
    if not symbol:
        return coefficient
    if coefficient in ("1", "-1"):
        return coefficient[:-1] + symbol
    return rf"{bracketed(coefficient) if is_sum(coefficient) else coefficient}\,{symbol}"


def signed(terms: Iterable[str]) -> tuple[str, ...]:
    """The terms of a sum, each after the first with its sign in front."""
    first, *rest = [*terms] or ["0"]
    return first, *(f"- {term[1:]}" if term.startswith("-") else f"+ {term}" for term in rest)


def _latex(value: float, notation: Notation) -> str:
    return written(Exact.of(value), "latex") if is_formula(value) else latex_numeral(notation.number(value))
