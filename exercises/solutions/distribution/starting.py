"""The moments before any joint turns: from loads, settlement, overhangs and pinned ends."""

from collections.abc import Iterator
from dataclasses import replace

from exercises.analysis.distribution.frame import End, Span
from exercises.analysis.distribution.held import Held
from exercises.analysis.distribution.loading import fixed_end_moments
from exercises.analysis.model import ImposedStrain, MemberLoad, PointLoad
from exercises.drawing.wording import listed
from exercises.language.dimensions import MOMENT
from exercises.language.prose import escape
from exercises.solutions.distribution.words import MOST_SPANS_WORKED, by_ends, cells, in_units, span_name, symbol
from exercises.solutions.fixed_ends import MOST_LOADS, fixed_end_formula
from exercises.solutions.maths import factor, signed
from exercises.solutions.precision import Precise, added
from exercises.solutions.statics_words import chain
from exercises.solutions.steps import Block, Step, Text


def starting_step(held: Held, maths: Precise) -> Step:
    frame = held.frame
    opening = "Moments on the ends of members are positive clockwise, and $M_{AB}$ acts at A on the span AB."
    blocks: list[Block] = [Text(f"{opening} First hold every joint still.")]
    if len(frame.spans) > MOST_SPANS_WORKED:
        blocks.append(Text(f"The standard formulas give these{in_units(maths)}, before and after pins are let go."))
        blocks += by_ends(frame, [("Held", cells(held.fixed, maths)), ("Modified", cells(held.starting, maths))])
    else:
        blocks += [block for span in frame.spans for block in _loaded(held, span, maths)]
        if not any(held.from_loads.values()):
            blocks.append(Text("No load bends a span between its joints, so the loads give no fixed-end moments."))
        blocks += [*_moved(held, maths), *_known(held, maths), *_pinned(held, maths)]
    return Step("Fixed-end moments", tuple(blocks))


def _loaded(held: Held, span: Span, maths: Precise) -> Iterator[Block]:
    parts = [part for load in held.loading.on(span) for part in _apart(load)]
    loads = [(load, moments) for load in parts if any(moments := fixed_end_moments(span.line, [load]))]
    if not loads:
        return
    line, worked = span.line, len(loads) <= MOST_LOADS
    start, end = escape(line.start.name), escape(line.end.name)
    side = "downwards" if line.direction[0] == 1 else f"to the right-hand side, going from {start} to {end}"
    what = [_working(load, span, True, moments[0], maths)[0] for load, moments in loads] if worked else ["its loads"]
    yield Text(f"**{span_name(held.frame, span)}** carries {listed(what)}. Loads are positive {side}.")
    for k, here in enumerate(span.ends):
        terms = [_working(load, span, not k, moments[k], maths) for load, moments in loads if moments[k] and worked]
        sides = [signed(term[side] for term in terms) for side in (1, 2)] if terms else []
        yield chain((symbol("M^F", held.frame, here),), *sides, (maths.quantity(held.from_loads[here], MOMENT),))


def _apart(load: MemberLoad) -> list[MemberLoad]:
    return [replace(load, m=0), PointLoad(load.member, load.at, m=load.m)] if isinstance(load, PointLoad) else [load]


def _working(load: MemberLoad, span: Span, first: bool, moment: float, maths: Precise) -> tuple[str, str, str]:
    if isinstance(load, ImposedStrain):
        return "a temperature difference", "-" * first + r"\frac{EI\,\alpha\,\Delta T}{d}", maths.number(moment)
    return fixed_end_formula(load, span.line, first, maths)


def _moved(held: Held, maths: Precise) -> Iterator[Block]:
    frame, chords = held.frame, held.freedoms.imposed.chords
    ends = [end for end in frame.span if held.fixed[end] != held.from_loads[end]]
    if not ends:
        return
    turning = any(held.turned.values())
    extra = r"\frac{2EI}{L}(2\theta + \theta_\text{far} - 3\psi)" if turning else r"-6EI\psi/L = -6EI\Delta/L^2"
    propped = ", with the sway prevented," if held.freedoms.props else ""
    supports = r", and supports through $\theta$" * turning
    yield Text(
        rf"The imposed movements{propped} turn chords clockwise through $\psi = \Delta/L${supports}. "
        f"This adds ${extra}$ at each end:"
    )
    for end in ends:
        span, far = frame.span[end], frame.far[end]
        causes = ((4, held.turned[end.node]), (2, held.turned[far.node]), (-6, chords[end]))
        terms = [
            rf"{'-' * (k < 0)}\frac{{{abs(k)} \times {maths.rigidity(span.EI)} \times {factor(maths.number(angle))}}}"
            rf"{{{maths.number(span.line.length)}}}"
            for k, angle in causes
            if angle
        ]
        total = maths.quantity(held.fixed[end], MOMENT)
        yield chain((symbol("M^F", frame, end),), added([maths.number(held.from_loads[end]), *terms]), (total,))


def _known(held: Held, maths: Precise) -> Iterator[Block]:
    frame, loading = held.frame, held.loading
    for end, moment in loading.overhangs.items():
        yield Text(
            f"The overhang at {escape(end.node)} is a cantilever, and has no stiffness. Moments of its loads about "
            f"{escape(end.node)} give ${symbol('M', frame, end)} = {maths.quantity(moment, MOMENT)}$."
        )
    for node, couple in loading.couples.items():
        if couple and not frame.is_fixed(node):
            size = maths.quantity(couple, MOMENT)
            yield Text(f"A couple acts on {escape(node)}, so the end moments there must add up to ${size}$.")


def _pinned(held: Held, maths: Precise) -> Iterator[Block]:
    frame = held.frame
    pins = [end for end in frame.ends if end in frame.pins]
    if not pins:
        return
    known = listed(f"${symbol('M', frame, end)} = {maths.quantity(held.starting[end], MOMENT)}$" for end in pins)
    changed = [end for end in pins if frame.far[end] not in frame.pins and held.starting[end] != held.fixed[end]]
    carried = " Letting it go carries half of the change to the other end, which gives a modified fixed-end moment:"
    yield Text(f"The moment at a pinned end is known by statics: {known}.{carried * bool(changed)}")
    for pin in changed:
        yield _modified(held, frame.far[pin], pin, maths)


def _modified(held: Held, end: End, pin: End, maths: Precise) -> Block:
    fine = maths.for_sum([held.fixed[end], held.fixed[pin] / 2], held.starting[end])
    change = " ".join(added([fine.number(held.starting[pin]), fine.number(-held.fixed[pin])]))
    terms = added([fine.number(held.fixed[end]), rf"\tfrac{{1}}{{2}} \times {factor(change)}"])
    return chain((symbol("M^F", held.frame, end),), terms, (maths.quantity(held.starting[end], MOMENT),))
