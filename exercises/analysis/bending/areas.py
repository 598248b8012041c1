"""The M/EI diagram as standard shapes, and the two moment-area theorems."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from exercises.analysis import polynomials
from exercises.analysis.bending.curve import Curve
from exercises.analysis.piecewise import breaks_at
from exercises.analysis.polynomials import Polynomial

Kind = Literal["rectangle", "triangle", "parabola", "cubic"]


@dataclass(frozen=True)
class Shape:
    """Like the curve, it is multiplied by the beam's least EI. A parabola or a cubic stands on the chord."""

    kind: Kind
    start: float
    end: float
    height: float  # of a parabola, the downward load at its start; of a cubic, the growth of that load
    area: float
    centroid: float


def shapes_of(curve: Curve, cuts: Iterable[float] = ()) -> list[Shape]:
    field = curve.curvature
    field = field.cut_at(breaks_at([*field.breaks, *cuts], field.length))
    return [shape for segment in field.segments() for shape in _shapes(curve, *segment) if curve.tidy(shape.area, 1)]


def between(shapes: Sequence[Shape], first: float, second: float) -> list[Shape]:
    """The diagram must have been cut at both places."""
    low, high = sorted((float(first), float(second)))
    return [shape for shape in shapes if low < float(shape.centroid) < high]


def area_between(curve: Curve, first: float, second: float) -> float:
    return curve.tidy(sum(shape.area for shape in between(shapes_of(curve, (first, second)), first, second)), 1)


def deviation(curve: Curve, x: float, tangent: float) -> float:
    """The first moment about x of the area between the two: how far x lies above the tangent."""
    shapes = between(shapes_of(curve, (x, tangent)), x, tangent)
    return curve.tidy(sum(shape.area * abs(x - shape.centroid) for shape in shapes), 2)


def _shapes(curve: Curve, start: float, end: float, piece: Polynomial) -> Iterator[Shape]:
    width = end - start
    first, _, square, cube = (*piece, 0, 0, 0, 0)[:4]
    last = polynomials.evaluate(piece, width)
    if curve.tidy(last - first, 0):
        yield Shape("triangle", start, end, first, width * first / 2, start + width / 3)
        yield Shape("triangle", start, end, last, width * last / 2, end - width / 3)
    else:
        yield Shape("rectangle", start, end, first, width * first, start + width / 2)
    load, growth = -2 * square, -6 * cube * width
    yield Shape("parabola", start, end, load, load * width**3 / 12, start + width / 2)
    yield Shape("cubic", start, end, growth, growth * width**3 / 24, start + 8 * width / 15)
