"""The structure's equations, K d = F."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.analysis.effects import State
from exercises.analysis.errors import StructureError
from exercises.analysis.force.elimination import dot
from exercises.analysis.matrices.elements import Element, Matrix, Vector, element_of, inner, total
from exercises.analysis.matrices.freedoms import WAYS, Coordinate, Freedoms, Shape, freedoms_of, ground_movements
from exercises.analysis.model import NodeLoad, Structure

MOST_FREEDOMS = 30
MOST_MEMBERS = 40
AGREEMENT = 1e-6


@dataclass(frozen=True)
class Placed:
    """An element in its structure."""

    element: Element
    columns: Matrix  # its end movements for a unit value of each freedom
    imposed: Vector  # its end movements with every freedom held
    share: Matrix  # of the structure's matrix

    @property
    def held(self) -> Vector:
        """Its end forces with every freedom held."""
        pairs = zip(self.element.fixed, self.element.forces(self.imposed), strict=True)
        return tuple(map(total, pairs))

    def movements(self, displacements: Vector) -> Vector:
        return tuple(total([self.imposed[r], inner([c[r] for c in self.columns], displacements)]) for r in range(6))


@dataclass(frozen=True)
class System:
    structure: Structure
    freedoms: Freedoms
    members: Mapping[str, Placed]
    springs: Matrix  # their share of the structure's matrix
    stiffness: Matrix
    applied: Vector  # the loads on the joints
    restraining: Vector  # the forces that hold the freedoms still against everything else

    @property
    def loads(self) -> Vector:
        return tuple(total([load, -held]) for load, held in zip(self.applied, self.restraining, strict=True))

    def displacements(self, state: State) -> Vector:
        return tuple(state.displacement(*coordinate) for coordinate in self.freedoms.numbered)

    def check_against(self, state: State) -> None:
        """The matrix and the loads are keys only if the displacements found another way satisfy them."""
        size, moved = float(self.structure.size), [float(value) for value in self.displacements(state)]
        rows = [
            [term / (size if way == "m" else 1) for term in (-float(applied), float(held), *_products(row, moved))]
            for (_, way), row, applied, held in zip(
                self.freedoms.numbered, self.stiffness, self.applied, self.restraining, strict=True
            )
        ]
        others = [force for placed in self.members.values() for force in placed.held]
        others += _joint_loads(self.structure).values()
        largest = max(abs(float(term)) for terms in (*rows, others) for term in terms)
        if any(abs(sum(row)) > AGREEMENT * largest for row in rows):
            raise StructureError(
                "the stiffness equations cannot be solved accurately: the stiffnesses differ too widely"
            )


def system_of(structure: Structure) -> System:
    """Raises StructureError for a structure outside the method's scope."""
    _check_scope(structure)
    freedoms = freedoms_of(structure)
    shapes, count = freedoms.shapes, range(len(freedoms.shapes))
    if len(shapes) > MOST_FREEDOMS:
        raise StructureError(f"direct stiffness by hand takes {MOST_FREEDOMS} degrees of freedom, not {len(shapes)}")
    members = {member.name: _placed(element_of(structure, member), freedoms) for member in structure.members}
    rates = {Coordinate(support.node, way): k for support in structure.supports for way, k in support.springs.items()}
    pulls = [{place: k * shape[place] for place, k in rates.items() if place in shape} for shape in shapes]
    springs = tuple(tuple(dot(pull, shape) for shape in shapes) for pull in pulls)
    shares = [springs, *(placed.share for placed in members.values())]
    stiffness = tuple(tuple(total([share[i][j] for share in shares]) for j in count) for i in count)
    ground, loads = ground_movements(structure), _joint_loads(structure)
    held = [(placed.columns, placed.held) for placed in members.values()]
    restraining = tuple(
        total(
            [*(inner(columns[i], forces) for columns, forces in held), dot(pull, freedoms.imposed), -dot(pull, ground)]
        )
        for i, pull in enumerate(pulls)
    )
    applied = tuple(dot(shape, loads) for shape in shapes)
    return System(structure, freedoms, members, springs, stiffness, applied, restraining)


def _placed(element: Element, freedoms: Freedoms) -> Placed:
    columns = tuple(map(element.local, freedoms.shapes))
    return Placed(element, columns, element.local(freedoms.imposed), element.seen_through(freedoms.shapes))


def _products(row: Vector, values: list[float]) -> list[float]:
    return [float(entry) * value for entry, value in zip(row, values, strict=True)]


def _joint_loads(structure: Structure) -> Shape:
    loads: dict[Coordinate, float] = {}
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            for way, amount in zip(WAYS, (load.fx, load.fy, load.m), strict=True):
                loads[Coordinate(load.node, way)] = loads.get(Coordinate(load.node, way), 0) + amount
    return loads


def _check_scope(structure: Structure) -> None:
    if structure.space:
        raise StructureError("direct stiffness by hand is for plane structures, and this is a space truss")
    if len(structure.members) > MOST_MEMBERS:
        raise StructureError(f"direct stiffness by hand takes {MOST_MEMBERS} members, not {len(structure.members)}")
    for member in structure.members:
        if member.EI_end is not None:
            cause = f"member {member.name} is tapered, and the standard element matrices are for uniform members"
            raise StructureError(cause, ("members", member.name))
        if others := (member.start_releases | member.end_releases) - {"moment"}:
            cause = (
                f"member {member.name} has its {min(others)} force released, and the element matrices allow only pins"
            )
            raise StructureError(cause, ("members", member.name))
