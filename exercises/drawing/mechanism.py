"""A plastic mechanism: the links displaced, each hinge with its rotation, and any instantaneous centre."""

from collections.abc import Mapping, Sequence

from exercises.analysis.effects import Internal
from exercises.analysis.model import Structure
from exercises.analysis.plastic.movement import Centre, Link, point_on
from exercises.analysis.plastic.spans import node_at
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import DOWN, UP, Point, unit
from exercises.drawing.labels import around
from exercises.drawing.notation import Notation
from exercises.drawing.properties import room_for_names
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import fit

HINGE = style.Pen("plastic hinge", 9, style.RED, 1, style.RED)
HINGE_RADIUS, LARGEST_MOVE, LARGEST_TURN = 5, 38, 0.28
FURTHEST_CENTRE = 420  # pixels from the part that turns about it


def draw_mechanism(
    structure: Structure,
    links: Sequence[Link],
    hinges: Mapping[Internal, str],
    centres: Mapping[str, Centre],
    notation: Notation,
    title: str,
    description: Sequence[str],
) -> Figure:
    """`hinges` gives the label of each."""

    def draw(sketch: Sketch) -> None:
        sketch.name_nodes()
        for member in structure.members:
            sketch.canvas.line(style.GHOST, *sketch.view.ends(member))
        draw_supports(sketch, labelled=False)
        largest = max(abs(move) for link in links for move in link.moves) * sketch.view.scale
        turn = max(abs(link.rotation) for link in links)
        amount = min(LARGEST_MOVE / max(largest, 1e-9), LARGEST_TURN / max(turn, 1e-9))
        for link in links:
            sketch.canvas.line(style.DEFLECTED, *_moved(sketch, link, amount))
        for section, text in hinges.items():
            point = _hinge_point(sketch, links, section, amount)
            sketch.canvas.circle(HINGE, point, HINGE_RADIUS)
            sketch.canvas.label(text, style.LOAD_FONT, point, around(point, DOWN, (9, 15, 24, 34)))
        for name, centre in centres.items():
            _draw_centre(sketch, name, centre)

    canvas = with_room(fit(structure, room_for_names(structure)), notation, draw).canvas
    canvas.notes([title], style.CAPTION_FONT, gap=12)
    return canvas.figure(title, description)


def _on_page(sketch: Sketch, point: complex) -> Point:
    return point.conjugate() * sketch.view.scale


def _moved(sketch: Sketch, link: Link, amount: float) -> list[Point]:
    return [_on_page(sketch, end + move * amount) for end, move in zip(link.ends, link.moves, strict=True)]


def _hinge_point(sketch: Sketch, links: Sequence[Link], section: Internal, amount: float) -> Point:
    """At a joint of several members, a little way into the one that yields."""
    place = point_on(sketch.structure.member[section.member], section.s)
    ends = [(link, k) for link in links if link.member.name == section.member for k in (0, 1)]
    link, k = min(ends, key=lambda end: abs(end[0].ends[end[1]] - place))
    points, node = _moved(sketch, link, amount), node_at(sketch.structure, section)
    inset = 11 if node and len(sketch.structure.members_at(node)) > 2 else 0
    return points[k] + unit(points[1 - k] - points[k]) * inset


def _draw_centre(sketch: Sketch, name: str, centre: Centre) -> None:
    point, ends = _on_page(sketch, centre.point), [_on_page(sketch, end) for end in centre.ends]
    if ends and all(abs(point - end) < FURTHEST_CENTRE for end in ends):
        for end in ends:
            sketch.canvas.line(style.FIBRE, end, point)
        sketch.canvas.circle(style.DOT, point, 3)
        sketch.canvas.label(name, style.VALUE_FONT, point, around(point, UP, (7, 14)))
