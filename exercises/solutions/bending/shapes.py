"""The table of the standard shapes that make up an M/EI diagram."""

from collections.abc import Iterator, Sequence

from exercises.analysis.bending.areas import Shape
from exercises.language.dimensions import LENGTH, MOMENT
from exercises.solutions.bending.writer import Writer
from exercises.solutions.statics_words import heading, product, raised
from exercises.solutions.steps import Block, Table, Text

_NOTES = {
    "parabola": "Under a distributed load $w$, a parabola of area $wb^3/12$ stands on the chord of a length $b$.",
    "cubic": "Where that load grows by $w'$, add a cubic of area $w'b^3/24$, with its centroid at $8b/15$.",
}
_FRACTIONS = {"rectangle": "", "triangle": "2", "parabola": "12", "cubic": "24"}


def shape_blocks(writer: Writer, shapes: Sequence[Shape]) -> Iterator[Block]:
    if not shapes:
        yield Text("The bending moment is zero throughout, so the diagram has no area.")
        return
    maths = writer.maths
    notes = [note for kind, note in _NOTES.items() if any(shape.kind == kind for shape in shapes)]
    if notes and not writer.curve.beam.is_uniform:
        notes.append("Like $M$, the load is multiplied by $EI_0/EI$.")
    yield Text(" ".join(["Divide the diagram into standard shapes.", *notes]))
    head = (
        f"Shape, and range of ${maths.x}$",
        heading(f"Area × ${writer.EI}$", MOMENT * LENGTH, maths, (shape.area for shape in shapes)),
        heading(f"Centroid ${maths.x}$", LENGTH, maths, (shape.centroid for shape in shapes)),
    )
    yield Table(head, tuple(_row(writer, shape) for shape in shapes))


def _row(writer: Writer, shape: Shape) -> tuple[str, ...]:
    maths = writer.maths
    width = raised(maths.number(shape.end - shape.start), 3 if shape.kind in _NOTES else 1)
    size = product(maths, [abs(shape.height)], "" if width == "1" else width, r" \times ")
    size = rf"\frac{{{size}}}{{{_FRACTIONS[shape.kind]}}}" if _FRACTIONS[shape.kind] else size
    sides = dict.fromkeys(["-" * (shape.height < 0) + size, maths.number(shape.area)])
    extent = f"${maths.number(shape.start)}$ to ${maths.number(shape.end)}$"
    return f"{shape.kind.capitalize()}, {extent}", f"${' = '.join(sides)}$", f"${maths.number(shape.centroid)}$"
