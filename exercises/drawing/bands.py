"""Distributed loads, as bands of arrows."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from exercises.analysis.model import DistributedLoad
from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.geometry import Point, dot, readable, unit
from exercises.drawing.labels import Spot, around, beside
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import basis, is_sloping, listed

TALLEST, SHORTEST = 38, 20
SPACING = 24
STANDOFF = 3.5
STACK_GAP = 25  # leaves room for the label of the band beneath
ALONGSIDE = 14
LEAST_SLANT = 0.26  # the sine of the angle below which a load is drawn as running along its member


@dataclass(frozen=True)
class Band:
    """A stretch of load of one sense. It runs in the reading direction, and its sizes are the model's own."""

    start: Point
    end: Point
    way: Point  # in which the arrows point
    first: float
    last: float
    projected: bool

    @property
    def along(self) -> Point:
        return unit(self.end - self.start)

    @property
    def slant(self) -> float:
        return abs(dot(self.way, self.along * 1j))

    @property
    def side(self) -> Point:
        """The normal of the member on which the band stands."""
        normal = self.along * 1j
        return -normal if self.slant < LEAST_SLANT or dot(normal, self.way) > 0 else normal

    def overlaps(self, other: "Band") -> bool:
        along = self.along
        return dot(other.end - self.start, along) > 0.5 and dot(self.end - other.start, along) > 0.5


def draw_bands(sketch: Sketch) -> None:
    loads = [load for load in sketch.structure.loads if isinstance(load, DistributedLoad)]
    lines = _by_line(band for load in loads for band in _bands(sketch, load))
    largest = max((float(max(band.first, band.last)) for bands in lines.values() for band in bands), default=1)
    projections = []
    for bands in lines.values():
        top = _stack(sketch, _merged([band for band in bands if not band.projected]), largest)
        projections += [_projection(band, top) for band in _merged([band for band in bands if band.projected])]
    for bands in _by_line(projections).values():
        _stack(sketch, _merged(bands), largest)
    _note_bases(sketch, loads)


def _bands(sketch: Sketch, load: DistributedLoad) -> Iterator[Band]:
    view, member = sketch.view, sketch.structure.member[load.member]
    way = view.along(member) * -1j if load.direction == "n" else view.axis(load.direction)
    start, end = view.point(member, load.start), view.point(member, load.end)
    first, last = load.first, load.last
    if dot(readable(view.along(member)), end - start) < 0:
        start, end, first, last = end, start, last, first
    projected = load.projected and load.direction != "n" and is_sloping(member)
    pieces = [(start, end, first, last)]
    if float(first) * float(last) < 0:
        crossing = start + (end - start) * float(first) / (float(first) - float(last))
        pieces = [(start, crossing, first, 0), (crossing, end, 0, last)]
    for start, end, first, last in pieces:
        if start != end and (first or last):
            yield Band(start, end, way * math.copysign(1, first or last), abs(first), abs(last), projected)


def _by_line(bands: Iterable[Band]) -> dict[tuple[float, ...], list[Band]]:
    lines: dict[tuple[float, ...], list[Band]] = defaultdict(list)
    for band in bands:
        side = band.side
        lines[round(side.real, 4), round(side.imag, 4), round(dot(band.start, side), 1)].append(band)
    return lines


def _projection(band: Band, beneath: float) -> Band:
    """The band on a line square to its arrows, clear of its member and of the bands that are on the member."""
    way = band.way
    lift = (beneath + STACK_GAP) / max(band.slant, LEAST_SLANT) if beneath else 6
    level = min(dot(band.start, way), dot(band.end, way)) - lift
    start, end = (point + way * (level - dot(point, way)) for point in (band.start, band.end))
    if dot(readable(way * 1j), end - start) < 0:
        return replace(band, start=end, end=start, first=band.last, last=band.first)
    return replace(band, start=start, end=end)


def _merged(bands: list[Band]) -> list[Band]:
    """Joins equal uniform loads that meet end to end."""
    merged: list[Band] = []
    for band in sorted(bands, key=lambda band: dot(band.start, band.along)):
        index = next((index for index, other in enumerate(merged) if _continues(other, band)), None)
        if index is None:
            merged.append(band)
        else:
            merged[index] = replace(merged[index], end=band.end)
    return merged


def _continues(band: Band, following: Band) -> bool:
    return (
        abs(band.end - following.start) < 0.01
        and abs(band.way - following.way) < 1e-6
        and band.first == band.last == following.first == following.last
    )


def _stack(sketch: Sketch, bands: list[Band], largest: float) -> float:
    """Draws the bands on one side of one straight line, each clear of those beneath it, and returns their height."""
    drawn: list[tuple[Band, float]] = []
    labelled: set[tuple[int, int, str]] = set()
    for band in sorted(bands, key=lambda b: (b.first != b.last, -round(abs(b.end - b.start)))):
        floor = max((top + STACK_GAP for other, top in drawn if band.overlaps(other)), default=STANDOFF)
        if band.slant < LEAST_SLANT:
            corners, top = _alongside(sketch, band, floor + ALONGSIDE), floor + ALONGSIDE + 4
        else:
            corners = _across(sketch, band, floor / band.slant, largest)
            top = max(dot(corner - band.start, band.side) for corner in corners)
        _label(sketch, band, corners, labelled)
        drawn.append((band, top))
        sketch.band_edges.append(corners)
    return max((top for _, top in drawn), default=0)


def _across(sketch: Sketch, band: Band, lift: float, largest: float) -> tuple[Point, Point]:
    """Draws a band and returns the ends of its outer edge."""
    way = band.way
    start, end = band.start - way * lift, band.end - way * lift
    peak = float(max(band.first, band.last))
    scale = max(SHORTEST, TALLEST * peak / largest) / peak
    first, last = scale * float(band.first), scale * float(band.last)
    corners = start - way * first, end - way * last
    sketch.canvas.line(style.BAND, start, *corners, end, closed=band.projected or lift * band.slant > STANDOFF + 1)
    sketch.canvas.reserve((start + corners[0]) / 2, (end + corners[1]) / 2)  # keeps labels from between the arrows
    count = max(2, round(abs(end - start) / SPACING))
    for step in range(count + 1):
        tip, height = start + (end - start) * step / count, first + (last - first) * step / count
        if height >= 9:
            arrow(sketch.canvas, style.BAND_ARROW, tip - way * height, tip, 8)
    return corners


def _alongside(sketch: Sketch, band: Band, offset: float) -> tuple[Point, Point]:
    """A load along its member is a file of arrows beside it, between two end marks."""
    start, end = band.start + band.side * offset, band.end + band.side * offset
    count = max(1, round(abs(end - start) / 30))
    half = band.way * min(11, abs(end - start) / count / 2)
    for step in range(count):
        middle = start + (end - start) * (step + 0.5) / count
        arrow(sketch.canvas, style.BAND_ARROW, middle - half, middle + half, 8)
    for point in (start, end):
        sketch.canvas.line(style.BAND_ARROW, point + band.side * 4, point - band.side * ALONGSIDE)
    return start + band.side * 4, end + band.side * 4


def _label(sketch: Sketch, band: Band, corners: tuple[Point, Point], labelled: set[tuple[int, int, str]]) -> None:
    normal = unit(corners[1] - corners[0]) * 1j
    outwards = normal if dot(normal, band.side) > 0 else -normal
    if band.first == band.last:
        spots: Iterator[Spot] = beside(*corners, [outwards], (2.5,), turned=abs(outwards.real * outwards.imag) > 0.01)
        spots = chain(spots, beside(*corners, [outwards], (10,)))
        sketch.canvas.label(sketch.notation.intensity(band.first), style.LOAD_FONT, sum(corners) / 2, spots)
        return
    for corner, size in zip(corners, (band.first, band.last), strict=True):
        text = sketch.notation.intensity(size)
        key = round(corner.real), round(corner.imag), text
        if (size or band.slant < LEAST_SLANT) and key not in labelled:
            labelled.add(key)
            towards = band.side if band.slant < LEAST_SLANT else -band.way
            sketch.canvas.label(text, style.LOAD_FONT, corner, around(corner, towards))


def _note_bases(sketch: Sketch, loads: Sequence[DistributedLoad]) -> None:
    members: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for load in loads:
        if words := basis(load, sketch.structure.member[load.member]):
            members[load.direction, words][load.member] = None
    for (direction, words), names in members.items():
        sketch.notes.append(f"{'Vertical' if direction == 'y' else 'Horizontal'} load on {listed(names)} is {words}.")
