"""The conjugate beam: its supports, its load, its reactions, and the shears and moments that are the answers."""

from collections.abc import Iterator, Sequence

from exercises.analysis.bending.areas import Shape, area_between, between, shapes_of
from exercises.analysis.bending.conjugate import conjugate_of, conjugate_reaction
from exercises.analysis.bending.curve import Peak, Point, shares
from exercises.analysis.model import Member
from exercises.drawing.elastic_load import conjugate_supports, draw_conjugate
from exercises.drawing.wording import listed
from exercises.language.dimensions import ANGLE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.bending.shapes import shape_blocks
from exercises.solutions.bending.writer import Term, Wanted, Writer
from exercises.solutions.maths import name
from exercises.solutions.precision import added
from exercises.solutions.statics_words import product
from exercises.solutions.steps import Block, Equation, Picture, Step, Text

_LETTERS = ("{M'}", "{V'}")


def conjugate_steps(writer: Writer, wanted: Wanted, loaded: Sequence[Member]) -> Iterator[Step]:
    """`loaded` are the members whose whole load is asked for."""
    curve, beam = writer.curve, writer.curve.beam
    cuts = [point.x for point in wanted.points]
    shapes = shapes_of(curve, cuts)

    def slope(peak: Peak) -> Iterator[Block]:
        start = curve.slope.breaks[peak.piece]
        yield from _section(writer, shapes, Point(start, slope=True))
        yield Text(f"Add the load from there to ${writer.maths.x}$, and set the conjugate shear to zero:")

    def at_peak(point: Point) -> Iterator[Block]:
        finer = between(shapes_of(curve, [*cuts, point.x]), 0, point.x)
        if new := [shape for shape in finer if shape not in shapes]:
            yield from shape_blocks(writer, new)
        yield from _section(writer, finer, point)

    supports = listed(f"{escape(node)} is {kind}" for node, kind in conjugate_supports(conjugate_of(beam)))
    text = (
        f"{writer.conventions()} Load the conjugate beam with $M/EI$. Its shear $V'$ is the real slope, and "
        f"its moment $M'$ the real deflection. Its supports must allow just what the real ones do: {supports}."
    )
    figure = draw_conjugate(curve, writer.maths.notation, writer.plain_EI)
    yield Step("The conjugate beam", (Text(text), Picture(figure), *shape_blocks(writer, shapes)))
    yield Step("Load on each member", tuple(b for member in loaded for b in _load_on(writer, shapes, member)))
    yield Step("Reactions of the conjugate beam", tuple(_reactions(writer, shapes)))
    yield from writer.point_steps(wanted.points, lambda point: _section(writer, shapes, point))
    yield from writer.peak_steps(wanted.searches, slope, at_peak)


def _load_on(writer: Writer, shapes: Sequence[Shape], member: Member) -> Iterator[Block]:
    ends = writer.curve.beam.x(member.start), writer.curve.beam.x(member.end)
    symbol, total = f"W'_{{{name(member.name)}}}", area_between(writer.curve, *ends)
    yield writer.equation(writer.scaled(symbol), [(shape.area,) for shape in between(shapes, *ends)], total, 1)
    yield Equation((symbol, f"= {writer.over(total, ANGLE)}"))


def _loads(shapes: Sequence[Shape], point: Point) -> list[Term]:
    return [(shape.area, 1 if point.slope else point.x - shape.centroid) for shape in between(shapes, 0, point.x)]


def _unknowns(writer: Writer) -> dict[int, str]:
    """Those of the curve's constants that are reactions of the conjugate beam, by their number."""
    beam = writer.curve.beam
    first = beam.nodes[0]
    names = {k: f"R'_{{{name(node.name)}}}" for k, node in enumerate(beam.hinges, 2)}
    force = {} if first in beam.held("m") else {0: f"R'_{{{name(first.name)}}}"}
    return force | ({} if first in beam.held("y") else {1: writer.symbol(Point(0), _LETTERS)}) | names


def _reactions(writer: Writer, shapes: Sequence[Shape]) -> Iterator[Block]:
    curve, beam, unknowns = writer.curve, writer.curve.beam, _unknowns(writer)
    for condition in (one for one in curve.conditions if one.node != beam.nodes[0]):
        point, node = condition.point, escape(condition.node.name)
        action = "shear" if point.slope else "moment"
        yield Text(f"The conjugate beam has no {action} at {node}. From the left, with reactions $R'$ upwards:")
        weights, loads = shares(beam, point), _loads(shapes, point)
        terms = [product(writer.maths, [weights[k]], writer.scaled(R)) for k, R in unknowns.items() if weights[k]]
        yield Equation((*added([*terms, *(product(writer.maths, load) for load in loads)]), "= 0"))
    for k, symbol in unknowns.items():
        yield Equation((symbol, f"= {writer.over(curve.constants[k], LENGTH if k == 1 else ANGLE)}"))
    if (last := beam.nodes[-1]) not in beam.held("m"):
        symbol, total = f"R'_{{{name(last.name)}}}", conjugate_reaction(curve, last)
        forces = [*(curve.constants[k] for k in unknowns if k != 1), *(shape.area for shape in shapes)]
        yield Text("The vertical forces balance:")
        yield writer.equation(writer.scaled(symbol), [(-force,) for force in forces], total, 1)
        yield Equation((symbol, f"= {writer.over(total, ANGLE)}"))


def _section(writer: Writer, shapes: Sequence[Shape], point: Point) -> Iterator[Block]:
    curve = writer.curve
    how = "shear at {} is the sum of the upward forces" if point.slope else "moment at {} comes from the forces"
    yield Text(f"The conjugate {how.format(writer.where(point.x))} to its left:")
    terms = [*zip(curve.constants, shares(curve.beam, point), strict=True), *_loads(shapes, point)]
    yield writer.equation(
        writer.scaled(writer.symbol(point, _LETTERS)), terms, curve.at(point), 1 if point.slope else 2
    )
