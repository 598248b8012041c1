"""The key values written on a diagram: ends, both sides of each jump, and peaks with their positions."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain, pairwise

from exercises.analysis.model import Member
from exercises.drawing import style
from exercises.drawing.geometry import Point, dot, unit
from exercises.drawing.labels import Spot, around, beside
from exercises.drawing.plot import NoFormula, Stretch, same
from exercises.drawing.sketch import Sketch

NEAR = 8  # pixels
LONGEST_LABEL = 40  # characters; a longer formula is left to the description


@dataclass
class Mark:
    tip: Point
    outwards: Point  # away from the member
    inwards: Point  # along the member, towards the piece that the value belongs to
    position: str


class Marks:
    """A value that two pieces or members share is written once."""

    def __init__(self, sketch: Sketch, write: Callable[[float], str]) -> None:
        self._sketch = sketch
        self._write = write
        self._marks: dict[str, list[Mark]] = defaultdict(list)

    def add(self, member: Member, pieces: list[Stretch], offset: Point) -> None:
        view, notation = self._sketch.view, self._sketch.notation
        corners = _peak_corners(pieces)
        levels = {float(s): value for stretch in pieces if stretch.is_constant for s, value in stretch.stations}
        for stretch in pieces:
            if stretch.is_constant:
                self._constant(member, stretch, offset)
                continue
            for index, (s, value) in enumerate(stretch.stations):
                if not value or isinstance(value, NoFormula) or not fits(text := self._write(value)):
                    continue
                if same(value, levels.get(float(s), 0)):  # written on the level stretch that it meets
                    continue
                turning = 0 < index < len(stretch.stations) - 1
                tip = view.point(member, s) + offset * float(value)
                position = ""
                if turning or float(s) in corners:
                    position = f"{length} from {member.start.name}" if fits(length := notation.length(s)) else ""
                    if index:
                        self._sketch.canvas.line(style.ORDINATE, view.point(member, s), tip)
                inwards = 0 if turning else view.along(member) * (-1 if index else 1)
                self._keep(text, Mark(tip, unit(offset * float(value)), inwards, position))

    def label(self) -> None:
        for text, marks in self._marks.items():
            for mark in marks:
                lines = (text, mark.position) if mark.position else (text,)
                self._sketch.canvas.circle(style.MARK, mark.tip, 1.8)
                self._sketch.canvas.label(lines, style.VALUE_FONT, mark.tip, _spots(mark))

    def _keep(self, text: str, mark: Mark) -> None:
        twin = next((other for other in self._marks[text] if abs(other.tip - mark.tip) < NEAR), None)
        if twin is None:
            self._marks[text].append(mark)
        elif mark.position and not twin.position:
            twin.tip, twin.inwards, twin.position = mark.tip, 0, mark.position
        else:
            twin.inwards += mark.inwards

    def _constant(self, member: Member, stretch: Stretch, offset: Point) -> None:
        (start, value), (end, _) = stretch.stations[0], stretch.stations[-1]
        if value and fits(text := self._write(value)):
            shift = offset * float(value)
            first, last = (self._sketch.view.point(member, s) + shift for s in (start, end))
            spots = chain(beside(first, last, [unit(shift)], (3, 9)), beside(first, last, [-unit(shift)], (3, 14)))
            self._sketch.canvas.label(text, style.VALUE_FONT, (first + last) / 2, spots)


def fits(text: str) -> bool:
    return len(text) <= LONGEST_LABEL


def _spots(mark: Mark) -> list[Spot]:
    """Outside the diagram if there is room, and on the side of a jump that the value belongs to."""
    spots = around(mark.tip, unit(mark.outwards + 0.3 * mark.inwards))
    return sorted(spots, key=lambda spot: dot(spot.direction, mark.outwards) < -0.1)


def _peak_corners(pieces: list[Stretch]) -> set[float]:
    """Where the field peaks at a join between two pieces, as a moment does under a point load."""
    corners = set()
    for before, after in pairwise(pieces):
        (_, rising), (s, value) = before.stations[-2:]
        (_, again), (_, falling) = after.stations[:2]
        rise, fall = (float(value) - float(neighbour) for neighbour in (rising, falling))
        level = before.is_constant or after.is_constant
        if not level and same(value, again) and rise * float(value) > 0 and fall * float(value) > 0:
            corners.add(float(s))
    return corners
