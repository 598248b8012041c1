"""Cross-braced trusses: one assumption about the two diagonals of each panel."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

from exercises.analysis.approximate.assumptions import NEGLIGIBLE, by_statics, check_plain
from exercises.analysis.effects import Effect, Internal
from exercises.analysis.errors import StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import Member, Node, Structure

NAME = "the approximate analysis of cross-bracing"
Rule = Literal["tension", "equal", "stiffness"]
Pair = tuple[Member, Member]


@dataclass(frozen=True)
class Diagonal:
    bar: Member
    alone: float  # its force if the other were taken out
    share: float  # of the panel's shear
    sine: float  # of its angle to the length of the truss

    @property
    def shear(self) -> float:
        """The size of the shear that it would carry alone."""
        return abs(self.alone * self.sine)


@dataclass(frozen=True)
class Bracing:
    panels: tuple[tuple[Diagonal, Diagonal], ...]
    tower: bool  # so that the panels' shears are horizontal
    state: ForceState

    @property
    def diagonals(self) -> dict[str, Diagonal]:
        return {diagonal.bar.name: diagonal for panel in self.panels for diagonal in panel}


def bracing(structure: Structure, rule: Rule) -> Bracing:
    pairs = _pairs(structure)
    tower = _is_tower(structure, pairs)
    without = [by_statics(structure, {_force(pair[k]): 0 for pair in pairs}, NAME) for k in (1, 0)]
    panels = []
    for pair in pairs:
        alone = [_force(bar).read(state) for bar, state in zip(pair, without, strict=True)]
        share = _first_share(pair, alone[0], rule) * structure.one
        first, second = (
            Diagonal(bar, force, own, abs(bar.direction[not tower]))
            for bar, force, own in zip(pair, alone, (share, 1 - share), strict=True)
        )
        panels.append((first, second))
    # The slack diagonals come first, so that they are the ones that the working takes as known.
    diagonals = sorted((diagonal for panel in panels for diagonal in panel), key=lambda one: bool(one.share))
    assumed: dict[Effect, float] = {_force(one.bar): one.share * one.alone for one in diagonals}
    return Bracing(tuple(panels), tower, by_statics(structure, assumed, NAME))


def _force(bar: Member) -> Internal:
    return Internal(bar.name, "axial", 0)


def _first_share(pair: Pair, alone: float, rule: Rule) -> float:
    if rule == "tension":
        return int(alone > 0)
    first, second = ((bar.EA or 0) / bar.length if rule == "stiffness" else pair[0].length for bar in pair)
    return first / (first + second)


def _pairs(structure: Structure) -> list[Pair]:
    """Bars that cross without a joint, where one of the two is redundant."""
    check_plain(structure, NAME)
    for member in structure.members:
        if not member.bar or structure.loads_on[member.name]:
            fault = "is loaded between its ends" if member.bar else "is not a bar"
            raise StructureError(f"{NAME} is for trusses loaded at their joints: {member.name} {fault}")
    crossing = sorted(_crossing(structure), key=_centre)
    names = [bar.name for pair in crossing for bar in pair]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise StructureError(f"{NAME} needs two diagonals to a panel, but {twice} crosses more than one bar")
    statics = Statics(structure)
    if pairs := [pair for pair in crossing if statics.release(_force(pair[0]))]:
        return pairs
    raise StructureError(f"{NAME} needs a panel with two diagonals that cross without a joint, one of them redundant")


def _crossing(structure: Structure) -> Iterator[Pair]:
    def side(bar: Member, node: Node) -> float:
        (cos, sin, _), start = map(float, bar.direction), bar.start
        return cos * (float(node.y) - float(start.y)) - sin * (float(node.x) - float(start.x))

    def parts(bar: Member, other: Member) -> bool:
        low, high = sorted((side(bar, other.start), side(bar, other.end)))
        return min(-low, high) > NEGLIGIBLE * float(structure.size)

    return ((a, b) for a, b in combinations(structure.members, 2) if parts(a, b) and parts(b, a))


def _centre(pair: Pair) -> tuple[float, float]:
    nodes = [node for bar in pair for node in (bar.start, bar.end)]
    return round(sum(float(node.x) for node in nodes) / 4, 9), round(sum(float(node.y) for node in nodes) / 4, 9)


def _is_tower(structure: Structure, pairs: list[Pair]) -> bool:
    if len(pairs) > 1:
        width, height = (max(values) - min(values) for values in zip(*map(_centre, pairs), strict=True))
        return bool(height > width)
    corners = {node.name for bar in pairs[0] for node in (bar.start, bar.end)}
    feet = [structure.node[name] for name in structure.support if name in corners]
    return len(feet) == 2 and feet[0].y == feet[1].y
