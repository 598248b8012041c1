"""The one place where a number becomes text."""

from dataclasses import dataclass, replace
from functools import cache

from exercises.analysis.exact import Exact
from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, MOMENT, RIGIDITY, TEMPERATURE, Dimension
from exercises.language.formulas import written
from exercises.language.numerals import numeral
from exercises.language.units import UnitSystem, parse_unit

RESULT_FIGURES = 4
IRRATIONAL_FIGURES = 5
MOST_GIVEN_FIGURES = 8


@dataclass(frozen=True)
class Notation:
    """Writes given data in full; `notation.results` writes computed values, rounded."""

    units: UnitSystem
    symbols: frozenset[str] = frozenset()  # "EI", "EA": those stiffnesses are multiples of the symbol
    rounded: bool = False

    @property
    def results(self) -> "Notation":
        return replace(self, rounded=True)

    def number(self, value: float) -> str:
        if is_formula(value):
            return written(Exact.of(value), "plain")
        if self.rounded:
            return numeral(value, RESULT_FIGURES)
        return numeral(value, MOST_GIVEN_FIGURES if is_round(value) else IRRATIONAL_FIGURES)

    def unit(self, dimension: Dimension) -> str:
        return _label(self.units, dimension)

    def quantity(self, value: float, dimension: Dimension) -> str:
        """A formula carries its units in its symbols."""
        return self.number(value) if is_formula(value) else f"{self.number(value)} {self.unit(dimension)}".rstrip()

    def force(self, value: float) -> str:
        return self.quantity(value, FORCE)

    def length(self, value: float) -> str:
        return self.quantity(value, LENGTH)

    def moment(self, value: float) -> str:
        return self.quantity(value, MOMENT)

    def intensity(self, value: float) -> str:
        return self.quantity(value, INTENSITY)

    def movement(self, value: float) -> str:
        """A small length, in millimetres or inches."""
        small = parse_unit("in" if self.units.customary else "mm")
        return f"{self.number(value * (self.units.unit(LENGTH).factor / small.factor))} {small.label}"

    def rotation(self, radians: float) -> str:
        return f"{self.number(radians)} rad"

    def angle(self, degrees: float) -> str:
        return f"{self.number(degrees)}°"

    def temperature(self, value: float) -> str:
        return self.quantity(value, TEMPERATURE)

    def expansion(self, value: float) -> str:
        return f"{self.number(value)}/{self.unit(TEMPERATURE)}"

    def spring(self, value: float) -> str:
        return self.intensity(value)

    def rotational_spring(self, value: float) -> str:
        return f"{self.moment(value)}/rad"

    def EI(self, value: float) -> str:
        return self._multiple(value, "EI") if "EI" in self.symbols else self.quantity(value, RIGIDITY)

    def EA(self, value: float) -> str:
        return self._multiple(value, "EA") if "EA" in self.symbols else self.force(value)

    def _multiple(self, value: float, symbol: str) -> str:
        factor = self.number(value)
        return symbol if factor == "1" else factor + symbol


def is_formula(value: float) -> bool:
    return isinstance(value, Exact) and bool(value.symbols)


def is_round(value: float, figures: int = MOST_GIVEN_FIGURES - 1) -> bool:
    """Whether so many significant figures say all of the value, but for the noise of arithmetic."""
    return float(f"{float(value):.{figures}g}") == float(f"{float(value):.10g}")


@cache
def _label(units: UnitSystem, dimension: Dimension) -> str:
    return units.unit(dimension).label
