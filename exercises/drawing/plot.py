"""Plots a field along a member, and picks out the values worth marking."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from exercises.analysis.model import Member
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.terms import FormulaError
from exercises.drawing import style
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import Point
from exercises.drawing.notation import is_formula
from exercises.drawing.view import View

STEP = 9  # pixels between the points of a curve
SAME_VALUE = 1e-9


class NoFormula(float):
    """A position or value on an exact field that is known only at the typical values. It is drawn but never written."""


class Stretch(NamedTuple):
    """One piece of a field: (s, value) at its start, at its turning points and at its end."""

    stations: list[tuple[float, float]]
    curved: bool

    @property
    def is_constant(self) -> bool:
        return all(same(value, self.stations[0][1]) for _, value in self.stations)


def same(a: float, b: float) -> bool:
    if is_formula(a) and is_formula(b):
        return a == b
    return abs(float(a) - float(b)) <= SAME_VALUE * max(abs(float(a)), abs(float(b)))


def stretches(field: Piecewise) -> list[Stretch]:
    """The field's pieces, with neighbours of one constant value joined."""
    found: list[Stretch] = []
    plain = field.approximate()
    for k, group in groupby(plain.places(), key=lambda place: place[0]):
        own = [_station(field, plain, k, s) for _, s in group]
        start, end = plain.breaks[k : k + 2]
        first, last = float(own[0][1]), float(own[-1][1])
        bow = max(abs(plain.at(start + (end - start) * t) - first - (last - first) * t) for t in (0.25, 0.5))
        stretch = Stretch(own, bow > max(plain.noise, 1e-7 * max(abs(float(value)) for _, value in own)))
        if found and stretch.is_constant and found[-1].is_constant and same(own[0][1], found[-1].stations[0][1]):
            stretch = Stretch([found.pop().stations[0], own[-1]], curved=False)
        found.append(stretch)
    return found


def sign_changes(field: Piecewise) -> Iterator[float]:
    for s in field.approximate().sign_changes():
        try:
            yield field.exact_zero(s)
        except FormulaError:
            yield NoFormula(s)


def _station(field: Piecewise, plain: Piecewise, k: int, s: float) -> tuple[float, float]:
    try:
        return field.station(k, s)
    except FormulaError:
        return NoFormula(s), NoFormula(plain.at(s))


def largest(field: Piecewise) -> float:
    return max(abs(value) for _, value in field.approximate().stations())


def places(view: View, start: float, end: float) -> list[float]:
    """Positions from start to end, close enough together to draw a smooth curve."""
    start, end = float(start), float(end)
    steps = max(6, min(80, int((end - start) * view.scale / STEP)))
    return [start + (end - start) * step / steps for step in range(steps + 1)]


def plot(canvas: Canvas, view: View, member: Member, field: Piecewise, offset: Point) -> None:
    """Draws the field against the member, a value of one standing off it by `offset`."""
    samples = [(view.point(member, s), value) for s, value in _samples(view, field.approximate())]
    start, end = view.ends(member)
    canvas.line(style.CURVE, start, *(foot + offset * value for foot, value in samples), end)
    for pen, sign in ((style.POSITIVE, 1), (style.NEGATIVE, -1)):
        if any(value * sign > 0 for _, value in samples):
            outline = (foot + offset * value * (value * sign > 0) for foot, value in samples)
            canvas.shade(pen, start, *outline, end, closed=True)


def _samples(view: View, field: Piecewise) -> Iterator[tuple[float, float]]:
    """Points of the curve, with each crossing of the axis among them so that the two tints meet there."""
    points: list[tuple[float, float]] = []
    for stretch in stretches(field):
        for (start, first), (end, last) in pairwise(stretch.stations):
            between = places(view, start, end)[1:-1] if stretch.curved else []
            points += [(float(start), float(first)), *((s, field.at(s)) for s in between)]
            points.append((float(end), float(last)))
    yield points[0]
    for (start, first), (end, last) in pairwise(points):
        if first * last < 0:
            yield start + (end - start) * first / (first - last), 0
        yield end, last
