"""What makes the oblique view of a space truss readable: a floor, axes and coordinates."""

from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.geometry import Point
from exercises.drawing.labels import around
from exercises.drawing.sketch import Sketch
from exercises.language.dimensions import LENGTH

MOST_PLUMB_LINES = 6


def draw_floor(sketch: Sketch) -> None:
    """Tints the plan of the truss at its lowest level, and drops a dotted line to it from each free node above."""
    view, nodes = sketch.view, sketch.structure.nodes
    level = min(float(node.y) for node in nodes)

    def below(x: float, z: float) -> Point:
        return view.vector(x, level, z) * view.scale

    xs, zs = sorted(float(node.x) for node in nodes), sorted(float(node.z) for node in nodes)
    corners = [below(xs[i], zs[j]) for i, j in ((0, 0), (-1, 0), (-1, -1), (0, -1))]
    sketch.canvas.shade(style.FLOOR, *corners, closed=True)
    for corner in corners:
        sketch.canvas.reserve(corner)
    feet = {node.name: below(node.x, node.z) for node in nodes}
    lines = [(view.node[name], foot) for name, foot in feet.items() if foot not in view.node.values()]
    lines = [
        line
        for line in lines
        if not any(abs(line[1] - other[1]) < 0.5 and other[0].imag < line[0].imag for other in lines)
    ]
    for top, foot in lines if len(lines) <= MOST_PLUMB_LINES else ():
        sketch.canvas.line(style.PLUMB, top, foot)
        sketch.canvas.circle(style.DIMENSION, foot, 1.5)


def draw_coordinates(sketch: Sketch) -> None:
    """A set of axes beside a space truss, and its nodes' coordinates underneath."""
    canvas, notation = sketch.canvas, sketch.notation
    canvas.place_labels()
    low, high = canvas.bounds()
    origin = complex(low.real - 62, high.imag - 40)
    for name in "xyz":
        way = sketch.view.axis(name)
        arrow(canvas, style.DIMENSION, origin, origin + way * 36, 8)
        canvas.label(name, style.DIMENSION_FONT, origin + way * 36, around(origin + way * 36, way))
    places = (
        f"{node.name} ({', '.join(map(notation.number, (node.x, node.y, node.z)))})".replace(" ", "\u00a0")
        for node in sketch.structure.nodes
    )
    sketch.notes[:0] = [f"Coordinates (x, y, z) in {notation.unit(LENGTH)}:", "; ".join(places)]
