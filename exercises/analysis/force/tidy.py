"""Results with their rounding noise set to zero, so that working never prints 2×10⁻¹⁶ for nothing."""

import math
from dataclasses import replace

from exercises.analysis import polynomials
from exercises.analysis.effects import Forces
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.work import MemberTerm, Term

NOISE = 1e-11


def above(value: float, scale: float) -> float:
    """Zero, if it is a float that is lost in the rounding of numbers of that size."""
    return 0.0 if type(value) is float and abs(value) <= NOISE * abs(float(scale)) else value


def tidy_method(method: ForceMethod) -> ForceMethod:
    if method.structure.exact:
        return method
    force, f = max(_largest(method.primary), _largest(method.final)), method.flexibility
    return replace(
        method,
        primary=tidy_state(method.primary),
        units=tuple(map(tidy_state, method.units)),
        deltas=tuple(above(delta, f[i][i] * force) for i, delta in enumerate(method.deltas)),
        flexibility=tuple(
            tuple(above(value, math.sqrt(abs(row[i] * f[j][j]))) for j, value in enumerate(row))
            for i, row in enumerate(f)
        ),
        axial_conditions=tuple(
            replace(one, constant=above(one.constant, force * max(map(abs, one.coefficients))))
            for one in method.axial_conditions
        ),
        values=tuple(above(value, force) for value in method.values),
        final=tidy_state(method.final),
    )


def tidy_state(state: ForceState) -> ForceState:
    if state.structure.exact:
        return state
    force, forces = _largest(state), state.forces
    moment = force * state.structure.size
    starts = {name: Forces(*map(above, start, (force, force, moment))) for name, start in forces.starts.items()}
    held = {key: above(value, moment if key.direction == "m" else force) for key, value in forces.restraints.items()}
    return replace(state, forces=replace(forces, starts=starts, restraints=held))


def tidy_term(term: Term) -> Term:
    """An integral whose positive and negative parts cancel is zero."""
    if not isinstance(term, MemberTerm) or type(term.value) is not float:
        return term
    width = term.end - term.start
    m, M = (polynomials.evaluate(tuple(map(abs, p)), width) for p in (term.virtual, term.real))
    rigidity = {"bending": term.member.EI, "axial": term.member.EA}.get(term.cause) or 1
    return replace(term, value=above(term.value, m * M * width / rigidity))


def _largest(state: ForceState) -> float:
    ends = [*state.forces.starts.values(), *(free.end for free in state.forces.free.values())]
    return max((abs(force) for N, V, M in ends for force in (N, V, M / state.structure.size)), default=0)
