"""What a problem's figure shows of a moving load: its path, the sections asked about, and the load itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from exercises.analysis.influence.moving import Moving, Path
from exercises.analysis.influence.spans import span_ends, span_names
from exercises.analysis.model import Member
from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.canvas import Canvas
from exercises.drawing.cuts import place_in_words
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point
from exercises.drawing.labels import Spot, around, beside
from exercises.drawing.lettering import width
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch
from exercises.drawing.wording import listed

PATH = style.Pen("path", 0, "#f6d9a8", 11)
SECTION = style.Pen("section", 9, style.PURPLE, 2)
AXLE_LENGTH, WHEEL, BAND_HEIGHT, BAND_SPACING = 40, 5, 18, 18
PATCH_WIDTH, UDL_WIDTH, WIDEST_GAP = 110, 200, 130


@dataclass(frozen=True)
class MovingOverlay:
    moving: Moving | None
    sections: Sequence[tuple[Member, float]]  # inside members
    notation: Notation
    spans: Path | None = None  # a path whose spans are named

    def draw_on(self, sketch: Sketch) -> None:
        for leg in self.moving.path.legs if self.moving else ():
            sketch.canvas.line(PATH, *sketch.view.ends(leg.member))
        for member, s in self.sections:
            point, across = sketch.view.point(member, s), sketch.view.along(member) * 1j
            across *= 1 if across.imag >= 0 else -1
            sketch.canvas.line(SECTION, point - 12 * across, point + 12 * across)
            text, foot = f"{self.notation.length(s)} from {member.start.name}", point + 12 * across
            sketch.canvas.label(text, style.MOVEMENT_FONT, foot, around(foot, across))
        for name, ends in self._named_spans():
            first, last = (sketch.view.node[node] for node in ends)
            spots = beside(first, last, [UP], (30, 50, 8))
            sketch.canvas.label(f"span {name}", style.MEMBER_FONT, (first + last) / 2, spots)

    def _named_spans(self) -> list[tuple[str, tuple[str, str]]]:
        return list(zip(span_names(self.spans), span_ends(self.spans), strict=True)) if self.spans else []

    def draw_around(self, sketch: Sketch) -> None:
        """The loads stand clear above the structure, since they have no one place on it."""
        if not (moving := self.moving):
            return
        sketch.notes.append(self._route())
        (_, first), *_, (_, last) = moving.path.nodes
        way = RIGHT if sketch.view.node[last.name].real >= sketch.view.node[first.name].real else LEFT
        if moving.udl:
            where = "on any whole spans" if moving.by_span else "on any parts of the path"
            self._spread(sketch, UDL_WIDTH, f"{self.notation.intensity(moving.udl)} {where}")
        if patch := moving.patch:
            text = f"{self.notation.intensity(patch.intensity)}, {self.notation.length(patch.length)} long"
            _travel(sketch.canvas, self._spread(sketch, PATCH_WIDTH, text), PATCH_WIDTH, way)
        if moving.axles:
            self._train(sketch, moving, way)
        if len(moving.axles) > 1:
            sketch.notes.append(self._order())

    def sentences(self) -> Iterator[str]:
        notation = self.notation
        if self.spans:
            yield " ".join(f"Span {name} runs from {first} to {last}." for name, (first, last) in self._named_spans())
        if self.sections:
            yield f"Sections are marked in {listed(place_in_words(m, s, notation) for m, s in self.sections)}."
        if not (moving := self.moving):
            return
        yield self._route()
        if len(moving.axles) > 1:
            loads, gaps = listed(map(notation.force, moving.axles)), listed(map(notation.length, moving.gaps))
            yield (
                f"A train has axles of {loads}, downwards, numbered from the one nearest to the path's start. "
                f"In that order they are {gaps} apart. {self._order()}"
            )
        elif moving.axles:
            yield f"A downward load of {notation.force(moving.axles[0])} may stand anywhere on the path."
        if patch := moving.patch:
            size = f"{notation.intensity(patch.intensity)}, {notation.length(patch.length)} long"
            yield f"A downward patch load of {size}, moves along the path."
        if moving.udl:
            where = "whole spans" if moving.by_span else "parts of the path"
            yield f"A downward live load of {notation.intensity(moving.udl)} may cover any {where}."

    def _route(self) -> str:
        assert self.moving
        path = self.moving.path
        names = [node.name for _, node in path.nodes]
        through = f" through {listed(names[1:-1])}" if any(leg.member.bar for leg in path.legs[1:]) else ""
        return f"The load's path is shaded: from {names[0]}{through} to {names[-1]}."

    def _order(self) -> str:
        assert self.moving
        facing = "may face either way" if self.moving.reversible else "does not turn round"
        return f"The train {facing}, and may be partly off the path."

    def _spread(self, sketch: Sketch, span: float, text: str) -> Point:
        middle = _above(sketch)
        draw_band(sketch.canvas, middle - span / 2, middle + span / 2)
        top = middle + BAND_HEIGHT * UP
        sketch.canvas.label(text, style.LOAD_FONT, top, [Spot(top, UP, 5)])
        return middle + BAND_HEIGHT / 2 * UP

    def _train(self, sketch: Sketch, moving: Moving, way: Point) -> None:
        canvas, notation = sketch.canvas, self.notation
        loads, gaps = [notation.force(P) for P in moving.axles], [notation.length(gap) for gap in moving.gaps]
        least = 14 + max(width(text, style.LOAD_FONT) for text in (*loads, *gaps))
        steps = [max(least, min(WIDEST_GAP, float(gap) * sketch.view.scale)) for gap in moving.gaps]
        middle = _above(sketch) + (24 if gaps else WHEEL) * UP
        wheels = [middle + way * (x - sum(steps) / 2) for x in accumulate(steps, initial=0.0)]
        for number, (wheel, text) in enumerate(zip(wheels, loads, strict=True), 1):
            draw_axle(canvas, wheel, text)
            if gaps:
                canvas.label(str(number), style.DIMENSION_FONT, wheel, [Spot(wheel, DOWN, WHEEL + 4)])
        for (first, last), text in zip(pairwise(wheels), gaps, strict=True):
            canvas.line(style.DIMENSION, first + way * WHEEL, last - way * WHEEL)
            canvas.label(text, style.DIMENSION_FONT, (first + last) / 2, [Spot((first + last) / 2, UP, 3)])
        for sense in (way, -way) if moving.reversible else (way,):
            _travel(canvas, middle, sum(steps), sense)


def draw_axle(canvas: Canvas, wheel: Point, text: str) -> None:
    top = wheel + (AXLE_LENGTH + WHEEL) * UP
    canvas.circle(style.PIN, wheel, WHEEL)
    arrow(canvas, style.LOAD, top, wheel + (WHEEL + 1) * UP)
    canvas.label(text, style.LOAD_FONT, top, around(top, UP, (4, 22)))


def draw_band(canvas: Canvas, start: Point, end: Point) -> None:
    rise = BAND_HEIGHT * UP
    canvas.line(style.BAND, start, start + rise, end + rise, end, closed=True)
    count = max(1, round(abs(end - start) / BAND_SPACING))
    for foot in (start + (end - start) * k / count for k in range(count + 1)):
        arrow(canvas, style.BAND_ARROW, foot + rise, foot, 7)


def _above(sketch: Sketch) -> Point:
    sketch.canvas.place_labels()
    return complex(sum(sketch.view.bounds).real / 2, sketch.canvas.bounds()[0].imag - 16)


def _travel(canvas: Canvas, middle: Point, span: float, way: Point) -> None:
    tail = middle + way * (span / 2 + 16)
    arrow(canvas, style.MOVEMENT, tail, tail + 34 * way, 10)
