"""The structures that are timed, in kN and m, in terms that favour no program."""

from dataclasses import dataclass

EI = 40_000.0
EA = 2_000_000.0
LOAD = 12.0  # downwards, along every horizontal member
WIND = 20.0  # to the right, at each floor of a frame


@dataclass(frozen=True)
class Case:
    """Nodes are numbered from 0. The answer is the upward reaction at node 0."""

    name: str
    points: tuple[tuple[float, float], ...]
    beams: tuple[tuple[int, int], ...]
    columns: tuple[tuple[int, int], ...]
    supports: tuple[int, ...]  # fixed under a frame; under a beam, a pin and then rollers
    windward: tuple[int, ...]

    @property
    def is_frame(self) -> bool:
        return bool(self.columns)


def beam(name: str, spans: int) -> Case:
    """Spans of 5 m and 7 m in turn."""
    points = tuple((6.0 * node - node % 2, 0.0) for node in range(spans + 1))
    return Case(name, points, tuple((node, node + 1) for node in range(spans)), (), tuple(range(spans + 1)), ())


def frame(name: str, bays: int, storeys: int) -> Case:
    """Bays of 6 m and storeys of 4 m."""
    width = bays + 1
    points = tuple((6.0 * line, 4.0 * floor) for floor in range(storeys + 1) for line in range(width))
    above_ground = range(width, len(points))
    beams = tuple((node - 1, node) for node in above_ground if node % width)
    columns = tuple((node - width, node) for node in above_ground)
    return Case(name, points, beams, columns, tuple(range(width)), tuple(above_ground[::width]))


SMALL = (beam("three-span beam", 3), frame("fixed portal", 1, 1))
MEDIUM = (beam("beam of 20 members", 20), frame("frame of 20 members", 2, 4))
LARGE = (beam("beam of 200 members", 200), frame("frame of 200 members", 12, 8))
