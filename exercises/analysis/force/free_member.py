"""A member under its own loads, with nothing acting at its start."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from exercises.analysis import polynomials
from exercises.analysis.effects import Forces
from exercises.analysis.model import Action, DistributedLoad, Member, MemberLoad, PointLoad
from exercises.analysis.piecewise import Piecewise, breaks_at
from exercises.analysis.polynomials import Polynomial


@dataclass(frozen=True)
class FreeMember:
    axial: Piecewise
    shear: Piecewise
    moment: Piecewise
    end: Forces  # beyond any load at the very end

    def field(self, action: Action) -> Piecewise:
        return self.axial if action == "axial" else self.shear if action == "shear" else self.moment


def free_member(member: Member, loads: Sequence[MemberLoad]) -> FreeMember:
    points = [load for load in loads if isinstance(load, PointLoad)]
    spreads = [load for load in loads if isinstance(load, DistributedLoad)]
    places = [load.at for load in points] + [s for load in spreads for s in (load.start, load.end)]
    breaks = breaks_at(places, member.length)
    jumps = [Forces(0, 0, 0)] * len(breaks)
    for load in points:
        k = min(range(len(breaks)), key=lambda k: abs(float(breaks[k]) - float(load.at)))
        along, across = resolved(load, member)
        jumps[k] = Forces(jumps[k].axial - along, jumps[k].shear + across, jumps[k].moment - load.m)
    pulls, pushes = zip(*(_intensity(member, spreads, start, end) for start, end in pairwise(breaks)), strict=True)
    axial, N = _accumulated(breaks, [polynomials.scale(pull, -1) for pull in pulls], [jump.axial for jump in jumps])
    shear, V = _accumulated(breaks, pushes, [jump.shear for jump in jumps])
    moment, M = _accumulated(breaks, shear.pieces, [jump.moment for jump in jumps])
    return FreeMember(axial, shear, moment, Forces(N, V, M))


def resolved(load: PointLoad, member: Member) -> tuple[float, float]:
    """The force along the member, and the force to its left."""
    cos, sin, _ = member.direction
    return load.ft + load.fx * cos + load.fy * sin, load.fn + load.fy * cos - load.fx * sin


def shares(load: DistributedLoad, member: Member) -> tuple[float, float]:
    """What unit intensity gives along the member and to its left, per unit of the member's length."""
    cos, sin, _ = member.direction
    along, across = {"x": (cos, -sin), "y": (sin, cos), "n": (0, 1)}[load.direction]
    return (along * abs(across), across * abs(across)) if load.projected else (along, across)


def _intensity(
    member: Member, spreads: list[DistributedLoad], start: float, end: float
) -> tuple[Polynomial, Polynomial]:
    pull: Polynomial = ()
    push: Polynomial = ()
    for load in spreads:
        if load.start < (float(start) + float(end)) / 2 < load.end:
            slope = (load.last - load.first) / (load.end - load.start)
            line = (load.first + slope * (start - load.start), slope) if slope else (load.first,)
            along, across = shares(load, member)
            pull = polynomials.add(pull, polynomials.scale(line, along))
            push = polynomials.add(push, polynomials.scale(line, across))
    return pull, push


def _accumulated(breaks: tuple[float, ...], rates: Sequence[Polynomial], jumps: list[float]) -> tuple[Piecewise, float]:
    value, pieces = jumps[0], []
    for (start, end), rate, jump in zip(pairwise(breaks), rates, jumps[1:], strict=True):
        pieces.append(polynomials.integral(rate, value))
        value = polynomials.evaluate(pieces[-1], end - start) + jump
    return Piecewise(breaks, tuple(pieces)), value
