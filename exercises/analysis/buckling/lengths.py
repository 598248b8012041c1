"""Buckling lengths, from a column's end conditions and restraints."""

from dataclasses import dataclass
from itertools import pairwise

from exercises.analysis.errors import StructureError

HELD = ("fixed", "pinned")
SWAYING = ("guided", "partial", "free")  # with the rotation held, partly held or free

# Buckling length over real length, for the lower end and then the upper. The design values are those of BS 5950.
FACTORS = {
    "ideal": {
        ("pinned", "pinned"): 1.0,
        ("fixed", "pinned"): 0.7,
        ("pinned", "fixed"): 0.7,
        ("fixed", "fixed"): 0.5,
        ("fixed", "guided"): 1.0,
        ("pinned", "guided"): 2.0,
        ("fixed", "free"): 2.0,
    },
    "design": {
        ("pinned", "pinned"): 1.0,
        ("fixed", "pinned"): 0.85,
        ("pinned", "fixed"): 0.85,
        ("fixed", "fixed"): 0.7,
        ("fixed", "guided"): 1.2,
        ("fixed", "partial"): 1.5,
        ("fixed", "free"): 2.0,
    },
}


@dataclass(frozen=True)
class Segment:
    """A length of column between its ends and restraints."""

    length: float
    lower: str
    upper: str
    factor: float

    @property
    def buckling_length(self) -> float:
        return self.factor * self.length


def segments_of(height: float, base: str, top: str, restraints: list[float], factors: str) -> tuple[Segment, ...]:
    """From the base upwards. A restraint counts as a pin."""
    levels = [0.0, *sorted(restraints), height]
    if any(above - below <= 1e-9 * height for below, above in pairwise(levels)):
        raise StructureError("restraints must lie between the base and the top, each at its own height")
    if restraints and top in SWAYING:
        raise StructureError("a column with restraints must have its top held in line; or give its buckling length")
    if (base, top) == ("pinned", "free"):
        raise StructureError("a column with a pinned base and a free top is a mechanism")
    if (base, top) not in FACTORS[factors]:
        raise StructureError(f"no {factors} factor is listed for a {base} base and a {top} top; give the length")
    ends = pairwise([base, *["pinned"] * len(restraints), top])
    return tuple(
        Segment(above - below, *pair, FACTORS[factors][pair])
        for (below, above), pair in zip(pairwise(levels), ends, strict=True)
    )
