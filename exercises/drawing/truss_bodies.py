"""Free-body diagrams of a plane truss's joint, and of one side of a cut. Every bar is drawn pulling."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import chain

from exercises.analysis.force.restraints import Restraint
from exercises.analysis.model import Node
from exercises.analysis.trusses.balance import About, acting, share
from exercises.analysis.trusses.truss import Force, Truss, Unknown
from exercises.drawing import style
from exercises.drawing.arrows import arrow
from exercises.drawing.canvas import Canvas
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, clearance, is_square, unit
from exercises.drawing.labels import Spot, around, beside
from exercises.drawing.notation import Notation
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import View, fit
from exercises.drawing.wording import listed

PULL = style.Pen("bar force", 7, style.BLUE, 2.2)
KNOWN_PULL = style.Pen("bar force", 7, style.INK, 2.2)
REMOVED = style.Pen("removed bar", 1, style.PALE, 1, dashes="4 4")
SLOPE_FONT = style.Font(14, style.GREY)
JOINT_ARM, LOAD_ARM, SLOPE_SIZE, PIN_GAP = 96, 48, 26, 6
CUT_SHARE, CUT_BAR = 0.45, 110
CROWDED = 22  # degrees


def reaction_name(force: Force) -> tuple[str, str]:
    """A letter and its subscript: A and y, or R and A on a slope."""
    assert isinstance(force.unknown, Restraint)
    axes = [way for way, part in zip("xyz", force.along, strict=True) if part]
    if len(axes) > 1:
        return "R" if force.unknown.direction == "y" else "T", force.node.name
    return force.node.name, axes[0]


@dataclass(frozen=True)
class TrussBody:
    truss: Truss
    nodes: Sequence[str]
    known: Set[Unknown]
    notation: Notation

    @property
    def forces(self) -> list[Force]:
        return acting(self.truss.on(self.nodes), self.known)

    def joint(self) -> Figure:
        canvas, (name,) = Canvas(), self.nodes
        pulls = [force for force in self.forces if force.far]
        taken = [_direction(force) for force in pulls]
        canvas.circle(style.PIN, 0, 4.5)
        canvas.label(name, style.NODE_FONT, 0, _clear_spots(0, taken))
        for force in pulls:
            self._pull(canvas, force, 0, JOINT_ARM)
        for force in self.forces:
            if not force.far:
                self._push(canvas, force, 0, taken, JOINT_ARM / 2)
        for force in self.forces:
            if force.far and not is_square(_direction(force)):
                self._slope(canvas, force, taken)
        return canvas.figure(f"Joint {name}", self._description(f"Joint {name}"))

    def section(self, pivots: Sequence[Node]) -> Figure:
        """`pivots` are the points that moments are taken about."""
        view = fit(self.truss.structure, CUT_BAR)
        canvas = with_room(view, self.notation, lambda sketch: self._draw_section(sketch, pivots)).canvas
        title = "Free body of part of the truss"
        return canvas.figure(title, self._description(f"The part with joints {listed(self.nodes)}"))

    def _draw_section(self, sketch: Sketch, pivots: Sequence[Node]) -> None:
        canvas, view = sketch.canvas, sketch.view
        cut = [force for force in self.truss.on(self.nodes) if force.far]
        shown = [*self.nodes, *(force.far for force in cut), *(p.name for p in pivots if p.name in view.node)]
        for name in dict.fromkeys(shown):
            point = view.node[name]
            canvas.circle(style.PIN if name in self.nodes else style.GHOST, point, 4)
            canvas.label(name, style.NODE_FONT, point, _clear_spots(point, sketch.taken(point)))
        for bar in self.truss.structure.members:
            if bar.start.name in self.nodes and bar.end.name in self.nodes:
                canvas.line(style.BAR, *view.ends(bar))
        for force in cut:
            near, far = view.node[force.node.name], view.node[force.far]
            canvas.line(REMOVED, near, far)
            if force in self.forces:
                self._pull(canvas, force, near, abs(far - near) * CUT_SHARE)
        for force in self.forces:
            if not force.far:
                point = view.node[force.node.name]
                self._push(canvas, force, point, sketch.taken(point), 0)
        for pivot in pivots:
            _mark_pivot(canvas, view, pivot, cut)

    def _pull(self, canvas: Canvas, force: Force, point: Point, reach: float) -> None:
        way, known = _direction(force), force.unknown in self.known
        tip = point + way * reach
        arrow(canvas, KNOWN_PULL if known else PULL, point + way * PIN_GAP, tip)
        sides = sorted((way * 1j, way * -1j), key=lambda side: side.imag)
        spots = chain(around(tip, way), beside(point, tip + way * reach, sides))
        canvas.label(self._label(force), style.VALUE_FONT if known else style.MEMBER_FONT, tip, spots)

    def _push(self, canvas: Canvas, force: Force, point: Point, taken: list[Point], shift: float) -> None:
        """A load or reaction, on whichever side of the joint is free; if neither is, alongside."""
        way = _direction(force) * (-1 if self._is_known(force) and force.value < 0 else 1)
        side = max((-way, way), key=lambda side: min(clearance(side, taken), 2 * CROWDED))
        start = point + side * PIN_GAP
        if clearance(side, taken) < CROWDED / 2:
            start += max((side * 1j, side * -1j), key=lambda way: clearance(way, taken)) * 11 + side * shift / 4
        end = start + side * LOAD_ARM
        arrow(canvas, style.LOAD, *((start, end) if side == way else (end, start)))
        canvas.label(self._label(force), style.LOAD_FONT, end, around(end, side))
        taken.append(side)

    def _slope(self, canvas: Canvas, force: Force, taken: list[Point]) -> None:
        """A small triangle, with the bar's run and rise."""
        way = _direction(force)
        first, last = (way * (JOINT_ARM * 0.6 + k * SLOPE_SIZE / 2) for k in (-1, 1))
        others = [other for other in taken if other != way]
        corners = complex(last.real, first.imag), complex(first.real, last.imag)
        corner = max(corners, key=lambda corner: min(clearance(unit(corner), others), 40))
        canvas.line(style.DIMENSION, first, corner, last)
        for end in (first, last):
            level = end.imag == corner.imag
            inside = (first + last) / 2 - corner
            out = (UP if inside.imag > 0 else DOWN) if level else (LEFT if inside.real > 0 else RIGHT)
            text, middle = self.notation.number(abs(force.along[0 if level else 1])), (end + corner) / 2
            spots = [Spot(middle + unit(corner - end) * shift, out, 3) for shift in range(0, 20, 3)]
            canvas.label(text, SLOPE_FONT, middle, spots)

    def _is_known(self, force: Force) -> bool:
        return force.unknown is None or force.unknown in self.known

    def _label(self, force: Force) -> str:
        results = self.notation.results
        if force.far:
            return f"N_{{{force.unknown}}}" + (f" = {results.force(force.value)}" if self._is_known(force) else "")
        return results.force(abs(force.value)) if self._is_known(force) else "{}_{{{}}}".format(*reaction_name(force))

    def _description(self, subject: str) -> list[str]:
        phrases = []
        for force in self.forces:
            if force.far:
                phrases.append(f"{self._label(force)}, drawn pulling from {force.node.name} towards {force.far}")
                continue
            way = _direction(force) * (-1 if self._is_known(force) and force.value < 0 else 1)
            words = [("to the left", "to the right")[way.real > 0]] * bool(force.along[0])
            words += [("upwards", "downwards")[way.imag > 0]] * bool(force.along[1])
            phrases.append(f"{self._label(force)} {' and '.join(words)} at {force.node.name}")
        return [f"{subject}, with these forces: {'; '.join(phrases)}.".replace("_{", " ").replace("}", "")]


def _direction(force: Force) -> Point:
    return unit(complex(float(force.along[0]), -float(force.along[1])))


def _clear_spots(point: Point, taken: list[Point]) -> Iterator[Spot]:
    """A generator, so that it sees the directions taken once everything has been drawn."""
    spots = around(point, UP, (8, 14, 22, 30))
    yield from sorted(spots, key=lambda spot: (spot.gap, -min(clearance(spot.direction, taken), 60)))


def _mark_pivot(canvas: Canvas, view: View, pivot: Node, cut: Sequence[Force]) -> None:
    """One that is not a joint, unless it is far off the truss."""
    point = view.vector(pivot.x, pivot.y) * view.scale
    low, high = view.bounds
    if pivot.name not in view.node and abs(point - (low + high) / 2) < abs(high - low):
        for force in cut:
            if not share(force, About(pivot)):
                ends = view.node[force.node.name], view.node[force.far]
                canvas.line(REMOVED, point, min(ends, key=lambda end: abs(end - point)))
        canvas.circle(style.DOT, point, 2.5)
        canvas.label(pivot.name, style.NODE_FONT, point, around(point, UP, (8, 14)))
