"""The ways in which the joints of a frame can move, with every span straight and pinned at its ends."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.model import Node, Structure
from exercises.analysis.plastic.moments import NOTHING, Array, Hinge, null_space
from exercises.analysis.plastic.spans import Span


def swaying(structure: Structure, spans: Sequence[Span]) -> Iterator[tuple[str, list[Hinge]]]:
    """Each storey's sway from the ground up, then each gable with as much to its left as can stand still."""
    links = [(s.nodes[0], s.nodes[-1]) for s in spans] + [(m.start, m.end) for m in structure.members if m.bar]
    nodes = sorted({node for link in links for node in link}, key=lambda node: (node.x, node.y, node.name))
    ways = null_space(_constraints(structure, nodes, links))
    if not ways.size:
        return
    count = len(nodes)
    movable = np.abs(ways[:count]).max(axis=1) > NOTHING

    def moves(way: Array) -> dict[Node, complex]:
        return {node: complex(way[k], way[count + k]) for k, node in enumerate(nodes)}

    for level in sorted({node.y for node, free in zip(nodes, movable, strict=True) if free}):
        wanted = np.array([node.y >= level for node in nodes]) * movable * 1.0
        way = ways @ np.linalg.lstsq(ways[:count], wanted, rcond=NOTHING)[0]
        if np.abs(way[:count] - wanted).max() < NOTHING:
            yield "sway", _hinges(spans, moves(way))
    leading: list[int] = []
    for k in range(2 * count):
        if np.linalg.matrix_rank(ways[[*leading, k]], tol=1e-7) > len(leading):
            leading.append(k)
    for way in (ways @ np.linalg.inv(ways[leading])).T[::-1]:
        moved = moves(way)
        yield (
            "gable" if any(abs(moved[n].imag) > NOTHING and _is_ridge(n, spans) for n in nodes) else "other",
            (_hinges(spans, moved)),
        )


def _is_ridge(node: Node, spans: Sequence[Span]) -> bool:
    ends = [(span.nodes[0], span.nodes[-1]) for span in spans]
    others = [b if a == node else a for a, b in ends if node in (a, b)]
    return len(others) == 2 and all(other.y < node.y and other.x != node.x for other in others)


def _constraints(structure: Structure, nodes: list[Node], links: list[tuple[Node, Node]]) -> Array:
    """On every ux, then every uy."""
    rows = []
    for first, last in links:
        row, along = np.zeros((2, len(nodes))), np.array([last.x - first.x, last.y - first.y])
        row[:, nodes.index(first)], row[:, nodes.index(last)] = -along, along
        rows.append(row.ravel() / np.linalg.norm(along))
    for k, node in enumerate(nodes):
        support = structure.support.get(node.name)
        for shares in [restraint.shares(support) for restraint in restraints_of(support)] if support else []:
            row = np.zeros((2, len(nodes)))
            row[:, k] = shares.get("x", 0), shares.get("y", 0)
            rows.append(row.ravel())
    return np.array(rows)


def _hinges(spans: Sequence[Span], moves: Mapping[Node, complex]) -> list[Hinge]:
    """The joints do not turn, and the first span that does turns by 1."""
    turns = {}
    for span in spans:
        first, last = span.nodes[0], span.nodes[-1]
        turn = ((moves[last] - moves[first]) / complex(last.x - first.x, last.y - first.y)).imag
        if abs(turn) * span.length > NOTHING:
            turns[span] = turn
    unit = abs(next(iter(turns.values()), 1))
    return [Hinge(end, (-turn if end.s else turn) / unit) for span, turn in turns.items() for end in span.ends]
