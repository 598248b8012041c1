"""The uniform load that gives a simple span the same greatest moment, and the deflection that it would cause."""

from dataclasses import dataclass

from exercises.analysis.bending.beam import Beam, check_plain
from exercises.analysis.bending.curve import Curve
from exercises.analysis.errors import NoSingleValueError, StructureError
from exercises.analysis.extremes import extreme

NAME = "the equivalent uniform load"


@dataclass(frozen=True)
class Estimate:
    moment: float
    load: float  # downwards
    sag: float  # downwards, times EI


def check_simple_span(beam: Beam) -> None:
    if beam.held("m") or beam.held("y") != [beam.nodes[0], beam.nodes[-1]]:
        raise StructureError(f"{NAME} needs one simply supported span, with no overhang")
    check_plain(beam, NAME)


def estimate_of(curve: Curve) -> Estimate:
    check_simple_span(curve.beam)
    if curve.tidy(extreme([curve.moment.approximate()], "min"), 0) < 0:
        raise NoSingleValueError(f"{NAME} needs a span that sags throughout, and this one hogs")
    M, L = extreme([curve.moment], "max"), curve.beam.length
    return Estimate(M, 8 * M / L**2, 5 * M * L**2 / 48)
