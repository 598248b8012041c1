"""The structure's equations: `matrix.T @ forces = loads` and `matrix @ movements = deformations`.

Each node has three columns: x, y, and either z or its rotation times a typical length. Each mode or spring has a row.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from exercises.analysis.effects import Forces
from exercises.analysis.element import Element, element_of
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member, NodeLoad, Structure, SupportMovement

Array = NDArray[np.float64]
OFFSET = {"x": 0, "y": 1, "z": 2, "m": 2}


class Assembly(NamedTuple):
    size: float  # the typical length
    column: dict[str, int]  # each node's first
    elements: list[Element]
    member_rows: int  # the springs' rows follow these
    matrix: Array
    flexibility: Array
    free_deformation: Array
    loads: Array
    movements: Array  # of the supports
    free: list[int]  # the columns that can move, in their supports' own axes
    turns: list[tuple[int, Array]]  # the first column of each inclined support, and its axes


def assemble(structure: Structure) -> Assembly:
    size = structure.size
    column = {node.name: 3 * k for k, node in enumerate(structure.nodes)}
    elements = [element_of(m, structure.loads_on[m.name], structure.releases(m), size) for m in structure.members]
    loads, movements = _at_nodes(structure, column, size)
    springs = [(column[s.node] + OFFSET[way], way, k) for s in structure.supports for way, k in s.springs.items()]
    modes = [mode for element in elements for mode in element.modes]
    matrix = _matrix(structure, elements, column, size, [index for index, _, _ in springs])
    for member, loading, start, _ in elements:
        if any(start) or any(loading.end):
            i, j = column[member.start.name], column[member.end.name]
            for index, force in zip((i, i + 1, i + 2, j, j + 1, j + 2), _on_ends(member, start, loading.end, size)):  # noqa: B905
                loads[index] -= force
    flexibility = [mode.flexibility for mode in modes] + [(size**2 if way == "m" else 1) / k for _, way, k in springs]
    deformation = [mode.free_deformation for mode in modes] + [movements[index] for index, _, _ in springs]
    return Assembly(
        size,
        column,
        elements,
        len(modes),
        matrix,
        np.array(flexibility, dtype=float),
        np.array(deformation, dtype=float),
        np.array(loads),
        np.array(movements),
        _free_columns(structure, column),
        [(column[s.node], _axes(*s.normal)) for s in structure.supports if s.angle],
    )


def _matrix(
    structure: Structure, elements: list[Element], column: dict[str, int], size: float, springs: list[int]
) -> Array:
    width = 3 * len(column)
    places: list[int] = []
    entries: list[float] = []
    row = 0
    for member, _, _, modes in elements:
        for mode in modes:
            i, j = row + column[member.start.name], row + column[member.end.name]
            places += i, i + 1, i + 2, j, j + 1, j + 2
            entries += _on_ends(member, mode.start, _NO_LOAD, size)
            row += width
    for index in springs:
        places.append(row + index)
        entries.append(1)
        row += width
    matrix = np.zeros(row)
    matrix[places] = entries
    return matrix.reshape(-1, width)


_NO_LOAD = Forces()


def _on_ends(member: Member, start: Forces, from_loads: Forces, size: float) -> tuple[float, ...]:
    """What the two nodes exert on a member, along the global axes."""
    cos, sin, rise = member.direction
    N1, V1, M1 = start
    N2, V2, M2 = N1 + from_loads.axial, V1 + from_loads.shear, M1 + V1 * member.length + from_loads.moment
    # The third is a couple in a plane structure, and the force along z in a space truss; the other term is then zero.
    first = -N1 * cos - V1 * sin, V1 * cos - N1 * sin, -M1 / size - N1 * rise
    return *first, N2 * cos + V2 * sin, N2 * sin - V2 * cos, M2 / size + N2 * rise


def _at_nodes(structure: Structure, column: dict[str, int], size: float) -> tuple[list[float], list[float]]:
    loads, movements = [0.0] * (3 * len(column)), [0.0] * (3 * len(column))
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            for offset, force in enumerate((load.fx, load.fy, load.fz + load.m / size)):
                loads[column[load.node] + offset] += force
        elif isinstance(load, SupportMovement):
            for offset, movement in enumerate((load.dx, load.dy, load.dz + load.rotation * size)):
                movements[column[load.node] + offset] += movement
    return loads, movements


def _free_columns(structure: Structure, column: dict[str, int]) -> list[int]:
    absent = {column[support.node] + OFFSET[way] for support in structure.supports for way in support.holds}
    if not structure.space:
        pinned = column.keys() - structure.turning
        absent |= {column[node] + 2 for node in pinned}
        for index, load in enumerate(structure.loads if pinned else ()):
            if isinstance(load, NodeLoad) and load.m and load.node in pinned:
                raise StructureError(
                    f"nothing can resist the couple on node {load.node}, where every member is pinned; "
                    "put it on the end of one member instead",
                    ("loads", index),
                )
    return [index for index in range(3 * len(column)) if index not in absent]


def _axes(normal_x: float, normal_y: float) -> Array:
    """Columns: along a roller's surface, and normal to it."""
    return np.array([[normal_y, normal_x], [-normal_x, normal_y]], dtype=float)
