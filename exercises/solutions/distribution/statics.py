"""From the end moments to the shears, the reactions and the diagrams; and the same after redistribution."""

from collections.abc import Iterator, Mapping

from exercises.analysis.distribution.held import Held, end_moment
from exercises.analysis.distribution.redistribution import Redistributed
from exercises.analysis.distribution.table import NOISE
from exercises.analysis.effects import State
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.free_member import free_member
from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Direction
from exercises.analysis.numbers import difference
from exercises.drawing.forces import moment_diagram, shear_diagram
from exercises.language.dimensions import FORCE, MOMENT
from exercises.language.prose import escape
from exercises.solutions.distribution.words import MOST_SPANS_WORKED, symbol
from exercises.solutions.internal import force_blocks
from exercises.solutions.maths import factor
from exercises.solutions.precision import Precise, added
from exercises.solutions.readings import extreme_reading
from exercises.solutions.statics_words import chain
from exercises.solutions.steps import Block, Picture, Step, Table, Text

_HEADS: dict[Direction, str] = {"x": "Horizontal", "y": "Vertical", "m": "Moment"}


def statics_steps(held: Held, state: ForceState, maths: Precise) -> list[Step]:
    return [
        Step("Shears and reactions", (*_shears(held, state, maths), *_reactions(state, maths))),
        Step("Internal forces", tuple(force_blocks(state, maths, equations=False))),
    ]


def redistribution_step(state: Redistributed, cuts: Mapping[str, float], maths: Precise) -> Step:
    frame = state.held.frame
    blocks: list[Block] = [Text("Cut the elastic moments at the supports, clockwise on the ends of the spans:")]
    for end in state.changes:
        kept = rf"(1 - {maths.number(cuts[end.node])}) \times {factor(maths.number(end_moment(state.elastic, end)))}"
        blocks.append(chain((symbol("M", frame, end),), (kept,), (maths.quantity(end_moment(state, end), MOMENT),)))
    blocks.append(Text("The loads and any other support moments stay as they were, so each span is redone by statics."))
    blocks += [*_shears(state.held, state, maths), *_reactions(state, maths)]
    shears, moments = (
        {member.name: state.field(member.name, action) for member in state.structure.members}
        for action in ("shear", "moment")
    )
    blocks.append(Picture(shear_diagram(state.structure, shears, maths.notation), "After redistribution"))
    blocks.append(Picture(moment_diagram(state.structure, moments, maths.notation), "After redistribution"))
    return Step("Redistribution", (*blocks, *_peaks(state, maths)))


def _peaks(state: Redistributed, maths: Precise) -> Iterator[Block]:
    spans = state.held.frame.spans
    for member in (piece.member for span in spans for piece in span.pieces if len(spans) <= MOST_SPANS_WORKED):
        if state.field(member.name, "shear").sign_changes():
            which: Extreme = "max" if member.direction[0] > 0 else "min"
            yield Text(f"**The span moment in {escape(member.name)}.**")
            yield from extreme_reading(state, [member], "moment", which, maths)


def _shears(held: Held, state: State, maths: Precise) -> Iterator[Block]:
    frame = held.frame
    if len(frame.spans) > MOST_SPANS_WORKED:
        return
    yield Text(
        "The shear at each end of a span, positive if it turns the span clockwise, is that of a simply supported span "
        "less $(M_{AB} + M_{BA})/L$:"
    )
    for span in frame.spans:
        free, L = free_member(span.line, held.loading.on(span)).end, span.line.length
        moments = [end_moment(state, end) for end in span.ends]
        top = " ".join(added(map(maths.number, moments)))
        couple = [rf"-\frac{{{top}}}{{{maths.number(L)}}}"] if any(moments) else []
        for end, simple in zip(span.ends, (-free.moment / L, difference(free.shear, free.moment / L)), strict=True):
            shear = maths.quantity(difference(simple, difference(moments[0], -moments[1]) / L, 1e-10), FORCE)
            names = [symbol("V", frame, each) for each in (span.ends if not free.shear else [end])]
            if free.shear or end == span.ends[0]:
                yield chain((" = ".join(names),), added([maths.number(simple), *couple]), (shear,))


def _reactions(state: State, maths: Precise) -> Iterator[Block]:
    supports = state.structure.supports
    acting = {s.node: {axis for held in restraints_of(s) for axis in held.shares(s)} for s in supports}
    axes = [axis for axis in _HEADS if any(axis in held for held in acting.values())]
    noise = NOISE * max(abs(float(state.reaction(node, axis))) for node in acting for axis in axes)

    def cell(node: str, axis: Direction) -> str:
        value = state.reaction(node, axis)
        size = maths.quantity(value if abs(value) > noise else 0, MOMENT if axis == "m" else FORCE)
        return f"${size}$" if axis in acting[node] else ""

    yield Text("Equilibrium of the joints then gives the reactions, positive to the right, upwards and anticlockwise.")
    rows = tuple((escape(node), *(cell(node, axis) for axis in axes)) for node in acting)
    yield Table(("Support", *(_HEADS[axis] for axis in axes)), rows)
