"""The plastic axis, the plastic modulus and the shape factor."""

from collections.abc import Iterator

from exercises.analysis.sections.plastic import Plastic, area_below, plastic_of
from exercises.analysis.sections.section import CrossSection
from exercises.drawing.sections.figure import draw_section
from exercises.solutions.precision import Precise
from exercises.solutions.sections.axes import AXES, Axis
from exercises.solutions.sections.writing import cells, fraction, heading, line, shape_name, sized
from exercises.solutions.steps import Block, Picture, Step, Table, Text

MODULUS = r"W_{\text{pl}}"


def plastic_step(section: CrossSection, name: str, with_factor: bool, maths: Precise) -> Step:
    axis = AXES[name]
    seen = axis.seen(section)
    plastic = plastic_of(seen)
    figure = draw_section(section, maths.notation, plastic=(axis.along, plastic.axis))
    picture = Picture(figure, "The plastic neutral axis (PNA).")
    blocks = [*_axis(seen, plastic, axis, maths), picture, *_modulus(seen, plastic, axis, maths)]
    if with_factor:
        numbers = fraction(maths.number(plastic.modulus), maths.number(seen.modulus))
        blocks += [
            Text("The shape factor compares it with the smaller elastic modulus, that of the fibre that yields first."),
            line(fraction(MODULUS, r"W_{\text{el}}"), numbers, maths.number(plastic.modulus / seen.modulus)),
        ]
    return Step(f"Plastic modulus about the {axis.direction} axis", tuple(blocks))


def _axis(seen: CrossSection, plastic: Plastic, axis: Axis, maths: Precise) -> Iterator[Block]:
    y, result = axis.along, sized(plastic.axis, 1, maths)
    opening = f"The plastic neutral axis has half the area, ${sized(seen.area / 2, 2, maths)}$, on each side."
    if not plastic.width:
        gap = " Any line in the gap does so; take the middle one." * plastic.gap
        yield Text(f"{opening}{gap} Measured from {axis.datum(seen)}, it is at")
        yield line(f"{y}_p", result)
        return
    before, start = area_below(seen, plastic.start), maths.number(plastic.start)
    fine = maths.for_sum([seen.area / 2], seen.area / 2 - before)
    so_far = f" Up to ${y} = {start}$ there is ${sized(before, 2, fine)}$." if before else ""
    yield Text(
        f"{opening} Start from the {axis.edges[0]} edge.{so_far} "
        f"From there the material measures ${sized(plastic.width, 1, maths)}$ along the axis."
    )
    needed = fine.number(seen.area / 2) + (f" - {fine.number(before)}" if before else "")
    numbers = f"{start} + " * bool(plastic.start) + fraction(needed, maths.number(plastic.width))
    yield line(f"{y}_p", numbers, result)


def _modulus(seen: CrossSection, plastic: Plastic, axis: Axis, maths: Precise) -> Iterator[Block]:
    yield Text("Add the first moments of the pieces on both sides, with $e$ from the axis to each piece's centroid.")
    fine = maths.for_sum([piece.area * piece.arm for piece in plastic.pieces], plastic.modulus)
    head = (heading(latex, n, seen, maths) for latex, n in (("A", 2), ("e", 1), ("A e", 3)))
    rows = tuple(
        (f"{shape_name(seen, p.shape)}, {axis.sides[p.above]}", *cells((p.area, p.arm, p.area * p.arm), fine))
        for p in plastic.pieces
    )
    yield Table(("Piece", *head), rows, ("Sum", *cells((seen.area, None, plastic.modulus), fine)))
    yield line(MODULUS, r"\sum A e", sized(plastic.modulus, 3, maths))
