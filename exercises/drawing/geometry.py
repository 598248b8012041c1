"""Plane geometry on the page. A point is a complex number of pixels, x + yj, with y downwards.

Multiplying a direction by 1j turns it a quarter clockwise: to the right-hand side of someone travelling along it.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

Point = complex
UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j
CELL = 64


def unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else RIGHT


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def heading(degrees: float) -> Point:
    """The direction so many degrees anticlockwise from the x axis, as the reader sees it."""
    return cmath.rect(1, -math.radians(degrees))


def bearing(direction: Point) -> float:
    return -math.degrees(cmath.phase(direction))


def readable(direction: Point) -> Point:
    """Of a line's two directions, the one in which text runs: to the right, or else upwards."""
    backwards = direction.imag > 0 if abs(direction.real) < 1e-6 else direction.real < 0
    return -direction if backwards else direction


def is_square(direction: Point) -> bool:
    """Whether a direction is horizontal or vertical."""
    return abs(direction.real * direction.imag) < 1e-6


def clearance(direction: Point, taken: Iterable[Point]) -> float:
    """The angle in degrees from a direction to the nearest of those taken."""
    nearest = max((dot(direction, other) for other in taken), default=-1)
    return round(math.degrees(math.acos(max(-1, min(1, nearest)))), 3)


def clearest(directions: Sequence[Point], taken: Sequence[Point], enough: float) -> Point:
    """The first direction that has enough degrees of room, or else the one that has most."""
    return max(directions, key=lambda direction: min(enough, clearance(direction, taken)))


def arc(centre: Point, radius: float, start: float, sweep: float) -> list[Point]:
    steps = max(3, int(abs(sweep) / 12))
    return [centre + radius * heading(start + sweep * step / steps) for step in range(steps + 1)]


def extent(points: Iterable[Point]) -> tuple[Point, Point]:
    """The top left and bottom right corners of the rectangle that holds the points."""
    points = list(points)
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


class Stroke(NamedTuple):
    start: Point
    end: Point
    radius: float  # half its thickness
    owner: str  # what it is part of


class Box(NamedTuple):
    centre: Point
    half: Point  # half its width and half its height
    axis: Point = RIGHT

    def corners(self) -> list[Point]:
        half, mirror = self.half * self.axis, self.half.conjugate() * self.axis
        return [self.centre - half, self.centre + mirror, self.centre + half, self.centre - mirror]

    def strokes(self, owner: str) -> list[Stroke]:
        """Its sides and a diagonal, between which no line of text can lie."""
        a, b, c, d = self.corners()
        return [Stroke(start, end, 0, owner) for start, end in pairwise((a, b, c, d, a, c))]

    def entry(self, stroke: Stroke) -> float | None:
        """How far along the box's axis, from its centre, a stroke first lies inside it; None if it never does."""
        start = (stroke.start - self.centre) / self.axis
        step = (stroke.end - stroke.start) / self.axis
        low, high = 0.0, 1.0
        for origin, rate, limit in (
            (start.imag, step.imag, self.half.imag + stroke.radius),
            (start.real, step.real, self.half.real + stroke.radius),
        ):
            if -1e-9 < rate < 1e-9:
                if abs(origin) >= limit:
                    return None
                continue
            enters, leaves = (-limit - origin) / rate, (limit - origin) / rate
            if rate < 0:
                enters, leaves = leaves, enters
            low, high = enters if enters > low else low, leaves if leaves < high else high
            if low >= high:
                return None
        return start.real + min(low * step.real, high * step.real)


def corridor(start: Point, end: Point, radius: float) -> Box:
    return Box((start + end) / 2, complex(abs(end - start) / 2, radius), unit(end - start))


class Obstacles:
    """Strokes filed by the square of the page they cross, so that a box is tested only against its neighbours."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Stroke]] = defaultdict(list)

    def add(self, stroke: Stroke) -> None:
        start, end, radius, _ = stroke
        pieces = int(abs(end - start) / (3 * CELL)) + 1
        step = (end - start) / pieces
        half_width, half_height = abs(step.real) / 2 + radius, abs(step.imag) / 2 + radius
        for piece in range(pieces):
            for cell in _cells(start + step * (piece + 0.5), half_width, half_height):
                self._cells[cell].append(stroke)

    def within(self, box: Box) -> Iterator[tuple[Stroke, float]]:
        """Each stroke that touches the box, perhaps more than once, with where it enters."""
        across, down = abs(box.axis.real), abs(box.axis.imag)
        width, height = box.half.real, box.half.imag
        for cell in _cells(box.centre, across * width + down * height, down * width + across * height):
            for stroke in self._cells.get(cell, ()):
                if (entry := box.entry(stroke)) is not None:
                    yield stroke, entry

    def block(self, box: Box) -> bool:
        return next(self.within(box), None) is not None


def _cells(centre: Point, half_width: float, half_height: float) -> list[tuple[int, int]]:
    x, y = centre.real, centre.imag
    left, right = int((x - half_width) // CELL), int((x + half_width) // CELL)
    top, bottom = int((y - half_height) // CELL), int((y + half_height) // CELL)
    if left == right and top == bottom:
        return [(left, top)]
    return [(column, row) for column in range(left, right + 1) for row in range(top, bottom + 1)]
