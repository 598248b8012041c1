"""A frame under vertical load, with points of contraflexure a tenth of the span from each end of every beam."""

from dataclasses import dataclass

from exercises.analysis.approximate.assumptions import by_statics
from exercises.analysis.approximate.grid import Grid, Span
from exercises.analysis.approximate.spans import Pieced, built_in, gravity_grid, stiffness, with_end_moments
from exercises.analysis.effects import Effect, Internal
from exercises.analysis.errors import StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Node, NodeLoad, Structure
from exercises.analysis.numbers import difference

NAME = "the estimate for a frame under vertical load"


@dataclass(frozen=True)
class Joint:
    node: Node
    unbalanced: float  # the sum of the beams' end moments, clockwise
    shares: dict[Span, float]  # of each column, by EI/L
    load: float  # downwards: what the beams bring to it, and any load on the joint itself


@dataclass(frozen=True)
class Gravity:
    grid: Grid
    joints: tuple[Joint, ...]  # from the top down
    state: Pieced


def tenth_points(beam: Span) -> list[Internal]:
    return [beam.section("moment", beam.length * tenths / 10) for tenths in (1, 9)]


def gravity(structure: Structure) -> Gravity:
    grid = gravity_grid(structure, NAME)
    if not grid.is_building:
        raise StructureError(f"{NAME} needs every support at the foot of a column")
    solved = {beam: _beam(grid, beam) for beam in grid.beams}
    joints = {column.last: _joint(grid, column.last, solved) for column in grid.columns}
    thrusts: dict[Node, float] = {}  # what bears on each joint from the column above
    for column in grid.columns:
        head, foot = joints[column.last], joints.get(column.first)
        top = -head.unbalanced * head.shares[column]
        bottom = -foot.unbalanced * foot.shares[column] if foot else 0 if grid.is_pinned(column.first) else top
        thrusts[column.first] = thrusts.get(column.last, 0) + head.load
        solved[column] = with_end_moments(grid, column, (bottom, top), thrusts[column.first])
    parts = {member.name: state for span, state in solved.items() for member in span.members}
    return Gravity(grid, tuple(joints.values()), Pieced(structure, parts, NAME, thrusts=True))


def _beam(grid: Grid, beam: Span) -> ForceState:
    pins: dict[Effect, float] = dict.fromkeys(tenth_points(beam), 0)
    return by_statics(built_in(grid, beam), pins, NAME)


def _joint(grid: Grid, node: Node, solved: dict[Span, ForceState]) -> Joint:
    beams = [solved[span] for span in grid.at(node) if not span.upright]
    columns = {span: stiffness(span, NAME) for span in grid.at(node) if span.upright}
    own = sum(load.fy for load in grid.structure.loads if isinstance(load, NodeLoad) and load.node == node.name)
    moments = [-beam.reaction(node.name, "m") for beam in beams]
    return Joint(
        node,
        difference(moments[0], -sum(moments[1:]), 1e-11),
        {column: k / sum(columns.values()) for column, k in columns.items()},
        sum(beam.reaction(node.name, "y") for beam in beams) - own,
    )
