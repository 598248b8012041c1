"""The numbered degrees of freedom, on an outline of the structure under the problem's figure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exercises.analysis.matrices.freedoms import Coordinate
from exercises.drawing import style
from exercises.drawing.arrows import arrow, curved_arrow
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import DOWN, RIGHT, UP, Point, clearest, heading
from exercises.drawing.labels import Spot, around
from exercises.drawing.sketch import Sketch

WORDS = {"x": "horizontal displacement", "y": "vertical displacement", "m": "rotation"}
OUTLINE = style.Pen("member", 2, style.PALE, 3)
FREEDOM = style.Pen("freedom", 7, style.BLUE, 2)
NUMBER_FONT = style.Font(17, style.BLUE, bold=True)
ARROW, RADIUS, HEADROOM = 46, 20, 96
SMALLEST_SCALE, SHORTEST_MEMBER = 0.5, 140  # the outline shrinks as far as its arrows allow


@dataclass(frozen=True)
class FreedomOverlay:
    numbered: Sequence[Coordinate]

    def draw_on(self, sketch: Sketch) -> None:
        """Nothing: among the loads, the arrows would be taken for more loads."""

    def draw_around(self, sketch: Sketch) -> None:
        canvas, view = sketch.canvas, sketch.view
        canvas.place_labels()
        (first, last), bottom = view.bounds, canvas.bounds()[1].imag
        top = complex((first.real + last.real) / 2, bottom)
        canvas.label("Degrees of freedom", style.CAPTION_FONT, top, [Spot(top, DOWN, 18)])
        shortest = min(abs(end - start) for start, end in map(view.ends, view.structure.members))
        view = replace(view, scale=view.scale * min(1, max(SMALLEST_SCALE, SHORTEST_MEMBER / shortest)))
        first, last = view.bounds
        rises = any(way == "y" and view.node[node].imag < first.imag + ARROW for node, way in self.numbered)
        shift = top + 1j * (HEADROOM + 20 * rises) - complex((first.real + last.real) / 2, first.imag)
        for member in view.structure.members:
            canvas.line(OUTLINE, *(end + shift for end in view.ends(member)))
        for node, point in view.node.items():
            numbers = {way: str(i) for i, (name, way) in enumerate(self.numbered, 1) if name == node}
            _joint(canvas, node, point + shift, {str(way): text for way, text in numbers.items()}, view.spokes(node))

    def sentences(self) -> list[str]:
        items = [f"{i}, the {WORDS[way]} of {node}" for i, (node, way) in enumerate(self.numbered, 1)]
        return [f"An outline below numbers the degrees of freedom: {'; '.join(items)}."]


def _joint(canvas: Canvas, node: str, point: Point, numbers: dict[str, str], spokes: list[Point]) -> None:
    canvas.circle(style.DOT, point, 3)
    taken = list(spokes)
    for way, direction in (("x", RIGHT), ("y", UP)):
        if way in numbers:
            tip = point + direction * ARROW
            arrow(canvas, FREEDOM, point, tip, 11)
            canvas.label(numbers[way], NUMBER_FONT, tip, around(tip, direction * heading(40), (5, 11)))
            taken.append(direction)
    corners = [heading(degrees) for degrees in (135, 45, 225, 315)]
    if "m" in numbers:
        facing = clearest(corners, taken, 40)
        middle = curved_arrow(canvas, FREEDOM, point, RADIUS, facing, 170)
        canvas.label(numbers["m"], NUMBER_FONT, middle, around(point, facing, (RADIUS + 5, RADIUS + 12)))
        taken.append(facing)
    side = clearest([DOWN, *reversed(corners)], taken, 80)
    canvas.label(node, style.NODE_FONT, point, around(point, side, (9, 16, RADIUS + 8)))
