"""Supports and springs. Each symbol is drawn in its own frame: the real axis runs from the node to the ground."""

from exercises.analysis.model import Direction, Support
from exercises.drawing import style
from exercises.drawing.arrows import angle_mark
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    bearing,
    clearance,
    clearest,
    dot,
    heading,
    is_square,
)
from exercises.drawing.labels import around, beside
from exercises.drawing.notation import named
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import slope

HATCH_DEPTH = 7
SPRING_LENGTH = 46
ROOM = 50  # degrees that a support needs between itself and a member


def draw_supports(sketch: Sketch, *, labelled: bool = True) -> None:
    """Without `labelled`, stiffnesses and angles are left off."""
    for support in sketch.structure.supports:
        if support.holds:
            draw = _space_support if sketch.structure.space else _plane_support
            _claim(sketch, support, draw(sketch, support, labelled))
        for direction, stiffness in support.springs.items():
            write = sketch.notation.rotational_spring if direction == "m" else sketch.notation.spring
            text = named("k", stiffness, write(stiffness)) if labelled else ""
            if direction == "m":
                _coil(sketch, support, text)
            else:
                _spring(sketch, support, direction, text)


def _claim(sketch: Sketch, support: Support, reach: Point) -> None:
    sketch.ground.setdefault(support.node, reach)
    sketch.taken(sketch.view.node[support.node]).append(reach / abs(reach))


def _plane_support(sketch: Sketch, support: Support, labelled: bool) -> Point:
    canvas, point = sketch.canvas, sketch.view.node[support.node]
    taken = sketch.taken(point)
    slides = support.holds - {"m"}
    if len(slides) == 2:
        if "m" in support.holds:
            return _fixed(canvas, point, taken)
        return draw_pin(canvas, point, _free_side(sketch, point))
    if not slides:
        return _rotation_lock(sketch, point)
    way = heading(float(support.angle)) * (DOWN if "y" in slides else LEFT)
    preferred = DOWN if abs(way.imag) > 1e-6 else sketch.view.outwards(point)
    way = clearest(sorted((way, -way), key=lambda side: -dot(side, preferred)), taken, 40)
    if clearance(way, taken) < 20:
        point += _bracket(sketch, point, way, 26)
    depth = _slider(canvas, point, way, taken) if "m" in support.holds else draw_roller(canvas, point, way)
    draw_ground(canvas, point + way * depth, way, 20)
    if labelled and not is_square(way):
        _surface_angle(sketch, support, point + way * depth, way)
    return way * (depth + HATCH_DEPTH)


def _bracket(sketch: Sketch, point: Point, way: Point, length: float) -> Point:
    """Where members lie both ways along a support's line of action, it acts on a short arm to one side."""
    side = clearest(sorted((way * 1j, way * -1j), key=lambda arm: -arm.imag), sketch.taken(point), 60)
    sketch.canvas.line(style.SPRING, point, point + side * length)
    sketch.taken(point).append(side)
    return side * length


def _free_side(sketch: Sketch, point: Point) -> Point:
    sideways = RIGHT if sketch.view.outwards(point).real > 0 else LEFT
    taken = sketch.taken(point)
    hanging = all(way.imag > 0.1 for way in taken) and abs(sum(taken).real) < sum(taken).imag / 2
    sides = (DOWN, UP, sideways) if hanging else (DOWN, sideways, UP, -sideways)
    return clearest((*sides, heading(225), heading(315)), taken, ROOM)


def draw_ground(canvas: Canvas, middle: Point, way: Point, half: int) -> None:
    canvas.shade(style.GROUND, middle - way * half * 1j, middle + way * half * 1j)
    for offset in range(-half, half - 4, 6):
        canvas.shade(style.HATCH, middle + way * offset * 1j, middle + way * complex(HATCH_DEPTH, offset + 6))
    canvas.reserve(middle + way * complex(3.2, 3 - half), middle + way * complex(3.2, half - 2), radius=4.4)


def _triangle(canvas: Canvas, point: Point, way: Point, height: float) -> None:
    base = point + way * height
    canvas.line(style.SUPPORT, point + way * 2, base + way * 12j, base - way * 12j, closed=True)


def draw_wheels(canvas: Canvas, middle: Point, way: Point) -> None:
    for offset in (-7j, 7j):
        canvas.circle(style.SUPPORT, middle + way * offset, 3.5)


def draw_pin(canvas: Canvas, point: Point, way: Point) -> Point:
    _triangle(canvas, point, way, 23)
    draw_ground(canvas, point + way * 23, way, 20)
    return way * (23 + HATCH_DEPTH)


def draw_roller(canvas: Canvas, point: Point, way: Point) -> float:
    _triangle(canvas, point, way, 17)
    draw_wheels(canvas, point + way * 21, way)
    return 25


def _slider(canvas: Canvas, point: Point, way: Point, taken: list[Point]) -> float:
    """A plate, rigid with the member, that runs on wheels."""
    stem = 0 if clearance(way, taken) > 120 else 12
    plate = point + way * stem
    canvas.line(style.BEAM, point, plate)
    canvas.line(style.BEAM, plate - way * 14j, plate + way * 14j)
    draw_wheels(canvas, plate + way * 6.5, way)
    return stem + 10.5


def _fixed(canvas: Canvas, point: Point, taken: list[Point]) -> Point:
    way = -taken[0] if len(taken) == 1 else clearest((DOWN, LEFT, RIGHT, UP), taken, 180)
    depth = 0 if clearance(way, taken) > 105 else 12
    if depth:  # a member runs along the wall, so a block clamps it
        block = (-5 - 9j, depth - 9j, depth + 9j, -5 + 9j)
        canvas.line(style.TAPER, *(point + way * corner for corner in block), closed=True)
    draw_ground(canvas, point + way * depth, way, 21)
    canvas.line(style.BAR, point + way * (depth - 21j), point + way * (depth + 21j))
    taken += [way * heading(60), way * heading(-60)]
    return way * (depth + HATCH_DEPTH)


def _rotation_lock(sketch: Sketch, point: Point) -> Point:
    way = _free_side(sketch, point)
    sketch.canvas.line(
        style.SUPPORT, *(point + 9 * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j)), closed=True
    )
    sketch.canvas.label("rotation held", style.NOTE_FONT, point + way * 9, around(point + way * 9, way, (5, 14, 24)))
    return way * 30


def _surface_angle(sketch: Sketch, support: Support, middle: Point, way: Point) -> None:
    downhill = max(way * 1j, way * -1j, key=lambda side: side.imag)
    corner = middle + downhill * 20
    sketch.canvas.line(style.DIMENSION, corner, corner + downhill * 36)
    angle_mark(sketch.canvas, corner, downhill, sketch.notation.angle(abs(slope(support))), 28)


def _space_support(sketch: Sketch, support: Support, labelled: bool) -> Point:
    """A ball joint is drawn as a pin; anything less, as a link along each direction that it holds."""
    canvas, point = sketch.canvas, sketch.view.node[support.node]
    held = sorted(support.holds - {"m"})
    if len(held) == 3 or not held:
        return draw_pin(canvas, point, _free_side(sketch, point))
    for direction in held:
        way = _along_axis(sketch, point, direction)
        canvas.line(style.SPRING, point, point + way * 26)
        canvas.circle(style.PIN, point + way * 26, 3)
        draw_ground(canvas, point + way * 30, way, 9)
        sketch.taken(point).append(way)
    if labelled:
        foot = point + way * 37
        canvas.label(f"holds {', '.join(held)}", style.NOTE_FONT, foot, around(foot, way, (4, 12)))
    return way * 37


def _along_axis(sketch: Sketch, point: Point, direction: Direction) -> Point:
    axis = sketch.view.axis(direction)
    preferred = DOWN if direction == "y" else sketch.view.outwards(point)
    return clearest(sorted((axis, -axis), key=lambda way: -dot(way, preferred)), sketch.taken(point), 30)


def _spring(sketch: Sketch, support: Support, direction: Direction, text: str) -> None:
    canvas, point = sketch.canvas, sketch.view.node[support.node]
    way = _along_axis(sketch, point, direction)
    top = point + (_bracket(sketch, point, way, 20) if clearance(way, sketch.taken(point)) < 15 else 0)
    zigzag = [complex(13 + 4.4 * turn, 7 if turn % 2 else -7) for turn in range(6)]
    canvas.line(style.SPRING, *(top + way * corner for corner in (0, 10.8, *zigzag, 37.2, SPRING_LENGTH)))
    draw_ground(canvas, top + way * SPRING_LENGTH, way, 14)
    _claim(sketch, support, way * (SPRING_LENGTH + HATCH_DEPTH))
    if text:
        foot = top + way * (SPRING_LENGTH + HATCH_DEPTH)
        sides = sorted((way * 1j, way * -1j), key=lambda side: dot(side, sketch.view.outwards(point)))
        spots = [*beside(top, foot, sides, (12, 19)), *around(foot, way)]
        canvas.label(text, style.VALUE_FONT, top + way * 26, spots)


def _coil(sketch: Sketch, support: Support, text: str) -> None:
    canvas, point = sketch.canvas, sketch.view.node[support.node]
    way = clearest((LEFT, RIGHT, UP, DOWN, heading(135), heading(45)), sketch.taken(point), 80)
    spiral = [point + (3 + 13 * step / 42) * heading(bearing(way) + 15 * (step - 42)) for step in range(43)]
    canvas.line(style.SPRING, *spiral, point + way * 30)
    draw_ground(canvas, point + way * 30, way, 11)
    _claim(sketch, support, way * (30 + HATCH_DEPTH))
    if text:
        canvas.label(text, style.VALUE_FONT, point + way * 16, around(point, UP, (20, 30, 42)))
