"""Sliding, turning and joining piecewise polynomials, and the stretches over which they keep one sign."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import pairwise
from operator import add
from typing import NamedTuple

from exercises.analysis import polynomials
from exercises.analysis.piecewise import Piecewise, breaks_at


class Region(NamedTuple):
    start: float
    end: float
    area: float


def window(curve: Piecewise, start: float, end: float, beyond: float = 0) -> Piecewise:
    """The curve from `start` to `end`, measured from `start`. It is zero before it begins, and `beyond` after."""
    breaks = breaks_at([place - start for place in curve.breaks], end - start)
    pieces: list[polynomials.Polynomial] = []
    for low, high in pairwise(breaks):
        middle = float(start) + (float(low) + float(high)) / 2
        k = sum(float(place) <= middle for place in curve.breaks) - 1
        if 0 <= k < len(curve.pieces):
            pieces.append(polynomials.shift(curve.pieces[k], start + low - curve.breaks[k]))
        else:
            pieces.append((0,) if k < 0 else (beyond,))
    return Piecewise(breaks, tuple(pieces), curve.noise)


def area_between(curve: Piecewise, start: float, end: float) -> float:
    return window(curve, start, end).integral().at(end - start)


def mirrored(curve: Piecewise) -> Piecewise:
    """Measured from its other end."""
    shifted = [polynomials.shift(piece, end - start) for start, end, piece in curve.segments()]
    pieces = [tuple(-c if k % 2 else c for k, c in enumerate(piece)) for piece in reversed(shifted)]
    return Piecewise((0, *(curve.length - place for place in curve.breaks[-2::-1])), tuple(pieces), curve.noise)


def joined(curves: Sequence[Piecewise]) -> Piecewise:
    """End to end."""
    breaks: list[float] = [0]
    for curve in curves:
        origin = breaks[-1]
        breaks += [origin + place for place in curve.breaks[1:]]
    return Piecewise(tuple(breaks), tuple(piece for curve in curves for piece in curve.pieces))


def summed(curves: Iterable[Piecewise]) -> Piecewise:
    total: Piecewise = reduce(add, curves)
    return total


def regions_of(curve: Piecewise) -> list[Region]:
    """The longest stretches of one sign, in order. Those over which the curve is zero are left out."""
    found: list[Region] = []
    noise = curve.approximate().noise
    for start, end, piece in curve.segments():
        cuts = Piecewise((0, end - start), (piece,), curve.noise).sign_changes()
        areas = polynomials.integral(piece)
        for low, high in pairwise([0, *cuts, end - start]):
            area = polynomials.evaluate(areas, high) - polynomials.evaluate(areas, low)
            region = Region(start + low if low else start, end if high == end - start else start + high, area)
            if abs(float(area)) <= noise * (float(high) - float(low)):
                continue
            if found and found[-1].end == region.start and (found[-1].area > 0) == (area > 0):
                before = found.pop()
                region = Region(before.start, region.end, before.area + area)
            found.append(region)
    return found
