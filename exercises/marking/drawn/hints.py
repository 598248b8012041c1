"""What is wrong with a drawing, in the subject's words and with none of the key's values."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from exercises.marking.drawn.judging import Judged, credit_for, is_same, is_zero
from exercises.marking.drawn.key import DiagramKey, Plotted, Shape, Trace
from exercises.marking.drawn.reading import Drawn, Value
from exercises.marking.key import Key

HINTS = {
    "diagram-mirrored": "Every sign is reversed. Check the sign convention.",
    "diagram-unfinished": "some values or shapes are still empty. Type 0 for a zero.",
    "moment-at-hinge": "the moment at a hinge is zero.",
    "moment-at-pin": "the moment at a pinned end is zero, unless a couple acts there.",
    "moment-at-free": "the moment at a free end is zero, unless a couple acts there.",
    "shear-at-free": "the shear at a free end is zero, unless a point load acts there.",
    "axial-at-free": "the axial force at a free end is zero, unless a point load acts there.",
    "influence-at-support": "a load that stands on a rigid support goes straight into it, so the line is zero there.",
    "shear-must-jump": "the shear jumps under a point load, and at a support, by the size of the force.",
    "moment-must-jump": "the moment jumps where a couple acts.",
    "axial-must-jump": "the axial force jumps where a point load acts along the member.",
    "influence-must-jump": "the line jumps where the unit load crosses the section.",
    "shear-cannot-jump": "the shear jumps only under a point load or at a support.",
    "moment-cannot-jump": "the moment jumps only where a couple acts.",
    "axial-cannot-jump": "the axial force jumps only where a point load acts along the member.",
    "influence-cannot-jump": "the line jumps only where the released structure slides apart.",
    "shear-must-be-level": "where no load acts across the member, the shear is constant.",
    "axial-must-be-level": "where no load acts along the member, the axial force is constant.",
    "shear-must-slope": "under a uniform load the shear must slope, in a straight line: its slope is the load.",
    "axial-must-slope": "under a uniform load along the member, the axial force must slope, in a straight line.",
    "moment-must-be-straight": "where no load acts across the member, the moment is a straight line.",
    "influence-must-be-straight": "a part of the released structure that moves without bending gives a straight line.",
    "shear-must-curve": "under a load that varies, the shear is curved.",
    "axial-must-curve": "under a load that varies along the member, the axial force is curved.",
    "moment-must-curve": "under a distributed load the moment is curved.",
    "influence-must-curve": "where the released structure has to bend, the line is curved.",
    "shear-curves-wrongly": "a curve bends the wrong way. The shear is steepest where the load is greatest.",
    "axial-curves-wrongly": "a curve bends the wrong way. The axial force is steepest where the load is greatest.",
    "moment-curves-wrongly": "a curve bends the wrong way. The moment's slope is the shear.",
    "influence-curves-wrongly": "a curve bends the wrong way. Follow the deflected shape of the released structure.",
    "shear-ordinate": "check the values. The shear changes by the load between two sections.",
    "axial-ordinate": "check the values. Resolve the forces on one side of a cut along the member.",
    "moment-ordinate": "check the values. The moment changes by the area under the shear diagram.",
    "influence-ordinate": "check the ordinates. Release the quantity, and follow the displaced shape.",
    "shear-peak": "check the peaks. The shear turns where the distributed load passes through zero.",
    "axial-peak": "check the peaks. The axial force turns where the load along the member passes through zero.",
    "moment-peak": "check the peaks. The moment turns where the shear passes through zero.",
    "influence-peak": "check the peaks. The line turns where the displaced shape is level.",
}


class Hint(NamedTuple):
    name: str
    text: str


def hint_for(drawing: Mapping[str, Drawn], judged: Mapping[str, Judged], key: Key) -> Hint:
    """For a drawing that is not right. A broken rule of the subject comes before a wrong value."""
    diagram = key.diagram
    assert diagram
    if _is_mirrored(drawing, diagram, key):
        return Hint("diagram-mirrored", HINTS["diagram-mirrored"])
    faults = [
        (name, trace.member)
        for trace in diagram.traces
        for name in _faults(drawing[trace.member], judged[trace.member], trace, diagram.action, key)
    ]
    faults += _jump_faults(drawing, diagram, key)
    order = list(HINTS)
    name, member = min((fault for fault in faults if fault[0] in HINTS), key=lambda fault: order.index(fault[0]))
    return Hint(name, f"In {member}: {HINTS[name]}")


def _is_mirrored(drawing: Mapping[str, Drawn], diagram: DiagramKey, key: Key) -> bool:
    pairs = [pair for trace in diagram.traces for pair in _ordinates(drawing[trace.member], trace)]
    if not any(given for given, _ in pairs):
        pairs += [(v, t.curve.at(float(s))) for t in diagram.traces for s, v in drawing[t.member].peaks]
    mirrored = all(credit_for(given, -true, key) == 1 for given, true in pairs)
    return mirrored and any(credit_for(given, true, key) < 1 for given, true in pairs)


def _ordinates(drawn: Drawn, trace: Trace) -> list[tuple[Value, float]]:
    return [pair for ends in zip(drawn.ordinates, trace.ordinates, strict=True) for pair in zip(*ends, strict=True)]


def _faults(drawn: Drawn, judged: Judged, trace: Trace, action: Plotted, key: Key) -> Iterator[str]:
    ordinates = _ordinates(drawn, trace)
    if None in drawn.shapes or any(given is None for given, _ in ordinates):
        yield "diagram-unfinished"
    for end, k in zip(trace.ends, (0, -1), strict=True):
        if end and is_zero(ordinates[k][1], key) and not judged.ordinates[k].right:
            yield f"{action}-at-{end}"
    for segment, true, shape, item in zip(trace.segments, trace.ordinates, drawn.shapes, judged.shapes, strict=True):
        if not item.right:
            level = abs(true[0] - true[1]) <= trace.curve.noise
            yield f"{action}-{_shape_fault(action, shape, trace.shapes(*segment), level, key)}"
    if not all(item.right for item in judged.ordinates):
        yield f"{action}-ordinate"
    if not all(item.right for item in judged.peaks):
        yield f"{action}-peak"


def _shape_fault(action: Plotted, shape: Shape | None, allowed: tuple[Shape, ...], level: bool, key: Key) -> str:
    if allowed != ("straight",):
        return "must-curve" if shape == "straight" else "curves-wrongly"
    if action in ("moment", "influence"):
        return "ordinate" if shape == "straight" else "must-be-straight"
    if shape == "straight" and key.diagram and key.diagram.qualitative:
        return "ordinate"
    return "must-be-level" if level else "must-slope"


def _jump_faults(drawing: Mapping[str, Drawn], diagram: DiagramKey, key: Key) -> Iterator[tuple[str, str]]:
    """At each point within a member, and at each node between two that are in line."""
    previous: list[tuple[Value, float]] = []
    for trace in diagram.traces:
        own = _ordinates(drawing[trace.member], trace)
        sides = [*previous[-1:], *own] if trace.in_line else own[1:]
        for (before, true_before), (after, true_after) in list(pairwise(sides))[::2]:
            if credit_for(before, true_before, key) == credit_for(after, true_after, key) == 1:
                continue
            if before == after and not is_same(true_before, true_after, key):
                yield f"{diagram.action}-must-jump", trace.member
            elif before != after and abs(true_before - true_after) <= trace.curve.noise:
                yield f"{diagram.action}-cannot-jump", trace.member
        previous = own
