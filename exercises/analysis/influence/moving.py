"""A load that moves, and the path that it takes. A position x is measured along the path from its start."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from exercises.analysis.errors import StructureError
from exercises.analysis.influence.curves import mirrored
from exercises.analysis.model import Member, Node, Structure
from exercises.analysis.piecewise import Piecewise


@dataclass(frozen=True)
class Leg:
    member: Member
    start: float
    end: float
    forward: bool  # the path runs from the member's first node to its second

    @property
    def nodes(self) -> tuple[Node, Node]:
        return (self.member.start, self.member.end) if self.forward else (self.member.end, self.member.start)

    def x(self, s: float) -> float:
        return self.start + s if self.forward else self.end - s

    def s(self, x: float) -> float:
        return x - self.start if self.forward else self.end - x

    def turned(self, curve: Piecewise) -> Piecewise:
        """From the member's direction to the path's, or back."""
        return curve if self.forward else mirrored(curve)


@dataclass(frozen=True)
class Path:
    legs: tuple[Leg, ...]
    spans: tuple[tuple[float, float], ...]  # from one support or column to the next; an overhang is a span

    @property
    def length(self) -> float:
        return self.legs[-1].end

    @property
    def nodes(self) -> list[tuple[float, Node]]:
        return [(self.legs[0].start, self.legs[0].nodes[0]), *((leg.end, leg.nodes[1]) for leg in self.legs)]

    def leg(self, member: str) -> Leg | None:
        return next((leg for leg in self.legs if leg.member.name == member), None)

    def leg_at(self, x: float) -> Leg:
        return next((leg for leg in self.legs if x < leg.end), self.legs[-1])


@dataclass(frozen=True)
class Patch:
    intensity: float
    length: float


@dataclass(frozen=True)
class Moving:
    """Every load acts downwards. The train, the patch and the live load each take their own worst place."""

    path: Path
    axles: tuple[float, ...] = ()
    gaps: tuple[float, ...] = ()
    reversible: bool = False
    udl: float = 0
    by_span: bool = False  # the live load covers whole spans only
    patch: Patch | None = None

    @property
    def is_loaded(self) -> bool:
        return bool(self.axles or self.udl or self.patch)

    @property
    def arrangements(self) -> list[tuple[float, ...]]:
        """How far each axle is beyond the first: as listed, and turned round if that makes any difference."""
        if not self.axles:
            return []
        offsets = tuple(accumulate(self.gaps, initial=0))
        symmetric = self.axles == self.axles[::-1] and self.gaps == self.gaps[::-1]
        return [offsets, tuple(-offset for offset in offsets)] if self.reversible and not symmetric else [offsets]

    def approximate(self) -> "Moving":
        """In floats, at the symbols' typical values."""
        legs = tuple(replace(leg, start=float(leg.start), end=float(leg.end)) for leg in self.path.legs)
        return replace(
            self,
            path=Path(legs, tuple((float(start), float(end)) for start, end in self.path.spans)),
            axles=tuple(map(float, self.axles)),
            gaps=tuple(map(float, self.gaps)),
            udl=float(self.udl),
            patch=self.patch and Patch(float(self.patch.intensity), float(self.patch.length)),
        )


def path_of(structure: Structure, members: Sequence[Member]) -> Path:
    first = members[0]
    backward = len(members) > 1 and first.end not in (members[1].start, members[1].end)
    node, x = first.end if backward else first.start, 0 * structure.one
    legs: list[Leg] = []
    for member in members:
        if any(leg.member == member for leg in legs):
            raise StructureError(f"member {member.name} is on the path twice")
        if node not in (member.start, member.end):
            raise StructureError(
                f"the path is broken: {member.name} does not carry on from {legs[-1].member.name}; "
                "list the members in the order in which the load crosses them"
            )
        legs.append(Leg(member, x, x + member.length, member.start == node))
        node, x = legs[-1].nodes[1], legs[-1].end
    inner = [leg.end for leg in legs[:-1] if _ends_a_span(structure, leg.nodes[1].name, members)]
    return Path(tuple(legs), tuple(pairwise([legs[0].start, *inner, x])))


def _ends_a_span(structure: Structure, node: str, path: Sequence[Member]) -> bool:
    """A column or a prop under a beam does; the web of a truss does not."""
    members = structure.members_at(node)
    propped = any(member not in path for member in members) and not all(member.bar for member in members)
    return node in structure.support or propped
