"""Macaulay's method: the moment in brackets, two integrations, the constants, and the values asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exercises.analysis.bending.curve import Condition, Peak, Point, shares
from exercises.analysis.bending.macaulay import Bracket, brackets_of, deflection_brackets, integrated
from exercises.language.prose import escape
from exercises.solutions.bending.writer import Wanted, Writer
from exercises.solutions.maths import factor, times
from exercises.solutions.precision import added, equals
from exercises.solutions.statics_words import chain, product, raised
from exercises.solutions.steps import Block, Equation, Step, Text


def macaulay_steps(writer: Writer, wanted: Wanted) -> Iterator[Step]:
    def working(point: Point) -> Iterator[Block]:
        return _substituted(writer, point)

    def slope(_: Peak) -> list[Block]:
        return [Text("Keep the brackets that are positive there, and multiply them out:")]

    yield Step("Macaulay's expression", tuple(_expressions(writer)))
    yield Step("Constants of integration", tuple(_constants(writer)))
    yield from writer.point_steps(wanted.points, working)
    yield from writer.peak_steps(wanted.searches, slope, working)


def bracket_latex(writer: Writer, start: float, power: int) -> str:
    x = writer.maths.x
    if not start and not power:
        return ""
    base = rf"\langle {x} - {factor(writer.maths.number(start))} \rangle" if start else x
    return base if power == 1 else f"{base}^{{{power}}}"


def _written(writer: Writer, brackets: Sequence[Bracket], *others: str) -> list[str]:
    terms = [times(writer.maths.number(b.coefficient), bracket_latex(writer, b.start, b.power)) for b in brackets]
    return equals(added([*terms, *others]))


def _expressions(writer: Writer) -> Iterator[Block]:
    curve, x = writer.curve, writer.maths.x
    beam, moment, brackets = curve.beam, brackets_of(curve, curve.moment), brackets_of(curve, curve.curvature)
    text = f"{writer.conventions()} Cut the beam just short of its right-hand end, and take moments to the left."
    if any(bracket.start for bracket in brackets):
        text += r" A bracket $\langle\ \rangle$ is zero while what it holds is negative."
    if any(bracket.start and bracket.power > 1 for bracket in moment):
        text += " A distributed load runs on to the end, and a further term cancels or alters it where it changes."
    yield Text(text)
    curvature = writer.scaled("v''")
    yield Equation((f"{curvature} = M" if beam.is_uniform else "M", *_written(writer, moment)))
    if not beam.is_uniform:
        yield Text("Multiply by $EI_0/EI$. Where the section changes, further brackets make up the difference:")
        yield Equation((curvature, *_written(writer, brackets)))
    hinges = list(enumerate(beam.hinges, 3))
    jumps = "".join(
        f" The slope jumps at the hinge {escape(node.name)}, which brings in $C_{{{k}}}$." for k, node in hinges
    )
    yield Text(f"Integrate twice, keeping each bracket whole.{jumps}")
    for power, symbol, constants in ((0, r"\theta", ["C_1"]), (1, "v", [rf"C_{{1}}\,{x}", "C_2"])):
        brackets = integrated(brackets)
        constants += [rf"C_{{{k}}}\,{bracket_latex(writer, beam.x(node), power)}" for k, node in hinges]
        yield Equation((writer.scaled(symbol), *_written(writer, brackets, *constants)))


def _constants(writer: Writer) -> Iterator[Block]:
    curve = writer.curve
    for condition in curve.conditions:
        yield from _condition(writer, condition)
    yield Text("So")
    for k, value in enumerate(curve.constants, 1):
        yield Equation((f"C_{{{k}}}", f"= {writer.amount(value, 2 if k == 2 else 1)}"))


def _condition(writer: Writer, condition: Condition) -> Iterator[Block]:
    maths, point = writer.maths, condition.point
    symbol = r"\theta" if point.slope else "v"
    value = writer.amount(condition.value, 1 if point.slope else 2)
    held = f"the support moves, and ${writer.scaled(symbol)} = {value}$" if condition.value else f"${symbol} = 0$"
    yield Text(f"At {escape(condition.node.name)}, where ${maths.x} = {maths.number(point.x)}$, {held}:")
    active = _active(writer, point)
    parts = [bracket.at(point.x) for bracket in active]
    fine = replace(writer, maths=maths.for_sum(parts, writer.curve.tidy(sum(parts), 1 if point.slope else 2)))
    weights = enumerate(shares(writer.curve.beam, point), 1)
    unknowns = [product(maths, [weight], f"C_{{{k}}}") for k, weight in weights if weight]
    yield Equation((*added([*_put_in(fine, active, point), *unknowns]), f"= {maths.number(condition.value)}"))


def _active(writer: Writer, point: Point) -> list[Bracket]:
    curve = writer.curve
    brackets = integrated(brackets_of(curve, curve.curvature)) if point.slope else deflection_brackets(curve)
    return [bracket for bracket in brackets if curve.beam.is_past(point.x, bracket.start)]


def _put_in(writer: Writer, brackets: Sequence[Bracket], point: Point) -> list[str]:
    maths = writer.maths
    arms = [(bracket, maths.number(point.x - bracket.start)) for bracket in brackets]
    return [product(maths, [b.coefficient], "" if arm == "1" else raised(arm, b.power), r" \times ") for b, arm in arms]


def _substituted(writer: Writer, point: Point) -> Iterator[Block]:
    curve, maths = writer.curve, writer.maths
    active, total = _active(writer, point), curve.at(point)
    pairs = [pair for pair in zip(curve.constants, shares(curve.beam, point), strict=True) if all(pair)]
    fine = maths.for_sum([*(bracket.at(point.x) for bracket in active), *(c * share for c, share in pairs)], total)
    terms = added([*_put_in(replace(writer, maths=fine), active, point), *(product(fine, pair) for pair in pairs)])
    noun = "slope" if point.slope else "deflection"
    yield Text(f"Put ${maths.x} = {maths.number(point.x)}$ in the expression for the {noun}:")
    yield chain((writer.scaled(writer.symbol(point)),), terms, (writer.amount(total, 1 if point.slope else 2),))
