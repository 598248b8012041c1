"""The two methods behind one face, so that any quantity can be found by one and checked by the other."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

from exercises.analysis.effects import Effect, FieldName, Reaction, State, member_at_pin
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.released import Released, release
from exercises.analysis.force.restraints import sole_restraint
from exercises.analysis.model import Direction, Load, NodeLoad, PointLoad, Structure
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.solution import Solution
from exercises.analysis.stiffness import solve, solve_derived


class Analysis(Protocol):
    """Redundants are counted from 0."""

    @property
    def structure(self) -> Structure: ...

    @property
    def final(self) -> State: ...

    @property
    def indeterminacy(self) -> int: ...

    @property
    def primary(self) -> State: ...

    def under(self, loads: tuple[Load, ...]) -> State:
        """The whole structure under other loads."""

    def primary_under(self, loads: tuple[Load, ...]) -> State: ...

    def unit(self, i: int) -> State: ...

    def delta(self, i: int) -> float: ...

    def coefficient(self, i: int, j: int) -> float: ...


@dataclass(frozen=True)
class ByStiffness:
    """It borrows the choice of redundants from the force method, and nothing else."""

    final: Solution
    method: Callable[[], ForceMethod]

    @property
    def structure(self) -> Structure:
        return self.final.structure

    @property
    def indeterminacy(self) -> int:
        return self.final.indeterminacy

    @cached_property
    def primary(self) -> "ReleasedState":
        return self.primary_under(self.structure.loads)

    def under(self, loads: tuple[Load, ...]) -> State:
        return solve(replace(self.structure, loads=loads))

    def primary_under(self, loads: tuple[Load, ...]) -> "ReleasedState":
        solution = solve_derived(self._released.carrying(loads))
        return ReleasedState(replace(self.structure, loads=loads), self._released, solution)

    def unit(self, i: int) -> "ReleasedState":
        if i not in self._units:
            effect = self.method().redundants[i]
            solution = solve_derived(replace(self._released.structure, loads=self._released.unit_loads(effect)))
            self._units[i] = ReleasedState(replace(self.structure, loads=()), self._released, solution, effect)
        return self._units[i]

    def delta(self, i: int) -> float:
        return self.primary.gap(self.method().redundants[i])

    def coefficient(self, i: int, j: int) -> float:
        return self.unit(j).gap(self.method().redundants[i])

    @cached_property
    def _released(self) -> Released:
        return release(self.structure, (*self.method().redundants, *self.method().omitted))

    @cached_property
    def _units(self) -> dict[int, "ReleasedState"]:
        return {}


@dataclass(frozen=True)
class ReleasedState:
    """The stiffness method's solution of the primary structure, read in the names of the original one."""

    structure: Structure
    released: Released
    solution: Solution
    applied: Effect | None = None  # the redundant that is 1

    def reaction(self, node: str, direction: Direction) -> float:
        held = self.solution.reaction(node, direction) if node in self.solution.structure.support else 0.0
        if isinstance(self.applied, Reaction) and self.applied.node == node:
            (load,) = self.released.unit_loads(self.applied)
            held += getattr(load, "m" if direction == "m" else f"f{direction}")
        return held

    def spring_force(self, node: str, direction: Direction) -> float:
        if isinstance(self.applied, Reaction) and self.applied.node == node:
            restraint, size = sole_restraint(self.applied, self.structure)
            if restraint.spring and restraint.direction == direction:
                return 1 / size
        support = self.solution.structure.support.get(node)
        return self.solution.spring_force(node, direction) if support and direction in support.springs else 0.0

    def displacement(self, node: str, direction: Direction) -> float:
        if direction == "m" and node not in self.structure.turning:
            return self.movement(*member_at_pin(self.structure, node), "rotation")
        return self.solution.displacement(node, direction)

    def movement(self, member: str, s: float, name: FieldName) -> float:
        return self.field(member, name).at(s)

    def field(self, member: str, name: FieldName) -> Piecewise:
        pieces = self.released.pieces[member]
        fields = [self.solution.field(piece.member.name, name) for piece in pieces]
        breaks = [piece.start + s for piece, field in zip(pieces, fields, strict=True) for s in field.breaks[:-1]]
        polynomials = tuple(polynomial for field in fields for polynomial in field.pieces)
        return Piecewise((*breaks, pieces[-1].end), polynomials, max(field.noise for field in fields))

    def gap(self, effect: Effect) -> float:
        """The movement in the sense of a redundant: the work that its unit loads would do."""
        loads = self.released.unit_loads(effect)
        works = [work for load in loads for work in self._works(load)]
        if isinstance(effect, Reaction):
            restraint, size = sole_restraint(effect, self.structure)
            if restraint.spring:
                stiffness = self.structure.support[effect.node].springs[restraint.direction]
                works.append(self.spring_force(effect.node, restraint.direction) / stiffness / size)
        return sum(works) if abs(sum(works)) > 1e-11 * max(map(abs, works), default=0) else 0.0

    def _works(self, load: Load) -> list[float]:
        solution = self.solution
        if isinstance(load, NodeLoad):
            forces: dict[Direction, float] = {"x": load.fx, "y": load.fy, "z": load.fz, "m": load.m}
            return [force * solution.displacement(load.node, way) for way, force in forces.items() if force]
        assert isinstance(load, PointLoad)
        member = solution.structure.member[load.member]
        if load.m:
            return [load.m * solution.movement(member.name, load.at, "rotation")]
        if load.fn:
            ux, uy = (solution.movement(member.name, load.at, name) for name in ("ux", "uy"))
            return [-load.fn * ux * member.direction[1], load.fn * uy * member.direction[0]]
        other = member.start if load.at else member.end
        along = self._works(NodeLoad(other.name, *(load.ft * share for share in member.direction)))
        return [*along, abs(load.ft) * solution.elongation(member.name)]
