"""How much room text takes. The widths are those of Arial and its twins, with a margin for other sans-serif faces."""

import re
import unicodedata
from functools import lru_cache

from exercises.drawing.geometry import Point
from exercises.drawing.style import Font

FAMILY = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif"
LINE_HEIGHT = 1.16  # in ems, as are the rest
BASELINE = 0.35  # below the middle of the line
MARGIN = 1.05
BOLD_EXTRA = 0.06
UNKNOWN_WIDTH = 1.25
SUBSCRIPTED = re.compile(r"([^ {}]+)_\{([^{}]+)\}([^{}]*)")  # a line that starts with a name such as M_{A}
WIDTHS = {
    character: width
    for width, characters in {
        0.23: "ijl'",
        0.28: " \u00a0ftI!,./:;[]\\|",
        0.34: "r()-·`{}²³¹",
        0.41: '°"*⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉₀₁₂₃₄₅₆₇₈₉',
        0.53: "cksvxyzJ^⁻",
        0.56: "0123456789abdeghnopquL_#$?",
        0.62: "FTZ+−×=<>~√αβγδεθκλμρσ",
        0.67: "ABEKPSVXY&Δπφ",
        0.73: "CDHNRUw",
        0.78: "GOQψω",
        0.89: "Mm%↑↓",
        1.02: "W@←→",
    }.items()
    for character in characters
}


def printable(text: str) -> str:
    """Replaces what XML cannot hold, and the controls that would reorder the text around them."""
    if text.isprintable():
        return text
    return "".join("\ufffd" if unicodedata.category(character)[0] == "C" else character for character in text)


@lru_cache(maxsize=4096)
def width(line: str, font: Font) -> float:
    line = "".join(named.groups()) if (named := SUBSCRIPTED.fullmatch(line)) else line
    ems = sum(WIDTHS.get(character, UNKNOWN_WIDTH) for character in line)
    return (ems + BOLD_EXTRA * len(line) * font.bold) * font.size * MARGIN


def half_size(lines: tuple[str, ...], font: Font) -> Point:
    return complex(max(width(line, font) for line in lines), len(lines) * font.size * LINE_HEIGHT) / 2


def wrap(text: str, font: Font, room: float) -> list[str]:
    """Breaks after punctuation where it can, which keeps a number with its name and unit."""
    lines: list[str] = []
    for clause in re.split(r"(?<=[,;:.]) ", text):
        for piece in [clause] if width(clause, font) <= room else clause.split(" "):
            if lines and width(f"{lines[-1]} {piece}", font) <= room:
                lines[-1] += f" {piece}"
            else:
                lines.append(piece)
    return lines
