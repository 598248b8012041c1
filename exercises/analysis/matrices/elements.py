"""One member's matrix and end forces, in its own axes.

Its six end movements are u, v and θ at its start, then at its end: u runs towards the end, v is a quarter turn
anticlockwise from u, and θ is anticlockwise. End forces act on the member, in the same order and senses.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from exercises.analysis import polynomials
from exercises.analysis.caching import cached
from exercises.analysis.effects import Forces, State
from exercises.analysis.force.elimination import dot
from exercises.analysis.force.free_member import FreeMember, free_member
from exercises.analysis.matrices.freedoms import WAYS, Coordinate, Shape, free_stretch
from exercises.analysis.model import Action, ImposedStrain, Member, Structure
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import Piecewise

Vector = tuple[float, ...]
Matrix = tuple[Vector, ...]
ACTIONS: tuple[Action, ...] = ("axial", "shear", "moment")
THETA1, THETA2 = 2, 5


@dataclass(frozen=True)
class Element:
    member: Member
    kept: tuple[int, ...]  # the end movements that it resists: the rows of its matrix as that is written
    stiffness: Matrix  # six by six
    fixed: Vector  # the end forces from its own loads and strains, with its joints held
    free: FreeMember

    @cached
    def coordinates(self) -> list[Coordinate]:
        return [Coordinate(node.name, way) for node in (self.member.start, self.member.end) for way in WAYS]

    @cached
    def kept_globally(self) -> tuple[int, ...]:
        return tuple(r for r in range(6) if r in self.kept or r not in (THETA1, THETA2))

    def local(self, shape: Shape) -> Vector:
        """Its end movements when the joints move so."""
        cos, sin, _ = self.member.direction
        ends: list[float] = []
        for node in (self.member.start.name, self.member.end.name):
            x, y, m = (Coordinate(node, way) for way in WAYS)
            ends += dot({x: cos, y: sin}, shape), dot({x: -sin, y: cos}, shape), shape.get(m, 0)
        return tuple(ends)

    def forces(self, movements: Vector) -> Vector:
        return tuple(inner(row, movements) for row in self.stiffness)

    def seen_through(self, shapes: Sequence[Shape]) -> Matrix:
        """Tᵀ k T, where each column of T is the end movements in one of the shapes."""
        columns = [self.local(shape) for shape in shapes]
        forces = [self.forces(column) for column in columns]
        return tuple(tuple(inner(column, force) for force in forces) for column in columns)

    def in_global_axes(self) -> Matrix:
        return self.seen_through([{self.coordinates[r]: 1} for r in self.kept_globally])

    def end_forces(self, state: State) -> Vector:
        """Read from a solved structure. A load at the very end of the member is on the member."""
        start = (difference(state.field(self.member.name, a).at(0), self.free.field(a).at(0)) for a in ACTIONS)
        return _on_ends(Forces(*start), self.free.end, self.member.length)


def inner(first: Sequence[float], second: Sequence[float]) -> float:
    return total([a * b for a, b in zip(first, second, strict=True) if a and b])


def total(terms: Sequence[float]) -> float:
    """Exactly zero where floats cancel but for rounding."""
    found: float = 0
    for term in terms:
        found = difference(found, -term, 1e-11)
    return found


def element_of(structure: Structure, member: Member) -> Element:
    pins = [r for r, end in zip((THETA1, THETA2), structure.releases(member), strict=True) if "moment" in end]
    free = free_member(member, structure.loads_on[member.name])
    # A member pinned at both ends is left with no bending stiffness, whatever its EI.
    stiffness = _frame_matrix(member.EA or 0, member.EI or structure.one, member.length)
    fixed = _built_in_forces(structure, member, free)
    for pin in pins:
        stiffness, fixed = _released(stiffness, fixed, pin)
    return Element(member, tuple(r for r in range(6) if stiffness[r][r]), stiffness, fixed, free)


def _frame_matrix(EA: float, EI: float, L: float) -> Matrix:
    axial, sway, turn, near, far = EA / L, 12 * EI / L**3, 6 * EI / L**2, 4 * EI / L, 2 * EI / L
    return (
        (axial, 0, 0, -axial, 0, 0),
        (0, sway, turn, 0, -sway, turn),
        (0, turn, near, 0, -turn, far),
        (-axial, 0, 0, axial, 0, 0),
        (0, -sway, -turn, 0, sway, -turn),
        (0, turn, far, 0, -turn, near),
    )


def _released(stiffness: Matrix, fixed: Vector, pin: int) -> tuple[Matrix, Vector]:
    """Lets one end turn until its moment is zero."""
    shares = [row[pin] / stiffness[pin][pin] for row in stiffness]
    rows = tuple(
        tuple(total([own, -share * other]) for own, other in zip(row, stiffness[pin], strict=True))
        for row, share in zip(stiffness, shares, strict=True)
    )
    return rows, tuple(total([force, -share * fixed[pin]]) for force, share in zip(fixed, shares, strict=True))


def _built_in_forces(structure: Structure, member: Member, free: FreeMember) -> Vector:
    """Between built-in ends the strain has no area, and the curvature has neither area nor moment."""
    L, loads = member.length, structure.loads_on[member.name]
    gradient = sum(load.gradient for load in loads if isinstance(load, ImposedStrain))
    thermal = (member.EI or 0) * (member.alpha or 0) * gradient / (member.depth or structure.one)
    area, moment = _area_and_moment(free.moment)
    area, moment = area + thermal * L, moment + thermal * L**2 / 2
    shear = total([6 * area / L**2, -12 * moment / L**3])
    axial = -(_area_and_moment(free.axial)[0] + (member.EA or 0) * free_stretch(structure, member)) / L
    return _on_ends(Forces(axial, shear, total([-area / L, -shear * L / 2])), free.end, L)


def _area_and_moment(field: Piecewise) -> tuple[float, float]:
    areas, moments = [], []
    for start, end, piece in field.segments():
        if any(piece):
            once = polynomials.integral(piece, 0)
            areas.append(polynomials.evaluate(once, end - start))
            moments += [end * areas[-1], -polynomials.evaluate(polynomials.integral(once, 0), end - start)]
    return total(areas), total(moments)


def _on_ends(start: Forces, from_loads: Forces, length: float) -> Vector:
    N, V, M = start
    far = total([N, from_loads.axial]), total([-V, -from_loads.shear]), total([M, V * length, from_loads.moment])
    return total([-N]), total([V]), total([-M]), *far
