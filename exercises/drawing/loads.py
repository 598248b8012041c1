"""Forces, couples and support movements."""

from collections import defaultdict
from collections.abc import Iterator

from exercises.analysis.model import NodeLoad, PointLoad, SupportMovement
from exercises.drawing import style
from exercises.drawing.arrows import angle_mark, arrow, curved_arrow
from exercises.drawing.geometry import DOWN, UP, Point, clearance, clearest, dot, is_square, unit
from exercises.drawing.labels import COMPASS, around
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import inclined

LENGTH = 46
STANDOFF = 5
OVERSHOOT = 26  # how far a force stands out of a band of distributed load
COUPLE_RADIUS = 21
ROOM, LEAST_ROOM = 44, 10  # degrees that an arrow would like, and needs, between itself and its neighbours


def draw_point_loads(sketch: Sketch) -> None:
    """Call this after the bands are drawn. Loads at one point that act the same way share an arrow."""
    forces: dict[tuple[Point, Point], list[str]] = defaultdict(list)
    couples: dict[tuple[Point, bool], list[str]] = defaultdict(list)
    for load in sketch.structure.loads:
        if isinstance(load, NodeLoad | PointLoad):
            point = load_point(sketch, load)
            for way, size in _forces(sketch, load, point):
                forces[point, way].append(sketch.notation.force(size))
            if load.m:
                couples[point, load.m > 0].append(sketch.notation.moment(abs(load.m)))
    for (point, way), sizes in forces.items():
        draw_force(sketch, point, way, " + ".join(sizes))
    for (point, anticlockwise), sizes in couples.items():
        radius = COUPLE_RADIUS + 11 * (anticlockwise and (point, False) in couples)
        draw_couple(sketch, point, anticlockwise, " + ".join(sizes), radius)


def draw_force(sketch: Sketch, point: Point, way: Point, text: str) -> None:
    """An arrow that pushes on the point; or pulls on it, or runs beside it, where something is in the way."""
    near, side = _seat(sketch, point, way)
    far = near + side * _length(sketch, near, side)
    arrow(sketch.canvas, style.LOAD, *((far, near) if dot(side, way) < 0 else (near, far)))
    sketch.taken(point).append(side)
    sketch.canvas.label(text, style.LOAD_FONT, far, around(far, side, (5, 12)))


def draw_couple(sketch: Sketch, point: Point, anticlockwise: bool, text: str, radius: float = COUPLE_RADIUS) -> None:
    support = _support_at(sketch, point)
    facing, sweep = clearest(COMPASS, sketch.taken(point), 180), 270
    if abs(support) > 15:  # a shorter arc, opposite the support's symbol
        facing, sweep, radius = -unit(support), 150, radius + 4
    middle = curved_arrow(sketch.canvas, style.LOAD, point, radius, facing, sweep if anticlockwise else -sweep)
    sketch.canvas.label(text, style.LOAD_FONT, middle, around(point, facing, (radius + 5, radius + 12, radius + 22)))


def draw_movements(sketch: Sketch) -> None:
    """A dashed arrow beyond the support for each way that it moves."""
    canvas, notation = sketch.canvas, sketch.notation
    reaches = dict(sketch.ground)
    for load in sketch.structure.loads:
        if not isinstance(load, SupportMovement):
            continue
        point = sketch.view.node[load.node]
        for axis, size in (("y", load.dy), ("x", load.dx), ("z", load.dz)):
            if size:
                way = sketch.view.axis(axis) * (1 if size > 0 else -1)
                reach = reaches.get(load.node, DOWN * 10)
                outwards = unit(reach)
                half = 15 * abs(dot(way, outwards)) + 8
                middle = point + reach + outwards * half
                reaches[load.node] = reach + outwards * 2 * half
                arrow(canvas, style.MOVEMENT, middle - way * 15, middle + way * 15, 10)
                text = f"{'settles' if way == DOWN else 'moves'} {notation.movement(abs(size))}"
                canvas.label(text, style.MOVEMENT_FONT, middle, around(middle, DOWN, (8, 19, 26)))
        if load.rotation:
            facing = unit(sketch.ground.get(load.node, UP))
            middle = curved_arrow(canvas, style.MOVEMENT, point, 31, facing, 200 if load.rotation > 0 else -200)
            text = f"turns {notation.rotation(abs(load.rotation))}"
            canvas.label(text, style.MOVEMENT_FONT, middle, around(point, UP, (37, 46)))


def _freer_side(sketch: Sketch, point: Point, way: Point) -> Point:
    def room(side: Point) -> float:
        degrees = min(ROOM, clearance(side, sketch.taken(point)))
        crosses = sketch.crosses_member(point + side * 12, point + side * (LENGTH + 14))
        return min(degrees, LEAST_ROOM) if crosses else degrees

    return max((-way, way), key=room)


def _seat(sketch: Sketch, point: Point, way: Point) -> tuple[Point, Point]:
    """Where a force's arrow comes nearest to its point, and the direction in which it stands off."""
    side, taken = _freer_side(sketch, point, way), sketch.taken(point)
    if clearance(side, taken) >= LEAST_ROOM:
        return point + side * STANDOFF, side
    support = _support_at(sketch, point)
    beyond = unit(support)
    if support and abs(dot(beyond, way)) > 0.999 and clearance(beyond, _spokes_at(sketch, point)) > ROOM:
        return point + support + beyond * 3, beyond
    shift = max(
        sorted((way * 1j, way * -1j), key=lambda normal: normal.imag),
        key=lambda normal: round(sketch.canvas.free_run(point + normal * 8 + way * 20, point + normal * 26 + way * 20)),
    )
    sketch.canvas.line(style.BAND_ARROW, point, point + shift * 15)
    taken.append(shift)
    return point + shift * 15, way


def load_point(sketch: Sketch, load: NodeLoad | PointLoad, *, marked: bool = False) -> Point:
    """Within a member it gets a dot if it is `marked`, or carries a couple."""
    if isinstance(load, NodeLoad):
        return sketch.view.node[load.node]
    member = sketch.structure.member[load.member]
    point = sketch.view.point(member, load.at)
    if not sketch.taken(point):
        sketch.taken(point).extend((sketch.view.along(member), -sketch.view.along(member)))
        if marked or load.m:
            sketch.canvas.circle(style.DOT, point, 3.8)
    return point


def _forces(sketch: Sketch, load: NodeLoad | PointLoad, point: Point) -> Iterator[tuple[Point, float]]:
    """The direction and size of each arrow. Marks the angle of any that is not along an axis."""
    view = sketch.view
    components = [(view.axis("y"), load.fy), (view.axis("x"), load.fx)]
    if not sketch.structure.space and (force := inclined(load.fx, load.fy)):
        way = unit(view.vector(load.fx, load.fy))
        side = _freer_side(sketch, point, way)
        if clearance(side, sketch.taken(point)) >= LEAST_ROOM:
            components = [(way, force.size)]
            angle_mark(sketch.canvas, point, side, sketch.notation.angle(force.degrees))
    if isinstance(load, NodeLoad):
        components.append((view.axis("z"), load.fz))
    elif load.fn:
        along = view.along(sketch.structure.member[load.member])
        components.append((along * -1j, load.fn))
        if not is_square(along):
            back = along * (1j if load.fn > 0 else -1j)
            sketch.canvas.line(style.DIMENSION, point + along * 13, point + along * 13 + back * 13, point + back * 13)
    for way, size in components:
        if size:
            yield (way if size > 0 else -way), abs(size)


def _node_at(sketch: Sketch, point: Point) -> str | None:
    return next((node for node in sketch.ground if abs(sketch.view.node[node] - point) < 0.5), None)


def _support_at(sketch: Sketch, point: Point) -> Point:
    node = _node_at(sketch, point)
    return 0j if node is None else sketch.ground[node]


def _spokes_at(sketch: Sketch, point: Point) -> list[Point]:
    node = _node_at(sketch, point)
    return [] if node is None else sketch.view.spokes(node)


def _length(sketch: Sketch, near: Point, side: Point) -> float:
    """Long enough to stand clear of any band that it passes through."""
    length = float(LENGTH)
    for start, end in sketch.band_edges:
        a, b = (start - near) / side, (end - near) / side
        if min(a.imag, b.imag) <= 1 and max(a.imag, b.imag) >= -1 and abs(a.imag - b.imag) > 1:
            crossing = a.real + (b.real - a.real) * a.imag / (a.imag - b.imag)
            if 0 < crossing < length + 24:
                length = max(length, crossing + OVERSHOOT)
    return length
