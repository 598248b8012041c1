"""Finds overlapping labels by reading the finished SVG, so that it checks the placement and does not trust it."""

import re
from collections.abc import Iterator
from itertools import pairwise
from xml.etree import ElementTree

from exercises.drawing import lettering
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import RIGHT, Box, Obstacles, Stroke, heading
from exercises.drawing.style import Font
from exercises.drawing.svg import RAISED

SVG = "{http://www.w3.org/2000/svg}"
PAIR = re.compile(r"(-?[\d.]+),(-?[\d.]+)")
ROUNDING = 0.15 + 0.15j  # coordinates are written to a tenth of a pixel


def collisions(figure: Figure) -> list[str]:
    """A sentence for each label that overlaps another label or any line. A clean figure has none."""
    root = ElementTree.fromstring(figure.svg)
    obstacles = Obstacles()
    for path in root.iter(f"{SVG}path"):
        for stroke in _strokes(path):
            obstacles.add(stroke)
    found = []
    for text, box in label_boxes(figure):
        owners = {stroke.owner for stroke, _ in obstacles.within(box._replace(half=box.half - ROUNDING))}
        found += [f'the label "{text}" overlaps {owner}' for owner in sorted(owners)]
        for stroke in box.strokes(f'the label "{text}"'):
            obstacles.add(stroke)
    return found


def label_boxes(figure: Figure) -> list[tuple[str, Box]]:
    """Each line of text, with the room that it is reckoned to take."""
    boxes = []
    for element in ElementTree.fromstring(figure.svg).iter(f"{SVG}text"):
        text, attributes = _text(element), element.attrib
        font = Font(int(attributes["font-size"]), attributes["fill"], "font-weight" in attributes)
        turn = re.match(r"rotate\((\S+)", attributes.get("transform", ""))
        axis = heading(-float(turn[1])) if turn else RIGHT
        centre = complex(float(attributes["x"]), float(attributes["y"])) - 1j * axis * lettering.BASELINE * font.size
        boxes.append((text, Box(centre, lettering.half_size((text,), font), axis)))
    return boxes


def _text(element: ElementTree.Element) -> str:
    spans = ((span.text or "").translate(RAISED if "font-size" in span.attrib else {}) for span in element)
    return (element.text or "") + "".join(spans)


def _strokes(path: ElementTree.Element) -> Iterator[Stroke]:
    if path.attrib["stroke"] == "none":
        return
    owner, radius = f"a {path.attrib['data-ink']}", float(path.attrib["stroke-width"]) / 2
    for part in path.attrib["d"].split("M")[1:]:
        points = [complex(float(x), float(y)) for x, y in PAIR.findall(part)]
        if "a" in part:
            size = points[1].real
            yield Stroke(points[0] + size, points[0] + size, radius + size, owner)
        else:
            for start, end in pairwise(points + points[: part.endswith("Z")]):
                yield Stroke(start, end, radius, owner)
