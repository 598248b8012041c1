"""The extreme of a deflection, from the slope and deflection curves of the member in which it lies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exercises.analysis.effects import FieldName
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.tidy import above
from exercises.analysis.force.work import imposed_on
from exercises.analysis.model import Member
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.polynomials import Polynomial
from exercises.drawing.members import is_tapered
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import sense
from exercises.language.dimensions import LENGTH
from exercises.language.prose import escape
from exercises.solutions.integrals import from_start
from exercises.solutions.precision import Precise, added, equals
from exercises.solutions.steps import Block, Equation, Step, Text
from exercises.solutions.unit_load import Movement

MOST_CURVES = 4  # segments written out on the way to the one that holds the extreme
_WORDS = {"max": "most positive", "min": "most negative", "max_abs": "largest"}


@dataclass(frozen=True)
class Peak:
    which: Extreme
    at: Movement
    member: Member
    piece: int
    value: float

    @property
    def on_curve(self) -> bool:
        """Whether polynomials find it. Otherwise a unit load at its place does."""
        return self.at.node is None and not is_tapered(self.member)

    def needs(self, state: ForceState) -> list[Movement]:
        """The movements to be found first, by unit loads."""
        fields: tuple[FieldName, ...] = ("rotation", self.at.field)
        needed = [Movement(field, self.member) for field in fields] if self.on_curve else [self.at]
        return [one for one in needed if _value(state, self.member, one)]


def peak_of(state: ForceState, members: Sequence[Member], field: FieldName, which: Extreme) -> Peak:
    rough = [(member, state.field(member.name, field).approximate()) for member in members]
    scale = _largest_movement(state)
    places = [
        (above(curve.station(k, s)[1], scale), member, k, s) for member, curve in rough for k, s in curve.places()
    ]
    sign = -1 if which == "min" else 1
    _, member, piece, near = max(places, key=lambda place: abs(place[0]) if which == "max_abs" else sign * place[0])
    s, value = state.field(member.name, field).station(piece, near)
    return Peak(which, Movement(field, member, s), member, piece, above(value, scale))


def _largest_movement(state: ForceState) -> float:
    """What a float must be compared with to tell whether it is zero."""
    if state.structure.exact:
        return 0
    fields = [state.field(member.name, name) for member in state.structure.members for name in ("ux", "uy")]
    held = [abs(e) * m.length for m in state.structure.members for e in imposed_on(m, state.structure).values()]
    return max([*held, *(abs(value) for field in fields for _, value in field.stations())])


def _value(state: ForceState, member: Member, movement: Movement) -> float:
    scale = _largest_movement(state) / (float(member.length) if movement.field == "rotation" else 1)
    return above(state.field(member.name, movement.field).at(movement.s), scale)


def peak_step(state: ForceState, peak: Peak, maths: Precise, setting: str) -> Step:
    member, axis = peak.member, peak.at.field[1]
    noun = f"{_WORDS[peak.which]} {peak.at.noun(state.structure)}"
    x = f"$x = {maths.quantity(peak.at.s, LENGTH)}$ from {escape(member.start.name)}"
    lead = f"The {noun} is at the end of a member or where the slope is zero. Comparing those places shows that it is"
    blocks: list[Block]
    if peak.on_curve:
        blocks = [Text(f"{lead} within {escape(member.name)}."), *_curves(state, peak, maths)]
        blocks.append(Text(f"The slope {_vanishes(state, peak)} at {x}. There"))
    elif node := peak.at.node:
        blocks = [Text(f"{lead} at {escape(node.name)}, which is at {x} along {escape(member.name)}. There")]
    else:
        how = "That member is tapered, so the zero of its slope is found numerically"
        blocks = [Text(f"{lead} within {escape(member.name)}. {how}: it is at {x}. There, as found above,")]
    blocks.append(
        Equation((rf"\Delta_{axis}", *_put_in(state, peak, maths), f"= {maths.movement(peak.value, LENGTH)}"))
    )
    if peak.value:
        blocks.append(Text(f"That is ${maths.movement(abs(peak.value), LENGTH)}$ {sense(axis, peak.value)}."))
    return Step(f"{noun.capitalize()} along {member.name}{setting}", tuple(blocks))


def _put_in(state: ForceState, peak: Peak, maths: Precise) -> list[str]:
    """The terms of the curve at the peak."""
    if not peak.on_curve or is_formula(peak.at.s):
        return []
    low, high, piece = list(_cleaned(state.field(peak.member.name, peak.at.field)).segments())[peak.piece]
    terms = [c * peak.at.s**k for k, c in enumerate(from_start(piece, low, high)) if c]
    return equals(added(map(maths.for_sum(terms, peak.value).over, terms))) if terms[1:] else []


def _vanishes(state: ForceState, peak: Peak) -> str:
    slope = state.field(peak.member.name, peak.at.field).approximate().derivative()
    largest = max(abs(value) for _, value in slope.stations())
    return "is zero" if abs(slope.at(float(peak.at.s))) <= 1e-8 * largest else "changes sign"


def _curves(state: ForceState, peak: Peak, maths: Precise) -> Iterator[Block]:
    member, axis = peak.member, peak.at.field[1]
    rotation, curve = (state.field(member.name, field) for field in ("rotation", peak.at.field))
    rotation, curve = _cleaned(rotation.cut_at(curve.breaks)), _cleaned(curve)
    level = axis == "y" and member.direction[0] == 1
    start, first = escape(member.start.name), rf"\Delta_{axis} = {maths.over(curve.at(0))}"
    heated = "gradient" in imposed_on(member, state.structure)
    curvature = r"M/EI + \alpha\,\Delta T/d" if heated else "M/EI"
    then = "again" if level else f"its part along ${axis}$, with that of any axial strain,"
    yield Text(
        rf"At {start}, $\theta = {maths.over(rotation.at(0))}$ and ${first}$. With $x$ from {start}, integrate the "
        rf"curvature ${curvature}$ to get $\theta$; then integrate {then} to get $\Delta_{axis}$."
        + " Each segment starts with the values at which the last one ends."
        * bool(peak.piece)
    )
    segments = list(zip(curve.segments(), rotation.pieces, curve.derivative().pieces, strict=True))[: peak.piece + 1]
    for (low, high, shape), turn, slope in segments if len(segments) <= MOST_CURVES else segments[-1:]:
        shapes = {r"\theta": turn, rf"\Delta_{axis}": shape} | (
            {} if level else {rf"\frac{{d\Delta_{axis}}}{{dx}}": slope}
        )
        terms = [c * float(high) ** k for k, c in enumerate(map(float, from_start(shape, low, high)))]
        fine = maths.for_sum(terms, peak.value)
        yield Text(f"For ${maths.number(low)} < x < {maths.number(high)}$:")
        yield from (_curve(symbol, from_start(p, low, high), fine) for symbol, p in shapes.items())


def _cleaned(field: Piecewise) -> Piecewise:
    return field if field.exact else field.with_noise(1e-11 * max(abs(v) for _, v in field.stations())).cleaned()


def _curve(symbol: str, p: Polynomial, maths: Precise) -> Equation:
    return Equation((rf"{maths.stiffness}\,{symbol}" if maths.stiffness else symbol, *equals(maths.polynomial(p))))
