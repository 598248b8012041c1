"""A beam as a sum of standard cases: cantilevers, and one simple span between its outermost supports.

A load on an overhang bends it as a cantilever, and puts a couple on the span. A redundant reaction is one more load.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from exercises.analysis.bending.beam import Beam, runs_right
from exercises.analysis.bending.curve import Point
from exercises.analysis.bending.standard import CANTILEVER, SPAN, WHOLE_SPAN, Formula, Kind
from exercises.analysis.effects import State
from exercises.analysis.force.free_member import resolved, shares
from exercises.analysis.model import DistributedLoad, Load, Node, NodeLoad, PointLoad
from exercises.analysis.numbers import difference

NAME = "superposition"


@dataclass(frozen=True)
class Case:
    kind: Kind
    size: float  # downwards; a couple is clockwise, seen with the distance from `root` running to the right
    root: float  # the fixed end of a cantilever, or the left-hand end of the span
    way: int  # a cantilever runs to the right (1) or the left (-1); 0 is the span
    a: float
    handed_on: bool = False  # the couple that an overhang puts on the span


@dataclass(frozen=True)
class Share:
    """What one case adds to a slope or a deflection."""

    case: Case
    formula: Formula
    lengths: dict[str, float]
    origin: float  # where the formula's x is measured from
    sign: int  # turns the formula's sense into upwards or anticlockwise
    lever: float | None = None  # along an overhang, which turns with the end of the span

    @property
    def value(self) -> float:
        return self.sign * self.case.size * self.formula.value(self.lengths) * (self.lever or 1)


@dataclass(frozen=True)
class _Spread:
    start: float
    end: float
    first: float  # downwards
    last: float

    def at(self, x: float) -> float:
        return difference(self.first, (self.first - self.last) * (x - self.start) / (self.end - self.start))


def base_of(beam: Beam) -> tuple[Node, Node] | None:
    """The ends of the simple span, or a fixed support twice over. None if the beam has neither."""
    held = beam.held("y")
    if fixed := [node for node in held if node in beam.held("m")]:
        return fixed[0], fixed[0]
    return (held[0], held[-1]) if held[1:] else None


def redundant_loads(beam: Beam, base: tuple[Node, Node], state: State) -> list[NodeLoad]:
    forces = [NodeLoad(n.name, fy=state.reaction(n.name, "y")) for n in beam.held("y") if n not in base]
    couples = [NodeLoad(n.name, m=state.reaction(n.name, "m")) for n in beam.held("m") if base != (n, n)]
    return forces + couples


def cases_of(beam: Beam, base: tuple[Node, Node], loads: Sequence[Load]) -> list[Case]:
    left, right = map(beam.x, base)
    regions = [(left, -1, 0 * left, left), (left, 0, left, right), (right, 1, right, beam.length)]
    cases = []
    for x, force, couple in _points(beam, loads):
        way = -1 if beam.is_past(left, x) else int(beam.is_past(x, right))
        root = right if way > 0 else left
        a = abs(x - root)
        cases += [Case("point", force, root, way, a), Case("couple", couple * (way or 1), root, way, a)]
    for spread in _spreads(beam, loads):
        for root, way, low, high in regions:
            start, end = max(spread.start, low), min(spread.end, high)
            if beam.is_past(end, start):
                near, far = (end, start) if way < 0 else (start, end)
                cases += [*_from_root(spread, root, way, far, 1), *_from_root(spread, root, way, near, -1)]
    cases = [case for case in cases if case.size and _bends(beam, case, right - left)]
    return cases + (list(_end_couples(cases, left, right)) if base[0] != base[1] else [])


def shares_at(beam: Beam, base: tuple[Node, Node], cases: Iterable[Case], point: Point) -> list[Share]:
    left, right = map(beam.x, base)
    found = []
    for case in cases:
        if not case.way:
            found.append(_on_span(beam, case, right - left, point))
        elif beam.is_past(x := (point.x - case.root) * case.way, 0):
            formula, lengths = CANTILEVER[case.kind][beam.is_past(x, case.a)], {"a": case.a, "x": x}
            formula = (formula.slope() if point.slope else formula).familiar(lengths, "a")
            found.append(Share(case, formula, lengths, case.root, -case.way if point.slope else -1))
    return [share for share in found if share.value]


def _on_span(beam: Beam, case: Case, span: float, point: Point) -> Share:
    x = point.x - case.root
    on = min(max(x, 0 * span), span)
    lever = None if point.slope or beam.same(on, x) else x - on
    whole = case.kind in WHOLE_SPAN and beam.same(case.a, span)
    beyond = beam.is_past(on, case.a)
    formula = WHOLE_SPAN[case.kind] if whole else SPAN[case.kind][beyond]
    lengths = {"L": span, "a": case.a, "b": difference(span, case.a), "x": difference(span, on) if beyond else on}
    turns = point.slope or lever is not None
    formula = (formula.slope() if turns else formula).familiar(lengths, "L")
    sign = 1 if turns and beyond else -1
    origin = case.root + span if beyond else case.root
    return Share(case, formula, lengths, origin, -sign if lever and lever < 0 else sign, abs(lever) if lever else None)


def _bends(beam: Beam, case: Case, span: float) -> bool:
    """Whether it does more than go straight into a support."""
    if case.kind == "couple" and not case.way:
        return beam.is_past(span, 0)
    on_support = case.kind == "point" and not case.way and beam.same(case.a, span)
    return beam.is_past(case.a, 0) and not on_support


def _from_root(spread: _Spread, root: float, way: int, x: float, sign: int) -> Iterator[Case]:
    """The load's line, from the root as far as x."""
    yield Case("uniform", sign * spread.at(x), root, way, abs(x - root))
    yield Case("triangle", sign * difference(spread.at(root), spread.at(x)), root, way, abs(x - root))


def _end_couples(cases: Sequence[Case], left: float, right: float) -> Iterator[Case]:
    for way, a in ((-1, 0 * left), (1, right - left)):
        if moment := sum(_root_moment(case) for case in cases if case.way == way):
            yield Case("couple", way * moment, left, 0, a, handed_on=True)


def _root_moment(case: Case) -> float:
    arms = {"point": case.a, "couple": 1, "uniform": case.a**2 / 2, "triangle": case.a**2 / 6}
    return case.size * arms[case.kind]


def _points(beam: Beam, loads: Sequence[Load]) -> Iterator[tuple[float, float, float]]:
    """The place of each, its downward force and its clockwise couple."""
    for load in loads:
        if isinstance(load, NodeLoad):
            yield beam.x(beam.structure.node[load.node]), -load.fy, -load.m
        elif isinstance(load, PointLoad):
            member = beam.structure.member[load.member]
            yield beam.place(member, load.at), resolved(load, member)[1] * (-1 if runs_right(member) else 1), -load.m


def _spreads(beam: Beam, loads: Sequence[Load]) -> list[_Spread]:
    """A load that runs on from one member to the next is one load."""
    spreads = [_spread(beam, load) for load in loads if isinstance(load, DistributedLoad)]
    joined: list[_Spread] = []
    for new in sorted(spreads, key=lambda spread: float(spread.start)):
        for k, old in enumerate(joined):
            in_line = not difference(old.last, new.first) and not difference(old.at(new.end), new.last)
            if in_line and beam.same(old.end, new.start):
                joined[k] = replace(old, end=new.end, last=new.last)
                break
        else:
            joined.append(new)
    return joined


def _spread(beam: Beam, load: DistributedLoad) -> _Spread:
    member = beam.structure.member[load.member]
    start, end, left = beam.place(member, load.start), beam.place(member, load.end), shares(load, member)[1]
    if runs_right(member):
        return _Spread(start, end, -left * load.first, -left * load.last)
    return _Spread(end, start, left * load.last, left * load.first)
