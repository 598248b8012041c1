"""The coefficients of the compatibility equations.

A unit problem loads no member between its ends, so its work on a member needs just three numbers from the real
deformation: the stretch, the area of the curvature, and that area's moment about the start.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from exercises.analysis import polynomials
from exercises.analysis.effects import Forces
from exercises.analysis.force.restraints import movement_of
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.work import area_under, free_strain, imposed_on, over_EI
from exercises.analysis.model import Member, Structure, SupportMovement
from exercises.analysis.numbers import difference


class Flexibility:
    def __init__(self, structure: Structure, units: Sequence[ForceState]) -> None:
        self.structure, self.units = structure, units
        self._virtual: dict[str, list[tuple[int, Forces]]] = defaultdict(list)
        for index, unit in enumerate(units):
            for name, forces in unit.forces.starts.items():
                self._virtual[name].append((index, forces))

    @cached_property
    def matrix(self) -> list[list[float]]:
        """Symmetric, by Maxwell's theorem, so only half is worked out."""
        columns = [self.movements(unit, first=index) for index, unit in enumerate(self.units)]
        return [[columns[min(i, j)][max(i, j)] for j in range(len(columns))] for i in range(len(columns))]

    def movements(self, real: ForceState, first: int = 0) -> list[float]:
        """The gap that the state leaves at each release, from the one numbered `first`. All support movements count."""
        gaps = [0 * self.structure.one] * len(self.units)

        def gain(index: int, work: float) -> None:
            gaps[index] = difference(gaps[index], -work)

        for name in real.forces.starts:
            if name in self._virtual:
                stretch, area, area_moment = self._deformation(self.structure.member[name], real)
                for index, (axial, shear, moment) in self._virtual[name]:
                    if index >= first:
                        gain(index, difference(axial * stretch + moment * area, -shear * area_moment))
        for restraint, force in real.forces.restraints.items():
            if restraint.spring:
                give = force / self.structure.support[restraint.node].springs[restraint.direction]
                for index, unit in enumerate(self.units):
                    gain(index, unit.spring_force(restraint.node, restraint.direction) * give)
        for load in real.structure.loads:
            if isinstance(load, SupportMovement):
                for axis, amount in movement_of(load).items():
                    for index, unit in enumerate(self.units):
                        gain(index, -unit.reaction(load.node, axis) * amount)
        return gaps

    def _deformation(self, member: Member, real: ForceState) -> tuple[float, float, float]:
        length, imposed = member.length, imposed_on(member, real.structure)
        stretch = free_strain(imposed) * length
        if member.EA:
            stretch += axial_area(real, member) / member.EA
        area = imposed.get("gradient", 0) * length
        area_moment = area * length / 2
        if member.name in real.forces.free:
            for start, end, piece in real.field(member.name, "moment").segments():
                area += over_EI(member, piece, start, end)
                area_moment += over_EI(member, polynomials.multiply(piece, (start, 1)), start, end)
        elif member.EI:
            _, shear, moment = real.start(member.name)
            zeroth, first, second = self._compliances[member.name]
            area, area_moment = moment * zeroth + shear * first, moment * first + shear * second
        return stretch, area, area_moment

    @cached_property
    def _compliances(self) -> dict[str, list[float]]:
        """The integrals of 1, s and s² over EI."""
        powers = [(*[0] * k, self.structure.one) for k in range(3)]
        members = [self.structure.member[name] for name in self._virtual]
        return {member.name: [over_EI(member, power, 0, member.length) for power in powers] for member in members}


def axial_area(state: ForceState, member: Member) -> float:
    """The integral of the axial force along the member."""
    return sum(area_under(piece, end - start) for start, end, piece in state.field(member.name, "axial").segments())
