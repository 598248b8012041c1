"""Forces to take as redundants, in the order in which a lecturer would try them."""

from collections.abc import Iterator

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.force.restraints import in_reaction, restraints_of
from exercises.analysis.model import Member, Node, Structure, Support, SupportMovement

# With more redundants than this, a beam's support moments give far shorter equations than its reactions.
FEW_REDUNDANTS = 3
# With more than this, a frame is cut into columns, so that each unit problem reaches only two of them.
MANY_REDUNDANTS = 9


def candidates(structure: Structure, indeterminacy: int) -> Iterator[Effect]:
    """Springs go first. Then a truss loses spare supports before bars, and a trussed beam or tied frame bars first.

    A beam or frame is left as a cantilever if it has a fixed support, and otherwise on its two outer supports.
    """
    supports = _least_needed_first(structure)
    yield from _reactions(structure, [support for support in supports if support.springs], springs=True)
    bars = [Internal(bar.name, "axial", 0) for bar in _bars(structure)]
    beams = [member for member in structure.members if not member.bar]
    if beams:
        yield from bars
    if indeterminacy > FEW_REDUNDANTS and len({node.y for node in structure.nodes}) == 1:
        yield from _support_moments(structure)
    if indeterminacy > MANY_REDUNDANTS:
        level = [beam for beam in beams if beam.start.y == beam.end.y]
        yield from _cuts(sorted(level, key=lambda beam: float(beam.start.x) + float(beam.end.x)))
    yield from _reactions(structure, [s for s in supports if beams or len(structure.members_at(s.node)) > 1])
    yield from bars
    yield from _cuts(sorted(beams, key=lambda beam: (round(abs(float(beam.direction[1])), 6), -_height(beam))))
    yield from _reactions(structure, supports)


def _cuts(beams: list[Member]) -> Iterator[Effect]:
    for beam in beams:
        yield from (Internal(beam.name, action, beam.length / 2) for action in ("moment", "shear", "axial"))


def _least_needed_first(structure: Structure) -> list[Support]:
    def position(support: Support) -> tuple[float, float]:
        node = structure.node[support.node]
        return float(node.x), float(node.y)

    ordered = sorted(structure.supports, key=position)
    moving = {load.node for load in structure.loads if isinstance(load, SupportMovement)}
    anchor = max(ordered, key=lambda support: (len(support.holds), support.node not in moving))
    rest = [support for support in ordered if support is not anchor]
    if "m" in anchor.holds:
        return [*rest, anchor]
    inner = [support for support in rest if support is not ordered[0] and support is not ordered[-1]]
    return [*inner, *(support for support in rest if support not in inner), anchor]


def _reactions(structure: Structure, supports: list[Support], springs: bool = False) -> Iterator[Reaction]:
    for support in supports:
        for restraint in restraints_of(support):
            reaction = restraint.reaction(support)
            if (restraint.spring or not springs) and list(in_reaction(reaction, structure)) == [restraint]:
                yield reaction


def _support_moments(structure: Structure) -> Iterator[Effect]:
    for support in sorted(structure.supports, key=lambda support: float(structure.node[support.node].x)):
        members = structure.members_at(support.node)
        if "m" in support.holds and len(members) == 1:
            yield Reaction(support.node, "m")
        for member in members:
            yield Internal(member.name, "moment", 0 if member.start.name == support.node else member.length)


def _bars(structure: Structure) -> list[Member]:
    """Diagonals that cross another bar first, then the bars nearest the middle."""
    bars = [member for member in structure.members if member.bar]
    xs = [float(node.x) for node in structure.nodes]

    def rank(bar: Member) -> tuple[bool, float]:
        crossed = not structure.space and any(_cross(bar, other) and _cross(other, bar) for other in bars)
        off_centre = abs(float(bar.start.x) + float(bar.end.x) - min(xs) - max(xs)) / float(structure.size)
        return not crossed, 0 if crossed else round(off_centre, 6)

    return sorted(bars, key=rank)


def _cross(bar: Member, other: Member) -> bool:
    """Whether the other's ends are on opposite sides of the bar's line."""

    def side(node: Node) -> float:
        cos, sin, _ = map(float, bar.direction)
        return (float(node.y) - float(bar.start.y)) * cos - (float(node.x) - float(bar.start.x)) * sin

    return side(other.start) * side(other.end) < -1e-9 * float(bar.length) ** 2


def _height(member: Member) -> float:
    return float(member.start.y) + float(member.end.y)
