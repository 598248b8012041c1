from benchmarks.structures import EA, EI, LOAD, WIND, Case
from exercises.analysis.model import Direction, DistributedLoad, Load, Member, Node, NodeLoad, Structure, Support
from exercises.analysis.stiffness import solve

FIXED: frozenset[Direction] = frozenset({"x", "y", "m"})
PIN: frozenset[Direction] = frozenset({"x", "y"})
ROLLER: frozenset[Direction] = frozenset({"y"})


def kingpost(case: Case) -> float:
    """A beam has no EA, as in a problem file; a frame has the EA that the other programs need."""
    nodes = tuple(Node(f"N{index}", x, y) for index, (x, y) in enumerate(case.points))
    members = tuple(
        Member(f"M{index}", nodes[start], nodes[end], EI, EA if case.is_frame else None)
        for index, (start, end) in enumerate(case.beams + case.columns)
    )
    supports = tuple(
        Support(nodes[node].name, FIXED if case.is_frame else ROLLER if node else PIN) for node in case.supports
    )
    loads: list[Load] = [NodeLoad(nodes[node].name, fx=WIND) for node in case.windward]
    loads += (DistributedLoad(beam.name, "y", -LOAD, -LOAD, 0, beam.length) for beam in members[: len(case.beams)])
    return solve(Structure(nodes, members, supports, tuple(loads))).reaction("N0", "y")
