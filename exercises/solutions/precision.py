"""Working that carries more figures than its results, where four would not survive the arithmetic."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from exercises.analysis.exact import Exact
from exercises.drawing.notation import RESULT_FIGURES, is_formula
from exercises.language.dimensions import Dimension
from exercises.language.formulas import written
from exercises.language.numerals import latex_numeral, numeral
from exercises.solutions.maths import Maths, factor, is_sum, signed, times

MOST_FIGURES = 9
LONGEST_FRACTION = 26  # characters of LaTeX


@dataclass(frozen=True)
class Precise(Maths):
    figures: int = RESULT_FIGURES
    fractions: bool = False  # among formulas, a third is not 0.3333
    per_unit: bool = False  # the forces are those of a unit load, and have no unit

    def number(self, value: float) -> str:
        if is_formula(value):
            return super().number(value)
        if self.fractions and isinstance(value, Exact) and len(latex := written(value, "latex")) <= LONGEST_FRACTION:
            return latex
        return latex_numeral(numeral(value, self.figures))

    def unit(self, dimension: Dimension) -> str:
        return "" if self.per_unit and dimension.force else super().unit(dimension)

    def for_sum(self, parts: Iterable[float], total: float) -> "Precise":
        """With a figure more for each that cancels."""
        largest = max((abs(float(part)) for part in parts), default=0)
        lost = int(math.log10(2 * largest / abs(float(total)))) if largest and float(total) else 0
        return replace(self, figures=min(MOST_FIGURES, self.figures + max(0, lost)))

    def over(self, value: float) -> str:
        """A movement without its unit."""
        if not self.stiffness or not value:
            return self.number(value)
        return rf"{'-' * (value < 0)}\frac{{{self.number(abs(value))}}}{{{self.stiffness}}}"

    def rigidity(self, value: float) -> str:
        """An EI or an EA."""
        return times(self.given(value), self.stiffness)


def multiplied(factors: Iterable[str]) -> list[str]:
    """The terms of a product, without its factors of 1."""
    first, *rest = [one for one in factors if one != "1"] or ["1"]
    return [factor(first) if is_sum(first) and rest else first, *(rf"\times {factor(one)}" for one in rest)]


def added(terms: Iterable[str]) -> tuple[str, ...]:
    """The terms of a sum, without its zeros."""
    return signed(term for term in terms if term != "0")


def equals(terms: Iterable[str]) -> list[str]:
    first, *rest = terms
    return [f"= {first}", *rest]
