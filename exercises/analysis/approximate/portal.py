"""The portal method, for building frames under side load and for Vierendeel girders."""

from dataclasses import dataclass

from exercises.analysis.approximate.assumptions import by_statics
from exercises.analysis.approximate.grid import Grid, Span, Storey, grid_of, joint_loads, middle_pins, storeys_of
from exercises.analysis.effects import Effect
from exercises.analysis.errors import StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Node, NodeLoad, Structure

NAME = "the portal method"


@dataclass(frozen=True)
class Panel:
    top: Span
    bottom: Span
    x: float  # of its points of contraflexure
    left: tuple[tuple[Node, NodeLoad], ...]  # the loads and reactions to the left of it

    @property
    def shear(self) -> float:
        return sum(force.fy for _, force in self.left)

    def moments(self, chord: Span) -> list[float]:
        """Of each force on its left, clockwise about the chord's point of contraflexure."""
        return [f.fy * (self.x - node.x) + f.fx * (node.y - chord.first.y) - f.m for node, f in self.left]


@dataclass(frozen=True)
class Portal:
    grid: Grid
    storeys: tuple[Storey, ...]  # of a building
    panels: tuple[Panel, ...]  # of a girder, from left to right
    state: ForceState


def portal(structure: Structure) -> Portal:
    grid = grid_of(structure, NAME)
    storeys, chords = (storeys_of(grid, NAME), ()) if grid.is_building else ((), _chords(grid))
    assumed: dict[Effect, float] = dict.fromkeys(middle_pins(grid), 0)
    for storey in storeys:
        for column in storey.columns:
            assumed[column.section("shear", column.length / 2)] = storey.shear / shear_divisor(storey, column)
    state = by_statics(structure, assumed, NAME)
    return Portal(grid, storeys, tuple(_panel(grid, state, *pair) for pair in chords), state)


def shear_divisor(storey: Storey, column: Span) -> int:
    """Each bay takes an equal share, and gives half of it to each of its columns."""
    bays = len(storey.columns) - 1
    return 2 * bays if column in (storey.columns[0], storey.columns[-1]) else bays


def _panel(grid: Grid, state: ForceState, top: Span, bottom: Span) -> Panel:
    structure = grid.structure
    pins = [next((n.x for n in c.ends if grid.is_pinned(n)), (c.first.x + c.last.x) / 2) for c in (top, bottom)]
    if not grid.same(*pins):
        raise StructureError(f"{NAME} needs chords {top.name} and {bottom.name} to be held alike")
    reactions = [
        NodeLoad(node, state.reaction(node, "x"), state.reaction(node, "y"), m=state.reaction(node, "m"))
        for node in structure.support
    ]
    forces = [(structure.node[force.node], force) for force in (*reactions, *joint_loads(grid, NAME))]
    middle = float(top.first.x + top.last.x) / 2
    return Panel(top, bottom, pins[0], tuple((node, force) for node, force in forces if float(node.x) < middle))


def _chords(grid: Grid) -> tuple[tuple[Span, Span], ...]:
    joint_loads(grid, NAME)
    count = len(grid.beams) // 2
    panels = tuple(zip(grid.beams[:count], grid.beams[count:], strict=False))
    levels = (grid.beams[0].first.y, grid.beams[-1].first.y)
    level = all(grid.same(chord.first.y, y) for panel in panels for chord, y in zip(panel, levels, strict=True))
    square = all(grid.same(a.x, b.x) for top, bottom in panels for a, b in zip(top.ends, bottom.ends, strict=True))
    if len(grid.beams) % 2 or not level or not square:
        raise StructureError(
            f"{NAME} is for a frame with a support at the foot of each lowest column, "
            "or a girder with two level chords and upright posts"
        )
    return panels
