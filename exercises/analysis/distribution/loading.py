"""The loads as the joints and spans receive them, and the moments that they cause while every joint is held."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from exercises.analysis.distribution.frame import End, Frame, Piece, Span
from exercises.analysis.force.free_member import free_member, resolved
from exercises.analysis.model import DistributedLoad, ImposedStrain, Member, MemberLoad, NodeLoad, PointLoad, Structure
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE


class Push(NamedTuple):
    x: float = 0
    y: float = 0

    def plus(self, other: "Push") -> "Push":
        return Push(difference(self.x, -other.x), difference(self.y, -other.y))


@dataclass(frozen=True)
class Loading:
    on_span: Mapping[str, Sequence[MemberLoad]]  # by the first member of the span, and placed along its line
    couples: Mapping[str, float]  # applied to each joint, clockwise
    at_hinges: Mapping[End, float]  # a couple on a hinged end cannot reach the joint
    overhangs: Mapping[End, float]  # the moment at the root of each
    pushes: Mapping[str, Push]  # on each joint, with the spans' loads shared by the lever rule

    def on(self, span: Span) -> Sequence[MemberLoad]:
        return self.on_span[span.ends[0].member]


def loading_of(frame: Frame) -> Loading:
    structure = frame.structure
    pushes: dict[str, Push] = defaultdict(Push)
    couples: dict[str, float] = defaultdict(int)
    at_hinges: dict[End, float] = dict.fromkeys(frame.hinged, 0)
    for name, load in _on_nodes(structure):
        pushes[load.node] = pushes[load.node].plus(Push(load.fx, load.fy))
        if End(name, load.node) in at_hinges:
            at_hinges[End(name, load.node)] -= load.m
        else:
            couples[load.node] -= load.m
    overhangs: dict[End, float] = {}

    def turning(node: str) -> float:
        return sum(moment for end, moment in overhangs.items() if end.node == node) - couples[node]

    for end in frame.overhangs:
        member, root, tip = structure.member[end.member], structure.node[end.node], structure.node[frame.far[end].node]
        shares = _levered(member, _inside(structure, member))
        outer = pushes[tip.name].plus(shares[tip.name])
        overhangs[end] = turning(tip.name) + difference((tip.x - root.x) * outer.y, (tip.y - root.y) * outer.x)
        pushes[root.name] = pushes[root.name].plus(outer).plus(shares[root.name])
    on_span = {}
    for span in frame.spans:
        loads: list[MemberLoad] = []
        offset = 0 * structure.one
        for k, piece in enumerate(span.pieces):
            node = (piece.member.start if piece.forwards else piece.member.end).name
            if k and (any(pushes[node]) or turning(node)):
                loads.append(PointLoad(span.line.name, offset, *pushes[node], m=turning(node)))
            loads += [_placed(load, span, piece, offset) for load in _inside(structure, piece.member)]
            offset += piece.member.length
        on_span[span.ends[0].member] = loads
        for node, share in _levered(span.line, loads).items():
            pushes[node] = pushes[node].plus(share)
    return Loading(
        on_span,
        {node: couples[node] for node in frame.joints},
        at_hinges,
        {end: moment for end, moment in overhangs.items() if end.node in frame.joints},
        {node: pushes[node] for node in frame.joints},
    )


def fixed_end_moments(line: Member, loads: Sequence[MemberLoad]) -> tuple[float, float]:
    """Those that leave the span with no change of slope or level from one end to the other."""
    if not loads or line.EI is None:
        return 0, 0
    L, free = line.length, free_member(line, loads)
    gradient = sum(load.gradient for load in loads if isinstance(load, ImposedStrain))
    thermal = line.EI * (line.alpha or 0) * gradient / (line.depth or 1)
    slope = free.moment.integral()
    area, lever = slope.at(L), slope.integral().at(L)
    first = difference(2 * area / L, 6 * lever / L**2)
    last = difference(first + 2 * area / L, free.end.moment)
    return first - thermal, last + thermal


def _end_under(member: Member, load: MemberLoad) -> str | None:
    if isinstance(load, PointLoad):
        for node, s in ((member.start, 0), (member.end, member.length)):
            if abs(float(load.at) - float(s)) <= SAME_PLACE * float(member.length):
                return node.name
    return None


def _on_nodes(structure: Structure) -> Iterator[tuple[str, NodeLoad]]:
    """A point load at the very end of a member acts on the node, and comes with the name of that member."""
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            yield "", load
        elif isinstance(load, PointLoad) and (node := _end_under(member := structure.member[load.member], load)):
            yield member.name, NodeLoad(node, *_in_axes(member, *resolved(load, member)), m=load.m)


def _inside(structure: Structure, member: Member) -> list[MemberLoad]:
    return [load for load in structure.loads_on[member.name] if not _end_under(member, load)]


def _in_axes(member: Member, along: float, across: float) -> Push:
    cos, sin, _ = member.direction
    return Push(difference(along * cos, across * sin), difference(along * sin, -across * cos))


def _levered(member: Member, loads: Sequence[MemberLoad]) -> dict[str, Push]:
    """The member does not stretch, so its load along the axis may be shared in any way: half goes to each end."""
    axial, shear, moment = free_member(member, loads).end if loads else (0, 0, 0)
    first, along = moment / member.length, -axial / 2
    return {
        member.start.name: _in_axes(member, along, first),
        member.end.name: _in_axes(member, along, difference(shear, first)),
    }


def _placed(load: MemberLoad, span: Span, piece: Piece, offset: float) -> MemberLoad:
    name, beyond = span.line.name, offset + piece.member.length
    if isinstance(load, PointLoad):
        if piece.forwards:
            return replace(load, member=name, at=offset + load.at)
        return replace(load, member=name, at=beyond - load.at, fn=-load.fn, ft=-load.ft)
    if isinstance(load, DistributedLoad):
        if piece.forwards:
            return replace(load, member=name, start=offset + load.start, end=offset + load.end)
        sign = -1 if load.direction == "n" else 1
        first, last = sign * load.last, sign * load.first
        return replace(load, member=name, first=first, last=last, start=beyond - load.end, end=beyond - load.start)
    return load
