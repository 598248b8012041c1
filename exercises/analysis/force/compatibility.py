"""The equations that close the gaps at the releases."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace

from exercises.analysis.errors import StructureError
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.force.flexibility import Flexibility, axial_area
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import Structure
from exercises.analysis.numbers import difference


@dataclass(frozen=True)
class Solved:
    primary: ForceState
    gaps: list[float]
    values: list[float]
    final: ForceState


class Compatibility:
    """Set up once for a primary structure, and then solved for any loads."""

    def __init__(self, statics: Statics) -> None:
        self.statics = statics
        self._unloaded = replace(statics.structure, loads=())
        count, one = len(statics.redundants), statics.structure.one
        self.units = [self._self_stress({k: one}) for k in range(count)]
        self.flexibility = Flexibility(statics.structure, self.units)
        self._axial = self._axial_combinations()
        self.axial_states = {k: self._self_stress(amounts) for k, amounts in self._axial.items()}
        self._equations = Elimination[int](tolerance=1e-15)
        for k in range(count):
            if k in self.axial_states:
                row = [axial_work(self.axial_states[k], unit) for unit in self.units]
            else:
                row = self.flexibility.matrix[k]
            if not self._equations.add(k, dict(enumerate(row))):
                raise StructureError("the compatibility equations cannot be solved: the stiffnesses differ too widely")

    def solve(self, loaded: Structure) -> Solved:
        primary = ForceState(loaded, self.statics, self.statics.solve(loaded, {}))
        gaps = self.flexibility.movements(primary)
        right: dict[Hashable, float] = {k: -gap for k, gap in enumerate(gaps)}
        right |= {k: -axial_work(forces, primary) for k, forces in self.axial_states.items()}
        found = self._equations.solve(right)
        final = ForceState(loaded, self.statics, self.statics.solve(loaded, found)) if found else primary
        return Solved(primary, gaps, [found.get(k, 0 * loaded.one) for k in range(len(gaps))], final)

    def is_axial(self, k: int) -> bool:
        """Whether redundant k, by itself, strains nothing but axially rigid members."""
        return list(self._axial.get(k, ())) == [k]

    def _self_stress(self, amounts: Mapping[int, float]) -> ForceState:
        return ForceState(self._unloaded, self.statics, self.statics.solve(None, amounts))

    def _axial_combinations(self) -> dict[int, dict[int, float]]:
        """The combinations of redundants that deform nothing. Found from statics, so no stiffness can blur them."""
        rows = Elimination[int](tolerance=1e-9)
        for row in self._deforming_forces():
            if len(rows) == len(self.units):
                break
            rows.add(len(rows), row)
        return {k: rows.solve({}, {k: self._unloaded.one}) for k in rows.undetermined(range(len(self.units)))}

    def _deforming_forces(self) -> Iterator[dict[int, float]]:
        """Each force that bends or stretches something, as a sum of the redundants."""
        for member in self._unloaded.members:
            starts = [unit.start(member.name) for unit in self.units]
            for action in range(0 if member.EA else 1, 3):
                yield {k: start[action] for k, start in enumerate(starts)}
        for spring in self.statics.restraints:
            if spring.spring:
                yield {k: unit.spring_force(spring.node, spring.direction) for k, unit in enumerate(self.units)}


def axial_work(virtual: ForceState, real: ForceState) -> float:
    """The integral of n·N, with n uniform in each member."""
    work = 0 * real.structure.one
    for name, forces in virtual.forces.starts.items():
        work = difference(work, -forces.axial * axial_area(real, real.structure.member[name]))
    return work
