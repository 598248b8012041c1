"""From a bending moment to the curvature that it causes."""

import math

from exercises.analysis.exact import Exact
from exercises.analysis.model import Member
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.terms import FormulaError

# Each piece of a tapered member changes EI by a tenth at most, so 16 terms give 1/EI to the last digit.
TAPER_STEP = 1.1
TAPER_TERMS = 16


def curvature_of(member: Member, moment: Piecewise) -> Piecewise:
    """M / EI."""
    if member.EI is None:
        return moment.scaled(0)
    if member.EI_end is None or member.EI_end == member.EI:
        return moment.scaled(1 / member.EI)
    if isinstance(member.EI, Exact):
        raise FormulaError(
            f"the deflection along tapered member {member.name} has logarithms, so its extremes have no formula"
        )
    return moment * _tapered_compliance(member.EI, member.EI_end, member.length)


def _tapered_compliance(first: float, last: float, length: float) -> Piecewise:
    """1 / EI as a geometric series. The closed form has logarithms that cancel badly when the taper is slight."""
    count = math.ceil(abs(math.log(last / first, TAPER_STEP)))
    slope = (last - first) / length
    rigidities = [first * (last / first) ** (k / count) for k in range(count)]
    pieces = [tuple((-slope / EI) ** n / EI for n in range(TAPER_TERMS)) for EI in rigidities]
    return Piecewise((*((EI - first) / slope for EI in rigidities), length), tuple(pieces))
