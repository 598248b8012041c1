"""A drawn part's question and key."""

import json
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from exercises.analysis.model import Member, Structure
from exercises.analysis.piecewise import Piecewise
from exercises.drawing.bare import draw_bare
from exercises.drawing.forces import positive_side
from exercises.drawing.geometry import Point
from exercises.language.dimensions import LENGTH
from exercises.language.expressions import ExpressionError
from exercises.language.measures import size_of
from exercises.language.units import Unit
from exercises.marking.drawn.judging import stored
from exercises.marking.drawn.key import DiagramKey, End, Plotted, Trace
from exercises.marking.drawn.marker import drawing_accuracy
from exercises.marking.key import Key
from exercises.marking.rules import USUAL
from exercises.problems.drawn.diagrams import Diagram
from exercises.problems.drawn.sketch import KeyPoint, Sketch, SketchMember
from exercises.problems.drawn.slips import Slips
from exercises.problems.draws import Draw
from exercises.problems.errors import at_line
from exercises.problems.keys import Form
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.statement import fill, prose
from exercises.problems.study import Study
from exercises.problems.tolerances import tolerance_of
from exercises.problems.variant import Part, Question


def drawn_parts(spec: ProblemSpec, draw: Draw, feedback: bool) -> Iterator[Part]:
    """`spec` is the problem as it was written."""
    numbers: list[str] = []
    shears: dict[str, float] = {}
    for name, part in spec.parts.items():
        if name not in draw.diagrams:
            numbers += map(str, draw.tables[name].cells if name in draw.tables else [name])
            continue
        assert draw.study
        diagram = draw.diagrams[name]
        unit = _unit(part, diagram, draw)
        size, carries = float(size_of(unit, draw.scope.units)), feedback and not part.qualitative
        slips = Slips(draw.study, {n: draw.answers[n] for n in numbers if carries and n in draw.answers})
        areas = tuple((n, factor / size) for n, factor in shears.items() if carries and diagram.action == "moment")
        traces = tuple(_traces(diagram, draw.study.structure, size, slips))
        whole = DiagramKey(diagram.action, traces, draw.scope.units.unit(LENGTH).text, part.qualitative, areas)
        tolerance = tolerance_of(spec, part, False, Form(Fraction(0), unit), draw.scope)
        scale = max([stored(whole.largest), *(() if part.qualitative else _other_keys(diagram, unit, draw))])
        key = Key(None, unit.text or None, diagram.asked.sign.sense, tolerance, scale, diagram=whole)
        yield Part(_question(str(name), part, diagram, key, unit, draw), key, json.dumps(key_drawing(whole)))
        if diagram.action == "shear" and not part.qualitative:
            shears[str(name)] = size


def key_drawing(diagram: DiagramKey) -> dict[str, Any]:
    """The key, as an answer. A qualitative one is scaled to a largest value of 1."""
    size = diagram.largest if diagram.qualitative else 1
    return {
        trace.member: {
            "points": [
                {"s": s, "before": _short(trace.curve.before(s) / size), "after": _short(trace.curve.at(s) / size)}
                for s in trace.points
            ],
            "shapes": [trace.shapes(*segment)[0] for segment in trace.segments],
            "peaks": [] if diagram.qualitative else [{"s": _short(s), "value": _short(v)} for s, v in trace.peaks()],
        }
        for trace in diagram.traces
    }


def _short(value: float) -> float:
    return float(stored(value))


def _kept(value: float) -> float:
    """Rounded, so that it is the same on any machine."""
    return float(f"{float(value):.12g}") + 0.0


def _unit(part: PartSpec, diagram: Diagram, draw: Draw) -> Unit:
    own = draw.scope.units.unit(diagram.asked.dimension)
    if part.unit and part.unit.dimension != own.dimension:
        with at_line(part.line):
            raise ExpressionError(f"the {diagram.asked.noun} cannot be given in {part.unit.label}")
    return part.unit or own


def _other_keys(diagram: Diagram, unit: Unit, draw: Draw) -> Iterator[Fraction]:
    """Those of the same kind, which share a tolerance floor."""
    for answer in draw.answers.values():
        if (answer.kind, answer.unit.dimension) == (diagram.asked.kind, unit.dimension):
            yield stored(abs(float(answer.value)) * float(answer.unit.factor / unit.factor))


def _traces(diagram: Diagram, structure: Structure, size: float, slips: Slips) -> Iterator[Trace]:
    previous = None
    for member, points, curve in zip(diagram.members, diagram.points, diagram.curves, strict=True):
        pieces = tuple(tuple(_kept(term / size) for term in piece) for piece in curve.pieces)
        yield Trace(
            member.name,
            (member.start.name, member.end.name),
            tuple(map(_kept, points)),
            Piecewise(tuple(map(_kept, curve.breaks)), pieces, _short(curve.noise / size)),
            (_end(structure, member, 0, diagram.action), _end(structure, member, 1, diagram.action)),
            () if diagram.action == "influence" else slips.along(member, diagram.action, size),
            previous is not None and _carries_on(structure, previous, member),
        )
        previous = member


def _carries_on(structure: Structure, previous: Member, member: Member) -> bool:
    straight = all(abs(float(a) - float(b)) < 1e-9 for a, b in zip(previous.direction, member.direction, strict=True))
    return straight and previous.end == member.start and len(structure.members_at(member.start.name)) == 2


def _end(structure: Structure, member: Member, k: int, action: Plotted) -> End:
    node = (member.start, member.end)[k].name
    support, alone = structure.support.get(node), len(structure.members_at(node)) == 1
    if action == "influence":
        return "support" if support and "y" in support.holds else ""
    if "moment" in structure.releases(member)[k] and action == "moment":
        return "hinge"
    if not alone:
        return ""
    return "free" if support is None else "" if "m" in {*support.holds, *support.springs} else "pin"


def _question(name: str, part: PartSpec, diagram: Diagram, key: Key, unit: Unit, draw: Draw) -> Question:
    assert draw.study
    if part.prompt:
        prompt = fill(part.prompt, draw.scope, draw.shown, inline=True)
    else:
        prompt = prose(f"{'Sketch' if part.qualitative else 'Draw'} the {diagram.asked.noun}", part.line, inline=True)
    label = "" if part.qualitative else unit.label
    sketch = _sketch(diagram, part.qualitative, label, draw.study)
    accuracy = drawing_accuracy(key, label, USUAL)
    return Question(name, prompt, label, diagram.asked.sign.hint, accuracy, part.points, sketch=sketch)


def _sketch(diagram: Diagram, qualitative: bool, unit: str, study: Study) -> Sketch:
    bare = draw_bare(study.structure, study.notation, diagram.members, dashed=diagram.action == "moment")
    members = []
    for member, places in zip(diagram.members, diagram.points, strict=True):
        between = [f"{study.notation.length(s)} from {member.start.name}" for s in places[1:-1]]
        points = tuple(map(KeyPoint, map(_kept, places), (member.start.name, *between, member.end.name)))
        start, end = map(_pair, bare.view.ends(member))
        positive = _pair(positive_side(bare.view.along(member), diagram.action == "moment", "tension"))
        members.append(SketchMember(member.name, _kept(member.length), points, start, end, positive))
    length_unit = "" if study.structure.exact else study.notation.unit(LENGTH)
    return Sketch(diagram.action, qualitative, unit, tuple(members), bare.figure, length_unit, bare.height)


def _pair(point: Point) -> tuple[float, float]:
    return round(point.real, 4) + 0.0, round(point.imag, 4) + 0.0
