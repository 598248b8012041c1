"""Superposition: the standard cases, the formula of each with its numbers, and their sum."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from exercises.analysis.bending.curve import Peak, Point
from exercises.analysis.bending.standard import Formula, Product
from exercises.analysis.bending.superposition import Case, Share, shares_at
from exercises.analysis.model import Node
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import listed
from exercises.language.dimensions import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT
from exercises.language.prose import escape
from exercises.solutions.bending.writer import Wanted, Writer
from exercises.solutions.maths import bracketed, factor, signed
from exercises.solutions.statics_words import chain, raised
from exercises.solutions.steps import Block, Equation, Step, Text

_LETTERS = {"point": "P", "couple": "M", "uniform": "w", "triangle": "w"}
_DIMENSIONS = {"point": FORCE, "couple": MOMENT, "uniform": INTENSITY, "triangle": INTENSITY}


@dataclass(frozen=True)
class Alone:
    """A movement under one of the file's loads."""

    load: str  # in words
    cases: Sequence[Case]
    point: Point


def superposition_steps(
    writer: Writer, base: tuple[Node, Node], cases: Sequence[Case], wanted: Wanted, alone: Sequence[Alone]
) -> Iterator[Step]:
    def working(point: Point) -> Iterator[Block]:
        worked = [case for one in alone if one.point == point for case in one.cases]
        return _sum(writer, base, cases, point, worked)

    def slope(_: Peak) -> list[Block]:
        return [Text("Add the slopes of all the cases in that segment:")]

    yield Step("Standard cases", tuple(_opening(writer, base, cases)))
    yield Step("One load at a time", tuple(block for one in alone for block in _alone(writer, base, cases, one)))
    yield from writer.point_steps(wanted.points, working)
    yield from writer.peak_steps(wanted.searches, slope, working)


def _opening(writer: Writer, base: tuple[Node, Node], cases: Sequence[Case]) -> Iterator[Block]:
    beam = writer.curve.beam
    left, right = (escape(node.name) for node in base)
    text = f"Treat the beam as a cantilever fixed at {left}."
    if left != right:
        text = f"Treat the beam as a simple span from {left} to {right}."
        if base != (beam.nodes[0], beam.nodes[-1]):
            text += " An overhang turns with the end of the span, and bends as a cantilever under its own loads."
    if len(beam.held("y")) + len(beam.held("m")) > 2:
        text += " The other reactions, found above, count as loads."
    if any(case.kind == "uniform" and case.size < 0 for case in cases):
        text += " A load that starts part of the way along is carried back to the support, and the excess taken off."
    yield Text(f"{writer.conventions()} {text}")
    if cases:
        yield Text("\n".join(f"{k}. {_described(writer, case)}" for k, case in enumerate(cases, 1)))


def _described(writer: Writer, case: Case) -> str:
    letter, value = _LETTERS[case.kind], writer.maths.quantity(abs(case.size), _DIMENSIONS[case.kind])
    size = f"${letter}$" if letter == value else f"${letter} = {value}$"
    root, end = writer.where(case.root), writer.where(case.root + case.a * (case.way or 1))
    way = "downwards" if case.size > 0 else "upwards"
    turn = "clockwise" if case.size * (case.way or 1) > 0 else "anticlockwise"
    load = {
        "point": f"a point load {size} {way} at {end}",
        "couple": f"a couple {size} {turn} at {end}{', from the overhang' * case.handed_on}",
        "uniform": f"a uniform load {size} {way}, from {root} to {end}",
        "triangle": f"a triangular load, from {size} {way} at {root} to zero at {end}",
    }[case.kind]
    return f"On the {'cantilever' if case.way else 'span'}, {load}."


def _alone(writer: Writer, base: tuple[Node, Node], cases: Sequence[Case], alone: Alone) -> Iterator[Block]:
    point, shares = alone.point, shares_at(writer.curve.beam, base, alone.cases, alone.point)
    yield Text(f"**{'Slope' if point.slope else 'Deflection'} at {writer.where(point.x)} under {alone.load} alone.**")
    for share in shares:
        known = share.case in cases
        lead = f"Case {cases.index(share.case) + 1}" if known else _described(writer, share.case).removesuffix(".")
        yield from _share(writer, share, point, lead)
    total = writer.curve.tidy(sum(share.value for share in shares), 1 if point.slope else 2)
    yield Equation((writer.symbol(point), f"= {writer.over(total, ANGLE if point.slope else LENGTH)}"))


def _sum(
    writer: Writer, base: tuple[Node, Node], cases: Sequence[Case], point: Point, worked: Sequence[Case]
) -> Iterator[Block]:
    lengths = 1 if point.slope else 2
    shares = [one for one in shares_at(writer.curve.beam, base, cases, point) if writer.curve.tidy(one.value, lengths)]
    for share in (share for share in shares if share.case not in worked):
        yield from _share(writer, share, point, f"Case {cases.index(share.case) + 1}")
    if shares[1:]:
        yield Text("Add the cases, with those worked above:" if worked else "Add the cases:")
        total = writer.curve.tidy(sum(share.value for share in shares), lengths)
        yield writer.equation(writer.scaled(writer.symbol(point)), [(share.value,) for share in shares], total, lengths)


def _share(writer: Writer, share: Share, point: Point, lead: str) -> Iterator[Block]:
    """The formula's x is written z, since it runs from a support and not from the beam's left-hand end."""
    maths, case, formula = writer.maths, share.case, share.formula
    names = {"L": "L", "a": "a", "b": "b", "x": "z"}
    numbers = {letter: maths.number(share.lengths[letter]) for letter in formula.letters}
    given = [f"${names[letter]} = {number}$" for letter, number in numbers.items() if letter == "x" or letter != number]
    if "x" in numbers:
        given[-1] += f" from {writer.where(share.origin)}"
    turned = f": the slope at the support, times $c = {maths.number(share.lever)}$" if share.lever else ""
    yield Text(f"{lead}{', with ' + listed(given) if given else ''}{turned}:")
    sign = "-" * (share.sign * case.size * formula.front.number < 0)
    symbolic = sign + _written(formula, _LETTERS[case.kind], names, r"\,") + (r"\,c" if share.lever else "")
    numeric = sign + _written(formula, factor(maths.number(abs(case.size))), numbers, r" \times ")
    numeric += rf" \times {factor(maths.number(share.lever))}" if share.lever else ""
    symbol = writer.scaled(r"\theta" if point.slope else "v")
    working = [] if is_formula(formula.value(share.lengths)) else [(numeric,)]
    yield chain((symbol,), (symbolic,), *working, (writer.amount(share.value, 1 if point.slope else 2),))


def _written(formula: Formula, load: str, letters: Mapping[str, str], joiner: str) -> str:
    def written(product: Product, *first: str) -> str:
        powers = [raised(letters[letter], power) for letter, power in product.powers.items() if power]
        return joiner.join(one for one in (str(abs(product.number)), *first, *powers) if one != "1") or "1"

    terms = signed("-" * (term.number < 0) + written(term) for term in formula.terms)
    top, below = written(formula.front, load), written(formula.below)
    if terms[1:]:
        return (top if below == "1" else rf"\frac{{{top}}}{{{below}}}") + bracketed(" ".join(terms))
    top += "" if terms == ("1",) else joiner + terms[0]
    return top if below == "1" else rf"\frac{{{top}}}{{{below}}}"
