"""The cantilever method: a column's axial stress is proportional to its distance from the columns' centroid."""

from dataclasses import dataclass

from exercises.analysis.approximate.assumptions import by_statics
from exercises.analysis.approximate.grid import Grid, Span, Storey, grid_of, middle_pins, storeys_of
from exercises.analysis.effects import Effect
from exercises.analysis.errors import StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Structure
from exercises.analysis.numbers import difference

NAME = "the cantilever method"


@dataclass(frozen=True)
class Cut:
    """Through a storey's points of contraflexure."""

    storey: Storey
    areas: tuple[float, ...]  # as multiples of the storey's smallest
    direct: tuple[float, ...]  # the tension from vertical loads, which go straight down their own columns

    @property
    def places(self) -> list[float]:
        """From the left-hand column."""
        return [column.first.x - self.storey.columns[0].first.x for column in self.storey.columns]

    @property
    def centroid(self) -> float:
        return sum(area * x for area, x in zip(self.areas, self.places, strict=True)) / sum(self.areas)

    @property
    def offsets(self) -> list[float]:
        return [difference(x, self.centroid) for x in self.places]

    @property
    def second_moment(self) -> float:
        return sum(area * x * x for area, x in zip(self.areas, self.offsets, strict=True))

    @property
    def forces(self) -> list[float]:
        stress = -self.storey.moment / self.second_moment
        return [stress * area * x + own for area, x, own in zip(self.areas, self.offsets, self.direct, strict=True)]


@dataclass(frozen=True)
class Cantilever:
    grid: Grid
    cuts: tuple[Cut, ...]
    state: ForceState


def cantilever(structure: Structure) -> Cantilever:
    grid = grid_of(structure, NAME)
    cuts = tuple(Cut(storey, _areas(grid, storey), _direct(grid, storey)) for storey in storeys_of(grid, NAME))
    assumed: dict[Effect, float] = dict.fromkeys(middle_pins(grid), 0)
    for cut in cuts:
        for column, force in zip(cut.storey.columns, cut.forces, strict=True):
            assumed[column.section("axial", column.length / 2)] = force
    return Cantilever(grid, cuts, by_statics(structure, assumed, NAME))


def _direct(grid: Grid, storey: Storey) -> tuple[float, ...]:
    return tuple(sum(load.fy for node, load in storey.loads if grid.same(node.x, c.first.x)) for c in storey.columns)


def _areas(grid: Grid, storey: Storey) -> tuple[float, ...]:
    members = [member for column in storey.columns for member in column.members]
    if len({(member.area is None, member.EA is None) for member in members}) > 1:
        names = ", ".join(column.name for column in storey.columns)
        raise StructureError(f"{NAME} needs the areas of columns {names} all given in the same way, or none given")
    areas = [_area(column) or grid.structure.one for column in storey.columns]
    return tuple(area / min(areas) for area in areas)


def _area(column: Span) -> float | None:
    first, *rest = (member.area or member.EA for member in column.members)
    if any(area != first for area in rest):
        raise StructureError(f"{NAME} needs one area for the whole of column {column.name}")
    return first
