"""Where a label would like to go. The canvas tries its spots in order and takes the first that is free."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exercises.drawing.geometry import RIGHT, Box, Point, dot, heading, readable, unit
from exercises.drawing.style import Font

COMPASS = tuple(heading(degrees) for degrees in (90, 135, 45, 270, 225, 315, 180, 0))
FINE_COMPASS = COMPASS + tuple(heading(22.5 + 45 * step) for step in range(8))
FRACTIONS = (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86)


class Spot(NamedTuple):
    """A place `gap` pixels from `anchor`, towards `direction`."""

    anchor: Point
    direction: Point
    gap: float
    axis: Point = RIGHT  # the direction in which the text runs
    flush: bool = False  # the anchor is on a line square to `direction`, and the label must clear all of that line

    def box(self, half: Point) -> Box:
        local = self.direction / self.axis
        if self.flush:
            shift = local * (abs(local.real) * half.real + abs(local.imag) * half.imag)
        else:
            shift = complex(_clamp(local.real * 1.5) * half.real, _clamp(local.imag * 1.5) * half.imag)
        return Box(self.anchor + self.direction * self.gap + shift * self.axis, half, self.axis)


@dataclass(frozen=True)
class Label:
    lines: tuple[str, ...]
    font: Font
    target: Point  # where a leader points when no spot is free
    spots: Iterable[Spot]
    otherwise: Callable[[], None] | None  # says it some other way when no spot is free, in place of a leader


def around(point: Point, towards: Point, gaps: Sequence[float] = (4, 11)) -> Iterator[Spot]:
    """Spots round a point, those nearest to `towards` first."""
    yield Spot(point, towards, gaps[0])
    directions = sorted(FINE_COMPASS, key=lambda direction: -round(dot(direction, towards), 6))
    for gap in gaps:
        for direction in directions:
            yield Spot(point, direction, gap)


def beside(
    start: Point, end: Point, sides: Sequence[Point], gaps: Sequence[float] = (5,), *, turned: bool = False
) -> Iterator[Spot]:
    """Spots along a line, from its middle outwards. `turned` runs the text along the line."""
    axis = readable(unit(end - start)) if turned else RIGHT
    for gap in gaps:
        for fraction in FRACTIONS:
            for side in sides:
                yield Spot(start + (end - start) * fraction, side, gap, axis, flush=True)


def _clamp(value: float) -> float:
    return max(-1, min(1, value))
