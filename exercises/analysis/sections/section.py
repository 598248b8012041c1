"""A section's elastic properties, by the parallel-axis theorem."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import difference
from exercises.analysis.sections.checks import check_shapes
from exercises.analysis.sections.cover import patches_of
from exercises.analysis.sections.shapes import Profile, Shape, own_product, sign_of

NOISE = 1e-11


@dataclass(frozen=True)
class Row:
    """One shape's line in the parallel-axis table. A hole's area and second moment are negative."""

    area: float
    y: float
    own: float  # the second moment about its own centroid
    offset: float  # of its centroid above the section's

    @property
    def transfer(self) -> float:
        return self.area * self.offset**2


@dataclass(frozen=True)
class CrossSection:
    """Bent about its horizontal centroidal axis. `swapped` has x and y exchanged, and so gives the vertical axis."""

    shapes: tuple[Shape, ...]

    @cached_property
    def swapped(self) -> "CrossSection":
        return CrossSection(tuple(shape.swapped() for shape in self.shapes))

    @property
    def exact(self) -> bool:
        return isinstance(self.area, Exact)

    @cached_property
    def area(self) -> float:
        return sum(sign_of(shape) * shape.area for shape in self.shapes)

    @cached_property
    def first_moment(self) -> float:
        """About y = 0."""
        moment = total(sign_of(shape) * shape.area * shape.y for shape in self.shapes)
        return moment if self.exact or abs(moment) > NOISE * self.area * (self.top - self.bottom) else 0.0

    @cached_property
    def centroid_y(self) -> float:
        return self.first_moment / self.area

    @property
    def centroid_x(self) -> float:
        return self.swapped.centroid_y

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        return tuple(
            Row(sign_of(s) * s.area, self.tidy(s.y), sign_of(s) * s.Ixx, self.tidy(s.y - self.centroid_y))
            for s in self.shapes
        )

    @cached_property
    def Ixx(self) -> float:
        return sum(row.own + row.transfer for row in self.rows)

    @property
    def Iyy(self) -> float:
        return self.swapped.Ixx

    @cached_property
    def skew(self) -> bool:
        """Whether the horizontal and vertical axes are not its principal axes."""
        pairs = zip(self.shapes, self.rows, self.swapped.rows, strict=True)
        product = sum(sign_of(s) * own_product(s) + up.area * up.offset * across.offset for s, up, across in pairs)
        return float(product) ** 2 > 1e-12 * float(self.Ixx) * float(self.Iyy)

    @property
    def radius(self) -> float:
        """Of gyration."""
        return (self.Ixx / self.area) ** 0.5  # type: ignore[no-any-return]

    @cached_property
    def levels(self) -> list[float]:
        return sorted({level for shape in self.shapes for level in shape.levels})

    @property
    def bottom(self) -> float:
        return self._extent[0]

    @property
    def top(self) -> float:
        return self._extent[1]

    @property
    def to_top(self) -> float:
        return self.top - self.centroid_y

    @property
    def to_bottom(self) -> float:
        return self.centroid_y - self.bottom

    @property
    def modulus_top(self) -> float:
        return self.Ixx / self.to_top

    @property
    def modulus_bottom(self) -> float:
        return self.Ixx / self.to_bottom

    @property
    def modulus(self) -> float:
        """The smaller: that of the fibre which yields first."""
        return min(self.modulus_top, self.modulus_bottom)

    def tidy(self, length: float) -> float:
        """Zero where it is only rounding."""
        return length if self.exact or abs(length) > NOISE * (self.top - self.bottom) else 0.0

    def bending_stress(self, moment: float, level: float) -> float:
        """Tension is positive, and a positive moment sags."""
        return moment * self.tidy(self.centroid_y - level) / self.Ixx

    def stress(self, force: float, moment: float, level: float) -> float:
        return total((force / self.area, self.bending_stress(moment, level)))

    @cached_property
    def _extent(self) -> tuple[float, float]:
        """Of the material: a hole may take a whole edge away."""
        counts = [0 if s.hole and isinstance(s, Profile) else sign_of(s) for s in self.shapes]
        filled = [patch for patch in patches_of(self.shapes) if sum(counts[k] for k in patch.turns) > 0]
        ends = (filled[0].bottom, filled[-1].top) if filled else (float(self.levels[0]), float(self.levels[-1]))
        bottom, top = (min(self.levels, key=lambda level: abs(float(level) - end)) for end in ends)
        return bottom, top


def section_of(shapes: Sequence[Shape]) -> CrossSection:
    """Raises ShapeError for shapes that overlap, or otherwise make no section."""
    check_shapes(shapes)
    return CrossSection(tuple(shapes))


def total(terms: Iterable[float]) -> float:
    """Exactly zero where floats cancel but for rounding."""
    values = list(terms)
    return difference(sum(v for v in values if v > 0), -sum(v for v in values if v <= 0), NOISE)
