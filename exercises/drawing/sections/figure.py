"""A dimensioned cross-section. Only a solution's figure shows the centroid or the plastic axis."""

import re
from html import escape

from exercises.analysis.sections.section import CrossSection
from exercises.analysis.sections.shapes import Circle
from exercises.drawing import style
from exercises.drawing.canvas import Canvas
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, unit
from exercises.drawing.labels import around
from exercises.drawing.notation import Notation
from exercises.drawing.sections.chains import draw_chains
from exercises.drawing.sections.description import caption, describe, point, units_note
from exercises.drawing.sections.outline import Page, draw_shapes

WIDTH, HEIGHT = 330, 270
OVERSHOOT = 16
GAP = 24  # under a figure that stands above
NEUTRAL = style.Pen("axis", 6, style.RED, 1.3, dashes="10 4 2 4")


def draw_section(
    section: CrossSection,
    notation: Notation,
    *,
    centroid: bool = False,
    plastic: tuple[str, float] | None = None,
    above: Figure | None = None,
) -> Figure:
    """`plastic` is a line such as ("y", 40). The figure `above`, such as a beam's, becomes part of this one."""
    canvas = Canvas()
    xs, ys = ([float(seen.levels[k]) for k in (0, -1)] for seen in (section.swapped, section))
    scale = min(WIDTH / (xs[1] - xs[0]), HEIGHT / (ys[1] - ys[0]))
    page = Page(_top_middle(canvas, above) - scale * complex(sum(xs) / 2, -ys[1]), scale)
    complete = draw_chains(canvas, page, section, notation)
    origin = _draw_origin(canvas, page, section, notation)
    lines = [("x", section.centroid_x), ("y", section.centroid_y)] * centroid + [plastic] * bool(plastic)
    found = [f"{line[0]} = {notation.results.length(line[1])}" for line in lines if line]
    for coordinate, value in filter(None, lines):
        if coordinate == "y":
            _draw_axis(canvas, page.at(xs[0], value), page.at(xs[1], value), "PNA" if plastic else "x")
        else:
            _draw_axis(canvas, page.at(value, ys[0]), page.at(value, ys[1]), "PNA" if plastic else "y")
    if centroid:
        _mark(canvas, page.at(section.centroid_x, section.centroid_y), "G", unit(UP + RIGHT))
    draw_shapes(canvas, page, section.shapes)
    results = [f"{'PNA' if plastic else 'G'} is at {', '.join(found)}."] if found else []
    canvas.notes(results or [*_key(section, notation, complete), units_note(section, notation), origin])
    figure = canvas.figure("Cross-section", [*describe(section, notation), *results])
    return _joined(above, figure) if above else figure


def _key(section: CrossSection, notation: Notation, complete: bool) -> list[str]:
    notes = []
    for k, shape in enumerate(section.shapes, start=1):
        text = caption(shape, notation, not complete or (isinstance(shape, Circle) and len(section.shapes) > 1))
        alone = len(section.shapes) == 1
        notes.append(text[0].upper() + text[1:] if alone else f"{k}: {text}")
    return notes


def _draw_origin(canvas: Canvas, page: Page, section: CrossSection, notation: Notation) -> str:
    """Returns the sentence that says where it is."""
    xs, ys = section.swapped.levels, section.levels
    near = all(levels[0] <= 1e-9 / page.scale and levels[-1] >= 0 for levels in (xs, ys))
    if near:
        _mark(canvas, page.at(0, 0), "O", unit(DOWN + LEFT))
    if near and not (section.tidy(xs[0]) or section.tidy(ys[0])):
        return "The origin is O."
    corner = point((xs[0], ys[0]), notation)
    return "The origin is O. " * near + f"The left and bottom edges meet at {corner}."


def _draw_axis(canvas: Canvas, start: Point, end: Point, name: str) -> None:
    along = unit(end - start)
    tip = end + OVERSHOOT * along
    canvas.line(NEUTRAL, start - OVERSHOOT * along, tip)
    canvas.label(name, style.LOAD_FONT, tip, around(tip, along))


def _mark(canvas: Canvas, place: Point, name: str, towards: Point) -> None:
    canvas.circle(style.DOT, place, 2.5)
    canvas.label(name, style.CAPTION_FONT, place, around(place, towards, (6, 13)))


def _top_middle(canvas: Canvas, above: Figure | None) -> Point:
    """Keeps the room of the figure above."""
    found = above and re.search(r'viewBox="([^"]+)"', above.svg)
    if not found:
        return 0j
    left, top, width, height = map(float, found[1].split())
    corners = complex(left, top), complex(left + width, top), complex(left + width, top + height)
    canvas.reserve(*corners, complex(left, top + height))
    return complex(left + width / 2, top + height + GAP)


def _joined(above: Figure, section: Figure) -> Figure:
    """Both are drawn in the same coordinates, so the ink of one goes straight into the other."""
    ink = above.svg[above.svg.index("<path") :]
    title = f"{above.title}, with its cross-section"
    svg = section.svg.replace(section.title, escape(title), 2).removesuffix("</svg>") + ink
    return Figure(svg, title, (*above.description, *section.description))
