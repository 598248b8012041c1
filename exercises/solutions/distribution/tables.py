"""Moment distribution: the factors, the table, and the correction for sway."""

import math
from collections.abc import Iterator
from dataclasses import replace

from exercises.analysis.distribution.frame import End, Frame
from exercises.analysis.distribution.held import Held, Moments
from exercises.analysis.distribution.table import ASSUMED_MOMENT, Distribution, MomentDistribution
from exercises.drawing.sway import draw_propped
from exercises.language.dimensions import FORCE, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.distribution.starting import starting_step
from exercises.solutions.distribution.sways import sway_step
from exercises.solutions.distribution.words import Row, by_ends, cells, in_units, indexed, label, symbol, way
from exercises.solutions.maths import factor, signed
from exercises.solutions.precision import Precise, added
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Equation, Picture, Step, Table, Text

ENOUGH = 0.01  # of the largest final moment: the balance on which a table by hand would stop
_RULE = (
    "Balance every free joint at once: each end takes minus its factor times the joint's unbalanced moment. "
    "Then carry half of each balance to the far end of its span, unless that end is pinned."
)


def factor_step(frame: Frame, maths: Precise) -> Step:
    rule = (
        "An end has the stiffness $k = 4EI/L$, or three quarters of that, $3EI/L$, if the far end is pinned. "
        r"Its distribution factor is $k/\sum k$ at the joint. The factor is $0$ at a fixed support and for an "
        "overhang, and $1$ at a pinned end."
    )
    rows = []
    for node, ends in frame.free.items():
        for end in ends:
            span, k = frame.span[end], 3 if frame.far[end] in frame.pins else 4
            stiffness = rf"\frac{{{k} \times {factor(maths.rigidity(span.EI))}}}{{{maths.number(span.line.length)}}}"
            value = " ".join(filter(None, (maths.number(frame.stiffness(end)), maths.stiffness))).removeprefix("1 ")
            share = f"${maths.number(frame.factors[end])}$"
            rows.append((escape(node) * (end == ends[0]), escape(label(frame, end)), f"${stiffness} = {value}$", share))
    table = [Table(("Joint", "End", "Stiffness $k$", "Factor"), tuple(rows))] if rows else []
    return Step("Distribution factors", (Text(rule), *table))


def distribution_steps(found: MomentDistribution, maths: Precise, cycles: int = 0) -> list[Step]:
    """Each table shows at least so many cycles."""
    held, frame = found.held, found.held.frame
    steps = [factor_step(frame, maths), starting_step(held, maths), sway_step(held, maths)]
    table = [Text(_RULE), *_table(frame, found.propped, maths, cycles)]
    if not found.sways:
        return [*steps, Step("Distribution", (*table, _checked()))]
    props = held.freedoms.props
    figure = Picture(draw_propped(frame.structure, props, maths.notation))
    work = (
        "By virtual work through a unit sway, the force in a prop is $P = -W - \\sum (M_{AB} + M_{BA})\\,\\psi$, "
        "summed over the spans. With upright columns, this is the balance of their shears."
    )
    forces = [
        _holding(held, i, found.propped.final, indexed("P", i, len(props)), held.works[i], force, maths)
        for i, force in enumerate(found.prop_forces)
    ]
    steps.append(Step("Distribution with sway prevented", (figure, *table, Text(work), *forces)))
    for j in range(len(props)):
        heading = "Distribution of an assumed sway" if len(props) == 1 else f"Distribution of assumed sway {j + 1}"
        steps.append(Step(heading, tuple(_assumed(found, j, maths, cycles))))
    return [*steps, Step("Correction for sway", (*_corrected(found, maths), _checked()))]


def _checked() -> Text:
    return Text("A separate analysis by the stiffness method gives the same end moments.")


def _table(frame: Frame, table: Distribution, maths: Precise, least: int) -> Iterator[Block]:
    scale = max(map(abs, table.final.values())) or max(map(abs, table.starting.values()))
    small = (k for k, cycle in enumerate(table.cycles, 1) if max(map(abs, cycle.balance.values())) <= ENOUGH * scale)
    count = min(len(table.cycles), max(least, next(small, len(table.cycles))))
    places = max(0, 3 - math.floor(math.log10(scale))) if scale else 0
    places = max(places, 2) if scale < 1000 else places

    def shown(values: Moments, zero: str = "") -> dict[End, str]:
        return {end: f"${v:.{places}f}$" if round(v, places) else zero for end, v in values.items()}

    factors = {end: f"${share:.4f}$" if share % 1 else f"${share:.0f}$" for end, share in frame.factors.items()}
    rows: list[Row] = [
        ("Factor", factors),
        ("Fixed-end", shown(table.starting, "$0$")),
    ]
    for k, cycle in enumerate(table.cycles[:count], 1):
        carried = {end: m for end, m in cycle.carried.items() if k < count or frame.is_fixed(end.node)}
        rows += [
            row
            for row in ((f"Balance {k}", shown(cycle.balance)), (f"Carry {k}", shown(carried)))
            if any(row[1].values())
        ]
    total, limit = shown(table.stopped(frame, count), "$0$"), shown(table.final, "$0$")
    if total == limit:
        yield Text(f"The moments{in_units(maths)}:")
        yield from by_ends(frame, rows, ("Total", total))
        return
    yield Text(
        f"The table{in_units(maths)}, ends on a balance, with a last carry-over to fixed supports only. "
        "Its final row is what further cycles converge to, and is used from here on."
    )
    yield from by_ends(frame, [*rows, ("Total", total)], ("Converged", limit))


def _holding(held: Held, i: int, moments: Moments, name: str, work: float, force: float, maths: Precise) -> Block:
    chords = held.freedoms.modes[i].chords
    turning = [(span.ends, chord) for span in held.frame.spans if (chord := chords[span.ends[0]])]
    fine = maths.for_sum([work, *(moments[end] * chord for ends, chord in turning for end in ends)], force)
    terms = [
        product(fine, [-chord], factor(" ".join(added(fine.number(moments[end]) for end in ends))), r" \times ")
        for ends, chord in turning
        if any(moments[end] for end in ends)
    ]
    return chain((name,), added([fine.number(-work), *terms]), (maths.quantity(force, FORCE),))


def _assumed(found: MomentDistribution, j: int, maths: Precise, cycles: int) -> Iterator[Block]:
    held, frame, sway, count = found.held, found.held.frame, found.sways[j], len(found.sways)
    prop, delta = held.freedoms.props[j], indexed(r"\Delta'", j, count)
    largest = maths.quantity(ASSUMED_MOMENT, MOMENT)
    yield Text(
        f"Take off the loads, and move {escape(prop.node)} {way(prop)} with no joint turning. Each end gets "
        rf"$-6EI\psi/L$, or $-3EI\psi/L$ if the far end is pinned. Any size will do, and "
        f"${delta} = {maths.movement(sway.assumed, LENGTH)}$ makes the largest ${largest}$:"
    )
    for span in frame.spans:
        if ends := [end for end in span.ends if sway.table.starting[end]]:
            top = [
                str(3 * len(ends)),
                maths.rigidity(span.EI),
                factor(maths.number(held.freedoms.modes[j].chords[ends[0]])),
            ]
            formula = r"-\frac{" + r" \times ".join(top) + rf"\,{delta}}}{{{maths.number(span.line.length)}}}"
            names = " = ".join(symbol("M^F", frame, end) for end in ends)
            yield chain((names,), (formula,), (maths.quantity(sway.table.starting[ends[0]], MOMENT),))
    yield from _table(frame, sway.table, maths, cycles)
    yield Text(
        f"With $W = 0$, the same equation gives the force{'s that hold' if count > 1 else ' that holds'} this sway:"
    )
    for i, force in enumerate(sway.forces):
        yield _holding(held, i, sway.table.final, _held_by(i, j, count), 0, force, maths)


def _held_by(i: int, j: int, count: int) -> str:
    return f"P'_{{{i + 1},{j + 1}}}" if count > 1 else "P'"


def _corrected(found: MomentDistribution, maths: Precise) -> Iterator[Block]:
    sways, count = found.sways, len(found.sways)
    names = [indexed("f", j, count) for j in range(count)]
    if count == 1:
        yield Text("There is really no prop, so add the multiple $f$ of the sway that cancels its force:")
        ratio = rf"-\frac{{{maths.number(found.prop_forces[0])}}}{{{maths.number(sways[0].forces[0])}}}"
        yield chain(("f",), (r"-\frac{P}{P'}",), (ratio,), (maths.number(sways[0].factor),))
    else:
        yield Text("There are really no props, so add the multiples of the sways that cancel the force in each:")
        fine = replace(maths, figures=maths.figures + 1)
        for i, force in enumerate(found.prop_forces):
            terms = [product(fine, [s.forces[i]], f) for s, f in zip(sways, names, strict=True) if s.forces[i]]
            yield Equation((*signed([*terms, *[fine.number(force)] * bool(force)]), "= 0"))
        yield from (Equation((f, f"= {maths.number(s.factor)}")) for s, f in zip(sways, names, strict=True))
    yield Text(f"The end moments{in_units(maths)}:")
    rows: list[Row] = [("No sway", cells(found.propped.final, maths))]
    for sway, f in zip(sways, names, strict=True):
        rows.append((f"${f}$ × sway", cells({end: sway.factor * m for end, m in sway.table.final.items()}, maths)))
    yield from by_ends(found.held.frame, rows, ("Final", cells(found.final, maths)))
    yield Text("The true sway is the same multiple of the assumed one:")
    for j, (sway, f) in enumerate(zip(sways, names, strict=True)):
        size, assumed = maths.movement(sway.factor * sway.assumed, LENGTH), indexed(r"\Delta'", j, count)
        yield chain((indexed(r"\Delta", j, count),), (rf"{f}\,{assumed}",), (size,))
