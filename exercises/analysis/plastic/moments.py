"""Every set of moments that balances the factored loads: M = λ·M₀ + Σ Xⱼ·mⱼ."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exercises.analysis.effects import Internal
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import DistributedLoad, Load, NodeLoad, PointLoad, Structure
from exercises.analysis.piecewise import SAME_PLACE, Piecewise

Array = NDArray[np.float64]
NOTHING = 1e-9  # of numbers that are scaled to be about 1


class Hinge(NamedTuple):
    section: Internal
    rotation: float  # with the sign of the moment there


@dataclass(frozen=True)
class Moments:
    """A vector of weights holds λ, then each X."""

    primary: ForceState
    units: Mapping[int, ForceState]  # by the number of the redundant
    strengths: Mapping[str, float]  # Mp of each member that can yield

    @property
    def structure(self) -> Structure:
        return self.primary.structure

    @cached_property
    def free(self) -> dict[str, Piecewise]:
        return {name: self.primary.field(name, "moment").cleaned() for name in self.strengths}

    @cached_property
    def lines(self) -> dict[str, Array]:
        """Each unit state's moment at the member's start, and its slope."""
        starts = {name: [unit.start(name) for unit in self.units.values()] for name in self.strengths}
        return {
            name: np.array([[f.moment for f in own], [f.shear for f in own]], float) for name, own in starts.items()
        }

    @cached_property
    def scales(self) -> Array:
        """The size of each weight that brings some section to about its Mp."""
        largest = np.abs([self.row(section) / self.strength(section) for section in self.grid]).max(axis=0)
        forces = [
            max((abs(f.axial) for f in state.forces.starts.values()), default=0)
            for state in (self.primary, *self.units.values())
        ]
        axial = np.array(forces) * self.structure.size / max(self.strengths.values())
        scales: Array = 1 / np.where(largest > NOTHING * axial, largest, np.where(axial > 0, axial, 1))
        return scales

    @cached_property
    def grid(self) -> list[Internal]:
        """Both ends of every piece of the diagram, and some sections along each curved one."""
        sections = []
        for name, field in self.free.items():
            for start, end, piece in field.segments():
                inner = np.linspace(start, end, 9)[1:-1].tolist() if any(piece[2:]) else []
                sections += [self.section(name, s) for s in (start, *inner)] + [self.section(name, end, True)]
        return list(dict.fromkeys(sections))

    def section(self, member: str, s: float, before: bool = False) -> Internal:
        """Its two sides are told apart only where a couple acts."""
        field = self.free[member]
        return Internal(member, "moment", s, before and abs(field.before(s) - field.at(s)) > 100 * field.noise)

    def strength(self, section: Internal) -> float:
        return self.strengths[section.member]

    def row(self, section: Internal) -> Array:
        start, slope = self.lines[section.member]
        return np.array([section.of(self.free[section.member]), *(start + slope * section.s)])

    def slope_row(self, section: Internal) -> Array:
        return np.array([section.of(self.free[section.member].derivative()), *self.lines[section.member][1]])

    def rows(self, sections: Iterable[Internal]) -> Array:
        """M/Mp at each section, for weights that are divided by `scales`."""
        rows = np.array([self.row(section) / self.strength(section) for section in sections])
        scaled = rows.reshape(-1, len(self.scales)) * self.scales
        return np.where(np.abs(scaled) > 1e-13, scaled, 0)

    def is_smooth(self, section: Internal) -> bool:
        """Whether it lies within a piece of the diagram, so that a hinge there can shift."""
        field = self.free[section.member]
        return all(abs(section.s - s) > SAME_PLACE * field.length for s in field.breaks)

    def peaks(self, weights: Array) -> Iterator[tuple[Internal, float]]:
        """M/Mp at every section where it could be largest."""
        for name, free in self.free.items():
            field = free.scaled(float(weights[0])).plus_line(*(self.lines[name] @ weights[1:]).tolist())
            for k, s in field.places():
                yield self.section(name, s, s == field.breaks[k + 1]), field.station(k, s)[1] / self.strengths[name]

    def state(self, weights: Array) -> ForceState:
        factor, *values = weights.tolist()
        loads = [_factored(load, factor) for load in forces_on(self.structure)] if factor else []
        loaded, statics = replace(self.structure, loads=tuple(loads)), self.primary.statics
        return ForceState(loaded, statics, statics.solve(loaded, dict(zip(self.units, values, strict=True))))

    def internal_work(self, hinges: Iterable[Hinge]) -> float:
        return sum(self.strength(section) * abs(rotation) for section, rotation in hinges)

    def external_work(self, hinges: Iterable[Hinge]) -> float:
        """Of the unfactored loads: by virtual work, that of any moments which balance them."""
        terms = [section.of(self.free[section.member]) * rotation for section, rotation in hinges]
        return sum(terms) if abs(sum(terms)) > NOTHING * sum(map(abs, terms)) else 0

    def is_mechanism(self, hinges: Iterable[Hinge]) -> bool:
        """Rigid links can turn so only if no set of residual moments does work on them."""
        turns = {section: rotation * self.strength(section) for section, rotation in hinges}
        works = np.array(list(turns.values())) @ self.rows(turns)[:, 1:]
        return bool(turns) and bool(np.all(np.abs(works) <= NOTHING * sum(map(abs, turns.values()))))


def moments_of(method: ForceMethod, strengths: Mapping[str, float]) -> Moments:
    """A beam with no load along it is taken to have no axial force, as by hand."""
    idle = method.omitted if is_beam(method.structure) else ()
    released = enumerate(method.equations.statics.redundants)
    return Moments(method.primary, {k: method.equations.units[k] for k, X in released if X not in idle}, strengths)


def is_beam(structure: Structure) -> bool:
    return len({node.y for node in structure.nodes}) == 1 and not any(member.bar for member in structure.members)


def forces_on(structure: Structure) -> list[NodeLoad | PointLoad | DistributedLoad]:
    """Settlement and imposed strain do not change the collapse load."""
    return [load for load in structure.loads if isinstance(load, NodeLoad | PointLoad | DistributedLoad)]


def null_space(matrix: Array) -> Array:
    """Orthonormal columns."""
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, sizes, directions = np.linalg.svd(matrix)
    return np.array(directions[int(np.sum(sizes > 10 * NOTHING)) :].T)


def _factored(load: NodeLoad | PointLoad | DistributedLoad, factor: float) -> Load:
    if isinstance(load, DistributedLoad):
        return replace(load, first=load.first * factor, last=load.last * factor)
    scaled = replace(load, fx=load.fx * factor, fy=load.fy * factor, m=load.m * factor)
    return replace(scaled, fn=scaled.fn * factor) if isinstance(scaled, PointLoad) else scaled
