"""What a drawn diagram is marked against."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from exercises.analysis.piecewise import Piecewise

Plotted = Literal["axial", "shear", "moment", "influence"]
Shape = Literal["straight", "convex", "concave"]  # convex bulges towards positive values
End = Literal["", "hinge", "pin", "free", "support"]  # what makes the diagram zero at a member's end

NOISE = 1e-7  # of the diagram's largest value
BOTH_WAYS = 0.1  # a bulge to one side of the chord counts when it is this share of the bulge to the other
SAMPLES = 24


@dataclass(frozen=True)
class Slip:
    """One line of working: what an error of one in each earlier part adds to a member's diagram."""

    intercept: Mapping[str, float]
    slope: Mapping[str, float]


@dataclass(frozen=True)
class Trace:
    """The diagram along one member."""

    member: str
    nodes: tuple[str, str]
    points: tuple[float, ...]  # those offered to the student
    curve: Piecewise  # in the part's unit
    ends: tuple[End, End] = ("", "")
    slips: tuple[Slip, ...] = ()
    in_line: bool = False  # it carries straight on from the trace before it

    @property
    def segments(self) -> list[tuple[float, float]]:
        return list(pairwise(self.points))

    @property
    def ordinates(self) -> list[tuple[float, float]]:
        """At the start and end of each segment."""
        return [(self.curve.at(start), self.curve.before(end)) for start, end in self.segments]

    def shapes(self, start: float, end: float) -> tuple[Shape, ...]:
        """The side of its chord that a segment lies on; both, the greater first, for one that crosses its chord."""
        first, last = self.curve.at(start), self.curve.before(end)
        shares = [k / SAMPLES for k in range(1, SAMPLES)]
        bows = [self.curve.at(start + (end - start) * t) - first - (last - first) * t for t in shares]
        bulges: dict[Shape, float] = {"convex": max(bows), "concave": -min(bows)}
        most = max(bulges.values())
        if most <= 2 * self.curve.noise:
            return ("straight",)
        return tuple(s for s in sorted(bulges, key=lambda s: -bulges[s]) if bulges[s] >= BOTH_WAYS * most)

    def peaks(self) -> list[tuple[float, float]]:
        """The position and value of each turning point between the key points."""
        turns = self.curve.derivative().with_noise(self.curve.noise / self.curve.length).sign_changes()
        curved = [(start, end) for start, end in self.segments if self.shapes(start, end) != ("straight",)]
        margin = 1e-4 * self.curve.length
        return [(s, self.curve.at(s)) for start, end in curved for s in turns if start + margin < s < end - margin]


@dataclass(frozen=True)
class DiagramKey:
    action: Plotted
    traces: tuple[Trace, ...]
    length_unit: str  # as a problem file spells it
    qualitative: bool = False
    # For a moment: each earlier shear diagram, and the moment that a unit of area under it gives.
    shears: tuple[tuple[str, float], ...] = ()

    @property
    def largest(self) -> float:
        return max(size_of(trace.curve) for trace in self.traces)


def size_of(curve: Piecewise) -> float:
    return max(abs(value) for _, value in curve.stations())
