"""The ways to cut a truss in two through a given bar."""

from exercises.analysis.trusses.truss import Truss

MOST_CUT = 4  # a K truss needs four
Body = tuple[str, ...]


def bodies_cut_at(truss: Truss, bar: str) -> list[Body]:
    """Both sides of each cut that leaves at least two joints on each side."""
    member = truss.structure.member[bar]
    start, end = member.start.name, member.end.name
    bodies: dict[Body, None] = {}
    cuts = [frozenset({bar})]
    for _ in range(MOST_CUT):
        wider: dict[frozenset[str], None] = {}
        for cut in cuts:
            routes = _routes(truss, start, end, cut)
            if end in routes:  # a cut must also sever this way round
                wider |= {cut | {other}: None for other in routes[end]}
            elif 1 < len(routes) < len(truss.at) - 1:
                bodies |= {tuple(n for n in truss.at if (n in routes) == side): None for side in (True, False)}
        cuts = list(wider)
    return list(bodies)


def _routes(truss: Truss, start: str, end: str, cut: frozenset[str]) -> dict[str, tuple[str, ...]]:
    """The fewest bars that lead from the start to each joint, until the end is reached."""
    routes: dict[str, tuple[str, ...]] = {start: ()}
    queue = [start]
    for node in queue:
        for force in truss.at[node]:
            if isinstance(force.unknown, str) and force.unknown not in cut and force.far not in routes:
                routes[force.far] = (*routes[node], force.unknown)
                queue.append(force.far)
        if end in routes:
            break
    return routes
