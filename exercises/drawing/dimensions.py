"""Dimension chains that fix every node and load, and the axes and coordinates of a space truss."""

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from exercises.analysis.model import DistributedLoad, Member, PointLoad
from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, readable, unit
from exercises.drawing.labels import Spot, around
from exercises.drawing.notation import is_round
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import is_sloping
from exercises.language.dimensions import LENGTH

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
                sketch.canvas.line(style.EXTENSION, station.point + normal * 11, foot + normal * 5)
            _chain(sketch, stations, feet, [normal, -normal], turned=True)


def draw_dimensions(sketch: Sketch) -> None:
    """A chain below and a chain to one side, outside all that has been drawn."""
    canvas, view = sketch.canvas, sketch.view
    canvas.place_labels()
    low, high = canvas.bounds()
    across, upright = _stations(sketch)
    on_left = view.bounds[0].real - low.real < high.real - view.bounds[1].real - 12
    side, edge = (LEFT, -low.real) if on_left else (RIGHT, high.real)
    _outer_chain(sketch, _distinct(across, RIGHT, DOWN), DOWN, high.imag + 24, [UP, DOWN])
    _outer_chain(sketch, _distinct(upright, UP, side), side, edge + 14, [side, -side])


def draw_coordinates(sketch: Sketch) -> None:
    """A set of axes beside a space truss, and its nodes' coordinates underneath."""
    canvas, notation = sketch.canvas, sketch.notation
    canvas.place_labels()
    low, high = canvas.bounds()
    origin = complex(low.real - 62, high.imag - 40)
    for name in "xyz":
        way = sketch.view.axis(name)
        arrow(canvas, style.DIMENSION, origin, origin + way * 36, 8)
        canvas.label(name, style.DIMENSION_FONT, origin + way * 36, around(origin + way * 36, way))
    places = (
        f"{node.name} ({', '.join(map(notation.number, (node.x, node.y, node.z)))})".replace(" ", "\u00a0")
        for node in sketch.structure.nodes
    )
    sketch.notes[:0] = [f"Coordinates (x, y, z) in {notation.unit(LENGTH)}:", "; ".join(places)]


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


def _outer_chain(sketch: Sketch, stations: list[Station], side: Point, level: float, text_sides: list[Point]) -> None:
    if len(stations) < 2:
        return
    feet = [station.point + side * (level - dot(station.point, side)) for station in stations]
    runs = [sketch.canvas.free_run(foot, station.point) for station, foot in zip(stations, feet, strict=True)]
    for foot, run in zip(feet, runs, strict=True):
        sketch.canvas.line(style.EXTENSION, foot + side * 5, foot - side * max(5, run - 6))
    _chain(sketch, stations, feet, text_sides)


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
    close = (Spot(middle, side, 1.5 if abs(dot(side, axis)) < 0.5 else 7, axis, flush=True) for side in sides)
    return chain(close, (Spot(middle, side, 7, axis, flush=True) for side in sides))
