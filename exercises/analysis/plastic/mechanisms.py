"""The independent mechanisms, and the combination of them that governs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from exercises.analysis.effects import Internal
from exercises.analysis.piecewise import SAME_PLACE, Piecewise
from exercises.analysis.plastic.collapse import Collapse
from exercises.analysis.plastic.linkage import swaying
from exercises.analysis.plastic.moments import NOTHING, Array, Hinge, Moments, is_beam, null_space
from exercises.analysis.plastic.spans import Places, Span, is_tip, node_at, spans_of

MOST_SHIFTS = 60


@dataclass(frozen=True)
class Mechanism:
    kind: str  # cantilever, beam, sway, gable, joint, other or combined
    hinges: tuple[Hinge, ...]
    internal: float
    external: float  # of the unfactored loads; never negative
    span: Span | None = None
    inside: Internal | None = None  # a beam mechanism's middle hinge

    @property
    def factor(self) -> float:
        return self.internal / self.external if self.external else math.inf


@dataclass(frozen=True)
class Mechanisms:
    positions: tuple[Internal, ...]
    independent: tuple[Mechanism, ...]

    @property
    def redundancy(self) -> int:
        """The number of redundants that cause bending."""
        return len(self.positions) - len(self.independent)

    def weakest_in_spans(self) -> list[Mechanism]:
        """For each span that its loads can break."""
        loaded = [one for one in self.independent if one.span and one.external]
        spans = dict.fromkeys(one.span for one in loaded)
        return [min((one for one in loaded if one.span == span), key=lambda one: one.factor) for span in spans]


@dataclass(frozen=True)
class Combination:
    basis: Mechanisms  # with each hinge under a distributed load where it is at collapse
    multiples: tuple[float, ...]
    mechanism: Mechanism


def mechanisms_of(moments: Moments, placed: Sequence[Internal] = ()) -> Mechanisms:
    """A hinge under a distributed load goes where its beam mechanism is weakest, unless it is among `placed`."""
    places, spans = Places(moments), spans_of(moments.structure)
    sections = {span: _sections(places, span, placed) for span in spans}
    every = dict.fromkeys(places.position(section) for own in sections.values() for section in own)
    positions = tuple(filter(places.bends, every))
    fitting = null_space(moments.rows(positions)[:, 1:].T)
    kept: list[Mechanism] = []
    for found in _candidates(places, sections, positions, fitting):
        if len(kept) == fitting.shape[1]:
            break
        if moments.is_mechanism(found.hinges) and {hinge.section for hinge in found.hinges} <= set(positions):
            turns = np.array([rotations(one, positions) for one in (*kept, found)])
            if np.linalg.matrix_rank(turns, tol=1e-8) > len(kept):
                kept.append(found)
    return Mechanisms(positions, tuple(kept))


def combination_of(collapse: Collapse) -> Combination:
    moments = collapse.moments
    governing = _mechanism(Places(moments), "combined", collapse.hinges)
    basis = mechanisms_of(moments, [hinge.section for hinge in governing.hinges])
    columns = np.array([rotations(one, basis.positions) for one in basis.independent]).T
    multiples = np.linalg.lstsq(columns, rotations(governing, basis.positions))[0]
    multiples[np.abs(multiples) < 1e-7 * np.abs(multiples).max()] = 0
    unit = abs(float(multiples[multiples != 0][0]))
    hinges = sorted(governing.hinges, key=lambda hinge: basis.positions.index(hinge.section))
    scaled = _mechanism(Places(moments), "combined", [Hinge(at, turn / unit) for at, turn in hinges])
    return Combination(basis, tuple((multiples / unit).tolist()), scaled)


def rotations(mechanism: Mechanism, positions: Sequence[Internal]) -> list[float]:
    turns = dict(mechanism.hinges)
    return [turns.get(position, 0) for position in positions]


def hinged_ends(places: Places, span: Span) -> list[bool]:
    """A span's end needs no hinge at a pin, nor where an overhang can tip with it."""
    moments, structure = places.moments, places.moments.structure
    overhangs = [s for s in spans_of(structure) if is_beam(structure) and _hangs(places, s)]
    roots = {node.name for overhang in overhangs for node in overhang.nodes}
    tipping = [node_at(structure, end) in roots and not moments.rows([end])[0, 1:].any() for end in span.ends]
    return [places.bends(end) and not tips for end, tips in zip(span.ends, tipping, strict=True)]


def free_moment(moments: Moments, span: Span, member: str, ends: Sequence[bool] = (True, True)) -> Piecewise:
    """Along one member of the span and in that member's signs, with no moment at each of `ends`."""
    at_ends = [e.of(moments.free[e.member]) * span.senses[e.member] * on for e, on in zip(span.ends, ends, strict=True)]
    return moments.free[member].plus_line(*_line(span, member, [-M * span.senses[member] for M in at_ends]))


def _line(span: Span, member: str, at_ends: Sequence[float]) -> tuple[float, float]:
    slope = (at_ends[1] - at_ends[0]) / span.length
    return at_ends[0] + slope * span.distance(Internal(member, "moment", 0)), slope * span.senses[member]


def _hangs(places: Places, span: Span) -> bool:
    return any(is_tip(places.moments.structure, node) for node in (span.nodes[0], span.nodes[-1]))


def _sections(places: Places, span: Span, placed: Sequence[Internal]) -> list[Internal]:
    found = places.stops(span)
    given = [at for at in placed if at.member in span.senses and at not in map(places.position, found)]
    for low, high, middle in places.stretches(span):
        if not _hangs(places, span) and not any(low < span.distance(at) < high for at in given):
            found.append(_weakest(places, span, low, high, middle))
    return sorted([*found, *given], key=span.distance)


def _weakest(places: Places, span: Span, low: float, high: float, middle: Internal) -> Internal:
    """Moves the hinge to the peak of the diagram that it gives, until it stays. A peak at a stop leaves it be."""
    moments, ends, gap = places.moments, hinged_ends(places, span), SAME_PLACE * span.length
    held = [moments.strength(places.position(end)) * on for end, on in zip(span.ends, ends, strict=True)]
    free = {name: free_moment(moments, span, name, ends) for name in span.senses}
    at = middle
    for _ in range(MOST_SHIFTS):
        factor = _beam(places, span, at).factor
        factor = factor if math.isfinite(factor) else float(moments.scales[0]) / NOTHING
        excess: dict[Internal, float] = {}
        for name, field in free.items():
            for sign in (1, -1):
                net = field.scaled(sign * factor).plus_line(*_line(span, name, [-Mp for Mp in held]))
                excess |= {Internal(name, "moment", s): M for s, M in net.stations() if M > 0}
        within = [section for section in excess if low - gap < span.distance(section) < high + gap]
        last, at = at, max(within, key=excess.__getitem__, default=at)
        if min(span.distance(at), span.length - span.distance(at)) < gap:
            return middle
        if abs(span.distance(at) - span.distance(last)) < 1e-13 * span.length:
            break
    return at if low + gap < span.distance(at) < high - gap else middle


def _beam(places: Places, span: Span, inside: Internal) -> Mechanism:
    """With parts a and b, the hinges turn θ, θ(1 + a/b) and θ·a/b."""
    ratio = span.distance(inside) / (span.length - span.distance(inside))
    first, last = hinged_ends(places, span)
    turns = [(span.ends[0], -1.0 * first), (inside, 1 + ratio), (span.ends[1], -ratio * last)]
    hinges = [Hinge(section, turn * span.senses[section.member]) for section, turn in turns]
    return replace(_mechanism(places, "beam", hinges), span=span, inside=inside)


def _mechanism(places: Places, kind: str, turns: Sequence[Hinge]) -> Mechanism:
    hinges = places.mechanism(turns)
    work = places.moments.external_work(hinges)
    hinges = tuple(Hinge(section, -turn if work < 0 else turn) for section, turn in hinges)
    return Mechanism(kind, hinges, places.moments.internal_work(hinges), abs(work))


def _candidates(
    places: Places, sections: dict[Span, list[Internal]], positions: Sequence[Internal], fitting: Array
) -> Iterator[Mechanism]:
    moments = places.moments
    for span, own in sections.items():
        for section in own:
            if _hangs(places, span):
                yield replace(_mechanism(places, "cantilever", [Hinge(section, 1)]), span=span)
            elif SAME_PLACE < span.distance(section) / span.length < 1 - SAME_PLACE:
                yield _beam(places, span, section)
    joints = [places.ends_at(node.name) for node in moments.structure.nodes]
    for kind, hinges in swaying(moments.structure, list(sections)):
        yield _mechanism(places, kind, hinges)
    for ends in joints:
        yield _mechanism(places, "joint", [Hinge(end, 1 if end.s else -1) for end in ends if ends[1:]])
    for works in fitting.T:
        turns = works / [moments.strength(section) for section in positions]
        yield _mechanism(places, "other", list(map(Hinge, positions, (turns / np.abs(turns).max()).tolist())))
