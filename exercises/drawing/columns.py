"""A column's elevation for each axis, with its ends and restraints; and a laced column."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from exercises.analysis.buckling.column import Axis, Column
from exercises.analysis.buckling.laced import Laced
from exercises.analysis.buckling.lengths import Segment
from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.canvas import Canvas
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point
from exercises.drawing.labels import Spot, around
from exercises.drawing.notation import Notation
from exercises.drawing.supports import draw_ground, draw_pin, draw_roller, draw_wheels
from exercises.drawing.wording import listed

HEIGHT, APART = 260, 215  # pixels
TOPS = {
    "pinned": "pinned",
    "fixed": "fixed",
    "guided": "free to sway but not to turn",
    "partial": "free to sway and partly held against turning",
    "free": "free",
}
CAPTIONS = {"guided": "sways, no turning", "partial": "sways, partly fixed"}


def draw_column(column: Column, notation: Notation) -> Figure:
    """An axis that has only a buckling length is drawn as a pin-ended strut of that length."""
    canvas = Canvas()
    pieces = [axis.segments or (Segment(axis.length, "pinned", "pinned", 1),) for axis in column.axes]
    scale = HEIGHT / max(sum(segment.length for segment in segments) for segments in pieces)
    for k, (axis, segments) in enumerate(zip(column.axes, pieces, strict=True)):
        foot = complex(k * APART)
        points = [foot + UP * level for level in accumulate((max(22, scale * s.length) for s in segments), initial=0.0)]
        _elevation(canvas, points, segments[0].lower, segments[-1].upper)
        _chain(canvas, [point + 36 for point in points], [notation.length(s.length) for s in segments], RIGHT)
        second = [CAPTIONS.get(segments[-1].upper, "") if axis.segments else "buckling length"]
        caption = (f"About {axis.name}-{axis.name}", *filter(None, second))
        canvas.label(caption, style.VALUE_FONT, foot + 40j, around(foot + 40j, DOWN))
    return canvas.figure("The column", [conditions(axis, notation) for axis in column.axes])


def conditions(axis: Axis, notation: Notation) -> str:
    about = f"For buckling about {axis.name}-{axis.name}"
    if not axis.segments:
        return f"{about}, the buckling length is {notation.length(axis.length)}."
    *levels, height = (notation.length(level) for level in accumulate(s.length for s in axis.segments))
    ends = f"its base is {axis.segments[0].lower} and its top is {TOPS[axis.segments[-1].upper]}"
    held = f" It is held in line at {listed(levels)} above the base." if levels else ""
    return f"{about}, the column is {height} high; {ends}.{held}"


def draw_laced(laced: Laced, notation: Notation) -> Figure:
    canvas = Canvas()
    bays = laced.height / laced.bay
    step = max(1.3 * HEIGHT / bays, 22)
    height, half = step * bays, min(60, max(16, step * laced.spacing / laced.bay / 2))
    for side in (-half, half):
        canvas.line(style.BEAM, complex(side), side + UP * height)
    for level in (0, height):
        canvas.line(style.BEAM, UP * level - half, UP * level + half)
    rise = step if laced.post_area else step / 2
    for k in range(int(height / rise + 1e-6)):
        side = -half if laced.post_area or k % 2 == 0 else half
        canvas.line(style.SPRING, side + UP * rise * k, -side + UP * rise * (k + 1))
        if laced.post_area and k:
            canvas.line(style.SPRING, UP * rise * k - half, UP * rise * k + half)
    draw_pin(canvas, 0j, DOWN)
    _roller_at(canvas, UP * height - half)
    load = f"{notation.number(laced.load / 1000)} kN" if notation.units.force == "N" else notation.force(laced.load)
    _load(canvas, UP * height, load)
    tall, bay, spacing = (notation.length(length) for length in (laced.height, laced.bay, laced.spacing))
    _chain(canvas, [half + 24 + UP * level for level in (0, height)], [tall], RIGHT)
    _chain(canvas, [-half - 24 + UP * level for level in (step, 2 * step)], [bay], LEFT)
    _chain(canvas, [side + 46j for side in (-half, half)], [spacing], DOWN)
    lacing = f"{'N-shaped' if laced.post_area else 'Zigzag'} lacing in {laced.planes} plane{'s' * (laced.planes > 1)}"
    canvas.notes([lacing])
    words = (
        f"A pin-ended column {tall} high carries {load}. Its two chords are {spacing} apart.",
        f"{lacing} joins them, with nodes {bay} apart along each chord.",
    )
    return canvas.figure("The laced column", words)


def _elevation(canvas: Canvas, points: Sequence[Point], base: str, top: str) -> None:
    foot, *restraints, head = points
    canvas.line(style.BEAM, foot, head)
    if base == "fixed":
        draw_ground(canvas, foot, DOWN, 21)
    else:
        draw_pin(canvas, foot, DOWN)
        canvas.circle(style.PIN, foot, 4)
    for point in restraints:
        canvas.line(style.SPRING, point, point + LEFT * 28)
        canvas.circle(style.PIN, point + LEFT * 28, 3)
        draw_ground(canvas, point + LEFT * 32, LEFT, 9)
    if top == "pinned":
        _roller_at(canvas, head)
        canvas.circle(style.PIN, head, 4)
    elif top == "fixed":  # a sleeve, in which the column can only shorten
        for side in (LEFT, RIGHT):
            draw_ground(canvas, head + side * 6, side, 15)
    elif top != "free":
        canvas.line(style.BEAM if top == "guided" else style.BAR, head - 15, head + 15)
    if top == "guided":
        draw_wheels(canvas, head + UP * 6.5, UP)
        draw_ground(canvas, head + UP * 10.5, UP, 21)
    _load(canvas, head + UP * 16 * (top == "guided"), "N")


def _roller_at(canvas: Canvas, point: Point) -> None:
    draw_ground(canvas, point + LEFT * draw_roller(canvas, point, LEFT), LEFT, 18)


def _load(canvas: Canvas, point: Point, text: str) -> None:
    arrow(canvas, style.LOAD, point + UP * 50, point + UP * 5)
    canvas.label(text, style.LOAD_FONT, point + UP * 50, around(point + UP * 50, UP))


def _chain(canvas: Canvas, points: Sequence[Point], texts: Sequence[str], side: Point) -> None:
    canvas.line(style.DIMENSION, points[0], points[-1])
    for point in points:
        canvas.line(style.DIMENSION, point + (-3.5 + 3.5j), point + (3.5 - 3.5j))
        canvas.line(style.EXTENSION, point + side * 4, point - side * 14)
    for (start, end), text in zip(pairwise(points), texts, strict=True):
        middle = (start + end) / 2
        canvas.label(text, style.DIMENSION_FONT, middle, [Spot(middle, side, 8, flush=True)])
