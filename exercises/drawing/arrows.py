"""Straight and curved arrows, and the mark of an angle."""

import math
from functools import cache

from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import Point, arc, bearing, heading, unit
from exercises.drawing.labels import around
from exercises.drawing.style import DIMENSION, DIMENSION_FONT, Pen

COUPLE_HEAD = 11


def arrow(canvas: Canvas, pen: Pen, tail: Point, tip: Point, head: float = 12) -> None:
    direction = unit(tip - tail)
    canvas.line(pen, tail, tip - direction * head * 0.8)
    arrowhead(canvas, pen, tip, direction, head)


def arrowhead(canvas: Canvas, pen: Pen, tip: Point, direction: Point, size: float) -> None:
    base, half = tip - direction * size, 0.36 * size
    canvas.shade(_solid(pen), tip, base + 1j * direction * half, base - 1j * direction * half, closed=True)
    canvas.reserve(base + direction * half, tip - direction * half, radius=half)


def curved_arrow(canvas: Canvas, pen: Pen, centre: Point, radius: float, facing: Point, sweep: float) -> Point:
    """Draws an arc of `sweep` degrees anticlockwise whose middle lies towards `facing`, and returns that middle."""
    head = math.copysign(math.degrees(COUPLE_HEAD / radius), sweep)
    points = arc(centre, radius, bearing(facing) - sweep / 2, sweep - head)
    tip = centre + facing * heading(sweep / 2) * radius
    canvas.line(pen, *points)
    arrowhead(canvas, pen, tip, unit(tip - points[-1]), COUPLE_HEAD + 1)
    return centre + facing * radius


def angle_mark(canvas: Canvas, corner: Point, direction: Point, text: str, radius: float = 30) -> None:
    """Marks the acute angle between the horizontal and a line that leaves `corner` along `direction`."""
    level = 0 if direction.real > 0 else 180
    sweep = bearing(direction / heading(level))
    canvas.line(DIMENSION, corner, corner + heading(level) * (radius + 10))
    canvas.line(DIMENSION, *arc(corner, radius, level, sweep))
    middle = heading(level + sweep / 2)
    target = corner + middle * radius
    canvas.label(text, DIMENSION_FONT, target, around(target, middle, (4, 13)))


@cache
def _solid(pen: Pen) -> Pen:
    return Pen(pen.name, pen.layer, fill=pen.colour)
