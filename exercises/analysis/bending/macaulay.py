"""Macaulay's brackets: one expression for the whole beam, with x from its left-hand end."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from exercises.analysis import polynomials
from exercises.analysis.bending.curve import Curve, Point, fitted
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.polynomials import Polynomial


@dataclass(frozen=True)
class Bracket:
    """coefficient × <x - start>^power, which is zero before `start`."""

    coefficient: float
    start: float
    power: int

    def at(self, x: float) -> float:
        return self.coefficient * math.prod([x - self.start] * self.power) if x > self.start else 0


def brackets_of(curve: Curve, field: Piecewise) -> list[Bracket]:
    """Each is what must be added at a break to turn the piece before it into the piece after it."""
    found = []
    carried: Polynomial = ()
    for start, end, piece in field.segments():
        change = polynomials.add(piece, polynomials.scale(carried, -1))
        found += [Bracket(c, start, power) for power, c in enumerate(change) if curve.tidy(c, -power)]
        carried = polynomials.shift(piece, end - start)
    return found


def integrated(brackets: Iterable[Bracket]) -> list[Bracket]:
    return [Bracket(one.coefficient / (one.power + 1), one.start, one.power + 1) for one in brackets]


def deflection_brackets(curve: Curve) -> list[Bracket]:
    return integrated(integrated(brackets_of(curve, curve.curvature)))


def share_of(bracket: Bracket, point: Point) -> float:
    """What a bracket of the deflection adds to the slope or deflection there, for each unit of its coefficient."""
    unit = Bracket(bracket.power, bracket.start, bracket.power - 1) if point.slope else None
    return (unit or Bracket(1, bracket.start, bracket.power)).at(point.x)


def constants_from(curve: Curve, bracket: Bracket) -> list[float]:
    """What a bracket of the deflection adds to each constant, for each unit of its coefficient."""
    return fitted(curve, [-share_of(bracket, condition.point) for condition in curve.conditions])
