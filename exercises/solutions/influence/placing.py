"""The worst placing of a moving load, and the sum that gives its effect."""

from collections.abc import Iterator, Sequence

from exercises.analysis.influence.absolute import Peak, resultant_of
from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Path
from exercises.analysis.influence.placing import Placing, axles_in_turn
from exercises.analysis.numbers import difference
from exercises.drawing.plot import same
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.influence.line import place
from exercises.solutions.influence.subject import Subject, equation
from exercises.solutions.maths import factor, signed
from exercises.solutions.statics_words import product
from exercises.solutions.steps import Block, Picture, Table, Text

MOST_AXLES_TRIED = 6


def placing_blocks(subject: Subject, line: Line, placing: Placing, sign: int, fixed: float) -> Iterator[Block]:
    """`fixed` is the effect of the structure's own loads."""
    maths, path, part = subject.maths, placing.moving.path, "positive" if sign > 0 else "negative"
    if not placing.axles and not placing.spreads:
        yield Text(f"No placing of the moving load has a {part} effect, so it stays off the structure.")
    if placing.axles:
        yield from _train(subject, line, placing, sign)
    if patch := placing.patch:
        start, end = (place(x, path, maths) for x in (patch.start, patch.end))
        level = same(line.ordinate(patch.start), line.ordinate(patch.end))
        why = " The ordinates at its two ends are then equal, so a small shift gains nothing." if level else ""
        yield Text(f"The patch covers the largest {part} area when it lies from {start} to {end}.{why}")
    if placing.covered:
        stretches = (f"from {place(a, path, maths)} to {place(b, path, maths)}" for a, b, _ in placing.covered)
        rule = f"each span whose net area is {part}" if placing.moving.by_span else f"the {part} parts of the line"
        yield Text(f"The live load covers {rule}: {', and '.join(stretches)}.")
    if placing.axles or placing.spreads:
        yield Picture(subject.drawing(line, path).loaded(placing, "The load on the influence line"))
    yield _sum(subject, placing, sign, fixed)


def section_blocks(subject: Subject, peak: Peak) -> Iterator[Block]:
    """Where an envelope peaks, and why."""
    maths, member = subject.maths, peak.envelope.member
    where = f"{escape(member.name)} at ${maths.quantity(peak.s, LENGTH)}$ from {escape(member.start.name)}"
    if (resultant := resultant_of(peak)) is None:
        yield Text(
            f"Each section has its own worst placing of the load. The worst section of all is where the envelope "
            f"peaks: in {where}. Draw the influence line for that section, and load it."
        )
        return
    loads, offset = [axle for axle, _ in resultant.arms], resultant.offset
    yield Text(
        "On a simple span the moment is greatest under an axle, when that axle and the resultant of the axles on the "
        f"span are equally far from midspan. Of all the axles, axle {resultant.axle + 1} then gives most. "
        f"Measure from it, away from {escape(member.start.name)}, to find the resultant:"
    )
    yield equation("R", [maths.given(load) for load in loads], [maths.quantity(sum(loads), FORCE)])
    moments = " + ".join(rf"{factor(maths.given(P))} \times {factor(maths.number(d))}" for P, d in resultant.arms if d)
    fraction = rf"\frac{{{moments or 0}}}{{{maths.number(sum(loads))}}}"
    yield equation("e", [r"\frac{\sum P d}{R}"], [fraction], [maths.quantity(offset, LENGTH)])
    half = rf"\frac{{{maths.given(member.length)}{f' - {factor(maths.number(offset))}' * bool(offset)}}}{{2}}"
    yield equation("s", [r"\frac{L - e}{2}"], [half], [maths.quantity(peak.s, LENGTH)])
    yield Text(f"So the section is in {where}. Draw its influence line, and load it.")


def _train(subject: Subject, line: Line, placing: Placing, sign: int) -> Iterator[Block]:
    maths, path, axles = subject.maths, placing.moving.path, placing.axles
    corners = [k for k, axle in enumerate(axles) if any(same(axle.x, x) for x in line.curve.breaks)]
    k = max(corners or range(len(axles)), key=lambda k: sign * float(axles[k].ordinate))
    side = {-1: "just before", 0: "at", 1: "just past"}[placing.side]
    where = f"{side} {_along(axles[k].x, path, subject)}"
    if len(axles) == 1:
        yield Text(f"The point load stands on the {'highest' if sign > 0 else 'lowest'} ordinate, {where}.")
        return
    stands = f"axle {k + 1} {where}{', and the train turned round' * (axles[1].x < axles[0].x)}"
    if not corners:
        yield Text(
            r"The train's effect $\sum P \eta$ is worst where a small shift changes nothing, so that "
            rf"$\sum P\, d\eta/du = 0$. That happens with {stands}."
        )
        return
    if len(axles) <= MOST_AXLES_TRIED:
        trials = axles_in_turn(line, placing.moving, axles[k].x, sign)
        head = ("As listed", "Turned round") if len(trials) > 1 else (r"$\sum P \eta$",)
        rows = [(str(i), *(f"${subject.value(v)}$" for v in row)) for i, row in enumerate(zip(*trials, strict=True), 1)]
        yield Text(rf"Try each axle in turn at {place(axles[k].x, path, maths)}, and compare $\sum P \eta$.")
        yield Table(("Axle", *head), tuple(rows))
    yield Text(f"The worst position has {stands}.")


def _along(x: float, path: Path, subject: Subject) -> str:
    words = place(x, path, subject.maths)
    return f"{words} from {escape(path.nodes[0][1].name)}" if words.startswith("$") else words


def fixed_blocks(subject: Subject, products: Sequence[tuple[float, float]], value: float) -> Iterator[Block]:
    """`products` are the fixed loads with their ordinates or areas, where the line gives their effect."""
    if value and products:
        yield Text("The fixed loads act throughout. Multiply each by the ordinate, or the area, under it:")
        yield equation(_fixed(subject), _products(subject, products), [subject.value(value)])
    elif value:
        yield Text(f"The fixed loads alone give ${_fixed(subject)} = {subject.value(value)}$.")


def _fixed(subject: Subject) -> str:
    return rf"{subject.symbol}^{{\text{{fixed}}}}"


def _products(subject: Subject, pairs: Sequence[tuple[float, float]]) -> list[str]:
    maths = subject.maths
    terms = [product(maths, pair) for pair in pairs if all(pair)]
    return [rf"\frac{{{' '.join(signed(terms))}}}{{{subject.over}}}"] if subject.over and terms else terms


def _sum(subject: Subject, placing: Placing, sign: int, fixed: float) -> Block:
    pairs = [(axle.load, axle.ordinate) for axle in placing.axles] + [(w, r.area) for w, r in placing.spreads]
    formula = [r"\sum P \eta"] * bool(placing.axles) + [r"\sum w A"] * bool(placing.spreads)
    terms = _products(subject, pairs)
    if fixed:
        first = subject.value(fixed) if subject.over else subject.maths.number(fixed)
        formula, terms = [_fixed(subject), *formula], [first, *terms]
    left = rf"{subject.symbol}^{{\text{{{'max' if sign > 0 else 'min'}}}}}"
    result = [subject.value(difference(fixed, -placing.value, 1e-11))]
    return equation(left, formula, terms, result) if pairs else equation(left, result)
