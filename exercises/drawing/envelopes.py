"""The greatest and least shear or moment at every section. The curves join the values at close sections."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from exercises.analysis.influence.absolute import Peak
from exercises.analysis.influence.envelopes import Envelope
from exercises.analysis.model import Member, Structure
from exercises.analysis.piecewise import Piecewise, breaks_at
from exercises.drawing import style
from exercises.drawing.figure import Figure
from exercises.drawing.forces import positive_side
from exercises.drawing.geometry import Point, unit
from exercises.drawing.labels import around
from exercises.drawing.notation import Notation
from exercises.drawing.plot import largest, plot
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.view import fit
from exercises.drawing.wording import kind
from exercises.language.dimensions import FORCE, MOMENT

DIVISIONS = 20
BEAM_HEIGHT, FRAME_HEIGHT, USUAL_MEMBER, NEAR = 80, 50, 130, 45


def draw_envelope(
    structure: Structure, envelopes: Sequence[Envelope], peaks: Sequence[Peak], notation: Notation, values: bool
) -> Figure:
    """`peaks` are marked with their places. Without `values` it shows the shape alone, for a problem in symbols."""
    moment, notation = envelopes[0].action == "moment", notation.results
    curves = [(e.member, _curve(e.approximate(), sign, peaks)) for e in envelopes for sign in (1, -1)]
    height = BEAM_HEIGHT if kind(structure) == "beam" else FRAME_HEIGHT
    scale = height / (max(largest(curve) for _, curve in curves) or 1)
    marks = list(_marks(curves, peaks, notation)) if values else []

    def draw(sketch: Sketch) -> None:
        def offset(member: Member) -> Point:
            return scale * positive_side(sketch.view.along(member), moment, notation.moment_side)

        sketch.name_nodes()
        for member in structure.members:
            sketch.canvas.line(style.GHOST if member.bar else style.AXIS, *sketch.view.ends(member))
        for point in sketch.view.node.values():
            sketch.canvas.circle(style.DOT, point, 2.2)
        for member, curve in curves:
            plot(sketch.canvas, sketch.view, member, curve, offset(member))
        marked: list[tuple[Point, bool]] = []
        for member, s, value, lines in marks:
            tip = sketch.view.point(member, s) + offset(member) * value
            if all(abs(tip - other) > (NEAR if is_peak else 3) for other, is_peak in marked):
                marked.append((tip, len(lines) > 1))
                sketch.canvas.circle(style.MARK, tip, 1.8)
                sketch.canvas.label(lines, style.VALUE_FONT, tip, around(tip, unit(offset(member) * value)))

    canvas = with_room(fit(structure, USUAL_MEMBER), notation, draw).canvas
    caption = "Bending moment envelope" if moment else "Shear force envelope"
    caption += f" ({notation.unit(MOMENT if moment else FORCE)})" if values else ""
    side = f"Drawn on the {notation.moment_side} side."
    note = side if moment else "Positive shear turns a piece of the member clockwise."
    note += "" if values else " The shape is for typical values of the symbols."
    canvas.notes([caption], style.CAPTION_FONT, gap=12)
    canvas.notes([note], gap=1)
    sentences = [f"{m.name}: {lines[0]} at {notation.length(s)} from {m.start.name}." for m, s, _, lines in marks]
    return canvas.figure(caption, [f"{caption}. {note}", *([" ".join(sentences)] if sentences else [])])


def _curve(envelope: Envelope, sign: int, peaks: Sequence[Peak]) -> Piecewise:
    own = [float(peak.s) for peak in peaks if peak.envelope.member.name == envelope.member.name]
    places = breaks_at([*envelope.sections(DIVISIONS), *own], envelope.length)
    shares = [envelope.placing(s, sign).value for s in places]
    pieces = []
    for (start, end), (first, last) in zip(pairwise(places), pairwise(shares), strict=True):
        low, high = envelope.fixed.at(start) + first, envelope.fixed.before(end) + last
        pieces.append((low, (high - low) / (end - start)))
    curve = Piecewise(places, tuple(pieces))
    return curve.with_noise(1e-9 * largest(curve))


def _marks(
    curves: Sequence[tuple[Member, Piecewise]], peaks: Sequence[Peak], notation: Notation
) -> Iterator[tuple[Member, float, float, list[str]]]:
    """The peaks, then each member's ends and middle."""
    for peak in peaks:
        member, s, value = peak.envelope.member, float(peak.s), float(peak.value)
        if value and 0 < s < member.length:
            yield member, s, value, [notation.number(value), f"{notation.length(s)} from {member.start.name}"]
    for member, curve in curves:
        for s in (0, curve.length / 2, curve.length):
            if value := curve.at(s):
                yield member, s, value, [notation.number(value)]
