"""How a mechanism moves: its rigid links, their centres of rotation, and the work of each load."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.analysis.force.free_member import shares
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import DistributedLoad, Load, Member, PointLoad
from exercises.analysis.piecewise import breaks_at
from exercises.analysis.plastic.moments import Hinge, Moments, forces_on

SLIGHT = 1e-7


@dataclass(frozen=True)
class Link:
    """A straight piece of a member. Points and movements are x + iy."""

    member: Member
    ends: tuple[complex, complex]
    moves: tuple[complex, complex]

    @property
    def rotation(self) -> float:
        return ((self.moves[1] - self.moves[0]) / (self.ends[1] - self.ends[0])).imag


@dataclass(frozen=True)
class Centre:
    point: complex
    rotation: float
    ends: tuple[complex, ...]  # of the part that turns about it
    members: tuple[str, ...]


def point_on(member: Member, s: float) -> complex:
    return complex(member.start.x, member.start.y) + s * complex(*member.direction[:2])


def links_of(moments: Moments, hinges: Sequence[Hinge]) -> list[Link]:
    """Each movement is the work that a unit load's moments do at the hinges."""

    def move(member: Member, s: float) -> complex:
        x, y = (moments.primary.virtual_on(member.name, s, axis) for axis in ("ux", "uy"))
        return complex(_work(x, hinges), _work(y, hinges))

    links = []
    for member in moments.structure.members:
        stops = breaks_at([at.s for at, _ in hinges if at.member == member.name], member.length)
        points, moves = [point_on(member, s) for s in stops], [move(member, s) for s in stops]
        links += [Link(member, *pair) for pair in zip(pairwise(points), pairwise(moves), strict=True)]
    return links


def centres_of(links: Sequence[Link]) -> list[Centre]:
    """The instantaneous centres of the parts that turn about no point of the structure, in a frame that slopes."""
    size = max(link.member.length for link in links)
    points = [end for link in links for end in link.ends]
    groups: dict[complex, list[Link]] = {}
    for link in links:
        if abs(link.rotation) > SLIGHT:
            centre = link.ends[0] + 1j * link.moves[0] / link.rotation
            if all(abs(centre - point) > SLIGHT * size for point in points):
                groups.setdefault(next((c for c in groups if abs(c - centre) < SLIGHT * size), centre), []).append(link)
    centres = []
    for centre, group in groups.items():
        ends = [end for link in group for end in link.ends]
        outer = tuple(end for end in ends if sum(abs(end - other) < SLIGHT * size for other in ends) == 1)
        centres.append(Centre(centre, group[0].rotation, outer, tuple(link.member.name for link in group)))
    return centres if any(all(link.member.direction[:2]) for link in links) else []


def load_works(moments: Moments, hinges: Sequence[Hinge]) -> list[tuple[float, float]]:
    """The size of each load that does work, and its movement along itself; of a distributed load, the mean."""
    works = [(size, _work(moments.primary.virtual((load,)), hinges)) for size, load in _components(moments)]
    least = SLIGHT * max((abs(work) for _, work in works), default=0)
    noise = SLIGHT * moments.internal_work(hinges) / float(moments.scales[0])
    return [(size, work / size) for size, work in works if abs(work) > max(least, noise)]


def _components(moments: Moments) -> Iterator[tuple[float, Load]]:
    for load in forces_on(moments.structure):
        if isinstance(load, DistributedLoad):
            share = abs(complex(*shares(load, moments.structure.member[load.member])))
            opposed = [replace(load, first=0), replace(load, last=0)]
            for part in opposed if load.first * load.last < 0 else [load]:
                yield abs(part.first + part.last) / 2 * (load.end - load.start) * share, part
        else:
            keys = ("fx", "fy", "m", "fn") if isinstance(load, PointLoad) else ("fx", "fy", "m")
            for key in keys:
                if size := getattr(load, key):
                    yield abs(size), replace(load, **{other: 0 for other in keys if other != key})  # type: ignore[arg-type]


def _work(state: ForceState, hinges: Sequence[Hinge]) -> float:
    return sum(section.read(state) * rotation for section, rotation in hinges)
