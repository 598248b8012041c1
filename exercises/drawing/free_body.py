"""A plane structure with its supports replaced by their reactions."""

from dataclasses import replace

from exercises.analysis.bodies.forces import Force, Unknown
from exercises.analysis.bodies.layout import Layout
from exercises.analysis.model import SupportMovement
from exercises.drawing import style
from exercises.drawing.arrows import arrow, curved_arrow
from exercises.drawing.bands import draw_bands
from exercises.drawing.description import describe
from exercises.drawing.dimensions import draw_dimensions, draw_sloping_dimensions
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point, clearance, clearest, dot, unit
from exercises.drawing.labels import COMPASS, around
from exercises.drawing.loads import draw_point_loads
from exercises.drawing.members import draw_members
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import fit
from exercises.drawing.wording import listed

REACTION = style.Pen("reaction", 7, style.BLUE, 2.4)
REACTION_FONT = style.Font(17, style.BLUE)
LENGTH, STANDOFF, RADIUS, SHIFT = 46, 6, 27, 13
ROOM = 25  # degrees between a reaction and its neighbours
_LETTERS = {"m": "M", "n": "R", "t": "T", "axial": "N", "shear": "V", "moment": "M"}
_SENSES = {
    "x": "to the right",
    "y": "upwards",
    "m": "anticlockwise",
    "n": "normal to the surface",
    "t": "along the surface",
}


def name_parts(unknown: Unknown) -> tuple[str, str]:
    """The letter and subscript by which the figure and the working both know a force."""
    if unknown.kind == "spring":
        return "S", unknown.place + unknown.way
    if unknown.way in _LETTERS:
        return _LETTERS[unknown.way], unknown.place or unknown.member
    return unknown.place, unknown.way


def draw_free_body(layout: Layout, notation: Notation) -> Figure:
    """Each reaction is drawn in its positive sense; one that is known has its value, or is left out if that is zero."""
    structure = replace(layout.structure, supports=())
    reactions = {
        unknown: force
        for unknown, force in layout.unknowns.items()
        if unknown.is_external and (force.size or unknown not in layout.known)
    }

    def value(unknown: Unknown) -> str:
        write = notation.results.moment if unknown.is_couple else notation.results.force
        return f" = {write(reactions[unknown].size)}" if unknown in layout.known else ""

    def draw(sketch: Sketch) -> None:
        sketch.name_nodes()
        draw_members(sketch)
        _mark_sections(sketch, layout)
        draw_bands(sketch)
        draw_point_loads(sketch)
        for unknown, force in reactions.items():
            text = "{}_{{{}}}".format(*name_parts(unknown)) + value(unknown)
            (_couple if unknown.is_couple else _force)(sketch, sketch.view.node[unknown.place], force, text)
        draw_sloping_dimensions(sketch)
        draw_dimensions(sketch)

    sketch = with_room(fit(layout.structure), notation, draw)
    sketch.canvas.notes(sketch.notes)
    named = [f"{''.join(name_parts(u))}{value(u)} at {u.place}, positive {_SENSES[u.way]}" for u in reactions]
    summary = f"The supports are replaced by their reactions: {listed(named)}." if named else "No reaction acts."
    unmoved = replace(structure, loads=tuple(load for load in structure.loads if not isinstance(load, SupportMovement)))
    return sketch.canvas.figure("Free-body diagram", [summary, *describe(unmoved, notation)])


def _mark_sections(sketch: Sketch, layout: Layout) -> None:
    for piece in layout.pieces:
        if (name := piece.ends[1]) not in layout.structure.node:
            point, across = sketch.view.point(piece.member, piece.end.s), sketch.view.along(piece.member) * 1j
            sketch.canvas.line(style.RELEASE, point - across * 8, point + across * 8)
            sketch.canvas.label(name, style.NODE_FONT, point, around(point, across, (12, 20)))


def _force(sketch: Sketch, point: Point, force: Force, text: str) -> None:
    """Pushes on the node, or pulls on it, or runs beside whatever is in the way on both sides."""
    way, taken = unit(sketch.view.vector(*force.way)), sketch.taken(point)
    side = max((-way, way), key=lambda side: min(ROOM, clearance(side, taken)))
    near = point + side * STANDOFF
    if clearance(side, taken) < ROOM / 2:
        near += SHIFT * max(way * 1j, way * -1j, key=lambda normal: (round(clearance(normal, taken)), normal.imag))
    far = near + side * LENGTH
    arrow(sketch.canvas, REACTION, *((far, near) if dot(side, way) < 0 else (near, far)))
    taken.append(side)
    sketch.canvas.label(text, REACTION_FONT, far, around(far, side, (5, 12)))


def _couple(sketch: Sketch, point: Point, _: Force, text: str) -> None:
    facing = clearest(COMPASS, sketch.taken(point), 180)
    sweep = max(90, min(150, 2 * clearance(facing, sketch.taken(point)) - 30))
    middle = curved_arrow(sketch.canvas, REACTION, point, RADIUS, facing, sweep)
    sketch.taken(point).append(facing)
    sketch.canvas.label(text, REACTION_FONT, middle, around(point, facing, (RADIUS + 5, RADIUS + 12, RADIUS + 22)))
