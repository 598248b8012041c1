"""The M/EI diagram: on its own, or as the load on a conjugate beam."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from exercises.analysis.bending.conjugate import conjugate_of
from exercises.analysis.bending.curve import Curve
from exercises.analysis.model import Member, Structure
from exercises.analysis.piecewise import Piecewise
from exercises.drawing import style
from exercises.drawing.dimensions import draw_dimensions
from exercises.drawing.figure import Figure
from exercises.drawing.geometry import UP
from exercises.drawing.marks import Marks
from exercises.drawing.members import draw_members
from exercises.drawing.notation import Notation, is_formula
from exercises.drawing.plot import NoFormula, largest, plot, stretches
from exercises.drawing.sketch import Sketch, with_room
from exercises.drawing.supports import draw_supports
from exercises.drawing.view import fit
from exercises.language.dimensions import MOMENT

HEIGHT, USUAL_MEMBER = 72, 80
ARROW_GAP, SHORTEST_ARROW, BARB = 24, 14, 3 + 7j


def draw_curvature(curve: Curve, notation: Notation, EI: str) -> Figure:
    """`EI` names the stiffness that the values are over."""
    beam = curve.beam
    spans = zip(beam.members, beam.nodes, beam.nodes[1:], strict=False)
    bare = Structure(beam.nodes, tuple(Member(member.name, left, right, EI=1) for member, left, right in spans), ())
    return _figure(curve, bare, notation, EI, loaded=False)


def draw_conjugate(curve: Curve, notation: Notation, EI: str) -> Figure:
    return _figure(curve, conjugate_of(curve.beam), notation, EI, loaded=True)


def conjugate_supports(conjugate: Structure) -> Iterator[tuple[str, str]]:
    """Each node that is an end, a hinge or a support, with which it is."""
    for node in conjugate.nodes:
        holds = conjugate.support[node.name].holds if node.name in conjugate.support else frozenset()
        if "m" in holds:
            yield node.name, "a fixed end" if "y" in holds else "a sliding end"
        elif node.name in conjugate.hinges:
            yield node.name, "a hinge on a simple support" if holds else "a hinge"
        elif holds or node in (conjugate.nodes[0], conjugate.nodes[-1]):
            yield node.name, "a simple support" if holds else "a free end"


def _figure(curve: Curve, structure: Structure, notation: Notation, EI: str, loaded: bool) -> Figure:
    fields, write = _by_member(curve), notation.results.number
    peak = largest(curve.curvature)

    def draw(sketch: Sketch) -> None:
        sketch.name_nodes()
        if loaded:
            draw_members(sketch)
            draw_supports(sketch, labelled=False)
        marks = Marks(sketch, write)
        for member, field in zip(structure.members, fields, strict=True):
            if not loaded:
                sketch.canvas.line(style.AXIS, *sketch.view.ends(member))
            if not field.is_zero:
                plot(sketch.canvas, sketch.view, member, field, UP * HEIGHT / peak)
                marks.add(member, stretches(field), UP * HEIGHT / peak)
                if loaded:
                    _arrows(sketch, member, field.approximate(), HEIGHT / peak)
        for point in () if loaded else sketch.view.node.values():
            sketch.canvas.circle(style.DOT, point, 2.2)
        marks.label()
        draw_dimensions(sketch)

    canvas = with_room(fit(structure, USUAL_MEMBER), notation, draw).canvas
    formulas = any(is_formula(c) for piece in curve.curvature.pieces for c in piece)
    over = f"{'× 1' if formulas else notation.unit(MOMENT)}/{EI}"
    caption = f"{'Conjugate beam, loaded by M/EI' if loaded else 'M/EI'} ({over})"
    note = "The load acts upwards where the real beam sags." if loaded else "Sagging is positive, and drawn upwards."
    canvas.notes([caption], style.CAPTION_FONT, gap=12)
    canvas.notes([note], gap=1)
    supports = [f"{node} is {kind}." for node, kind in conjugate_supports(structure)] if loaded else []
    values = [_described(member, field, notation) for member, field in zip(structure.members, fields, strict=True)]
    return canvas.figure(caption, [" ".join([f"{caption}.", note, *supports]), *values])


def _by_member(curve: Curve) -> list[Piecewise]:
    beam, whole = curve.beam, curve.curvature
    noise = 0 if whole.exact else 1e-10 * largest(whole)
    cuts = [next(k for k, x in enumerate(whole.breaks) if beam.same(x, beam.x(node))) for node in beam.nodes]
    return [
        replace(
            whole, breaks=tuple(x - whole.breaks[i] for x in whole.breaks[i : j + 1]), pieces=whole.pieces[i:j]
        ).with_noise(noise)
        for i, j in pairwise(cuts)
    ]


def _arrows(sketch: Sketch, member: Member, field: Piecewise, scale: float) -> None:
    count = max(1, round(field.length * sketch.view.scale / ARROW_GAP))
    for s in (field.length * (k + 0.5) / count for k in range(count)):
        foot, height = sketch.view.point(member, s), field.at(s) * scale
        if abs(height) >= SHORTEST_ARROW:
            tip, barb = foot + UP * height, BARB if height > 0 else -BARB
            sketch.canvas.line(style.BAND_ARROW, foot, tip)
            sketch.canvas.line(style.BAND_ARROW, tip + barb, tip, tip - barb.conjugate())


def _described(member: Member, field: Piecewise, notation: Notation) -> str:
    stations = [(s, v) for stretch in stretches(field) for s, v in stretch.stations if not isinstance(v, NoFormula)]
    values = (f"{notation.results.number(value)} at {notation.results.length(s)}" for s, value in stations)
    return f"{member.name}, measured from {member.start.name}: {'; '.join(dict.fromkeys(values))}."
