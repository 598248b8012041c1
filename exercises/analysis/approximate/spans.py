"""A frame under vertical load, taken one beam or column at a time."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.analysis.approximate.assumptions import by_statics
from exercises.analysis.approximate.grid import Grid, Span, grid_of
from exercises.analysis.effects import Effect, FieldName, Reaction
from exercises.analysis.errors import StructureError
from exercises.analysis.force.free_member import shares
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Direction, DistributedLoad, Load, NodeLoad, PointLoad, Structure, Support
from exercises.analysis.piecewise import Piecewise

FIXED = frozenset[Direction]({"x", "y", "m"})


def gravity_grid(structure: Structure, method: str) -> Grid:
    grid = grid_of(structure, method)
    for member in structure.members:
        released = [
            node for node, own in zip((member.start, member.end), structure.releases(member), strict=True) if own
        ]
        if hinge := next((node for node in released if not grid.is_pinned(node)), None):
            raise StructureError(f"{method} needs rigid joints, and {member.name} is released at {hinge.name}")
    if not all(_is_gravity(grid, load) for load in structure.loads):
        raise StructureError(f"{method} takes only vertical forces on the beams and joints")
    for support in structure.supports:
        if not support.holds >= {"x", "y"} or [span.upright for span in grid.at(structure.node[support.node])] != [
            True
        ]:
            raise StructureError(f"{method} needs support {support.node} to be pinned or fixed, and to hold one column")
    borne = {column.last.name for column in grid.columns} | set(structure.support)
    if loose := next((node for span in grid.spans for node in span.ends if node.name not in borne), None):
        raise StructureError(f"{method} needs a column under joint {loose.name}")
    return grid


def _is_gravity(grid: Grid, load: Load) -> bool:
    if isinstance(load, NodeLoad):
        return not (load.fx or load.m or any(load.node == n.name for c in grid.columns for n in c.nodes[1:-1]))
    assert isinstance(load, PointLoad | DistributedLoad)
    member = grid.structure.member[load.member]
    if grid.span_of(member).upright:
        return False
    return not (load.fx or load.m) if isinstance(load, PointLoad) else not shares(load, member)[0]


def built_in(grid: Grid, span: Span) -> Structure:
    """The span alone, fixed at both ends, under the loads between them."""
    inner = {node.name for node in span.nodes[1:-1]}
    loads: list[Load] = [load for load in grid.structure.loads if isinstance(load, NodeLoad) and load.node in inner]
    loads += [load for member in span.members for load in grid.structure.loads_on[member.name]]
    return Structure(span.nodes, span.members, tuple(Support(node.name, FIXED) for node in span.ends), tuple(loads))


def with_end_moments(grid: Grid, span: Span, moments: tuple[float, float], thrust: float = 0) -> ForceState:
    """The moments are clockwise on the span."""
    known: dict[Effect, float] = {Reaction(n.name, "m"): -moment for n, moment in zip(span.ends, moments, strict=True)}
    known[Reaction(span.first.name, "y" if span.upright else "x")] = thrust
    return by_statics(built_in(grid, span), known, f"the statics of {span.name}")


def stiffness(span: Span, method: str) -> float:
    """EI/L."""
    EI = span.members[0].EI
    if EI is None or any(member.EI != EI or member.EI_end for member in span.members):
        raise StructureError(f"{method} needs one EI for the whole of {span.name}")
    return EI / span.length


@dataclass(frozen=True)
class Pieced:
    """The forces in spans that were solved one by one. It refuses those on which the method is silent."""

    structure: Structure
    parts: Mapping[str, ForceState]  # by the name of each member
    method: str
    thrusts: bool  # whether it finds the columns' axial forces, and with them the reactions

    def field(self, member: str, name: FieldName) -> Piecewise:
        if member not in self.parts:
            raise StructureError(f"{member} is not part of {self.method}")
        if name == "axial" and not (self.thrusts and self.structure.member[member].direction[1]):
            raise StructureError(f"{self.method} does not give the axial force in {member}")
        return self.parts[member].field(member, name)

    def reaction(self, node: str, direction: Direction) -> float:
        if not self.thrusts:
            raise StructureError(f"{self.method} does not give reactions")
        own = [load.fy for load in self.structure.loads if isinstance(load, NodeLoad) and load.node == node]
        held = self.parts[self.structure.members_at(node)[0].name].reaction(node, direction)
        return held - sum(own) if direction == "y" else held

    def displacement(self, node: str, direction: Direction) -> float:
        raise StructureError(f"{self.method} gives no movements")

    def movement(self, member: str, s: float, name: FieldName) -> float:
        raise StructureError(f"{self.method} gives no movements")

    def spring_force(self, node: str, direction: Direction) -> float:
        raise StructureError(f"{self.method} has no springs")
