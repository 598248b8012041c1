"""Which forces collapse fixes, and how they follow from the moments at the hinges."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations, islice

import numpy as np

from exercises.analysis.effects import FieldName, State
from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import Statics
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.plastic.collapse import Collapse

MOST_ROUTES = 6
OPEN = "collapse does not fix that force: the part that carries it stays rigid and statically indeterminate"


@dataclass(frozen=True)
class _Settled(ForceState):
    """Gives only the diagrams that collapse fixes all along."""

    collapse: Collapse

    def field(self, member: str, name: FieldName) -> Piecewise:
        length = self.structure.member[member].length
        for s in (0, length):
            if not is_fixed(self.collapse, lambda state: state.field(member, name).at(s)):  # noqa: B023
                raise NoSingleValueError(OPEN)
        return super().field(member, name)


def is_fixed(collapse: Collapse, read: Callable[[State], float]) -> bool:
    """Of a force that is linear in the loads. Each residual state has moments of about Mp."""
    size, weakest = collapse.moments.structure.size, min(collapse.moments.strengths.values())
    return all(abs(read(residual)) < 1e-7 * weakest * min(1, 1 / size) for residual in collapse.residuals)


def force_at_collapse(collapse: Collapse, read: Callable[[State], float], linear: bool) -> float:
    state = collapse.state
    if not linear:
        return read(_Settled(state.structure, state.statics, state.forces, collapse))
    if not is_fixed(collapse, read):
        raise NoSingleValueError(OPEN)
    return read(state)


def routes_to(collapse: Collapse, read: Callable[[State], float]) -> Iterator[tuple[float, float]]:
    """Statics needs all the hinges but one. For each such choice: the force per unit λ, and that due to the hinges."""
    moments, value = collapse.moments, read(collapse.state)
    shares = np.array([read(moments.state(weights)) for weights in np.diag(moments.scales)])
    rows = moments.rows(hinge.section for hinge in collapse.hinges)
    for used in islice(combinations(range(len(rows)), len(rows) - 1), MOST_ROUTES):
        some = rows[list(used)]
        amounts = np.linalg.lstsq(some[:, 1:].T, shares[1:])[0]
        if np.all(np.abs(amounts @ some[:, 1:] - shares[1:]) <= 1e-9 * np.abs(shares).max()):
            rate = float((shares[0] - amounts @ some[:, 0]) / moments.scales[0])
            rate = rate if abs(rate) * collapse.factor > 1e-9 * abs(value) else 0
            yield rate, value - rate * collapse.factor


def determinate(collapse: Collapse) -> ForceState:
    """The collapse state, with the hinges' moments as its redundants; after a partial collapse, some others too."""
    state = collapse.state
    statics = Statics(state.structure)
    hinges = [hinge.section for hinge in collapse.hinges]
    for effect in (*hinges, *collapse.yielded, *collapse.moments.grid, *state.statics.redundants):
        if statics.freedom:
            statics.release(effect)
    return ForceState(state.structure, statics, state.forces)
