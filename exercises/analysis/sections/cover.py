"""Where shapes put material, found by cutting across them.

Between one corner or crossing of outlines and the next above it, the outlines keep their order. So one cut through
each such band sees all that is in it, and circles need no approximating.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from exercises.analysis.sections.shapes import Circle, Edge, Shape, edges_of, in_floats, x_at

TOUCHING = 1e-9  # as a share of the section's size
OFF_CENTRE = math.sqrt(2) - 1  # outlines often touch half-way up a band, which would hide what lies between them


@dataclass(frozen=True)
class Patch:
    """A part of a band that lies between two outlines."""

    bottom: float
    top: float
    turns: dict[int, int]  # how often each shape, by its index, winds around it; those that do not are left out


def patches_of(shapes: Sequence[Shape]) -> Iterator[Patch]:
    """From the bottom upwards."""
    shapes = [in_floats(shape) for shape in shapes]
    circles = {k: shape for k, shape in enumerate(shapes) if isinstance(shape, Circle)}
    edges = [(k, edge) for k, s in enumerate(shapes) if not isinstance(s, Circle) for edge in edges_of(s.points)]
    levels = [level for shape in shapes for level in shape.levels]
    across = [level for shape in shapes for level in shape.swapped().levels]
    slack = TOUCHING * max(max(levels) - min(levels), max(across) - min(across))
    edges = [(k, edge) for k, edge in edges if edge[0][1] != edge[1][1]]
    levels += _crossings([edge for _, edge in edges], list(circles.values()))
    for bottom, top in pairwise(sorted(set(levels))):
        if top - bottom > slack:
            turns: dict[int, int] = {}
            cuts = sorted(_cuts(edges, circles, bottom + OFF_CENTRE * (top - bottom)))
            for (left, k, change), (right, _, _) in pairwise(cuts):
                turns = {j: count for j, count in (turns | {k: turns.get(k, 0) + change}).items() if count}
                if turns and right - left > slack:
                    yield Patch(bottom, top, turns)


def _cuts(edges: list[tuple[int, Edge]], circles: dict[int, Circle], level: float) -> Iterator[tuple[float, int, int]]:
    """Where the level meets each outline: +1 going into the shape, and -1 coming out."""
    for k, (start, end) in edges:
        if (start[1] < level) != (end[1] < level):
            yield x_at((start, end), level), k, 1 if end[1] < start[1] else -1
    for k, circle in circles.items():
        if (square := circle.diameter**2 / 4 - (level - circle.y) ** 2) > 0:
            yield circle.x - math.sqrt(square), k, 1
            yield circle.x + math.sqrt(square), k, -1


def _crossings(edges: list[Edge], circles: list[Circle]) -> Iterator[float]:
    for first, second in combinations(edges, 2):
        low = max(min(first[0][1], first[1][1]), min(second[0][1], second[1][1]))
        high = min(max(first[0][1], first[1][1]), max(second[0][1], second[1][1]))
        if low < high:
            below, above = (x_at(first, level) - x_at(second, level) for level in (low, high))
            if below * above < 0:
                yield low + (high - low) * below / (below - above)
    for circle in circles:
        for edge in edges:
            yield from _edge_meets(edge, circle)
    for one, other in combinations(circles, 2):
        yield from _circles_meet(one, other)


def _edge_meets(edge: Edge, circle: Circle) -> list[float]:
    (x1, y1), (x2, y2) = edge
    length = math.dist(*edge)
    dx, dy = (x2 - x1) / length, (y2 - y1) / length
    along, off = (circle.x - x1) * dx + (circle.y - y1) * dy, (circle.x - x1) * dy - (circle.y - y1) * dx
    if (square := circle.diameter**2 / 4 - off**2) <= 0:
        return []
    return [y1 + s * dy for s in (along - math.sqrt(square), along + math.sqrt(square)) if 0 < s < length]


def _circles_meet(one: Circle, other: Circle) -> list[float]:
    apart, r1, r2 = math.dist((one.x, one.y), (other.x, other.y)), one.diameter / 2, other.diameter / 2
    if not abs(r1 - r2) < apart < r1 + r2:
        return []
    along = (apart**2 + r1**2 - r2**2) / (2 * apart)
    off = math.sqrt(max(r1**2 - along**2, 0))
    return [one.y + (along * (other.y - one.y) + side * off * (other.x - one.x)) / apart for side in (-1, 1)]
