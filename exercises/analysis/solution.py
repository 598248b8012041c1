"""A solved structure: its reactions and displacements, and the fields along its members."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from exercises.analysis.assembly import OFFSET, Assembly
from exercises.analysis.compliance import curvature_of
from exercises.analysis.effects import FieldName, Forces, check_direction, member_at_pin, support_at
from exercises.analysis.element import Element
from exercises.analysis.model import Direction, Structure
from exercises.analysis.piecewise import Piecewise


class Noise(NamedTuple):
    """Values no larger than these are zero but for rounding."""

    force: float
    movement: float


@dataclass(frozen=True)
class Solution:
    structure: Structure
    assembly: Assembly
    forces: list[float]  # the amount of each mode
    movements: list[float]
    reactions: list[float]
    noise: Noise
    indeterminacy: int

    def reaction(self, node: str, direction: Direction) -> float:
        """What the support, with its springs, exerts on the structure."""
        support_at(self.structure, node)
        value = self._at_node(self.reactions, node, direction, self.noise.force)
        return value * self.assembly.size if direction == "m" else value

    def displacement(self, node: str, direction: Direction) -> float:
        """The movement along an axis, or for `m` the rotation."""
        value = self._at_node(self.movements, node, direction, self.noise.movement)
        if direction != "m":
            return value
        if node in self.structure.turning:
            return value / self.assembly.size
        return self.movement(*member_at_pin(self.structure, node), "rotation")

    def movement(self, member: str, s: float, name: FieldName) -> float:
        return self.field(member, name).at(s)

    def spring_force(self, node: str, direction: Direction) -> float:
        springs = [(support.node, way) for support in self.structure.supports for way in support.springs]
        value = -self.forces[self.assembly.member_rows + springs.index((node, direction))]
        return 0.0 if abs(value) <= self.noise.force else value * self.assembly.size if direction == "m" else value

    def elongation(self, member: str) -> float:
        element = self._elements[member][0]
        return self._stretch(element).at(element.member.length)

    def field(self, member: str, name: FieldName) -> Piecewise:
        check_direction(self.structure, name)
        if (member, name) not in self._fields:
            find = self._force_fields if name in ("axial", "shear", "moment") else self._movement_fields
            self._fields.update({(member, key): field for key, field in find(member).items()})
        return self._fields[member, name]

    @cached_property
    def _fields(self) -> dict[tuple[str, FieldName], Piecewise]:
        return {}

    @cached_property
    def _elements(self) -> dict[str, tuple[Element, Forces]]:
        """Each element, with the forces at its start."""
        amounts = iter(self.forces)
        found = {}
        for element in self.assembly.elements:
            start = element.start
            for mode, amount in zip(element.modes, amounts, strict=False):
                start = Forces(*(force + amount * share for force, share in zip(start, mode.start, strict=True)))
            found[element.member.name] = element, start
        return found

    def _at_node(self, values: list[float], node: str, direction: Direction, noise: float) -> float:
        check_direction(self.structure, direction)
        value = values[self.assembly.column[node] + OFFSET[direction]]
        return value if abs(value) > noise else 0.0

    def _force_fields(self, name: str) -> dict[FieldName, Piecewise]:
        element, start = self._elements[name]
        moment = element.loading.moment.plus_line(start.moment, start.shear)
        return {
            "axial": element.loading.axial.plus_line(start.axial).with_noise(self.noise.force),
            "shear": moment.derivative().with_noise(self.noise.force),
            "moment": moment.with_noise(self.noise.force * self.assembly.size),
        }

    def _movement_fields(self, name: str) -> dict[FieldName, Piecewise]:
        element = self._elements[name][0]
        member = element.member
        first, last = (self.movements[k : k + 3] for k in self._columns(element))
        if self.structure.space:
            lines = [
                Piecewise.over(member.length, a, (b - a) / member.length) for a, b in zip(first, last, strict=True)
            ]
            return {key: line.with_noise(self.noise.movement) for key, line in zip(_AXES, lines, strict=True)}
        cos, sin, _ = member.direction
        along = self._along(element, *(x * cos + y * sin for x, y, _ in (first, last)))
        across = self._across(
            element, *((y * cos - x * sin, turn / self.assembly.size) for x, y, turn in (first, last))
        )
        noise = max(self.noise.movement, self._bending_noise(element))
        return {
            "ux": (along.scaled(cos) + across.scaled(-sin)).with_noise(noise),
            "uy": (along.scaled(sin) + across.scaled(cos)).with_noise(noise),
            "rotation": across.derivative().with_noise(noise / member.length),
        }

    def _columns(self, element: Element) -> tuple[int, int]:
        return self.assembly.column[element.member.start.name], self.assembly.column[element.member.end.name]

    def _bending_noise(self, element: Element) -> float:
        """How far rounding in the moments can bend the member."""
        member = element.member
        return 1e-3 * self.noise.force * self.assembly.size * member.length**2 / member.EI if member.EI else 0.0

    def _stretch(self, element: Element) -> Piecewise:
        member = element.member
        strain = self.field(member.name, "axial").scaled(1 / member.EA if member.EA else 0)
        return strain.plus_line(element.loading.stretch / member.length).integral()

    def _along(self, element: Element, first: float, last: float) -> Piecewise:
        member, stretch = element.member, self._stretch(element)
        return stretch.plus_line(last - stretch.at(member.length) if "axial" in member.start_releases else first)

    def _across(self, element: Element, first: tuple[float, float], last: tuple[float, float]) -> Piecewise:
        """Integrates the curvature twice, and fits it to the deflections and rotations at the ends not released."""
        member, length = element.member, element.member.length
        turned = curvature_of(member, self.field(member.name, "moment")).plus_line(element.loading.curvature).integral()
        bent = turned.integral()
        start, end = self.structure.releases(member)
        near, far = first[0], last[0] - bent.at(length)
        if "shear" not in start | end:
            return bent.plus_line(near, (far - near) / length)
        slope = last[1] - turned.at(length) if "moment" in start else first[1]
        return bent.plus_line(far - slope * length if "shear" in start else near, slope)


_AXES: tuple[FieldName, ...] = ("ux", "uy", "uz")
