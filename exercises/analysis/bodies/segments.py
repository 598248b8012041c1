"""N, V and M along each segment of a member, as sums over the forces on one side of a cut at x."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.analysis import polynomials
from exercises.analysis.bodies.forces import (
    ROUNDING,
    Force,
    components,
    intensity,
    normal,
    on_cut_face,
    point_on,
    resultants,
)
from exercises.analysis.bodies.layout import Joint, Layout, Piece, connected, forces_at
from exercises.analysis.force.free_member import shares
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import ACTIONS
from exercises.analysis.model import Action, DistributedLoad, PointLoad
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import SAME_PLACE, Piecewise, breaks_at
from exercises.analysis.polynomials import Polynomial

# With more forces than this beyond a member's end, the forces at that end stand for them.
MOST_FORCES = 6


@dataclass(frozen=True)
class Term:
    """size · share · (arm[0] + arm[1]·x)^power / divisor."""

    size: float
    share: float = 1
    arm: tuple[float, float] = (1, 0)
    power: int = 1
    divisor: int = 1


@dataclass(frozen=True)
class Segment:
    piece: Piece
    start: float
    end: float
    from_start: bool  # whether the free body lies on the side of the member's start
    carried: bool  # whether it stops at the piece's end, and takes the internal forces there
    terms: dict[Action, list[Term]]


def segments_of(state: ForceState, layout: Layout) -> Iterator[Segment]:
    """x runs from each member's start. Each segment takes the side with fewer forces."""
    openings = layout.openings()
    for piece in layout.pieces:
        sides = [_beyond(state, layout, openings, piece, from_start) for from_start in (True, False)]
        breaks = breaks_at(
            [*state.field(piece.member.name, "moment").breaks, piece.start.s, piece.end.s], piece.member.length
        )
        for start, end in pairwise(breaks):
            if piece.holds((float(start) + float(end)) / 2):
                both = [
                    Segment(piece, start, end, ahead, carried, _terms(state, piece, start, end, ahead, forces))
                    for ahead, (forces, carried) in zip((True, False), sides, strict=True)
                ]
                yield min(both, key=lambda segment: (segment.carried, _effort(segment)))


def from_origin(field: Piecewise, s: float) -> Polynomial:
    """The piece of the field that holds at s, with x measured from the member's start."""
    start, end, piece = next(one for one in field.cleaned().segments() if float(s) <= float(one[1]))
    shifted = polynomials.shift(piece, -start)
    return shifted if field.exact else tuple(c if abs(c) * end**k > field.noise else 0 for k, c in enumerate(shifted))


def _effort(segment: Segment) -> int:
    """A bracket that must be multiplied out counts for more."""
    return sum(1 + term.power * all(term.arm) for terms in segment.terms.values() for term in terms)


def _beyond(
    state: ForceState, layout: Layout, openings: Sequence[Joint], piece: Piece, from_start: bool
) -> tuple[list[Force], bool]:
    """The forces on all that hangs from one end of the piece, and whether the forces at that end stand for them."""
    joint = next(joint for joint in layout.joints if (joint.second if from_start else joint.first) is piece)
    forces = layout.forces_on({piece}, [joint])[len(layout.applied[piece]) :]
    if joint not in openings:
        groups = connected(layout.applied, [one for one in layout.joints if one is not joint and one not in openings])
        body = next(group for group in groups if (joint.first if from_start else joint.second) in group)
        forces = layout.forces_on(body, openings)
    forces = [force for force in forces if force.size]
    if len(forces) <= MOST_FORCES:
        return forces, False
    section = piece.start if from_start else piece.end
    sizes = zip(ACTIONS, forces_at(state, piece.member, section), strict=True)
    forces = [on_cut_face(piece.member, section.s, action, size) for action, size in sizes if size]
    return forces if from_start else [force.opposite() for force in forces], True


def _terms(
    state: ForceState, piece: Piece, start: float, end: float, from_start: bool, beyond: list[Force]
) -> dict[Action, list[Term]]:
    member, middle, sense = piece.member, (float(start) + float(end)) / 2, 1 if from_start else -1
    low, high = (piece.start.s, start) if from_start else (end, piece.end.s)
    forces, spread = list(beyond), []
    for load in state.structure.loads_on[member.name]:
        if isinstance(load, PointLoad) and piece.holds(load.at) and (load.at < middle) == from_start:
            forces += components(load, point_on(member, load.at), member)
        elif isinstance(load, DistributedLoad) and load.start < middle < load.end:
            spread.append(load)
        elif isinstance(load, DistributedLoad):
            forces += [resultant.force for resultant in resultants(member, load, low, high)]
    terms: dict[Action, list[Term]] = {action: [] for action in ACTIONS}
    for force in forces:
        across = force.along(normal(member))
        terms["axial"].append(Term(force.size, -sense * force.along(member.direction[:2])))
        terms["shear"].append(Term(force.size, sense * across))
        arm = _positive(-sense * force.about((member.start.x, member.start.y)), sense * across, middle)
        terms["moment"].append(replace(arm, size=force.size))
    for load in spread:
        for action, term in _spread_terms(piece, load, sense):
            terms[action].append(term)
    return {
        action: [term for term in own if term.size and term.share and any(term.arm)] for action, own in terms.items()
    }


def _positive(constant: float, slope: float, x: float) -> Term:
    """A lever arm, written so that it is a positive length at x."""
    sign = -1 if float(constant) + float(slope) * x < -SAME_PLACE * x else 1
    return Term(1, sign, (sign * constant, sign * slope))


def _spread_terms(piece: Piece, load: DistributedLoad, sense: int) -> Iterator[tuple[Action, Term]]:
    """The load between its edge and the cut: a rectangle as high as at the edge, and a triangle."""
    edge = max(load.start, piece.start.s) if sense > 0 else min(load.end, piece.end.s)
    slope = sense * difference(load.last, load.first, ROUNDING) / (load.end - load.start)
    along, across = shares(load, piece.member)
    arm = (-sense * edge, sense)
    for size, power in ((intensity(load, edge), 1), (slope, 2)):
        yield "axial", Term(size, -sense * along, arm, power, power)
        yield "shear", Term(size, sense * across, arm, power, power)
        yield "moment", Term(size, across, arm, power + 1, power * (power + 1))
