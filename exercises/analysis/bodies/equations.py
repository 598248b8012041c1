"""Equations of equilibrium in an order in which each gives one more unknown, wherever there is such an order."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import combinations, islice

from exercises.analysis.bodies.forces import Force, Unknown, Vector
from exercises.analysis.bodies.layout import Body, Layout, Piece, connected, is_link
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.model import Member

MOST_BODIES = 150
MOST_SIMULTANEOUS = 4
MOST_UNKNOWNS = 24


@dataclass(frozen=True)
class Balance:
    """The sum of the forces on a body along an axis, or of their moments about a place."""

    body: Body
    about: str = ""
    axis: Vector = (0, 0)
    member: Member | None = None  # the sloping member that the axis lies along, or across
    across: bool = False

    def terms(self, layout: Layout) -> list[tuple[Force, float]]:
        """Each force that appears, with its lever arm or direction cosine."""
        centre = layout.places.get(self.about)
        pairs = [(f, f.about(centre) if centre else f.along(self.axis)) for f in layout.forces_on(self.body)]
        return [(force, coefficient) for force, coefficient in pairs if coefficient]


@dataclass(frozen=True)
class Stage:
    """As many equations as unknowns; or none, where the unknowns could not be separated."""

    balances: tuple[Balance, ...]
    finds: tuple[Unknown, ...]


@dataclass(frozen=True, eq=False)
class _Option:
    balance: Balance
    row: dict[Unknown, float]
    effort: float


def stages_of(layout: Layout) -> list[Stage]:
    """Finds the reactions; and unless it is a truss, the forces in bars and at the joints that close rings."""
    wanted = [unknown for unknown in _wanted(layout) if unknown not in layout.known]
    options = list(_options(layout, layout.whole))
    stages = _search(layout, wanted, options)
    if all(stage.balances for stage in stages) or len(wanted) > MOST_UNKNOWNS:
        return stages
    return _search(layout, wanted, options + [option for body in _bodies(layout) for option in _options(layout, body)])


def _wanted(layout: Layout) -> list[Unknown]:
    reactions = [unknown for unknown in layout.unknowns if unknown.is_external]
    if all(member.bar for member in layout.structure.members):
        return reactions
    return reactions + [force.unknown for joint in layout.openings() for force in joint.on_second if force.unknown]


def _search(layout: Layout, wanted: list[Unknown], options: list[_Option]) -> list[Stage]:
    found, body = set(layout.known), layout.whole
    steps: list[tuple[list[_Option], list[Unknown]]] = []
    # Where bars run down to the supports, their forces lead to the reactions, and not the other way round.
    propped = sum(unknown.is_external for unknown in wanted) > 3 and any(unknown.kind == "bar" for unknown in wanted)
    first = {unknown for unknown in wanted if propped or unknown.is_external}
    while left := [unknown for unknown in wanted if unknown not in found]:
        options = [option for option in options if option.row.keys() - found]
        ranked = sorted(options, key=lambda option: option.effort + 2 * (option.balance.body != body))
        chosen = _next(ranked, found, set(left), first)
        if not chosen:
            break
        finds = list({unknown: None for option in chosen for unknown in option.row if unknown not in found})
        steps.append((chosen, finds))
        found.update(finds)
        body = chosen[-1].balance.body
    needed, stages = set(wanted), [Stage((), tuple(left))] if left else []
    for chosen, finds in reversed(steps):
        if needed.intersection(finds):
            needed.update(unknown for option in chosen for unknown in option.row)
            stages.insert(0, Stage(tuple(option.balance for option in chosen), tuple(finds)))
    return stages


def _next(options: list[_Option], found: Set[Unknown], wanted: Set[Unknown], first: Set[Unknown]) -> list[_Option]:
    """One equation if possible; but two together are better than a detour through forces that are not wanted."""
    groups: dict[frozenset[Unknown], list[_Option]] = {}
    for option in options:
        groups.setdefault(frozenset(option.row.keys() - found), []).append(option)

    def rank(unknowns: frozenset[Unknown]) -> tuple[float, bool]:
        return len(unknowns) + 1.5 * (not unknowns <= wanted), not unknowns <= first

    small = [unknowns for unknowns in groups if len(unknowns) <= MOST_SIMULTANEOUS]
    for unknowns in sorted(small, key=rank):
        equations, chosen = Elimination[Unknown](1e-8), []
        for option in (option for key in small if key <= unknowns for option in groups[key]):
            if equations.add(option, {unknown: c for unknown, c in option.row.items() if unknown in unknowns}):
                chosen.append(option)
            if len(chosen) == len(unknowns):
                return chosen
    return []


def _options(layout: Layout, body: Body) -> Iterator[_Option]:
    forces = [force.approximate() for force in layout.forces_on(body)]
    size = float(layout.structure.size)
    apart = 0 if body == layout.whole else 1 + len(body) / len(layout.applied)
    for balance in _balances(layout, body, forces):
        x, y = map(float, layout.places[balance.about] if balance.about else balance.axis)
        pairs = [(force, force.about((x, y)) / size if balance.about else force.along((x, y))) for force in forces]
        pairs = [(force, coefficient) for force, coefficient in pairs if abs(coefficient) > 1e-9]
        terms = sum(1 for force, _ in pairs if force.size)
        effort = terms * (2 if balance.about else 3 if balance.member else 1) + apart
        yield _Option(balance, {force.unknown: c for force, c in pairs if force.unknown}, effort)


def _balances(layout: Layout, body: Body, forces: Sequence[Force]) -> Iterator[Balance]:
    unknowns = [force.unknown for force in forces if force.unknown]
    members = [layout.structure.member[name] for name in dict.fromkeys(u.member for u in unknowns if u.member)]
    bars = [member for member in members if is_link(layout.structure, member)]
    places = [u.place for u in unknowns if u.place] + [node.name for bar in bars for node in (bar.start, bar.end)]
    if body == layout.whole and len(layout.places) <= MOST_UNKNOWNS:
        places += layout.places
    yield from (Balance(body, axis=axis) for axis in ((1, 0), (0, 1)))
    if len(body) > 1 or any(isinstance(part, Piece) or part in layout.structure.turning for part in body):
        yield from (Balance(body, place) for place in dict.fromkeys(places))
    for member in members:
        cos, sin, _ = member.direction
        if cos and sin:
            yield Balance(body, axis=(cos, sin), member=member)
            yield Balance(body, axis=(-sin, cos), member=member, across=True)


def _bodies(layout: Layout) -> list[Body]:
    """Each side of every hinge or release, then the rigid parts alone and in growing groups."""
    parts = list(layout.applied)
    rigid = connected(parts, [joint for joint in layout.joints if layout.unknowns_in(joint) == 3])
    loose = [joint for joint in layout.joints if layout.unknowns_in(joint) < 3]
    sides = []
    for block in rigid[:MOST_BODIES]:
        groups = connected([part for part in parts if part not in block], layout.joints)
        if len(groups) > 1 or len(block) > 1:
            sides += [side for group in groups for side in (group, layout.whole - group)]
    block_of = {part: block for block in rigid for part in block}
    pairs = [block_of[joint.first] | block_of[joint.second] for joint in loose]
    larger = (one | other for one, other in combinations(pairs, 2) if one & other)
    bodies = dict.fromkeys([*sides, *rigid, *pairs, *islice(larger, MOST_BODIES)])
    return [body for body in bodies if body != layout.whole][:MOST_BODIES]
