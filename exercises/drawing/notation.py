"""The one place where a number becomes text."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from exercises.analysis.exact import Exact
from exercises.analysis.terms import atoms_of
from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, MOMENT, RIGIDITY, TEMPERATURE, Dimension
from exercises.language.formulas import written
from exercises.language.numerals import numeral
from exercises.language.units import UnitSystem, parse_unit

MomentSide = Literal["tension", "compression"]
RESULT_FIGURES = 4
IRRATIONAL_FIGURES = 5
MOST_GIVEN_FIGURES = 8
EITHER_SENSE = "tension if positive"


@dataclass(frozen=True)
class Notation:
    """Writes given data in full; `notation.results` writes computed values, rounded."""

    units: UnitSystem
    symbols: frozenset[str] = frozenset()  # "EI", "EA": those stiffnesses are multiples of the symbol
    rounded: bool = False
    moment_side: MomentSide = "tension"  # on which moment diagrams are drawn

    @property
    def results(self) -> "Notation":
        return replace(self, rounded=True)

    def number(self, value: float) -> str:
        if is_formula(value):
            return written(Exact.of(value), "plain")
        if self.rounded:
            return numeral(float(value), RESULT_FIGURES)
        return numeral(float(value), MOST_GIVEN_FIGURES if is_round(value) else IRRATIONAL_FIGURES)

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
        """A small length, in millimetres or inches; or a number over the stiffness, where that is a symbol."""
        if is_formula(value):
            return self.number(value)
        if self.symbols:
            symbol = min(self.symbols)
            return f"{self.quantity(value, LENGTH * (RIGIDITY if symbol == 'EI' else FORCE))}/{symbol}"
        small = parse_unit("in" if self.units.customary else "mm")
        return f"{self.number(float(value) * (self.units.unit(LENGTH).factor / small.factor))} {small.label}"

    def rotation(self, radians: float) -> str:
        return self.number(radians) + _unit_after(radians, " rad")

    def angle(self, degrees: float) -> str:
        return self.number(degrees) + _unit_after(degrees, "°")

    def temperature(self, value: float) -> str:
        return self.quantity(value, TEMPERATURE)

    def expansion(self, value: float) -> str:
        return self.number(value) + _unit_after(value, f"/{self.unit(TEMPERATURE)}")

    def spring(self, value: float) -> str:
        return self.intensity(value)

    def rotational_spring(self, value: float) -> str:
        return self.moment(value) + _unit_after(value, "/rad")

    def EI(self, value: float) -> str:
        return self._multiple(value, "EI") if "EI" in self.symbols else self.quantity(value, RIGIDITY)

    def EA(self, value: float) -> str:
        return self._multiple(value, "EA") if "EA" in self.symbols else self.force(value)

    def _multiple(self, value: float, symbol: str) -> str:
        factor = self.number(value)
        return symbol if factor == "1" else factor + symbol


def is_formula(value: float) -> bool:
    return isinstance(value, Exact) and bool(value.symbols)


def axial_sense(force: float) -> str:
    """A formula such as P - Q may be of either sign."""
    if isinstance(force, Exact) and force.symbols:
        signs = [{coefficient > 0 for coefficient in terms.values()} for terms in (force.top, force.bottom)]
        if any(len(found) > 1 for found in signs):
            return EITHER_SENSE
    return "tension" if force > 0 else "compression" if force else "no force"


def is_round(value: float, figures: int = MOST_GIVEN_FIGURES - 1) -> bool:
    """Whether so many significant figures say all of the value, but for the noise of arithmetic.

    A formula is round if it has no roots or sines.
    """
    if isinstance(value, Exact) and value.symbols:
        return not any(atom.function for atom in atoms_of(value.top, value.bottom))
    return float(f"{float(value):.{figures}g}") == float(f"{float(value):.10g}")


def named(name: str, value: float, text: str) -> str:
    """As "k = 5 kN/m" or "k = 3EI/L³"; but "2k" says its own name."""
    return text if is_formula(value) and name in text else f"{name} = {text}"


def _unit_after(value: float, unit: str) -> str:
    return "" if is_formula(value) else unit


@cache
def _label(units: UnitSystem, dimension: Dimension) -> str:
    return units.unit(dimension).label
