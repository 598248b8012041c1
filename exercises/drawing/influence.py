"""An influence line over its path, laid out straight; alone, or with the load where it does most."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Path
from exercises.analysis.influence.placing import Placing
from exercises.analysis.model import Member, Node, Structure
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import DOWN, UP, Point
from exercises.drawing.labels import around, beside
from exercises.drawing.marks import Marks, fits
from exercises.drawing.moving import BAND_HEIGHT, WHEEL, draw_axle, draw_band
from exercises.drawing.notation import Notation
from exercises.drawing.plot import NoFormula, largest, plot, same, stretches
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import View

WIDTH, HEIGHT, USUAL_LEG, HEADROOM = 460, 70, 56, 34


@dataclass(frozen=True)
class LineDrawing:
    line: Line
    path: Path
    notation: Notation
    unit: str  # of the ordinates

    def alone(self, title: str) -> Figure:
        def draw(sketch: Sketch) -> None:
            marks = Marks(sketch, self._number)
            marks.add(sketch.structure.members[0], stretches(self.line.curve), self._offset)
            marks.label()
            for x, value in self._lone_points():
                self._ordinate(sketch, x, value)

        return self._figure(title, draw, self._describe())

    def loaded(self, placing: Placing, title: str) -> Figure:
        def draw(sketch: Sketch) -> None:
            top = max(0, *(value for _, value in self.line.curve.approximate().stations()))
            level = self._offset * top + HEADROOM * UP
            for intensity in dict.fromkeys(w for w, _ in placing.spreads):
                for start, end in (
                    self._on(region.start, region.end) for w, region in placing.spreads if w == intensity
                ):
                    self._band(sketch, start, end, level, self.notation.intensity(intensity))
                level += (BAND_HEIGHT + 30) * UP
            for axle in placing.axles:
                foot = sketch.view.scale * float(axle.x)
                draw_axle(sketch.canvas, foot + level + WHEEL * UP, self.notation.force(axle.load))
                sketch.canvas.line(style.PLUMB, foot + level, foot)
                self._ordinate(sketch, axle.x, axle.ordinate)

        return self._figure(title, draw, self._describe_placing(placing))

    @property
    def _offset(self) -> Point:
        return UP * HEIGHT / (max(largest(self.line.curve), *(abs(float(y)) for _, y in self.line.points)) or 1)

    def _figure(self, title: str, draw: Callable[[Sketch], None], sentences: Iterator[str]) -> Figure:
        (x, first), *_, (length, last) = self.path.nodes
        axis = Member("path", Node(first.name, x, x), Node(last.name, length, x))
        scale = max(WIDTH, USUAL_LEG * len(self.path.legs)) / float(length)

        def whole(sketch: Sketch) -> None:
            canvas = sketch.canvas
            canvas.line(style.AXIS, *sketch.view.ends(axis))
            for x, node in self.path.nodes:
                point = complex(sketch.view.scale * float(x))
                canvas.circle(style.DOT, point, 2.2)
                side = DOWN if self.line.ordinate(x, 1) + self.line.ordinate(x, -1) >= 0 else UP
                canvas.label(node.name, style.NODE_FONT, point, around(point, side, (7, 14)))
            if not self.line.curve.is_zero:
                plot(canvas, sketch.view, axis, self.line.curve, self._offset)
            draw(sketch)

        view = View(Structure((axis.start, axis.end), (axis,), ()), scale)
        canvas = with_room(view, self.notation.results, whole).canvas
        caption = f"{title} ({self.unit})" if self.unit else title
        canvas.notes([caption], style.CAPTION_FONT, gap=12)
        return canvas.figure(caption, [f"{caption}. Distances are along the path from {first.name}.", *sentences])

    def _number(self, value: float) -> str:
        return self.notation.results.number(value)

    def _place(self, x: float) -> str:
        name = next((node.name for at, node in self.path.nodes if same(at, x)), "")
        return name or self.notation.results.length(x)

    def _on(self, start: float, end: float) -> tuple[float, float]:
        return max(start, self.path.legs[0].start), min(end, self.path.length)

    def _lone_points(self) -> list[tuple[float, float]]:
        """Such as the shear at a free end, which a load has only when it stands on the very tip."""
        curve = self.line.curve
        return [(x, y) for x, y in self.line.points if y and not same(y, curve.at(x)) and not same(y, curve.before(x))]

    def _ordinate(self, sketch: Sketch, x: float, value: float) -> None:
        if value:
            foot = complex(sketch.view.scale * float(x))
            tip = foot + self._offset * float(value)
            sketch.canvas.line(style.ORDINATE, foot, tip)
            sketch.canvas.circle(style.MARK, tip, 2.4)
            if fits(text := self._number(value)):
                sketch.canvas.label(text, style.VALUE_FONT, tip, around(tip, UP if value > 0 else DOWN))

    def _band(self, sketch: Sketch, start: float, end: float, level: Point, text: str) -> None:
        first, last = (sketch.view.scale * float(x) + level for x in (start, end))
        draw_band(sketch.canvas, first, last)
        rise = BAND_HEIGHT * UP
        sketch.canvas.label(text, style.LOAD_FONT, (first + last) / 2 + rise, beside(first + rise, last + rise, [UP]))

    def _describe(self) -> Iterator[str]:
        phrases = []
        for stretch in stretches(self.line.curve):
            known = [(x, y) for x, y in stretch.stations if not isinstance(y, NoFormula)]
            values = " to ".join(f"{self._number(y)} at {self._place(x)}" for x, y in known)
            phrases.append(f"{'Curved' if stretch.curved else 'Straight'} from {values}.")
        yield " ".join(phrases)
        for x, value in self._lone_points():
            yield f"With the load exactly at {self._place(x)} it is {self._number(value)}."

    def _describe_placing(self, placing: Placing) -> Iterator[str]:
        notation = self.notation
        for axle in placing.axles:
            place, ordinate = self._place(axle.x), self._number(axle.ordinate)
            yield f"{notation.force(axle.load)} stands at {place}, where the ordinate is {ordinate}."
        for intensity, region in placing.spreads:
            start, end = map(self._place, self._on(region.start, region.end))
            area = self._number(region.area)
            yield f"{notation.intensity(intensity)} lies from {start} to {end}, on an area of {area}."
