"""The moment-area method: the M/EI diagram, a reference tangent, and the two theorems."""

from collections.abc import Iterator, Sequence

from exercises.analysis.bending.areas import area_between, between, deviation, shapes_of
from exercises.analysis.bending.curve import Condition, Peak, Point
from exercises.analysis.model import Node
from exercises.drawing.elastic_load import draw_curvature
from exercises.language.dimensions import ANGLE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.bending.shapes import shape_blocks
from exercises.solutions.bending.writer import Term, Wanted, Writer
from exercises.solutions.maths import name
from exercises.solutions.precision import added, equals
from exercises.solutions.statics_words import product
from exercises.solutions.steps import Block, Equation, Picture, Step, Text

Pair = tuple[Node, Node]
_THEOREMS = (
    "**First theorem.** The change in slope between two points is the area $A$ of the $M/EI$ diagram between them.\n\n"
    "**Second theorem.** The height $t_{P/Q}$ of P above the tangent at Q is the first moment of that area about P."
)


def moment_area_steps(
    writer: Writer, wanted: Wanted, areas: Sequence[Pair], deviations: Sequence[Pair]
) -> Iterator[Step]:
    curve, beam = writer.curve, writer.curve.beam
    cuts = [point.x for point in wanted.points]

    def slope(peak: Peak) -> Iterator[Block]:
        start = curve.slope.breaks[peak.piece]
        yield from _working(writer, cuts, Point(start, slope=True))
        yield Text(f"That is the slope at {writer.where(start)}. Add the area from there to ${writer.maths.x}$:")

    def at_peak(point: Point) -> Iterator[Block]:
        shapes = [shape for shape in shapes_of(curve, [*cuts, point.x]) if shape not in shapes_of(curve, cuts)]
        if new := between(shapes, point.x, curve.conditions[0].point.x):
            yield from shape_blocks(writer, new)
        yield from _working(writer, [*cuts, point.x], point)

    figure = draw_curvature(curve, writer.maths.notation, writer.plain_EI)
    opening = (Text(writer.conventions()), Picture(figure), *shape_blocks(writer, shapes_of(curve, cuts)))
    yield Step("The M/EI diagram", (*opening, Text(_THEOREMS)))
    asked: list[Block] = []
    for pairs, slope_only in ((areas, True), (deviations, False)):
        for first, second in pairs:
            symbol, value, equation = _theorem(writer, cuts, Point(beam.x(first), slope_only), second)
            asked += [equation, Equation((symbol, f"= {writer.over(value, ANGLE if slope_only else LENGTH)}"))]
    yield Step("Areas and their moments", tuple(asked))
    yield Step("The reference tangent", tuple(_tangent(writer, cuts)))
    yield from writer.point_steps(wanted.points, lambda point: _working(writer, cuts, point))
    yield from writer.peak_steps(wanted.searches, slope, at_peak)


def _theorem(writer: Writer, cuts: Sequence[float], point: Point, tangent: Node) -> tuple[str, float, Equation]:
    """The area between the two, for a slope; its first moment, for a deflection."""
    curve, beam = writer.curve, writer.curve.beam
    origin, node = beam.x(tangent), beam.node_at(point.x)
    shapes, here = between(shapes_of(curve, cuts), point.x, origin), name(node.name) if node else writer.maths.x
    terms: list[Term]
    if point.slope:
        ends = here + name(tangent.name) if point.x < origin else name(tangent.name) + here
        symbol, value, terms = f"A_{{{ends}}}", area_between(curve, point.x, origin), [(s.area,) for s in shapes]
    else:
        symbol, value = f"t_{{{here}/{name(tangent.name)}}}", deviation(curve, point.x, origin)
        terms = [(shape.area, abs(point.x - shape.centroid)) for shape in shapes]
    return symbol, value, writer.equation(writer.scaled(symbol), terms, value, 1 if point.slope else 2)


def _parts(writer: Writer, point: Point) -> list[tuple[str, float, float]]:
    """What the reference tangent and the hinges add there: each as a symbol, its value and its multiplier."""
    curve, beam = writer.curve, writer.curve.beam
    origin = curve.conditions[0].point.x
    level, slope = Point(origin), Point(origin, slope=True)
    parts = [] if point.slope else [(writer.symbol(level), curve.at(level), 1.0)]
    parts.append((writer.symbol(slope), curve.at(slope), 1 if point.slope else point.x - origin))
    for hinge, jump in zip(beam.hinges, curve.constants[2:], strict=True):
        x = beam.x(hinge)
        right = beam.is_past(point.x, x) or (point.slope and beam.same(point.x, x) and not point.before)
        if right == beam.is_past(x, origin):
            parts.append(
                (rf"\phi_{{{name(hinge.name)}}}", jump, (1 if right else -1) * (1 if point.slope else point.x - x))
            )
    return [part for part in parts if part[2]]


def _working(writer: Writer, cuts: Sequence[float], point: Point) -> Iterator[Block]:
    curve, reference = writer.curve, writer.curve.conditions[0]
    parts = [part for part in _parts(writer, point) if part[1]]
    terms: list[Term] = [(value, weight) for _, value, weight in parts]
    formula = [product(writer.maths, [weight], symbol) for symbol, _, weight in parts]
    if not curve.beam.same(point.x, reference.point.x):
        symbol, value, equation = _theorem(writer, cuts, point, reference.node)
        sign = -1 if point.slope and point.x < reference.point.x else 1
        terms, formula = [*terms, (sign * value,)], [*formula, "-" * (sign < 0) + symbol]
        yield Text(f"By the {'first' if point.slope else 'second'} theorem, from {escape(reference.node.name)}:")
        yield equation
    if formula and formula != [writer.symbol(point)]:
        yield Equation((writer.symbol(point), *equals(added(formula))))
    yield writer.equation(writer.scaled(writer.symbol(point)), terms, curve.at(point), 1 if point.slope else 2)


def _tangent(writer: Writer, cuts: Sequence[float]) -> Iterator[Block]:
    curve, beam = writer.curve, writer.curve.beam
    reference = curve.conditions[0].node
    own = [condition for condition in curve.conditions if condition.node == reference]
    values = " and ".join(f"${writer.scaled(writer.symbol(c.point))} = {_known(writer, c)}$" for c in own)
    hinges = r" The slope jumps by $\phi$ at a hinge, which counts as an area gathered there." * bool(beam.hinges)
    yield Text(f"Work from the tangent at {escape(reference.name)}, where the support gives {values}.{hinges}")
    known = {writer.symbol(condition.point) for condition in own}
    unknowns: dict[str, float] = {}
    for condition in curve.conditions[len(own) :]:
        point = condition.point
        _, value, equation = _theorem(writer, cuts, point, reference)
        value *= -1 if point.slope and point.x < beam.x(reference) else 1
        terms = [writer.maths.number(value)]
        for symbol, size, weight in _parts(writer, point):
            if symbol not in known:
                unknowns[symbol] = size
                terms.append(product(writer.maths, [weight], writer.scaled(symbol)))
            elif size:
                terms.append(product(writer.maths, [size, weight]))
        held = f"${writer.scaled(writer.symbol(point))} = {_known(writer, condition)}$"
        yield from (Text(f"The support at {escape(condition.node.name)} gives {held}:"), equation)
        yield Equation((*added(terms), f"= {writer.maths.number(condition.value)}"))
    yield from (Equation((writer.scaled(symbol), f"= {writer.amount(size, 1)}")) for symbol, size in unknowns.items())


def _known(writer: Writer, condition: Condition) -> str:
    return writer.amount(condition.value, 1 if condition.point.slope else 2)
