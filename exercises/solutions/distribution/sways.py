"""The geometry of each sway, and the work that the loads do in it."""

from collections.abc import Iterator

from exercises.analysis.distribution.held import Held
from exercises.drawing.sway import draw_sway, numbered
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE
from exercises.language.prose import escape
from exercises.solutions.distribution.words import indexed, span_name, way
from exercises.solutions.maths import signed, times
from exercises.solutions.precision import Precise
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Picture, Step, Table, Text

MOST_SWAYS_DRAWN = 4


def sway_step(held: Held, maths: Precise) -> Step:
    count = len(held.freedoms.props)
    if not count:
        return Step("Sway", ())
    ways = "one way" if count == 1 else f"{count} independent ways"
    opening = Text(f"With no member changing its length, the joints can still move in {ways}.")
    return Step("Sway", (opening, *(block for i in range(count) for block in _mode(held, i, maths))))


def _mode(held: Held, i: int, maths: Precise) -> Iterator[Block]:
    frame, props = held.frame, held.freedoms.props
    prop, mode, delta = props[i], held.freedoms.modes[i], indexed(r"\Delta", i, len(props))
    others = ", with the other sways prevented" * (len(props) > 1)
    yield Text(
        f"Let {escape(prop.node)} move by ${delta}$ {way(prop)}{others}. The ends of a span can only move across it "
        r"relative to each other, and its chord turns clockwise by $\psi$, that shift over its length."
    )
    if len(props) <= MOST_SWAYS_DRAWN:
        yield Picture(draw_sway(frame, prop, mode, numbered("Δ", i, len(props)), maths.notation))
    rows = [
        (span_name(frame, span), *(f"${times(maths.number(k), delta)}$" for k in (chord * span.line.length, chord)))
        for span in frame.spans
        if (chord := mode.chords[span.ends[0]])
    ]
    yield Table(("Span", "Shift across it", r"$\psi$"), tuple(rows))
    doing = [
        (node, force, move, axis)
        for node, push in held.loading.pushes.items()
        for force, move, axis in zip(push, mode.moves[node], "xy", strict=True)
        if force and move
    ]
    work = indexed("W", i, len(props))
    if not doing:
        yield Text(f"The loads do no work in this movement, so ${work} = 0$.")
        return
    forces = listed(f"${maths.quantity(force, FORCE)}$ along ${axis}$ at {escape(n)}" for n, force, _, axis in doing)
    yield Text(
        f"Share the loads between the joints as if each span were simply supported. Those that move are {forces}. "
        f"For each unit of ${delta}$ they do the work"
    )
    terms = signed(product(maths, [force, move], joiner=r" \times ") for _, force, move, _ in doing)
    yield chain((work,), terms, (maths.quantity(held.works[i], FORCE),))
