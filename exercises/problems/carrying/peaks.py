"""Routes to peaks, their positions and points of contraflexure: the diagram is drawn again from the wrong forces."""

import re
from collections.abc import Iterator, Sequence
from typing import cast

from exercises.analysis.effects import Effect, Internal
from exercises.analysis.extremes import Extreme
from exercises.analysis.model import Action, Member
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.spreading import Start, Sum, starts_from_sides, total
from exercises.marking.links import Curve, Diagram, Reading, Route
from exercises.problems.carrying.statics import between_ends, from_earlier_forces
from exercises.problems.carrying.terms import joined, listed
from exercises.problems.carrying.web import Entry, Web
from exercises.problems.quantities.declaration import Asked

_PEAK = re.compile(r"(max_abs|max|min)_(moment|shear|axial)(_at)?")
_ACTIONS: tuple[Action, ...] = ("axial", "shear", "moment")
MOST_MEMBERS = 12


def routes_to_peak(web: Web, entry: Entry, asked: Asked) -> Iterator[Route]:
    peak = _PEAK.fullmatch(asked.name)
    members = (asked.arguments or web.study.structure.members) if peak else asked.arguments[:1]
    if not (peak or asked.name == "contraflexure") or len(members) > MOST_MEMBERS:
        return
    which, action = cast(tuple[Extreme, Action], peak.groups()[:2] if peak else ("max", "moment"))
    fields = [web.study.method.final.field(member.name, action) for member in members]
    curves = tuple(Curve(listed(field.breaks), tuple(map(listed, field.pieces))) for field in fields)
    entry.diagram = Diagram(curves, which)
    readings: list[Reading] = ["zero"]
    if peak:
        member, s, turning = _place(members, fields, which)
        readings = ["peak_at" if peak[3] else "peak"]
        if turning:  # the student looks for zero shear, though a diagram that does not close may end higher
            readings.append("turning_at" if peak[3] else "turning")
        elif not peak[3]:
            yield from _at_corner(web, member, action, s, which)
    place = web.ask(f"{asked.name}_at", *asked.arguments) if peak and not peak[3] and len(members) == 1 else None
    for starts in ways_to(web, members, entry.position):
        lines = joined(web.errors((), errors) for start in starts for errors in error_line(start, action))
        yield from (Route(lines, reading) for reading in readings)
        if place and web.is_answered(place):
            yield Route((*lines, *web.value(place)), "ordinate")


def _place(members: Sequence[Member], fields: Sequence[Piecewise], which: Extreme) -> tuple[Member, float, bool]:
    """Where the true peak is, and whether the diagram turns smoothly there."""
    rough = [field.approximate() for field in fields]
    stations = [(value, k, s) for k, field in enumerate(rough) for s, value in field.stations()]
    _, k, s = max(stations, key=lambda found: {"max": found[0], "min": -found[0], "max_abs": abs(found[0])}[which])
    turning = s not in rough[k].breaks
    return members[k], s if turning else fields[k].breaks[rough[k].breaks.index(s)], turning


def _at_corner(web: Web, member: Member, action: Action, s: float, which: Extreme) -> Iterator[Route]:
    """A peak under a load or over a support is simply the force there."""
    for name in (action, f"{action}_before") if action != "axial" else (action,):
        there = web.value(web.ask(name, member, s))
        yield Route((*there, "abs") if which == "max_abs" else there)


def error_line(start: Start, action: Action) -> tuple[Sum, Sum]:
    return start[action], start["shear"] if action == "moment" else {}


def ways_to(web: Web, members: Sequence[Member], position: int) -> Iterator[Sequence[Start]]:
    """The errors at every member's start, by one line of working throughout."""
    structure, method = web.study.structure, web.study.method
    beams = not any(member.bar for member in members)
    if beams:
        yield from zip(*(starts_from_sides(structure, member) for member in members), strict=False)
        yield [between_ends(web, (), member) for member in members]
    effects: list[Effect] = [Internal(member.name, action, 0) for member in members for action in _ACTIONS]
    units = list(zip(method.redundants, method.units, strict=True))
    superposed = [total((effect.read(unit), {X: structure.one}) for X, unit in units) for effect in effects]
    for sums in (superposed, *from_earlier_forces(web, effects, position)):
        yield [dict(zip(_ACTIONS, sums[3 * k : 3 * k + 3], strict=True)) for k in range(len(members))]
