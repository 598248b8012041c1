"""A structure being drawn: the canvas, the view, and what room is left round each point."""

from collections import defaultdict
from collections.abc import Iterator

from exercises.analysis.model import Structure
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import Point, clearance, dot
from exercises.drawing.labels import COMPASS, FINE_COMPASS, Spot
from exercises.drawing.notation import Notation
from exercises.drawing.style import NODE_FONT
from exercises.drawing.view import View


class Sketch:
    def __init__(self, view: View, notation: Notation) -> None:
        self.view = view
        self.structure: Structure = view.structure
        self.notation = notation
        self.canvas = Canvas()
        self.notes: list[str] = []  # to go under the picture
        self.ground: dict[str, Point] = {}  # from a supported node to the far side of its support
        self.band_edges: list[tuple[Point, Point]] = []  # the outer edge of each distributed load
        self._taken: dict[tuple[int, int], list[Point]] = defaultdict(list)
        for name, point in view.node.items():
            self.taken(point).extend(view.spokes(name))

    def taken(self, point: Point) -> list[Point]:
        """The directions from a point that members, supports and arrows already use. Add to it what you draw."""
        return self._taken[round(point.real), round(point.imag)]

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
        for gap in (10, 18, 25, 33):
            yield from (Spot(point, direction, gap) for direction in (*directions, *FINE_COMPASS[len(COMPASS) :]))
