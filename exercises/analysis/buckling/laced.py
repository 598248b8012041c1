"""A pin-ended column of two chords joined by lacing, by EN 1993-1-1 section 6.4."""

import math
from dataclasses import dataclass

from exercises.analysis.buckling.column import Axis, Column
from exercises.analysis.errors import StructureError

BOW = 500  # the height over the initial bow


@dataclass(frozen=True)
class Laced:
    chord: Column
    height: float
    spacing: float  # h0, between the chords' centroids
    bay: float  # a, between nodes along one chord
    planes: int
    diagonal_area: float
    post_area: float | None  # N-lacing has posts, and zigzag lacing has none
    load: float
    first_moment: float = 0  # at mid-height
    flat: tuple[float, float] | None = None  # a diagonal's width and thickness

    @property
    def diagonal_length(self) -> float:
        return math.hypot(self.spacing, self.bay if self.post_area else self.bay / 2)

    @property
    def second_moment(self) -> float:
        return 0.5 * self.spacing**2 * self.chord.area

    @property
    def euler_load(self) -> float:
        return math.pi**2 * self.chord.E * self.second_moment / self.height**2

    @property
    def shear_stiffness(self) -> float:
        cube = self.diagonal_length**3
        below = cube + self.diagonal_area * self.spacing**3 / self.post_area if self.post_area else 2 * cube
        return self.planes * self.chord.E * self.diagonal_area * self.bay * self.spacing**2 / below

    @property
    def critical_load(self) -> float:
        return 1 / (1 / self.euler_load + 1 / self.shear_stiffness)

    @property
    def bow(self) -> float:
        return self.height / BOW

    @property
    def moment(self) -> float:
        if self.load >= self.critical_load:
            raise StructureError("the laced column buckles: its load is above the critical load")
        return (self.load * self.bow + self.first_moment) / (1 - self.load / self.critical_load)

    @property
    def chord_force(self) -> float:
        return self.load / 2 + self.moment / self.spacing

    @property
    def shear(self) -> float:
        return math.pi * self.moment / self.height

    @property
    def diagonal_force(self) -> float:
        return self.shear * self.diagonal_length / (self.planes * self.spacing)

    @property
    def diagonal(self) -> Column:
        """As a pin-ended strut, about its weaker axis."""
        if self.flat is None:
            raise StructureError("the lacing needs `flat`, the width and thickness of a diagonal")
        axis = Axis("z", self.diagonal_area * min(self.flat) ** 2 / 12, self.diagonal_length, curve="c")
        return Column(self.diagonal_area, self.chord.E, self.chord.fy, (axis,))
