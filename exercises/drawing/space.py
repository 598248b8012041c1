"""What makes the oblique view of a space truss readable: a floor, axes and coordinates."""

from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.geometry import Box
from exercises.drawing.labels import around
from exercises.drawing.sketch import Sketch
from exercises.language.dimensions import LENGTH

MOST_PLUMB_LINES = 6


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
    low, _ = canvas.bounds()
    origins = (complex(low.real + inset, low.imag + 58) for inset in (48, 20, -10, -40))
    origin = next(
        (at for at in origins if canvas.is_free(Box(at + 6 - 6j, 58 + 58j))), complex(low.real - 66, low.imag + 58)
    )
    for name in "xyz":
        way = sketch.view.axis(name)
        arrow(canvas, style.DIMENSION, origin, origin + way * 36, 8)
        canvas.label(name, style.DIMENSION_FONT, origin + way * 36, around(origin + way * 36, way))
    places = (
        f"{node.name} ({', '.join(map(notation.number, (node.x, node.y, node.z)))})".replace(" ", "\u00a0")
        for node in sketch.structure.nodes
    )
    sketch.notes[:0] = [f"Coordinates (x, y, z) in {notation.unit(LENGTH)}:", "; ".join(places)]
