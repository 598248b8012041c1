"""Writes SVG that a strict content security policy and Typst both accept: paths and text, no styles, no ids."""

import math
import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from exercises.drawing.geometry import RIGHT, Point, bearing
from exercises.drawing.lettering import BASELINE, FAMILY, SUBSCRIPTED
from exercises.drawing.style import PAPER, Font, Pen

BORDER = 10
DROP = 3  # of a subscript
PLAIN, SUPERSCRIPT = "−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
LOWERED, RAISED = str.maketrans(SUPERSCRIPT, PLAIN), str.maketrans(PLAIN, SUPERSCRIPT)
POWER = re.compile(f"(?<=×10)([{SUPERSCRIPT}]+)")


class Text(NamedTuple):
    line: str
    font: Font
    centre: Point
    axis: Point


def line_path(points: Sequence[Point], closed: bool) -> str:
    return "M" + " ".join([f"{point.real:.1f},{point.imag:.1f}" for point in points]) + "Z" * closed


def circle_path(centre: Point, radius: float) -> str:
    half = f"a{radius:g},{radius:g} 0 1 0 "
    return f"M{centre.real - radius:.1f},{centre.imag:.1f}{half}{2 * radius:g},0{half}{-2 * radius:g},0Z"


def document(title: str, bounds: tuple[Point, Point], paths: Mapping[Pen, list[str]], texts: Sequence[Text]) -> str:
    low, high = bounds
    left, top = math.floor(low.real) - BORDER, math.floor(low.imag) - BORDER
    width, height = math.ceil(high.real) + BORDER - left, math.ceil(high.imag) + BORDER - top
    size = f'width="{width}" height="{height}"'
    return "".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{left} {top} {width} {height}" role="img" ',
            f'aria-label="{escape(title)}" font-family="{FAMILY}" text-anchor="middle" ',
            'stroke-linecap="round" stroke-linejoin="round">',
            f'<title>{escape(title)}</title><rect x="{left}" y="{top}" {size} fill="{PAPER}"/>',
            *(_path(pen, paths[pen]) for pen in sorted(paths, key=lambda pen: pen.layer)),
            *map(_text, texts),
            "</svg>",
        ]
    )


def _path(pen: Pen, parts: Sequence[str]) -> str:
    dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
    opacity = f' fill-opacity="{pen.opacity}"' if pen.opacity < 1 else ""
    paint = f'stroke="{pen.colour}" stroke-width="{pen.width}"{dashes} fill="{pen.fill}"{opacity}'
    return f'<path data-ink="{pen.name}" {paint} d="{"".join(parts)}"/>'


def _text(text: Text) -> str:
    font = text.font
    base = text.centre + 1j * text.axis * BASELINE * font.size
    x, y = f"{base.real:.1f}", f"{base.imag:.1f}"
    bold = ' font-weight="bold"' if font.bold else ""
    turn = f' transform="rotate({-bearing(text.axis):.2f} {x} {y})"' if abs(text.axis - RIGHT) > 1e-6 else ""
    look = f'font-size="{font.size}" fill="{font.colour}"{bold}{turn}'
    return f'<text x="{x}" y="{y}" {look}>{_markup(text.line, font)}</text>'


def _markup(line: str, font: Font) -> str:
    """Powers of ten are raised plain digits: Typst sets a whole line in another face if it lacks one character."""
    rise, size = round(0.35 * font.size), round(0.7 * font.size)
    if named := SUBSCRIPTED.fullmatch(line):
        letter, below, after = named.groups()
        lowered = f'{escape(letter)}<tspan dy="{DROP}" font-size="{size}">{escape(below)}</tspan>'
        return lowered + (f'<tspan dy="{-DROP}">{_markup(after, font)}</tspan>' if after else "")
    plain, *rest = POWER.split(escape(line))
    for power, after in zip(rest[::2], rest[1::2], strict=True):
        plain += f'<tspan dy="{-rise}" font-size="{size}">{power.translate(LOWERED)}</tspan>'
        plain += f'<tspan dy="{rise}">{after}</tspan>' if after else ""
    return plain
