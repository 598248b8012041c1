"""A drawing in words, and in a figure with its key."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise

from exercises.analysis.model import Member, Node
from exercises.analysis.piecewise import Piecewise
from exercises.drawing.comparison import Comparison, Layer, Stroke
from exercises.drawing.figure import Figure
from exercises.drawing.notation import MomentSide, Notation
from exercises.language.numerals import numeral
from exercises.language.units import UnitSystem
from exercises.marking.drawn.key import Trace
from exercises.marking.drawn.reading import Drawn, Value, read_drawing
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Key
from exercises.marking.rules import USUAL, Rules
from exercises.problems.drawn.sketch import Sketch, SketchMember

TITLES = {"axial": "Axial force", "shear": "Shear force", "moment": "Bending moment", "influence": "Influence line"}
BULGES = {"convex": 1, "concave": -1}
BULGE = 0.15  # of the largest value, for a curve with no peak to fix it
SHAPES = {"straight": "straight", "convex": "bulging towards positive", "concave": "bulging towards negative"}


def in_words(sketch: Sketch, key: Key, answer: object, rules: Rules = USUAL) -> list[str]:
    """A line for each member. Raises NotUnderstood."""
    drawing = read_drawing(answer, key, rules)
    return [f"{member.name}: {'; '.join(_phrases(sketch, member, drawing[member.name]))}." for member in sketch.members]


def overlay(sketch: Sketch, key: Key, own: str, answer: object, rules: Rules, side: MomentSide) -> Figure:
    """`own` is the key's own drawing. An answer that is not understood shows the key alone."""
    assert key.diagram
    diagram, sketch = key.diagram, sketch.drawn_on(side)
    drawing, description = (
        read_drawing(None, key, rules),
        [f"The key for {line}" for line in in_words(sketch, key, own)],
    )
    with suppress(NotUnderstood):
        drawing = read_drawing(answer, key, rules)
    size = max((abs(value) for drawn in drawing.values() for value in drawn.values), default=Fraction(0))
    factor = Fraction(diagram.largest) / size if sketch.qualitative and size else Fraction(1)
    first = sketch.members[0]
    scale = abs(complex(*first.end) - complex(*first.start)) / first.length
    layers = []
    for member, trace in zip(sketch.members, diagram.traces, strict=True):
        ends = (
            Node(n, x / scale, -y / scale) for n, (x, y) in zip(trace.nodes, (member.start, member.end), strict=True)
        )
        strokes = list(_strokes(drawing[member.name], trace, factor, BULGE * diagram.largest))
        layers.append(
            Layer(Member(member.name, next(ends), next(ends)), complex(*member.positive), trace.curve, strokes)
        )
    notes = [f"Drawn on the {side} side."] * (sketch.action == "moment")
    if any(layer.strokes for layer in layers):
        notes.insert(0, "The key is solid and shaded; the answer given is dashed.")
        description += [f"The answer given for {line}" for line in in_words(sketch, key, answer, rules)]
    caption = TITLES[sketch.action] + (f" ({sketch.unit})" if sketch.unit else "")
    comparison = Comparison(
        layers, Notation(UnitSystem("kN", diagram.length_unit)), sketch.height, not sketch.qualitative
    )
    return comparison.figure(scale, caption, notes, description)


def _strokes(drawn: Drawn, trace: Trace, factor: Fraction, bulge: float) -> Iterator[Stroke]:
    for (start, end), (first, last), shape in zip(trace.segments, drawn.ordinates, drawn.shapes, strict=True):
        if first is None or last is None:
            continue
        margin = 1e-6 * (end - start)
        peaks = {round(float(s) - start, 9): float(v) for s, v in drawn.peaks if start + margin < s < end - margin}
        knots = [(0.0, float(first * factor)), *peaks.items(), (end - start, float(last * factor))]
        pieces = []
        for k, ((a, low), (b, high)) in enumerate(pairwise(knots)):
            bow = 4 * bulge * BULGES.get(shape or "", 0)
            if peaks:  # level at the peak
                bow = (high - low) * ((k == 0) - (k == len(peaks))) * (shape in BULGES)
            pieces.append((low, (high - low + bow) / (b - a), -bow / (b - a) ** 2))
        yield start, Piecewise(tuple(s for s, _ in knots), tuple(pieces))


def _phrases(sketch: Sketch, member: SketchMember, drawn: Drawn) -> Iterator[str]:
    def written(value: Value) -> str:
        if value is None:
            return "empty"
        if sketch.qualitative:
            return "positive" if value > 0 else "negative" if value else "zero"
        return f"{numeral(value, 4)} {sketch.unit if value else ''}".rstrip()

    reached = drawn.ordinates[0][0]
    yield f"{written(reached)} at {member.points[0].label}"
    for point, (first, last), shape in zip(member.points[1:], drawn.ordinates, drawn.shapes, strict=True):
        if written(first) != written(reached):
            yield f"jumps to {written(first)}"
        yield f"{SHAPES.get(shape or '', 'no shape')} to {written(last)} at {point.label}"
        reached = last
    for s, value in drawn.peaks:
        yield f"a peak of {written(value)} at {numeral(s, 4)} {sketch.length_unit} from {member.points[0].label}"
