"""A structure being drawn: the canvas, the view, and what room is left round each point."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from exercises.analysis.model import Structure
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, Obstacles, Point, Stroke, clearance, corridor, dot
from exercises.drawing.labels import COMPASS, FINE_COMPASS, Spot
from exercises.drawing.notation import Notation
from exercises.drawing.style import NODE_FONT
from exercises.drawing.svg import BORDER
from exercises.drawing.view import MANY_MEMBERS, View

GROWTH, URGENT_GROWTH = 1.3, 1.4
ORDINARY_WIDTH, ORDINARY_HEIGHT = 640, 560
MOST_RETRIES = 7


class Sketch:
    def __init__(self, view: View, notation: Notation, canvas: Canvas) -> None:
        self.view = view
        self.structure: Structure = view.structure
        self.notation = notation
        self.canvas = canvas
        self.notes: list[str] = []  # to go under the picture
        self.ground: dict[str, Point] = {}  # from a supported node to the far side of its support
        self.band_edges: list[tuple[Point, Point]] = []  # the outer edge of each distributed load
        self._taken: dict[tuple[int, int], list[Point]] = defaultdict(list)
        for name, point in view.node.items():
            self.taken(point).extend(view.spokes(name))

    def taken(self, point: Point) -> list[Point]:
        """The directions from a point that members, supports and arrows already use. Add to it what you draw."""
        return self._taken[round(point.real), round(point.imag)]

    def crosses_member(self, start: Point, end: Point) -> bool:
        return self._members.block(corridor(start, end, 1))

    @cached_property
    def _members(self) -> Obstacles:
        obstacles = Obstacles()
        for member in self.structure.members:
            obstacles.add(Stroke(*self.view.ends(member), 0, member.name))
        return obstacles

    def name_nodes(self) -> None:
        """Call this before drawing anything else that has a label, since a node's name must stay close to it."""
        for node in self.structure.nodes:
            point = self.view.node[node.name]
            self.canvas.label(node.name, NODE_FONT, point, self._spots(point))

    def _spots(self, point: Point) -> Iterator[Spot]:
        # A generator, so that it sees the directions taken once everything has been drawn.
        taken, outwards = self.taken(point), self.view.outwards(point)
        directions = sorted(
            COMPASS, key=lambda way: -round(min(clearance(way, taken), 90) + 8 * dot(way, outwards) - 5 * way.imag, 3)
        )
        for gap in (8, 13):
            yield from (Spot(point, direction, gap) for direction in directions)
        if any(dot(way, DOWN) > 0.99 for way in taken):  # tucked under the beam, beside its support
            yield from (Spot(point + 14j, side, gap) for gap in (16, 25) for side in (LEFT, RIGHT))
        for gap in (10, 18, 25, 33, 44):
            yield from (Spot(point, direction, gap) for direction in (*directions, *FINE_COMPASS[len(COMPASS) :]))


def with_room(view: View, notation: Notation, draw: Callable[[Sketch], None]) -> Sketch:
    """Draws again a little larger if that brings labels closer. Any that still overlap get first choice of place,
    and then a much larger picture.
    """

    urgent: set[tuple[str, ...]] = set()

    def attempt(scale: float) -> Sketch:
        sketch = Sketch(replace(view, scale=scale), notation, Canvas(urgent))
        draw(sketch)
        sketch.canvas.place_labels()
        return sketch

    sketch = attempt(view.scale)
    if sketch.canvas.displaced and (growth := _spare_growth(sketch)) > 1.04:
        larger = attempt(view.scale * growth)
        sketch = min(sketch, larger, key=lambda one: (len(one.canvas.overlapping), one.canvas.displaced))
    for retry in range(MOST_RETRIES if len(view.structure.members) <= MANY_MEMBERS else 2):
        if not sketch.canvas.overlapping or sketch.canvas.is_hopeless:
            break
        again = urgent & sketch.canvas.overlapping  # first choice of place was not enough
        urgent |= sketch.canvas.overlapping
        sketch = attempt(sketch.view.scale * (URGENT_GROWTH if again or retry > 1 else 1))
    return sketch


def _spare_growth(sketch: Sketch) -> float:
    """How much the structure can grow while the picture stays of an ordinary size."""
    (low, high), (first, last) = sketch.canvas.bounds(), sketch.view.bounds
    spare, size = complex(ORDINARY_WIDTH - 2 * BORDER, ORDINARY_HEIGHT) - (high - low), last - first
    return min(GROWTH, 1 + spare.real / (size.real or 1), 1 + spare.imag / (size.imag or 1))
