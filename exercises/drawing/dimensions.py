"""Dimension chains that fix every node and load."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from exercises.analysis.model import DistributedLoad, Member, PointLoad
from exercises.drawing import style
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, readable, unit
from exercises.drawing.labels import Spot
from exercises.drawing.notation import is_round
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import is_sloping

SAME_PLACE = 1e-6  # pixels


class Station(NamedTuple):
    value: float  # the model's own coordinate
    point: Point


def draw_sloping_dimensions(sketch: Sketch) -> None:
    """Loads on a sloping member are measured along it, unless their horizontal positions are the rounder numbers."""
    view = sketch.view
    for member in sketch.structure.members:
        places = _load_places(sketch, member)
        if places and _measured_along(member, places):
            normal = readable(view.along(member)) * 1j
            stations = [Station(s, view.point(member, s)) for s in (0, *places, member.length)]
            stations = _distinct(stations, view.along(member), normal)
            feet = [station.point + normal * 30 for station in stations]
            for station, foot in zip(stations, feet, strict=True):
                sketch.canvas.line(style.EXTENSION, station.point + normal * 11, foot + normal * 4)
            _chain(sketch, stations, feet, [normal, -normal], turned=True)


def draw_dimensions(sketch: Sketch) -> None:
    """A chain below and a chain to one side, outside all that has been drawn."""
    canvas, view = sketch.canvas, sketch.view
    canvas.place_labels()
    low, high = canvas.bounds()
    across, upright = _stations(sketch)
    on_left = view.bounds[0].real - low.real < high.real - view.bounds[1].real - 12
    side, edge = (LEFT, -low.real) if on_left else (RIGHT, high.real)
    chains = [
        (_distinct(across, RIGHT, DOWN), DOWN, high.imag + 28, [UP, DOWN]),
        (_distinct(upright, UP, side), side, edge + 14, [side, -side]),
    ]
    extensions = []
    for stations, outwards, level, text_sides in chains:
        if len(stations) > 1:
            feet = [station.point + outwards * (level - dot(station.point, outwards)) for station in stations]
            for station, foot in zip(stations, feet, strict=True):
                run = max(4, canvas.free_run(foot, station.point) - 6)
                extensions.append((foot + outwards * 4, foot - outwards * run))
            _chain(sketch, stations, feet, text_sides)
    for extension in extensions:  # drawn last, so that one chain's do not cut short the other's
        canvas.line(style.EXTENSION, *extension)


def _load_places(sketch: Sketch, member: Member) -> list[float]:
    places = []
    for load in sketch.structure.loads_on[member.name]:
        if isinstance(load, PointLoad):
            places.append(load.at)
        elif isinstance(load, DistributedLoad):
            places += [load.start, load.end]
    return [s for s in places if 1e-9 < float(s) / float(member.length) < 1 - 1e-9]


def _measured_along(member: Member, places: Sequence[float]) -> bool:
    if not is_sloping(member):
        return False
    level = all(is_round(s * member.direction[0], 5) for s in places)
    return not level or all(is_round(s, 5) for s in places)


def _stations(sketch: Sketch) -> tuple[list[Station], list[Station]]:
    view, structure = sketch.view, sketch.structure
    across = [Station(node.x, view.node[node.name]) for node in structure.nodes]
    upright = [Station(node.y, view.node[node.name]) for node in structure.nodes]
    for member in structure.members:
        places = _load_places(sketch, member)
        if places and not _measured_along(member, places):
            x, y, _ = member.direction
            if abs(x) > 1e-9:
                across += [Station(member.start.x + s * x, view.point(member, s)) for s in places]
            else:
                upright += [Station(member.start.y + s * y, view.point(member, s)) for s in places]
    return across, upright


def _distinct(stations: Sequence[Station], along: Point, side: Point) -> list[Station]:
    """In order along a chain; of several at one place, the one nearest to the chain."""
    kept: list[Station] = []
    for station in sorted(stations, key=lambda station: dot(station.point, along)):
        if not kept or dot(station.point - kept[-1].point, along) > SAME_PLACE:
            kept.append(station)
        elif dot(station.point - kept[-1].point, side) > 0:
            kept[-1] = station
    return kept


def _chain(
    sketch: Sketch, stations: list[Station], feet: list[Point], sides: list[Point], *, turned: bool = False
) -> None:
    canvas = sketch.canvas
    along = readable(unit(feet[-1] - feet[0]))
    canvas.line(style.DIMENSION, feet[0], feet[-1])
    for foot in feet:
        canvas.line(style.DIMENSION, foot + along * (-3.5 + 3.5j), foot + along * (3.5 - 3.5j))
    for (before, after), (start, end) in zip(pairwise(stations), pairwise(feet), strict=True):
        middle = (start + end) / 2
        spots = _chain_spots(middle, sides, along if turned else RIGHT)
        canvas.label(sketch.notation.length(abs(after.value - before.value)), style.DIMENSION_FONT, middle, spots)


def _chain_spots(middle: Point, sides: list[Point], axis: Point) -> Iterator[Spot]:
    """Only square to the middle of its own span, so that a length is never read against a neighbour."""
    for side in sides:
        for gap in (1.5, 5.5) if abs(dot(side, axis)) < 0.5 else (7,):
            yield Spot(middle, side, gap, axis, flush=True)
