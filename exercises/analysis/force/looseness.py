"""How a structure that has been released too far can move, with every member rigid."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from exercises.analysis.assembly import Array
from exercises.analysis.classification import bare
from exercises.analysis.effects import Effect, Internal
from exercises.analysis.force.released import release
from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.model import Member, Structure
from exercises.analysis.stability import SINGULAR, simplest

Vector = tuple[float, ...]  # x, y and z
Row = Mapping[tuple[str, str, str], float]  # by "node" or "member", its name, and an axis
STILL = 1e-6


@dataclass(frozen=True)
class Moved:
    """A piece of a member, between releases."""

    name: str  # of the whole member
    piece: Member
    start: Vector
    end: Vector


@dataclass(frozen=True)
class Motion:
    pieces: tuple[Moved, ...]  # a bar that is cut is left out
    nodes: tuple[str, ...]  # those that move
    members: tuple[str, ...]
    joints: tuple[str, ...]  # those that turn


def motion_of(structure: Structure, effects: Sequence[Effect]) -> Motion | None:
    """One free motion, in floats and of no particular size. None if the released structure is stable."""
    whole = bare(structure)
    released = release(whole, [replace(e, s=float(e.s)) if isinstance(e, Internal) else e for e in effects])
    loose = released.structure
    pinned = whole.node.keys() - whole.turning
    rows = [*_support_rows(loose), *(row for member in loose.members for row in _member_rows(loose, member))]
    axes = "xyz" if loose.space else "xym"
    columns = [("node", name, axis) for name in loose.node for axis in axes if axis != "m" or name not in pinned]
    columns += [("member", member.name, axis) for member in loose.members if member.EI for axis in "tnm"]
    matrix = np.zeros((max(len(rows), len(columns)), len(columns)))
    matrix[: len(rows)] = np.array([[row.get(column, 0.0) for column in columns] for row in rows]).reshape(
        -1, len(columns)
    )
    _, singular, motions = np.linalg.svd(matrix, full_matrices=False)
    if singular[-1] > SINGULAR:
        return None
    motion: Array = simplest(motions[singular <= SINGULAR])
    moves = dict(zip(columns, (motion / np.abs(motion).max()).tolist(), strict=True))
    pieces = tuple(
        Moved(name, piece.member, *_ends(piece.member, moves, loose.size))
        for name, own in released.pieces.items()
        for piece in own
        if piece.member.EI or not _is_cut(piece.member)
    )
    return Motion(
        pieces,
        tuple(name for name in whole.node if _moves(_of_node(name, moves))),
        tuple(dict.fromkeys(moved.name for moved in pieces if _moves((*moved.start, *moved.end)))),
        tuple(name for name in whole.node if _moves((moves.get(("node", name, "m"), 0),))),
    )


def _support_rows(structure: Structure) -> Iterator[Row]:
    for support in structure.supports:
        for restraint in restraints_of(support):
            yield {("node", support.node, axis): share for axis, share in restraint.shares(support).items()}


def _member_rows(structure: Structure, member: Member) -> Iterator[Row]:
    """A beam moves along itself (t) and across itself (n) at its start, and turns. A turn is times the size."""
    ends = (member.start.name, member.end.name)
    if not member.EI:
        shares = list(zip("xyz", member.direction, strict=True))
        if not _is_cut(member):
            yield {
                ("node", end, axis): k * share for end, k in zip(ends, (-1, 1), strict=True) for axis, share in shares
            }
        return
    cos, sin, _ = member.direction
    t, n, m = (("member", member.name, axis) for axis in "tnm")
    for end, arm, releases in zip(ends, (0, member.length / structure.size), structure.releases(member), strict=True):
        x, y, turn = (("node", end, axis) for axis in "xym")
        ties: dict[str, Row] = {
            "axial": {x: cos, y: sin, t: -1},
            "shear": {x: -sin, y: cos, n: -1, m: -arm},
            "moment": {turn: 1, m: -1},
        }
        yield from (row for action, row in ties.items() if action not in releases)


def _ends(member: Member, moves: Row, size: float) -> tuple[Vector, Vector]:
    if not member.EI:
        return _of_node(member.start.name, moves), _of_node(member.end.name, moves)
    cos, sin, _ = member.direction
    t, n, m = (moves["member", member.name, axis] for axis in "tnm")
    far = n + m * member.length / size
    return (t * cos - n * sin, t * sin + n * cos, 0), (t * cos - far * sin, t * sin + far * cos, 0)


def _of_node(name: str, moves: Row) -> Vector:
    return tuple(moves.get(("node", name, axis), 0) for axis in "xyz")


def _moves(amounts: Vector) -> bool:
    return max(map(abs, amounts)) > STILL


def _is_cut(bar: Member) -> bool:
    return "axial" in bar.start_releases | bar.end_releases
