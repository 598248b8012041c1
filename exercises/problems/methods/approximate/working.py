"""Which estimates a solution works, and the comparison that ends each."""

from collections.abc import Iterator, Sequence
from typing import Any

from exercises.analysis.effects import Internal, State
from exercises.analysis.errors import NoSingleValueError
from exercises.problems.methods.approximate.estimates import ESTIMATES
from exercises.problems.methods.declaration import Request
from exercises.problems.quantities.declaration import Asked
from exercises.problems.quantities.forces import asked_for
from exercises.problems.study import Study
from exercises.solutions.approximate.common import Compared, comparison_step
from exercises.solutions.steps import Step

Wanted = dict[tuple[str, tuple[Any, ...]], list[Asked]]  # by an estimate's name and place, the quantities inside it
NAMED = {estimate.method: estimate for estimate in ESTIMATES.values() if estimate.method}
MOST_COMPARED = 8  # where no part asks for an estimate
_BRACING = ("tension_only", "shared_diagonals", "shared_by_stiffness")


def steps(request: Request) -> Sequence[Step]:
    study, maths, found = request.study, request.maths, []
    assert study
    for (name, place), asks in _wanted(request).items():
        result = study.once(ESTIMATES[name].find, *place)
        values = [_compared(study, result.state, asked) for asked in asks or _largest(study, result.state)]
        found += [*ESTIMATES[name].steps(result, maths), comparison_step(study.structure, values, maths)]
    return found


def _wanted(request: Request) -> Wanted:
    wanted: Wanted = {(NAMED[request.name].name, ()): []} if request.name else {}
    for asked in request.asks:
        if asked.name in ESTIMATES:
            wanted.setdefault((asked.name, asked.arguments[:-1]), []).append(asked.arguments[-1])
    for asked in request.asks:
        place = asked.arguments[:2] if asked.name == "subframe_factor" else ()
        names = _showing(asked)
        if names and not any((name, place) in wanted for name in names):
            wanted[names[0], place] = []
    return wanted


def _showing(asked: Asked) -> tuple[str, ...]:
    """The estimates in whose working an intermediate value appears."""
    match asked.name:
        case "panel_shear":
            return _BRACING if asked.arguments[0].bar else ("portal",)
        case "storey_shear":
            return ("portal",)
        case "storey_moment" | "column_centroid" | "column_second_moment":
            return ("cantilever",)
    return ("subframe",) if asked.name == "subframe_factor" else ()


def _largest(study: Study, state: State) -> Iterator[Asked]:
    effects = [
        Internal(member.name, "axial" if member.bar else "moment", s)
        for member in state.structure.members
        for s in ((0,) if member.bar else (0, member.length))
    ]
    effects.sort(key=lambda effect: -round(abs(float(effect.read(state))), 6))
    return (asked_for(study, effect) for effect in effects[:MOST_COMPARED])


def _compared(study: Study, state: State, asked: Asked) -> Compared:
    try:
        exact = asked.read(study.analysis.final)
    except NoSingleValueError:
        exact = None
    return Compared(asked.noun, asked.dimension, asked.read(state), exact)
