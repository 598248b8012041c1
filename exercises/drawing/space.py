"""What makes the oblique view of a space truss readable: a floor, axes and coordinates."""

from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import Box, Point
from exercises.drawing.labels import around
from exercises.drawing.notation import is_formula
from exercises.drawing.sketch import Sketch
from exercises.language.dimensions import LENGTH

MOST_PLUMB_LINES = 6
AXES_REACH = 58


def draw_floor(sketch: Sketch) -> None:
    """Tints the plan of the truss at its lowest level, and drops a dotted line to it from each free node above."""
    view, canvas = sketch.view, sketch.canvas
    canvas.shade(style.FLOOR, *view.floor, closed=True)
    for corner in view.floor:
        canvas.reserve(corner)
    upwards = sorted(sketch.structure.nodes, key=lambda node: float(node.y))
    tops = {view.on_floor(node.x, node.z): view.node[node.name] for node in upwards}
    for point in view.node.values():
        tops.pop(point, None)
    for foot, top in tops.items() if len(tops) <= MOST_PLUMB_LINES else ():
        canvas.line(style.PLUMB, top, foot)
        canvas.circle(style.DIMENSION, foot, 1.5)


def draw_coordinates(sketch: Sketch) -> None:
    """A set of axes beside a space truss, and its nodes' coordinates underneath."""
    canvas, notation = sketch.canvas, sketch.notation
    canvas.place_labels()
    origin = _axes_origin(canvas)
    for name in "xyz":
        way = sketch.view.axis(name)
        arrow(canvas, style.DIMENSION, origin, origin + way * 36, 8)
        canvas.label(name, style.DIMENSION_FONT, origin + way * 36, around(origin + way * 36, way))
    coordinates = {node.name: (node.x, node.y, node.z) for node in sketch.structure.nodes}
    formulas = any(is_formula(value) for values in coordinates.values() for value in values)

    def write(value: float) -> str:
        return notation.length(value) if formulas and value else notation.number(value)

    places = (
        f"{name} ({', '.join(map(write, values))})".replace(" ", "\u00a0") for name, values in coordinates.items()
    )
    units = "" if formulas else f" in {notation.unit(LENGTH)}"
    sketch.notes[:0] = [f"Coordinates (x, y, z){units}:", "; ".join(places)]


def _axes_origin(canvas: Canvas) -> Point:
    """In an empty top corner of the picture, or else to the left of it."""
    low, high = canvas.bounds()
    top = 1j * (low.imag + AXES_REACH)
    corners = (low.real + 48, high.real - AXES_REACH, low.real + 10, high.real - 20, low.real - 30)
    free = (x + top for x in corners if canvas.is_free(Box(x + top + 6 - 6j, AXES_REACH * (1 + 1j))))
    return next(free, low.real - AXES_REACH - 8 + top)
