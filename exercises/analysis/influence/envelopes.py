"""The worst shear or moment at every section of a member, under the fixed loads and the moving load together."""

from dataclasses import dataclass, replace
from typing import Literal

from exercises.analysis.effects import Internal
from exercises.analysis.force.free_member import free_member
from exercises.analysis.influence.curves import area_between, summed, window
from exercises.analysis.influence.lines import Influences, Line, Response, line_of
from exercises.analysis.influence.moving import Leg, Moving
from exercises.analysis.influence.placing import Placing, worst_placing
from exercises.analysis.model import DistributedLoad, Member, Node
from exercises.analysis.piecewise import Piecewise, breaks_at

Bending = Literal["shear", "moment"]


@dataclass(frozen=True)
class Envelope:
    """The line for any section is those for the member's two end moments, plus that of a simple span."""

    member: Member
    action: Bending
    moving: Moving
    fixed: Piecewise  # under the structure's own loads
    ends: tuple[Line, Line]

    @property
    def cosine(self) -> float:
        """The share of a downward load that acts across the member."""
        return self.member.direction[0]

    @property
    def length(self) -> float:
        return self.fixed.length

    @property
    def leg(self) -> Leg | None:
        """Where the moving load bears on the member itself."""
        return None if self.member.bar else self.moving.path.leg(self.member.name)

    def approximate(self) -> "Envelope":
        first, last = (line.approximate() for line in self.ends)
        moving, fixed = self.moving.approximate(), self.fixed.approximate()
        start, end = (Node(n.name, float(n.x), float(n.y), float(n.z)) for n in (self.member.start, self.member.end))
        return Envelope(replace(self.member, start=start, end=end), self.action, moving, fixed, (first, last))

    def line(self, s: float) -> Line:
        L, (first, last) = self.length, self.ends
        a, b = (1 - s / L, s / L) if self.action == "moment" else (-1 / L, 1 / L)
        curve = first.curve.scaled(a) + last.curve.scaled(b)
        if leg := self.leg:
            near, far = (a, -b) if self.action == "moment" else (a, a)
            span = Piecewise((0, s, L), ((0, near), (b * (L - s), far))).scaled(self.cosine)
            curve += window(leg.turned(window(span, 0, L)), -leg.start, curve.length - leg.start)
        points = [(x, a * p + b * q) for (x, p), (_, q) in zip(first.points, last.points, strict=True)]
        return line_of(curve, points, float(L) if self.action == "moment" else 1)

    def placing(self, s: float, sign: int) -> Placing:
        return worst_placing(self.line(s), self.moving, sign)

    def fixed_at(self, s: float, sign: int) -> float:
        """At a jump, on the worse side."""
        return max(self.fixed.at(s), self.fixed.before(s), key=lambda value: sign * float(value))

    def at(self, s: float, sign: int) -> float:
        return self.fixed_at(s, sign) + self.placing(s, sign).value

    def under_axle(self, offsets: tuple[float, ...], k: int) -> Piecewise:
        """The train's moment under axle k, as that axle crosses the member."""
        leg, L = self.leg, self.length
        assert leg
        rising, falling = Piecewise.over(L, 0, 1 / L), Piecewise.over(L, L / L, -1 / L)
        terms = []
        for load, offset in zip(self.moving.axles, offsets, strict=True):
            ahead = offset - offsets[k]
            first, last = (leg.turned(window(end.curve, leg.start + ahead, leg.end + ahead)) for end in self.ends)
            ahead = ahead if leg.forward else -ahead
            own, section = (falling, rising) if ahead > 0 else (rising, falling)
            span = (window(own, ahead, L + ahead) * section).scaled(L * self.cosine)
            terms.append((first * falling + last * rising + span).scaled(load))
        return summed(terms)

    def under_spreads(self, placing: Placing) -> Piecewise:
        """The moment along the member from the placing's patch and live load, held where they are."""
        L, leg = self.length, self.leg
        first, last = (
            sum(w * area_between(end.curve, region.start, region.end) for w, region in placing.spreads)
            for end in self.ends
        )
        loads = [
            DistributedLoad(self.member.name, "y", -w, -w, min(leg.s(start), leg.s(end)), max(leg.s(start), leg.s(end)))
            for w, region in placing.spreads
            if leg and (start := max(region.start, leg.start)) < (end := min(region.end, leg.end))
        ]
        free = free_member(self.member, loads).moment
        return free.plus_line(first, (last - first - free.at(L)) / L)

    def sections(self, divisions: int) -> tuple[float, ...]:
        """Evenly spaced, with every place where the fixed loads change."""
        return breaks_at([*self.fixed.breaks, *(self.length * k / divisions for k in range(divisions))], self.length)


def envelope_of(influences: Influences, moving: Moving, member: Member, action: Bending) -> Envelope:
    moments = [Internal(member.name, "moment", s) for s in (0, member.length)]
    first, last = (influences.line(Response(moment, moment.read), moving.path) for moment in moments)
    fixed = influences.analysis.final.field(member.name, action)
    return Envelope(member, action, moving, fixed, (first, last))
