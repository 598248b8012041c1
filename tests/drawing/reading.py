"""Reads a figure back, as its reader would."""

import re
from xml.etree import ElementTree

from exercises.drawing.collisions import PAIR, SVG, label_boxes


def labels(figure):
    return [text for text, _ in label_boxes(figure)]


def place_of(figure, text):
    (place,) = [box.centre for label, box in label_boxes(figure) if label == text]
    return place


def words(figure):
    return " ".join(figure.description)


def says(text, phrase):
    """Whether the phrase is there, and not as the tail of a longer number."""
    return re.search(rf"(?<![\d.]){re.escape(phrase)}", text) is not None


def shapes(figure, ink, **attributes):
    """The corners of each line or polygon drawn with that ink."""
    return [
        [complex(float(x), float(y)) for x, y in PAIR.findall(part)]
        for path in ElementTree.fromstring(figure.svg).iter(f"{SVG}path")
        if path.get("data-ink") == ink and attributes.items() <= path.attrib.items()
        for part in path.get("d").split("M")[1:]
    ]


def arrowheads(figure, ink="load"):
    """(tip, direction) of each arrowhead, with y downwards."""
    found = []
    for tip, left, right in shapes(figure, ink, stroke="none"):
        way = tip - (left + right) / 2
        found.append((tip, way / abs(way)))
    return found
