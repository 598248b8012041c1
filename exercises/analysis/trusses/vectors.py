"""Directions in space, compared without dividing, so that floats and formulas are treated alike."""

from collections.abc import Iterable

from exercises.analysis.model import Node
from exercises.analysis.numbers import difference

Vector = tuple[float, float, float]
NOISE = 1e-10


def between(start: Node, end: Node) -> Vector:
    return difference(end.x, start.x, NOISE), difference(end.y, start.y, NOISE), difference(end.z, start.z, NOISE)


def cross(a: Vector, b: Vector) -> Vector:
    x, y, z = (difference(a[i] * b[j], a[j] * b[i], NOISE) for i, j in ((1, 2), (2, 0), (0, 1)))
    return x, y, z


def dot(a: Vector, b: Vector) -> float:
    return difference(difference(a[0] * b[0], -a[1] * b[1], NOISE), -a[2] * b[2], NOISE)


def rank(vectors: Iterable[Vector]) -> int:
    """1 if they lie along one line, 2 if in one plane, and otherwise 3. None of them may be zero."""
    first: Vector | None = None
    normal: Vector = (0, 0, 0)
    for vector in vectors:
        if first is None:
            first = vector
        elif not any(normal):
            normal = cross(first, vector)
        elif dot(normal, vector):
            return 3
    return 2 if any(normal) else 0 if first is None else 1
