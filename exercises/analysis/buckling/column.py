"""A column's flexural buckling: by Euler, by Perry-Robertson, and by EN 1993-1-1 with γM1 = 1."""

import math
from dataclasses import dataclass

from exercises.analysis.buckling.lengths import Segment
from exercises.analysis.buckling.profiles import Plate, Profile
from exercises.analysis.errors import StructureError

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


@dataclass(frozen=True)
class Axis:
    name: str
    second_moment: float
    length: float  # the buckling length
    segments: tuple[Segment, ...] = ()  # where the length follows from the end conditions
    curve: str = ""  # where it is given
    by_radius: bool = False  # the radius of gyration was given, and not the second moment
    bow: tuple[float, float] | None = None  # for Perry-Robertson, with the distance to the extreme fibre


@dataclass(frozen=True)
class Column:
    """In any consistent units, of which `MPa` and `mm` are one megapascal and one millimetre."""

    area: float
    E: float
    yield_strength: float | None
    axes: tuple[Axis, ...]
    MPa: float = 1
    mm: float = 1
    profile: Profile | None = None
    factors: str = "ideal"
    compound: bool = False  # its area and second moments were worked out from a cross-section

    def about(self, name: str) -> "Strut":
        for axis in self.axes:
            if axis.name == name:
                return Strut(self, axis)
        raise StructureError(f"the column has no axis {name}")

    @property
    def struts(self) -> list["Strut"]:
        return [Strut(self, axis) for axis in self.axes]

    @property
    def fy(self) -> float:
        if self.yield_strength is None:
            raise StructureError("the column needs its yield strength, fy")
        return self.yield_strength

    @property
    def epsilon(self) -> float:
        return math.sqrt(235 * self.MPa / self.fy)

    @property
    def plates(self) -> tuple[Plate, ...]:
        if not (self.profile and self.profile.plates):
            raise StructureError("to be classified, the column needs the profile of an I, channel, box or tube")
        return self.profile.plates

    def plate(self, name: str) -> Plate:
        for plate in self.plates:
            if plate.name == name:
                return plate
        raise StructureError(f"the column's profile has no {name}")

    def section_class(self, alpha: float = 1, psi: float = 1) -> int:
        return max(plate.class_at(self.epsilon, alpha, psi) for plate in self.plates)

    def web_stresses(self, load: float) -> tuple[float, float]:
        """α and ψ, when bending about y-y is added to a compression until the section yields."""
        if not 0 <= load <= self.area * self.fy:
            raise StructureError("the compression must lie between zero and the squash load")
        webs = sum(plate.count * plate.c * plate.t for plate in self.plates if plate.name == "web")
        alpha = min(1.0, 0.5 * (1 + load / (webs * self.fy))) if webs else 1.0
        return alpha, 2 * load / (self.area * self.fy) - 1

    @property
    def slender_plates(self) -> list[Plate]:
        """Those of class 4 in compression."""
        return [plate for plate in (self.profile.plates if self.profile else ()) if plate.class_at(self.epsilon) == 4]

    @property
    def effective_area(self) -> float:
        return self.area - sum(p.count * (1 - p.rho(self.epsilon)) * p.c * p.t for p in self.slender_plates)

    @property
    def squash_load(self) -> float:
        return self.effective_area * self.fy

    @property
    def reduction(self) -> float:
        return min(strut.reduction for strut in self.struts)

    @property
    def resistance(self) -> float:
        return self.reduction * self.squash_load


@dataclass(frozen=True)
class Strut:
    """A column as it buckles about one axis."""

    column: Column
    axis: Axis

    @property
    def radius(self) -> float:
        return math.sqrt(self.axis.second_moment / self.column.area)

    @property
    def slenderness(self) -> float:
        return self.axis.length / self.radius

    @property
    def euler_load(self) -> float:
        return math.pi**2 * self.column.E * self.axis.second_moment / self.axis.length**2

    @property
    def euler_stress(self) -> float:
        return self.euler_load / self.column.area

    @property
    def eta(self) -> float:
        """Perry's factor: from the bow, or else Robertson's value."""
        if self.axis.bow:
            return math.prod(self.axis.bow) / self.radius**2
        return 0.3 * (self.slenderness / 100) ** 2

    @property
    def perry_mean(self) -> float:
        return (self.column.fy + (1 + self.eta) * self.euler_stress) / 2

    @property
    def perry_stress(self) -> float:
        """The smaller root, written so that nothing cancels."""
        product = self.column.fy * self.euler_stress
        return product / (self.perry_mean + math.sqrt(max(0.0, self.perry_mean**2 - product)))

    @property
    def relative_slenderness(self) -> float:
        return math.sqrt(self.column.squash_load / self.euler_load)

    @property
    def curve(self) -> str:
        column = self.column
        if self.axis.curve:
            return self.axis.curve
        if column.profile is None:
            raise StructureError(f"axis {self.axis.name} needs its buckling curve, or the column its profile")
        return column.profile.curves(column.fy / column.MPa, column.mm)["yz".index(self.axis.name)]

    @property
    def imperfection(self) -> float:
        return IMPERFECTIONS[self.curve]

    @property
    def phi(self) -> float:
        return 0.5 * (1 + self.imperfection * (self.relative_slenderness - 0.2) + self.relative_slenderness**2)

    @property
    def reduction(self) -> float:
        return min(1.0, 1 / (self.phi + math.sqrt(self.phi**2 - self.relative_slenderness**2)))
