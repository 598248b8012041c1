"""Release, solve the primary and unit problems, restore compatibility, and superpose."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.errors import ChoiceError
from exercises.analysis.force.choice import candidates
from exercises.analysis.force.compatibility import Compatibility, Solved, axial_work
from exercises.analysis.force.restraints import own_movement, sole_restraint
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import Load, Structure
from exercises.analysis.numbers import difference


@dataclass(frozen=True)
class AxialCondition:
    """Takes the place of a compatibility equation that reads 0 = 0, where only axially rigid members are strained.

    Under one common EA, however large, `constant` plus the sum of `coefficients` times the redundants is zero.
    """

    redundant: int
    forces: ForceState  # in equilibrium with no load
    coefficients: tuple[float, ...]
    constant: float


@dataclass(frozen=True)
class ForceMethod:
    """The compatibility equations are deltas[i] + Σ flexibility[i][j]·values[j] = movements[i]."""

    structure: Structure
    redundants: tuple[Effect, ...]
    omitted: tuple[Effect, ...]  # axial redundants that carry nothing; released too, but left out as by hand
    primary: ForceState
    units: tuple[ForceState, ...]
    deltas: tuple[float, ...]
    flexibility: tuple[tuple[float, ...], ...]
    movements: tuple[float, ...]  # of each redundant's own support
    axial_conditions: tuple[AxialCondition, ...]
    values: tuple[float, ...]
    final: ForceState
    equations: Compatibility

    @property
    def indeterminacy(self) -> int:
        return len(self.redundants) + len(self.omitted)

    def under(self, loads: tuple[Load, ...]) -> ForceState:
        """The whole structure under other loads."""
        return self.equations.solve(replace(self.structure, loads=loads)).final

    def unit(self, i: int) -> ForceState:
        return self.units[i]

    def delta(self, i: int) -> float:
        return self.deltas[i]

    def coefficient(self, i: int, j: int) -> float:
        return self.flexibility[i][j]

    def primary_under(self, loads: tuple[Load, ...]) -> ForceState:
        return self.primary.virtual(loads)


def force_method(structure: Structure, chosen: Sequence[Effect] | None = None) -> ForceMethod:
    """The structure must be stable. Raises ChoiceError if the chosen redundants will not do."""
    equations = Compatibility(_released(structure, chosen or ()))
    solved = equations.solve(structure)
    released, named = equations.statics.redundants, len(chosen or ())
    idle = {k: member for k in range(named, len(released)) if (member := _idle_member(k, equations, solved))}
    kept = [k for k in range(len(released)) if k not in idle]
    if chosen is not None and len(kept) > named:
        aside = f", leaving out {len(idle)} that can only be axial" if idle else ""
        raise ChoiceError(f"too few redundants: {named} given, but the structure has {len(kept)}{aside}")
    if any(solved.values[k] for k in idle):
        # A load stands on the very support that was released, and goes straight into it. Cut the member instead.
        cuts = [Internal(member, "axial", 0) for member in idle.values()]
        equations = Compatibility(_released(structure, [released[k] for k in kept], cuts))
        solved, kept = equations.solve(structure), list(range(len(kept)))
        kept += [k for k in range(len(kept), len(released)) if solved.values[k]]
    return _method(equations, solved, kept)


def _released(structure: Structure, chosen: Sequence[Effect], preferred: Sequence[Effect] = ()) -> Statics:
    statics = Statics(structure)
    for index, effect in enumerate(chosen):
        if isinstance(effect, Reaction):
            sole_restraint(effect, structure)
        if len(chosen) > statics.indeterminacy:
            has = f"has only {statics.indeterminacy}" if statics.indeterminacy else "is statically determinate"
            raise ChoiceError(f"too many redundants: {len(chosen)} given, but the structure {has}")
        if not statics.release(effect):
            others = ", once those before it are known" if index else ""
            raise ChoiceError(f"redundant {index + 1} follows from equilibrium alone{others}", index)
    for effect in chain(preferred, candidates(structure, statics.indeterminacy)) if statics.freedom else ():
        if statics.release(effect) and not statics.freedom:
            break
    if statics.freedom:
        raise ChoiceError("no set of redundants makes the structure determinate; a support has too many restraints")
    return statics


def _idle_member(k: int, equations: Compatibility, solved: Solved) -> str | None:
    """If redundant k only stretches rigid members that carry nothing, the last of them."""
    members = [name for name, forces in equations.units[k].forces.starts.items() if forces.axial]
    if members and equations.is_axial(k) and all(solved.final.field(name, "axial").is_zero for name in members):
        return members[-1]
    return None


def _method(equations: Compatibility, solved: Solved, kept: list[int]) -> ForceMethod:
    structure, released = solved.primary.structure, equations.statics.redundants
    units = tuple(equations.units[k] for k in kept)
    movements = [own_movement(e, structure) if isinstance(e := released[k], Reaction) else 0 for k in kept]
    conditions = [
        AxialCondition(
            kept.index(k), forces, tuple(axial_work(forces, unit) for unit in units), axial_work(forces, solved.primary)
        )
        for k, forces in equations.axial_states.items()
        if k in kept
    ]
    return ForceMethod(
        structure,
        tuple(released[k] for k in kept),
        tuple(effect for k, effect in enumerate(released) if k not in kept),
        solved.primary,
        units,
        tuple(difference(solved.gaps[k], -movement) for k, movement in zip(kept, movements, strict=True)),
        tuple(tuple(equations.flexibility.matrix[i][j] for j in kept) for i in kept),
        tuple(movements),
        tuple(conditions),
        tuple(solved.values[k] for k in kept),
        solved.final,
        equations,
    )
