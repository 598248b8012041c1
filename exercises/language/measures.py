"""A value in a problem's own units, with what is known of its dimension."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

from exercises.language.arithmetic import Real, calculate
from exercises.language.dimensions import ANGLE, NUMBER, Dimension
from exercises.language.expressions import ExpressionError
from exercises.language.units import Unit, UnitSystem, describe, parse_unit


@dataclass(frozen=True)
class Measure:
    """A bare number may stand for anything: in `moment(AB, 2) / 40` the 40 is a force, but in `2 * uy(B)` the 2 is not.

    So a dimension is `firm` only when no bare number went into it, and None when a bare parameter did.
    """

    value: Real
    dimension: Dimension | None = NUMBER
    firm: bool = False
    degrees: bool = False  # an angle that is held in degrees; any other is in radians

    @property
    def bare(self) -> bool:
        return self.dimension == NUMBER and not self.firm

    def in_radians(self) -> "Measure":
        return replace(self, value=calculate("*", self.value, math.pi / 180), degrees=False) if self.degrees else self

    def in_degrees(self) -> "Measure":
        """A bare number is taken to be in degrees already."""
        if self.degrees or self.dimension != ANGLE:
            return self
        return replace(self, value=calculate("*", self.value, 180 / math.pi), degrees=True)

    def check(self, wanted: Dimension, what: str) -> None:
        if self.firm and self.dimension and self.dimension.without_angle() != wanted.without_angle():
            raise ExpressionError(f"{what} must be {describe(wanted)}, but this is {describe(self.dimension)}")


def measure_of(value: Real, unit: Unit, units: UnitSystem) -> Measure:
    if unit == parse_unit("deg"):
        return Measure(value, ANGLE, firm=True, degrees=True)
    return Measure(calculate("*", value, size_of(unit, units)), unit.dimension, firm=True)


def value_in(measure: Measure, unit: Unit, units: UnitSystem) -> Real:
    if unit == parse_unit("deg"):
        return measure.in_degrees().value
    return calculate("/", measure.in_radians().value, size_of(unit, units))


def size_of(unit: Unit, units: UnitSystem) -> Fraction:
    """One of the unit, in the problem's own units."""
    return unit.factor / units.unit(unit.dimension).factor
