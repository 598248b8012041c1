"""Axial force, shear and bending moment diagrams of any fields, on any structure."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from exercises.analysis.model import Action, Member, Structure
from exercises.analysis.piecewise import Piecewise
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import Point, readable
from exercises.drawing.lettering import width
from exercises.drawing.marks import Marks, fits
from exercises.drawing.members import draw_pins, needs_dashed_side
from exercises.drawing.notation import EITHER_SENSE, MomentSide, Notation, axial_sense, is_formula
from exercises.drawing.plot import NoFormula, Stretch, largest, plot, same, sign_changes, stretches
from exercises.drawing.properties import member_spots
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import fit
from exercises.drawing.wording import kind, side
from exercises.language.dimensions import FORCE, MOMENT, Dimension

Fields = Mapping[str, Piecewise]  # by member name; a member left out carries nothing
BEAM_HEIGHT, FRAME_HEIGHT = 72, 46
USUAL_BEAM, USUAL_FRAME_MEMBER, USUAL_BAR = 64, 96, 88
SMALL_FRAME, USUAL_IN_BUSY_FRAME = 8, 132


def axial_diagram(
    structure: Structure, fields: Fields, notation: Notation, title: str = "", dimension: Dimension = FORCE
) -> Figure:
    """Bars are marked with their force and T or C; other members get a diagram."""
    truss = all(member.bar for member in structure.members)
    title = title or ("Bar forces" if truss else "Axial force")
    return _Diagram("axial", structure, fields, notation.results, dimension).figure(title)


def shear_diagram(
    structure: Structure, fields: Fields, notation: Notation, title: str = "Shear force", dimension: Dimension = FORCE
) -> Figure:
    return _Diagram("shear", structure, fields, notation.results, dimension).figure(title)


def moment_diagram(
    structure: Structure,
    fields: Fields,
    notation: Notation,
    title: str = "Bending moment",
    dimension: Dimension = MOMENT,
) -> Figure:
    return _Diagram("moment", structure, fields, notation.results, dimension).figure(title)


def positive_side(along: Point, moment: bool, moment_side: MomentSide) -> Point:
    """The direction from a member in which positive values are drawn."""
    if not moment:
        return readable(along) * -1j
    return along * (1j if moment_side == "tension" else -1j)


@dataclass(frozen=True)
class _Diagram:
    action: Action
    structure: Structure
    fields: Fields
    notation: Notation
    dimension: Dimension

    def figure(self, title: str) -> Figure:
        members = self.structure.members
        bars = {member.name for member in members if self._is_marked_bar(member)}
        view = fit(self.structure, self._usual_member())
        canvas = with_room(view, self.notation, lambda sketch: self._draw(sketch, bars)).canvas
        units = "" if self._has_formulas else self.notation.unit(self.dimension)
        caption = f"{title} ({units})" if units else title
        conventions = " ".join(self._conventions(bars=bool(bars), plots=len(bars) < len(members)))
        canvas.notes([caption], style.CAPTION_FONT, gap=12)
        canvas.notes([conventions], gap=1)
        if self._has_formulas and not all(isinstance(v, NoFormula) or fits(self._label(v)) for v in self._values):
            canvas.notes(["Longer formulas are in the description."], gap=1)
        return canvas.figure(caption, [f"{caption}. {conventions}", *self._describe(bars)])

    def _draw(self, sketch: Sketch, bars: set[str]) -> None:
        sketch.name_nodes()
        self._plot(sketch, [member for member in self.structure.members if member.name not in bars])
        for member in self.structure.members:
            if member.name in bars:
                self._mark_bar(sketch, member)
        for point in sketch.view.node.values():
            sketch.canvas.circle(style.DOT, point, 2.2)
        draw_pins(sketch, 4)

    def _usual_member(self) -> float:
        frame = USUAL_FRAME_MEMBER if len(self.structure.members) <= SMALL_FRAME else USUAL_IN_BUSY_FRAME
        return {"beam": USUAL_BEAM, "frame": frame}.get(kind(self.structure), USUAL_BAR)

    def _field(self, member: Member) -> Piecewise:
        return self.fields.get(member.name) or Piecewise.over(member.length, 0)

    @cached_property
    def _stretches(self) -> dict[str, list[Stretch]]:
        return {member.name: stretches(self._field(member)) for member in self.structure.members}

    @cached_property
    def _values(self) -> list[float]:
        return [value for pieces in self._stretches.values() for stretch in pieces for _, value in stretch.stations]

    @cached_property
    def _has_formulas(self) -> bool:
        return any(is_formula(value) or isinstance(value, NoFormula) for value in self._values)

    def _label(self, value: float) -> str:
        """The caption gives the unit, unless there are formulas."""
        return self.notation.quantity(value, self.dimension) if self._has_formulas else self.notation.number(value)

    def _is_marked_bar(self, member: Member) -> bool:
        if self.action != "axial" or not member.bar:
            return False
        first, *rest = self._stretches[member.name]
        return first.is_constant and not rest

    def _mark_bar(self, sketch: Sketch, member: Member) -> None:
        force = self._field(member).at(0)
        if axial_sense(force) == EITHER_SENSE:
            pen, text, short = style.AXIS, self._label(force), "T or C"
        else:
            pen, short = (style.TIE, "T") if force > 0 else (style.STRUT if force else style.GHOST, "C")
            text = f"{self._label(abs(force))} {f'({short})' if self._has_formulas else short}" if force else "0"
        text = text if fits(self._label(force)) else short
        sketch.canvas.line(pen, *sketch.view.ends(member))
        start, end = sketch.view.ends(member)
        spots = member_spots(sketch, member, width(text, style.VALUE_FONT), lengthwise=bool(force))
        sketch.canvas.label(text, style.VALUE_FONT, start + (end - start) * 0.35, spots)

    def _plot(self, sketch: Sketch, members: list[Member]) -> None:
        peak = max((largest(self._field(member)) for member in members), default=0)
        height = BEAM_HEIGHT if kind(self.structure) == "beam" else min(FRAME_HEIGHT, sketch.view.usual_length / 4)
        marks = Marks(sketch, self._label)
        for member in members:
            sketch.canvas.line(style.GHOST if member.bar else style.AXIS, *sketch.view.ends(member))
            field = self._field(member)
            if peak and not field.is_zero:
                offset = self._positive_side(sketch, member) * height / peak
                plot(sketch.canvas, sketch.view, member, field, offset)
                marks.add(member, self._stretches[member.name], offset)
        marks.label()

    def _positive_side(self, sketch: Sketch, member: Member) -> Point:
        return positive_side(sketch.view.along(member), self.action == "moment", self.notation.moment_side)

    def _conventions(self, *, bars: bool, plots: bool) -> Iterator[str]:
        if self.action == "moment":
            yield f"Drawn on the {self.notation.moment_side} side."
            where = "on" if self.notation.moment_side == "tension" else "opposite"
            dashed = needs_dashed_side(self.structure)
            sign = f"Positive {where} the side that is dashed in the problem's figure."
            yield sign if dashed else "Sagging is positive."
        elif self.action == "shear":
            yield "Positive shear turns a piece of the member clockwise."
        else:
            either = any(axial_sense(value) == EITHER_SENSE for value in self._values if is_formula(value))
            yield from ["Tension is positive."] * (plots or either) + ["T is tension and C is compression."] * bars

    def _describe(self, bars: set[str]) -> Iterator[str]:
        forces = []
        for member in self.structure.members:
            if member.name in bars:
                force = self._field(member).at(0)
                state = axial_sense(force)
                size = f"{self._value(force)}," if state == EITHER_SENSE else self._value(abs(force))
                forces.append(f"{member.name}: {f'{size} {state}' if force else 'zero'}")
            elif not (member.bar and self._field(member).is_zero):
                yield self._describe_member(member)
        if forces:
            yield f"{'; '.join(forces)}."

    def _value(self, value: float) -> str:
        return self.notation.quantity(value, self.dimension) if value else "zero"

    def _describe_member(self, member: Member) -> str:
        field = self._field(member)
        if field.is_zero:
            return f"{member.name}: zero throughout."

        def place(s: float) -> str:
            if isinstance(s, NoFormula):
                return "a point with no simple formula"
            return member.start.name if not s else member.end.name if same(s, field.length) else self.notation.length(s)

        phrases, reached = [], None
        for stretch in self._stretches[member.name]:
            (start, first), *peaks, (end, last) = stretch.stations
            if reached is None:
                phrases.append(f"{self._value(first)} at {place(start)}")
            elif not same(reached, first):
                phrases.append(f"jumps there to {self._value(first)}")
            for s, value in peaks:
                size = "" if isinstance(value, NoFormula) else f" of {self._value(value)}"
                phrases.append(f"curves to a peak{size} at {place(s)}")
            shape = "curves" if stretch.curved else "changes linearly"
            ending = f"{shape} to {self._value(last)} at"
            phrases.append(f"{'stays constant as far as' if stretch.is_constant else ending} {place(end)}")
            reached = last
        text = f"{member.name}, measured from {member.start.name}: {'; '.join(phrases)}."
        if changes := list(sign_changes(field)):
            text += f" The sign changes at {', '.join(map(place, changes))}."
        if self.action == "moment" and needs_dashed_side(self.structure):
            text += f" Positive values put its {side(member, right=True)} face in tension."
        return text
