"""The direct stiffness method. Axially rigid members are constraints on the movements, not large stiffnesses."""

from typing import NamedTuple

import numpy as np

from exercises.analysis.assembly import Array, Assembly, assemble
from exercises.analysis.checks import check_structure
from exercises.analysis.errors import StructureError
from exercises.analysis.model import ImposedStrain, Structure, SupportMovement
from exercises.analysis.solution import Noise, Solution
from exercises.analysis.stability import check_stable

# A value this much smaller than the largest of its kind is rounding error.
ROUNDING = 1e-11
MAX_REFINEMENTS = 12
ILL_CONDITIONED = (
    "the structure cannot be solved accurately: its stiffnesses differ too widely, or it is nearly a mechanism"
)


class System(NamedTuple):
    """The equations in the movements that the supports and the rigid members allow."""

    matrix: Array  # deformations from free movements
    allowed: Array | None  # free movements from the independent ones; None when no member is rigid
    reduced: Array  # deformations from the independent movements
    stiffnesses: Array  # of each mode; zero for a rigid one
    stiffness: Array  # the structure's matrix
    rigid: Array | None  # free movements from the stretches of the rigid members


def solve(structure: Structure) -> Solution:
    """Raises StructureError for a model that has no meaning, a mechanism, or a result that fails equilibrium."""
    check_structure(structure)
    return solve_derived(structure)


def solve_derived(structure: Structure) -> Solution:
    """For a model that a method made from a checked one. It may hold what no author can write, such as a cut bar."""
    assembly = assemble(structure)
    matrix, loads, movements = _in_support_axes(assembly)
    free = np.array(assembly.free, dtype=np.intp)
    free_matrix = matrix.take(free, axis=1)
    check_stable(structure, assembly, free_matrix)
    indeterminacy = len(matrix) - len(free)
    imposed = any(isinstance(load, SupportMovement | ImposedStrain) for load in structure.loads)
    idle = not imposed and _only_bends(structure, loads)
    if idle:
        free = free[free % 3 > 0]
    system = _system(assembly, matrix.take(free, axis=1) if idle else free_matrix, idle)
    misfit = assembly.free_deformation
    if imposed:
        misfit = _impose(assembly, system, matrix, movements)
    forces, moved = _balance(system, loads.take(free), misfit)
    movements[free] += moved
    for first, axes in assembly.turns:
        movements[first : first + 2] = axes @ movements[first : first + 2]
    rows = assembly.member_rows
    reactions = forces[:rows] @ assembly.matrix[:rows] - assembly.loads
    noise = _noise(assembly, system, forces, movements, misfit)
    return Solution(structure, assembly, forces.tolist(), movements.tolist(), reactions.tolist(), noise, indeterminacy)


def _only_bends(structure: Structure, loads: Array) -> bool:
    """A level beam on level supports, with no force along it, has nothing to solve along x."""
    level = not structure.space and all(member.start.y == member.end.y for member in structure.members)
    along = not level or any(support.angle for support in structure.supports) or any(loads[::3].tolist())
    return not along and all(member.EA is None for member in structure.members)


def _impose(assembly: Assembly, system: System, matrix: Array, movements: Array) -> Array:
    """Moves the supports, and the nodes that rigid members drag along. Returns how far each mode then misfits."""
    movements[assembly.free] = 0
    misfit: Array = assembly.free_deformation - matrix @ movements
    if system.rigid is not None:
        movements[assembly.free] = system.rigid @ misfit
        misfit = assembly.free_deformation - matrix @ movements
        _check_followed(assembly, misfit, movements)
    return misfit


def _in_support_axes(assembly: Assembly) -> tuple[Array, Array, Array]:
    matrix, loads, movements = assembly.matrix, assembly.loads, assembly.movements.copy()
    if assembly.turns:
        matrix, loads = matrix.copy(), loads.copy()
    for first, axes in assembly.turns:
        for array in (matrix, loads, movements):
            array[..., first : first + 2] = array[..., first : first + 2] @ axes
    return matrix, loads, movements


def _system(assembly: Assembly, matrix: Array, idle: bool) -> System:
    flexibilities = assembly.flexibility.tolist()
    stiffnesses = np.array([1 / f if f else 0.0 for f in flexibilities])
    allowed, rigid = _constraints(assembly, matrix) if 0 in flexibilities and not idle else (None, None)
    reduced = matrix if allowed is None else matrix @ allowed
    return System(matrix, allowed, reduced, stiffnesses, (reduced.T * stiffnesses) @ reduced, rigid)


def _constraints(assembly: Assembly, matrix: Array) -> tuple[Array, Array]:
    """The movements that stretch no rigid member, and the inverse of those that do.

    The inverse is weighted by length, so rigid members share a load with the least sum of N²L: as under one common EA.
    """
    lengths = [element.member.length for element in assembly.elements for _ in element.modes]
    rows = [k for k, flexibility in enumerate(assembly.flexibility.tolist()) if not flexibility]
    weights = np.array([[(assembly.size / lengths[k]) ** 0.5] for k in rows])
    constraints = matrix.take(rows, axis=0) * weights
    tied = constraints.any(axis=0)
    loose = (~tied).nonzero()[0]
    left, singular, right = np.linalg.svd(constraints.compress(tied, axis=1))
    rank = sum(value > 1e-9 for value in singular.tolist())
    allowed = np.zeros((len(tied), len(tied) - rank))
    allowed[loose, np.arange(len(loose))] = 1
    if rank < len(right):
        allowed[tied, len(loose) :] = right[rank:].T
    inverse = np.zeros(matrix.shape[::-1])
    inverse[tied.nonzero()[0][:, None], rows] = (right[:rank].T / singular[:rank]) @ (left[:, :rank] * weights).T
    return allowed, inverse


def _check_followed(assembly: Assembly, misfit: Array, movements: Array) -> None:
    """What is left of a rigid member's misfit would need an infinite force."""
    left_over, imposed = (np.abs(gaps) * (assembly.flexibility == 0) for gaps in (misfit, assembly.free_deformation))
    failing = left_over > 1e-9 * max(_largest(imposed), _largest(movements), _largest(assembly.movements))
    if failing.any():
        members = [element.member for element in assembly.elements for _ in element.modes]
        name = members[int((failing * (1 + (imposed > 0))).argmax())].name
        raise StructureError(
            f"member {name} is axially rigid, so it cannot follow the support movement, misfit or temperature; "
            "give its EA",
            ("members", name),
        )


def _balance(system: System, loads: Array, misfit: Array) -> tuple[Array, Array]:
    """Holds the nodes still, then releases them until they are in equilibrium.

    One release is exact but for rounding. More are needed only when stiffnesses differ by many powers of ten.
    """
    reduced, stiffnesses = system.reduced, system.stiffnesses
    applied = loads if system.allowed is None else loads @ system.allowed
    forces = -stiffnesses * misfit
    movements = np.zeros(len(applied))
    unbalanced = applied - forces @ reduced
    least = _largest(loads) + 1e-13 * _largest(forces)
    for _ in range(MAX_REFINEMENTS):
        try:
            step = np.linalg.solve(system.stiffness, unbalanced)
        except np.linalg.LinAlgError:
            break
        movements += step
        forces += stiffnesses * (reduced @ step)
        unbalanced = applied - forces @ reduced
        if _largest(unbalanced) <= 1e-14 * (least + _largest(forces)):
            if system.allowed is None or system.rigid is None:
                return forces, movements
            return forces + (loads - forces @ system.matrix) @ system.rigid, system.allowed @ movements
    raise StructureError(ILL_CONDITIONED)


def _noise(assembly: Assembly, system: System, forces: Array, movements: Array, misfit: Array) -> Noise:
    ends = [element.loading.end for element in assembly.elements]
    own = [abs(axial) + abs(shear) + abs(moment) / assembly.size for axial, shear, moment in ends]
    loaded = max(_largest(assembly.loads), *own)
    force = max(_largest(forces), loaded)
    movement = max(_largest(movements), _largest(assembly.free_deformation), _largest(forces * assembly.flexibility))
    force_noise = ROUNDING * force
    if 1e-14 * movement * _largest(system.stiffnesses) > force_noise:
        # Rounding the movements strains stiff members. Only a trial shows how much of that stays locked in.
        trial = 1e-14 * movement * np.cos(np.arange(len(misfit)) ** 2)
        locked_in = _largest(_balance(system, np.zeros(system.matrix.shape[1]), trial)[0])
        if loaded and locked_in > 1e-4 * force:
            raise StructureError(ILL_CONDITIONED)
        force_noise += locked_in + 1e-24 * movement * _largest(system.stiffnesses)
    return Noise(force_noise, ROUNDING * movement + 1e-15 * force * _largest(assembly.flexibility))


def _largest(values: Array) -> float:
    return max(map(abs, values.tolist()), default=0.0)
