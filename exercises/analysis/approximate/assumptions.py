"""Statics, with some forces taken as known."""

from collections.abc import Iterator, Mapping

from exercises.analysis.effects import Effect, Internal
from exercises.analysis.errors import StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import ImposedStrain, Structure, SupportMovement

NEGLIGIBLE = 1e-8


def check_plain(structure: Structure, method: str) -> None:
    """An estimate knows nothing of stiffness, so it would silently ignore whatever acts through stiffness."""
    if structure.space:
        raise StructureError(f"{method} is for plane structures")
    if any(isinstance(load, SupportMovement | ImposedStrain) for load in structure.loads):
        raise StructureError(f"{method} cannot allow for support movement, misfit or temperature")
    if sprung := next((support.node for support in structure.supports if support.springs), None):
        raise StructureError(f"{method} cannot allow for the spring at {sprung}")


def by_statics(structure: Structure, assumed: Mapping[Effect, float], method: str) -> ForceState:
    """An assumption may repeat what the others imply, but must not contradict it."""
    statics = Statics(structure)
    values = [value for effect, value in assumed.items() if statics.release(effect)]
    for effect in _idle_ties(structure) if statics.freedom else ():
        statics.release(effect)
    if statics.freedom:
        left = f"{statics.freedom} redundant{'s' * (statics.freedom > 1)}"
        raise StructureError(f"{method} leaves {left} in this structure, so statics cannot finish it")
    state = ForceState(structure, statics, statics.solve(structure, {k: v for k, v in enumerate(values) if v}))
    _check_met(state, assumed, method)
    return state


def _idle_ties(structure: Structure) -> Iterator[Effect]:
    """No axial force arises between two pinned supports, or in a level beam that is loaded only across its length."""
    held = {support.node for support in structure.supports if support.holds >= {"x", "y"}}
    level = all(not member.direction[1] for member in structure.members)
    square = not any(support.angle for support in structure.supports)
    across = not any(getattr(load, "fx", 0) or getattr(load, "direction", "") == "x" for load in structure.loads)
    for member in structure.members:
        between = {member.start.name, member.end.name} <= held and not structure.loads_on[member.name]
        if between or (level and square and across):
            yield Internal(member.name, "axial", 0)


def _check_met(state: ForceState, assumed: Mapping[Effect, float], method: str) -> None:
    size = float(state.structure.size)
    starts = state.forces.starts.values()
    scale = max((abs(float(N)) + abs(float(V)) + abs(float(M)) / size for N, V, M in starts), default=0)
    for effect, value in assumed.items():
        if isinstance(effect, Internal) and effect not in state.statics.redundants:
            gap = effect.read(state) - value
            limit = 0 if state.structure.exact else NEGLIGIBLE * scale * (size if effect.action == "moment" else 1)
            if gap and abs(float(gap)) >= limit:
                raise StructureError(
                    f"the assumptions of {method} cannot all hold in this structure: "
                    f"equilibrium needs a different {effect.action} in {effect.member}"
                )
