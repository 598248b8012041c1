"""The shapes that a section is made of.

Each works about its horizontal axis only. `swapped` exchanges x and y, which gives the same about the vertical axis.
A shape's own values are positive even where it is a hole.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from exercises.analysis.exact import PI, Exact
from exercises.analysis.numbers import simplest_fraction

Point = tuple[float, float]
Edge = tuple[Point, Point]


@dataclass(frozen=True)
class Rectangle:
    width: float
    height: float
    x: float  # of its centroid, as in every shape
    y: float
    hole: bool = False

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def Ixx(self) -> float:
        return self.area * self.height**2 / 12

    @property
    def levels(self) -> tuple[float, ...]:
        return self.y - self.height / 2, self.y + self.height / 2

    @property
    def points(self) -> tuple[Point, ...]:
        (bottom, top), left, right = self.levels, self.x - self.width / 2, self.x + self.width / 2
        return (left, bottom), (right, bottom), (right, top), (left, top)

    def swapped(self) -> "Rectangle":
        return Rectangle(self.height, self.width, self.y, self.x, self.hole)

    def below(self, level: float) -> tuple[float, float]:
        """The area below a level, and its first moment about y = 0."""
        bottom, top = self.levels
        depth = min(max(level, bottom), top) - bottom
        area = self.area * depth / self.height
        return area, area * (bottom + depth / 2)


@dataclass(frozen=True, kw_only=True)
class Profile(Rectangle):
    """From a catalogue. Only the box around it is known, and not where in that box its material lies."""

    listed: tuple[float, float, float]  # area, Ixx and Iyy

    @property
    def area(self) -> float:
        return self.listed[0]

    @property
    def Ixx(self) -> float:
        return self.listed[1]

    def swapped(self) -> "Profile":
        area, Ixx, Iyy = self.listed
        return Profile(self.height, self.width, self.y, self.x, self.hole, listed=(area, Iyy, Ixx))


@dataclass(frozen=True)
class Circle:
    diameter: float
    x: float
    y: float
    hole: bool = False

    @property
    def area(self) -> float:
        return (PI if isinstance(self.diameter, Exact) else math.pi) * self.diameter**2 / 4

    @property
    def Ixx(self) -> float:
        return self.area * self.diameter**2 / 16

    @property
    def levels(self) -> tuple[float, ...]:
        return self.y - self.diameter / 2, self.y, self.y + self.diameter / 2

    def swapped(self) -> "Circle":
        return replace(self, x=self.y, y=self.x)

    def below(self, level: float) -> tuple[float, float]:
        """Exact numbers stay exact only where the level misses the circle or halves it."""
        radius, rise = self.diameter / 2, level - self.y
        if abs(rise) >= radius:
            area = self.area * (rise > 0)
            return area, area * self.y
        if not rise:
            return self.area / 2, self.area / 2 * self.y - self.diameter**3 / 12
        half_chord = math.sqrt((radius - rise) * (radius + rise))
        area = radius**2 * math.atan2(half_chord, -rise) + rise * half_chord
        return area, area * self.y - 2 * half_chord**3 / 3


@dataclass(frozen=True)
class Polygon:
    corners: tuple[Point, ...]  # either way round
    hole: bool = False

    @cached_property
    def points(self) -> tuple[Point, ...]:
        """Anticlockwise."""
        return self.corners if _integrals(self.corners, self.corners[0])[0] >= 0 else self.corners[::-1]

    @cached_property
    def area(self) -> float:
        return _integrals(self.points, self.points[0])[0]

    @cached_property
    def x(self) -> float:
        return self.swapped().y

    @cached_property
    def y(self) -> float:
        return self.points[0][1] + _integrals(self.points, self.points[0])[1] / self.area

    @cached_property
    def Ixx(self) -> float:
        _, first, second = _integrals(self.points, self.points[0])
        return second - first**2 / self.area

    @property
    def levels(self) -> tuple[float, ...]:
        return tuple(y for _, y in self.corners)

    def swapped(self) -> "Polygon":
        return Polygon(tuple((y, x) for x, y in self.corners), self.hole)

    def below(self, level: float) -> tuple[float, float]:
        kept = []
        for start, end in edges_of(self.points):
            if start[1] <= level:
                kept.append(start)
            if (start[1] <= level) != (end[1] <= level):
                kept.append((x_at((start, end), level), level))
        area, first, _ = _integrals(tuple(kept), (self.points[0][0], level))
        return area, first + area * level


Shape = Rectangle | Circle | Polygon


def sign_of(shape: Shape) -> int:
    return -1 if shape.hole else 1


def in_floats(shape: Shape) -> Shape:
    """At the typical values of its symbols."""
    return _converted(shape, float)


def in_exact(shape: Shape) -> Shape:
    return _converted(shape, lambda value: Exact.of(simplest_fraction(value)))


def _converted(shape: Shape, number: Callable[[float], float]) -> Shape:
    if isinstance(shape, Polygon):
        return Polygon(tuple((number(x), number(y)) for x, y in shape.corners), shape.hole)
    x, y = number(shape.x), number(shape.y)
    if isinstance(shape, Circle):
        return Circle(number(shape.diameter), x, y, shape.hole)
    box = number(shape.width), number(shape.height), x, y, shape.hole
    if isinstance(shape, Profile):
        return Profile(*box, listed=(number(shape.area), number(shape.Ixx), number(shape.listed[2])))
    return Rectangle(*box)


def edges_of(points: tuple[Point, ...]) -> list[Edge]:
    return list(zip(points, points[1:] + points[:1], strict=True))


def x_at(edge: Edge, level: float) -> float:
    (x1, y1), (x2, y2) = edge
    return x1 + (x2 - x1) * (level - y1) / (y2 - y1)


def own_product(shape: Shape) -> float:
    """The product of area about the shape's own centroid. A profile is taken to have an axis of symmetry."""
    if not isinstance(shape, Polygon):
        return 0
    edges = edges_of(tuple((x - shape.x, y - shape.y) for x, y in shape.points))
    return sum((a * d - c * b) * (a * d + 2 * a * b + 2 * c * d + c * b) for (a, b), (c, d) in edges) / 24


def edge_terms(edge: Edge) -> tuple[float, float, float]:
    """Summed round an anticlockwise outline, these are 2, 6 and 12 times the integrals of 1, y and y²."""
    (x1, y1), (x2, y2) = edge
    cross = x1 * y2 - x2 * y1
    return cross, cross * (y1 + y2), cross * (y1 * y1 + y1 * y2 + y2 * y2)


def _integrals(points: tuple[Point, ...], origin: Point) -> tuple[float, float, float]:
    """Of 1, y and y². An origin near the outline keeps the sums from cancelling."""
    terms = [edge_terms(edge) for edge in edges_of(tuple((x - origin[0], y - origin[1]) for x, y in points))]
    area, first, second = (sum(term[k] for term in terms) for k in range(3))
    return area / 2, first / 6, second / 12
