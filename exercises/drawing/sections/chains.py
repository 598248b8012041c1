"""A chain of dimensions below a section, and one to its left."""

from collections.abc import Iterator
from itertools import pairwise

from exercises.analysis.sections.section import CrossSection
from exercises.analysis.sections.shapes import Circle, Point, Profile, Shape
from exercises.drawing import lettering, style
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, dot
from exercises.drawing.labels import Spot
from exercises.drawing.notation import Notation
from exercises.drawing.sections.outline import Page

MOST_STATIONS = 12  # past these, a chain gives only the overall size
OFFSET, JOG = 28, 14
SAME_PLACE = 1e-4  # pixels


def draw_chains(canvas: Canvas, page: Page, section: CrossSection, notation: Notation) -> bool:
    """Returns whether they fix every shape."""
    points = [point for shape in section.shapes for point in _key_points(shape)]
    complete = True
    for k, (along, side) in enumerate(((RIGHT, DOWN), (UP, LEFT))):
        stations: list[tuple[float, complex]] = []
        for point in sorted(points, key=lambda point: float(point[k])):
            place = page.at(*point)
            if not stations or dot(place - stations[-1][1], along) > SAME_PLACE:
                stations.append((point[k], place))
            elif dot(place - stations[-1][1], side) > 0:
                stations[-1] = (point[k], place)
        if len(stations) > MOST_STATIONS:
            stations, complete = [stations[0], stations[-1]], False
        level = max(dot(page.at(*point), side) for point in points) + OFFSET
        feet = [place + side * (level - dot(place, side)) for _, place in stations]
        canvas.line(style.DIMENSION, feet[0], feet[-1])
        for (_, place), foot in zip(stations, feet, strict=True):
            canvas.line(style.EXTENSION, place + 4 * side, foot + 3 * side)
            canvas.line(style.DIMENSION, foot + (-2.5 + 2.5j), foot + (2.5 - 2.5j))
        texts = [notation.number(after - before) for (before, _), (after, _) in pairwise(stations)]
        _write(canvas, texts, [(start + end) / 2 for start, end in pairwise(feet)], along, side)
    return complete


def _key_points(shape: Shape) -> Iterator[Point]:
    """A round hole is placed by its centre."""
    if not isinstance(shape, Circle):
        yield from shape.points
    elif not shape.hole:
        radius = shape.diameter / 2
        yield from ((shape.x + dx * radius, shape.y + dy * radius) for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1)))
    if isinstance(shape, Profile) or (isinstance(shape, Circle) and shape.hole):
        yield shape.x, shape.y


def _write(canvas: Canvas, texts: list[str], middles: list[complex], along: complex, side: complex) -> None:
    """Crowded lengths move apart, each on a leader to its own span."""
    gap = 12 if along == RIGHT else 4
    rooms = [2 * abs(dot(lettering.half_size((text,), style.DIMENSION_FONT), along)) + gap for text in texts]
    wanted = [dot(middle, along) for middle in middles]
    shifts = [place - want for place, want in zip(_spread(wanted, rooms), wanted, strict=True)]
    crowded = any(abs(shift) > 2 for shift in shifts)
    for text, middle, shift in zip(texts, middles, shifts, strict=True):
        anchor = middle + along * shift + side * (JOG if crowded else 2)
        if crowded:
            canvas.line(style.LEADER, middle, anchor)
        canvas.label(text, style.DIMENSION_FONT, middle, [Spot(anchor, side, off, flush=True) for off in (4, 9)])


def _spread(wanted: list[float], rooms: list[float]) -> list[float]:
    """The nearest places, in the same order, at which each has its room."""
    packed = [sum(rooms[:k]) + room / 2 for k, room in enumerate(rooms)]
    groups: list[list[float]] = []
    for want, place in zip(wanted, packed, strict=True):
        groups.append([want - place])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [sum(group) / len(group) for group in groups for _ in group]
    return [start + place for start, place in zip(starts, packed, strict=True)]
