"""A set of forces in equilibrium on the primary structure, with the movements that it causes."""

from dataclasses import dataclass, replace
from functools import cached_property

from exercises.analysis.compliance import curvature_of
from exercises.analysis.effects import FieldName, Forces, check_direction, member_at_pin, support_at
from exercises.analysis.force.restraints import Restraint, restraints_of
from exercises.analysis.force.statics import Equilibrium, Statics
from exercises.analysis.force.work import free_strain, imposed_on, total, work_terms
from exercises.analysis.model import Direction, Load, Member, Structure
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.unit_loads import unit_load_at, unit_load_on

_NONE = Forces(0, 0, 0)


@dataclass(frozen=True)
class ForceState:
    structure: Structure  # with the loads and strains of this state
    statics: Statics
    forces: Equilibrium

    def start(self, member: str) -> Forces:
        """The forces at the member's start, before any load there."""
        return self.forces.starts.get(member, _NONE)

    def reaction(self, node: str, direction: Direction) -> float:
        check_direction(self.structure, direction)
        support, value = support_at(self.structure, node), 0 * self.structure.one
        for restraint in restraints_of(support):
            value = difference(
                value, -self.forces.restraints.get(restraint, 0) * restraint.shares(support).get(direction, 0)
            )
        return value

    def spring_force(self, node: str, direction: Direction) -> float:
        return self.forces.restraints.get(Restraint(node, direction, spring=True), 0)

    def displacement(self, node: str, direction: Direction) -> float:
        check_direction(self.structure, direction)
        if direction == "m" and node not in self.structure.turning:
            return self.movement(*member_at_pin(self.structure, node), "rotation")
        virtual = self.virtual(unit_load_at(self.structure, node, direction))
        return total(work_terms(virtual, self)) * self.structure.one

    def movement(self, member: str, s: float, name: FieldName) -> float:
        check_direction(self.structure, name)
        return total(work_terms(self.virtual_on(member, s, name), self)) * self.structure.one

    def field(self, member: str, name: FieldName) -> Piecewise:
        check_direction(self.structure, name)
        if (member, name) not in self._fields:
            find = self._force_field if name in ("axial", "shear", "moment") else self._movement_field
            self._fields[member, name] = find(self.structure.member[member], name)
        return self._fields[member, name]

    def virtual(self, loads: tuple[Load, ...]) -> "ForceState":
        """The primary structure under other loads."""
        loaded = replace(self.structure, loads=loads)
        return ForceState(loaded, self.statics, self.statics.solve(loaded, {}))

    def virtual_on(self, member: str, s: float, name: FieldName) -> "ForceState":
        """Under a unit load that stays on the member, even where a release is at the very same place."""
        loaded = replace(self.structure, loads=unit_load_on(self.structure, member, s, name))
        return ForceState(loaded, self.statics, self.statics.solve(loaded, {}, inside=True))

    @cached_property
    def _fields(self) -> dict[tuple[str, FieldName], Piecewise]:
        return {}

    @cached_property
    def _noise(self) -> float:
        """The force that is zero but for rounding."""
        if self.structure.exact:
            return 0
        ends = [*self.forces.starts.values(), *(free.end for free in self.forces.free.values())]
        sizes = [abs(force) for N, V, M in ends for force in (N, V, M / self.structure.size)]
        return 1e-11 * max(sizes, default=0)

    def _force_field(self, member: Member, name: FieldName) -> Piecewise:
        start, free = self.start(member.name), self.forces.free.get(member.name)
        line = {"axial": (start.axial,), "shear": (start.shear,), "moment": (start.moment, start.shear)}[name]
        field = getattr(free, name).plus_line(*line) if free else Piecewise.over(member.length, *line)
        noise = self._noise * float(self.structure.size) if name == "moment" else self._noise
        return Piecewise(field.breaks, field.pieces, noise)

    def _movement_field(self, member: Member, name: FieldName) -> Piecewise:
        """The movement of the member's start, by unit loads, carried along by its curvature and strain."""
        first = self.movement(member.name, 0, name)
        if self.structure.space:
            slope = (self.movement(member.name, member.length, name) - first) / member.length
            return Piecewise.over(member.length, first, slope)
        imposed = imposed_on(member, self.structure)
        curvature = curvature_of(member, self.field(member.name, "moment")).plus_line(imposed.get("gradient", 0))
        if name == "rotation":
            return curvature.integral().plus_line(first)
        strain = self.field(member.name, "axial").scaled(1 / member.EA if member.EA else 0)
        strain = strain.plus_line(free_strain(imposed))
        cos, sin, _ = member.direction
        along, across = (cos, -sin) if name == "ux" else (sin, cos)
        return (strain.scaled(along) + self.field(member.name, "rotation").scaled(across)).integral().plus_line(first)
