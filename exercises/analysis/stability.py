"""Stability, from the rank of the equilibrium matrix. Counting members cannot show it."""

import numpy as np

from exercises.analysis.assembly import Array, Assembly
from exercises.analysis.errors import MechanismError
from exercises.analysis.model import Structure

# The matrix's entries are about 1, so this is the least deformation that a unit movement may cause.
SINGULAR = 1e-7
NODES_NAMED = 6


def check_stable(structure: Structure, assembly: Assembly, matrix: Array) -> None:
    """`matrix` holds the free columns. Raises MechanismError, naming what can move."""
    if _plainly_stable(matrix):
        return
    rows, columns = matrix.shape
    _, singular, motions = np.linalg.svd(np.vstack([matrix, np.zeros((max(columns - rows, 0), columns))]), False)
    if singular[-1] > SINGULAR:
        return
    motion = np.zeros(len(assembly.loads))
    motion[assembly.free] = simplest(motions[singular <= SINGULAR])
    for first, axes in assembly.turns:
        motion[first : first + 2] = axes @ motion[first : first + 2]
    raise _describe(structure, motion.reshape(-1, 3) / np.abs(motion).max())


def _plainly_stable(matrix: Array) -> bool:
    """A quick proof that every singular value is far above the limit."""
    product = matrix.T @ matrix
    product.flat[:: len(product) + 1] -= 1e-11
    try:
        np.linalg.cholesky(product)
    except np.linalg.LinAlgError:
        return False
    return True


def simplest(motions: Array) -> Array:
    """Of several free motions, the one nearest to moving a single column; the same on every machine."""
    freedom = np.round((motions**2).sum(axis=0), 6)
    motion: Array = motions.T @ motions[:, freedom.argmax()]
    return motion


def _describe(structure: Structure, motion: Array) -> MechanismError:
    moves = np.abs(motion) > 1e-6
    axes = "xyz" if structure.space else "xy"
    moving = [k for k in range(len(motion)) if moves[k, : len(axes)].any()]
    if not moving:
        name = structure.nodes[int(moves[:, 2].argmax())].name
        return MechanismError(f"node {name} can turn freely", ("nodes", name))
    names = [structure.nodes[k].name for k in moving]
    if len(names) > NODES_NAMED:
        names[NODES_NAMED - 1 :] = [f"{len(names) - NODES_NAMED + 1} others"]
    nodes = f"node {names[0]}" if len(names) == 1 else f"nodes {', '.join(names[:-1])} and {names[-1]}"
    ways = " and ".join(axis for k, axis in enumerate(axes) if moves[:, k].any())
    return MechanismError(f"{nodes} can move freely along {ways}", ("nodes", names[0]))
