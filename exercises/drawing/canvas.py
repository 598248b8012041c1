"""A page with no edges: ink goes on first, then labels find room, and the picture is cropped to what it holds."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence, Set
from itertools import pairwise

from exercises.drawing import lettering
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Box, Obstacles, Point, Stroke, corridor, extent, heading
from exercises.drawing.labels import Label, Spot
from exercises.drawing.style import LEADER, NOTE_FONT, Font, Pen
from exercises.drawing.svg import Text, circle_path, document, line_path

PADDING = 2 + 0.5j  # kept clear round a label
LEADER_LENGTHS = (22, 34, 48, 66, 88, 115, 150, 200, 270, 360, 480, 640)
LEADER_DIRECTIONS = tuple(
    heading(degrees + turn) for turn in (65, 115, 90, 40, 140, 15, 165, 78, 102, 52, 128) for degrees in (0, 180)
)
NARROWEST_NOTE = 440
MOST_FAILURES = 20


class Canvas:
    def __init__(self, urgent: Set[tuple[str, ...]] = frozenset()) -> None:
        self._urgent = urgent  # labels that are placed before all others
        self._paths: dict[Pen, list[str]] = defaultdict(list)
        self._texts: list[Text] = []
        self._points: list[Point] = []
        self._ink = Obstacles()
        self._lettering = Obstacles()
        self._waiting: list[Label] = []
        self._failures = 0
        self.displaced = 0  # labels that found no spot close by
        self.overlapping: set[tuple[str, ...]] = set()  # those that found none at all

    def line(self, pen: Pen, *points: Point, closed: bool = False) -> None:
        """Draws a line that labels keep clear of."""
        self.shade(pen, *points, closed=closed)
        self.reserve(*points, *points[:closed], radius=pen.width / 2)

    def shade(self, pen: Pen, *points: Point, closed: bool = False) -> None:
        """Draws without claiming room: a tint that labels may lie on, or detail inside a reserved outline."""
        self._paths[pen].append(line_path(points, closed))

    def reserve(self, *points: Point, radius: float = 0) -> None:
        self._points += points
        for start, end in pairwise(points):
            self._ink.add(Stroke(start, end, radius, "ink"))

    def circle(self, pen: Pen, centre: Point, radius: float) -> None:
        self._paths[pen].append(circle_path(centre, radius))
        self.reserve(centre, centre, radius=radius + pen.width / 2)

    def label(
        self,
        text: str | Sequence[str],
        font: Font,
        target: Point,
        spots: Iterable[Spot],
        otherwise: Callable[[], None] | None = None,
    ) -> None:
        """Asks for a label of one line or several. Those asked for first have first choice of place."""
        lines = (text,) if isinstance(text, str) else text
        self._waiting.append(Label(tuple(map(lettering.printable, lines)), font, target, spots, otherwise))

    def place_labels(self) -> None:
        """Places the waiting labels; those with no free spot go further out, on a leader."""
        urgent = [label for label in self._waiting if label.lines in self._urgent]
        others = [label for label in self._waiting if label.lines not in self._urgent]
        self._waiting = []
        for labels in (urgent, others):
            crowded = [label for label in labels if not self._place_nearby(label)]
            self.displaced += len(crowded)
            for label in crowded:
                if label.otherwise:
                    label.otherwise()
                else:
                    self._place_on_leader(label)

    @property
    def is_hopeless(self) -> bool:
        """Whether so many labels have found no room that searching further would only cost time."""
        return self._failures > MOST_FAILURES

    def bounds(self) -> tuple[Point, Point]:
        self._points = list(extent(self._points))
        return self._points[0], self._points[1]

    def free_run(self, start: Point, end: Point) -> float:
        """How far a thin line can go from start towards end before it meets anything."""
        box = corridor(start, end, 2)
        entries = [entry for obstacles in (self._ink, self._lettering) for _, entry in obstacles.within(box)]
        return box.half.real + min(entries, default=box.half.real)

    def notes(self, notes: Sequence[str], font: Font = NOTE_FONT, gap: float = 8) -> None:
        """Writes lines of text under everything else."""
        self.place_labels()
        low, high = self.bounds()
        room = max(high.real - low.real, NARROWEST_NOTE)
        cursor = complex((low.real + high.real) / 2, high.imag + gap)
        for note in notes:
            for line in lettering.wrap(lettering.printable(note), font, room):
                half = lettering.half_size((line,), font)
                box = Box(cursor + half.imag * 1j, half)
                self._texts.append(Text(line, font, box.centre, box.axis))
                self._points += box.corners()
                cursor += 2j * half.imag + 2j

    def figure(self, title: str, description: Iterable[str]) -> Figure:
        self.place_labels()
        title = lettering.printable(title)
        svg = document(title, self.bounds(), self._paths, self._texts)
        return Figure(svg, title, tuple(map(lettering.printable, description)))

    def is_free(self, box: Box) -> bool:
        padded = Box(box.centre, box.half + PADDING, box.axis)
        return not (self._ink.block(padded) or self._lettering.block(padded))

    def _place_nearby(self, label: Label) -> bool:
        half = lettering.half_size(label.lines, label.font)
        for spot in label.spots:
            if self.is_free(box := spot.box(half)):
                self._write(label, box)
                return True
        return False

    def _place_on_leader(self, label: Label) -> None:
        half = lettering.half_size(label.lines, label.font)
        spot = None if self.is_hopeless else self._leader_spot(label.target, half)
        if spot is None:
            self._failures += 1
            self.overlapping.add(label.lines)
            spot = Spot(label.target, LEADER_DIRECTIONS[0], LEADER_LENGTHS[0])
        self.line(LEADER, label.target + 3 * spot.direction, label.target + (spot.gap - 2) * spot.direction)
        self._write(label, spot.box(half))

    def _leader_spot(self, target: Point, half: Point) -> Spot | None:
        """The nearest free spot whose leader crosses no label."""
        directions: Sequence[Point] = LEADER_DIRECTIONS
        for length in LEADER_LENGTHS:
            directions = [
                direction
                for direction in directions
                if not self._lettering.block(corridor(target + 3 * direction, target + length * direction, 1))
            ]
            spots = [Spot(target, direction, length) for direction in directions]
            free = [spot for spot in spots if self.is_free(spot.box(half))]
            if free:
                return min(free, key=self._crossings)
        return None

    def _crossings(self, spot: Spot) -> int:
        leader = corridor(spot.anchor + 8 * spot.direction, spot.anchor + spot.gap * spot.direction, 1)
        return len({stroke for stroke, _ in self._ink.within(leader)})

    def _write(self, label: Label, box: Box) -> None:
        rows = len(label.lines)
        half = complex(box.half.real, box.half.imag / rows)
        for row, line in enumerate(label.lines):
            centre = box.centre + 1j * box.axis * half.imag * (2 * row + 1 - rows)
            self._texts.append(Text(line, label.font, centre, box.axis))
            for stroke in Box(centre, half, box.axis).strokes("label"):
                self._lettering.add(stroke)
        self._points += box.corners()
