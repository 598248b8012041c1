"""The pens and type of every figure. Colour only repeats what shape or words already say."""

from dataclasses import dataclass

INK = "#1c2733"
GREY = "#55616e"
PALE = "#9aa5b1"
RED = "#b3261e"
BLUE = "#17569b"
PURPLE = "#6b3fa0"
PAPER = "#ffffff"


@dataclass(frozen=True, eq=False)
class Pen:
    name: str  # what it draws; the SVG carries this as data-ink
    layer: int  # higher layers are drawn over lower ones
    colour: str = "none"
    width: float = 0
    fill: str = "none"
    dashes: str = ""
    opacity: float = 1  # of the fill


@dataclass(frozen=True)
class Font:
    size: int
    colour: str
    bold: bool = False


BEAM = Pen("member", 5, INK, 4.5)
BAR = Pen("member", 5, INK, 2.4)
TAPER = Pen("member", 5, INK, 1, INK)
AXIS = Pen("member", 5, INK, 2)
GHOST = Pen("member", 2, PALE, 2)
PIN = Pen("joint", 8, INK, 1.6, PAPER)
DOT = Pen("joint", 8, INK, 1, INK)
GAP = Pen("release", 6, fill=PAPER)
RELEASE = Pen("release", 7, INK, 2.2)
FIBRE = Pen("dashed side", 3, GREY, 1.2, dashes="5 4")
SUPPORT = Pen("support", 4, INK, 1.5, "#dfe4ea")
GROUND = Pen("support", 4, INK, 1.8)
HATCH = Pen("support", 3, GREY, 1)
SPRING = Pen("spring", 4, INK, 1.5)
BAND = Pen("load", 1, RED, 1.2, RED, opacity=0.07)
BAND_ARROW = Pen("load", 6, RED, 1.2)
LOAD = Pen("load", 7, RED, 2.4)
MOVEMENT = Pen("movement", 7, PURPLE, 1.8, dashes="4 3.5")
DIMENSION = Pen("dimension", 2, GREY, 1)
EXTENSION = Pen("dimension", 1, PALE, 0.8)
FLOOR = Pen("floor", 0, fill=PALE, opacity=0.16)
PLUMB = Pen("dimension", 1, GREY, 1, dashes="1 4")
LEADER = Pen("leader", 2, GREY, 0.8)
POSITIVE = Pen("area", 0, fill=BLUE, opacity=0.16)
NEGATIVE = Pen("area", 0, fill=RED, opacity=0.14)
CURVE = Pen("diagram", 4, BLUE, 1.8)
ORDINATE = Pen("diagram", 3, BLUE, 0.8, dashes="3 3")
DEFLECTED = Pen("member", 6, BLUE, 2.8)
MARK = Pen("diagram", 9, BLUE, 1, BLUE)
TIE = Pen("member", 5, BLUE, 2.4)
STRUT = Pen("member", 5, RED, 3.6)

NODE_FONT = Font(18, INK, bold=True)
LOAD_FONT = Font(17, RED)
MEMBER_FONT = Font(16, BLUE)
MOVEMENT_FONT = Font(16, PURPLE)
VALUE_FONT = Font(16, INK)
DIMENSION_FONT = Font(16, GREY)
NOTE_FONT = Font(16, GREY)
CAPTION_FONT = Font(16, INK, bold=True)
