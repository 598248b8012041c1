"""A diagram laid over a student's drawing of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exercises.analysis.model import Member, Structure
from exercises.analysis.piecewise import Piecewise
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point
from exercises.drawing.marks import Marks
from exercises.drawing.notation import Notation
from exercises.drawing.plot import largest, places, plot, stretches
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import View

THEIRS = style.Pen("drawing", 6, style.RED, 2.2, dashes="6 5")
FARTHEST = 2  # a wild value is drawn at this many times the key's largest

Stroke = tuple[float, Piecewise]  # where it starts along the member, and the curve from there


class Layer(NamedTuple):
    member: Member
    positive: Point
    key: Piecewise
    strokes: Sequence[Stroke]


@dataclass(frozen=True)
class Comparison:
    layers: Sequence[Layer]
    notation: Notation
    height: float  # of the key's largest value
    values: bool  # whether the key's are written

    def figure(self, scale: float, caption: str, notes: Sequence[str], description: Sequence[str]) -> Figure:
        members = tuple(layer.member for layer in self.layers)
        nodes = {node.name: node for member in members for node in (member.start, member.end)}
        view = View(Structure(tuple(nodes.values()), members, ()), scale)
        canvas = with_room(view, self.notation.results, self._draw).canvas
        canvas.notes([caption], style.CAPTION_FONT, gap=12)
        canvas.notes(notes, gap=1)
        return canvas.figure(caption, [" ".join([f"{caption}.", *notes]), *description])

    def _draw(self, sketch: Sketch) -> None:
        peak = max(largest(layer.key) for layer in self.layers)
        sketch.name_nodes()
        marks = Marks(sketch, sketch.notation.number)
        for layer in self.layers:
            offset = layer.positive * self.height / peak
            sketch.canvas.line(style.AXIS, *sketch.view.ends(layer.member))
            if largest(layer.key):
                plot(sketch.canvas, sketch.view, layer.member, layer.key, offset)
                marks.add(layer.member, stretches(layer.key) if self.values else [], offset)
            _draw_strokes(sketch, layer, offset, FARTHEST * peak)
        for point in sketch.view.node.values():
            sketch.canvas.circle(style.DOT, point, 2.2)
        marks.label()


def _draw_strokes(sketch: Sketch, layer: Layer, offset: Point, limit: float) -> None:
    """Strokes that meet are joined, and so are their jumps."""
    runs: list[list[tuple[float, float]]] = []
    near = 1e-9 * layer.key.length
    for start, curve in layer.strokes:
        if not runs or abs(runs[-1][-1][0] - start) > near:
            runs.append([(start, 0)])
        runs[-1] += [(start + x, curve.at(x)) for a, b, _ in curve.segments() for x in places(sketch.view, a, b)]
    for run in runs:
        clipped = [(s, max(-limit, min(limit, value))) for s, value in (*run, (run[-1][0], 0))]
        sketch.canvas.line(THEIRS, *(sketch.view.point(layer.member, s) + offset * value for s, value in clipped))
