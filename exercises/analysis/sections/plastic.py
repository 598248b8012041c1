"""The axis that halves a section's area, and the plastic modulus about it."""

from collections.abc import Iterator
from dataclasses import dataclass

from exercises.analysis.errors import StructureError
from exercises.analysis.sections.section import NOISE, CrossSection
from exercises.analysis.sections.shapes import Circle, Profile, in_floats, sign_of

HALVINGS = 60


@dataclass(frozen=True)
class Piece:
    """The part of one shape on one side of the plastic axis."""

    shape: int
    above: bool
    area: float  # negative for a hole
    arm: float  # from the axis to its centroid


@dataclass(frozen=True)
class Plastic:
    axis: float
    start: float  # the nearest level at or below the axis at which the outline changes
    width: float | None  # of the material between that level and the axis, where that is constant
    gap: bool  # the axis is in the middle of a gap, anywhere in which would halve the area
    pieces: tuple[Piece, ...]

    @property
    def modulus(self) -> float:
        return sum(piece.area * piece.arm for piece in self.pieces)


def plastic_of(section: CrossSection) -> Plastic:
    excess = [(level, _excess(section, level)) for level in section.levels]
    halving = [level for level, more in excess if not more]
    if halving:
        start = axis = (halving[0] + halving[-1]) / 2
        width = None
    else:
        start = max(level for level, more in excess if more < 0)
        axis, width = _within(section, start, min(level for level, more in excess if more > 0))
    for k, shape in enumerate(section.shapes):
        if isinstance(shape, Profile) and section.tidy(float(shape.height) / 2 - abs(float(shape.y - axis))) > 0:
            raise StructureError(
                f"the plastic axis cuts shape {k + 1}, a catalogue profile whose outline is not known; "
                "build it of rectangles"
            )
    gap = bool(halving and section.tidy(halving[-1] - halving[0]))
    return Plastic(section.tidy(axis), start, width, gap, tuple(_pieces(section, axis)))


def area_below(section: CrossSection, level: float) -> float:
    if section.exact:
        for shape in section.shapes:
            if isinstance(shape, Circle) and level != shape.y and abs(level - shape.y) < shape.diameter / 2:
                raise StructureError(
                    "the plastic axis has no formula where it may cut a circle off centre; use numbers"
                )
    return sum(sign_of(shape) * shape.below(level)[0] for shape in section.shapes)


def _excess(section: CrossSection, level: float) -> float:
    """Of the area below a level over half the whole. It only finds the band, so typical values will do."""
    area = sum(sign_of(shape) * in_floats(shape).below(float(level))[0] for shape in section.shapes)
    more = area - float(section.area) / 2
    return more if abs(more) > NOISE * float(section.area) else 0


def _within(section: CrossSection, low: float, high: float) -> tuple[float, float | None]:
    """Between straight sides the area grows as b t + c t², with t measured up from `low`."""
    depth, middle = high - low, (low + high) / 2
    if not section.exact and any(isinstance(s, Circle) and abs(middle - s.y) < s.diameter / 2 for s in section.shapes):
        return _by_halving(section, low, high), None
    before = area_below(section, low)
    half, whole = area_below(section, middle) - before, area_below(section, high) - before
    b, c, needed = (4 * half - whole) / depth, 2 * (whole - 2 * half) / depth**2, section.area / 2 - before
    if abs(float(c * depth**2)) <= NOISE * float(whole):
        return low + needed / b, b
    root = (b**2 + 4 * c * needed) ** 0.5
    return low + ((root - b) / (2 * c) if section.exact else 2 * needed / (b + root)), None


def _by_halving(section: CrossSection, low: float, high: float) -> float:
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if 2 * area_below(section, middle) < section.area else (low, middle)
    return (low + high) / 2


def _pieces(section: CrossSection, axis: float) -> Iterator[Piece]:
    if section.exact and 2 * area_below(section, axis) != section.area and not _excess(section, axis):
        raise StructureError("the typical values put the plastic axis just on an edge; give the symbols other values")
    for above in (True, False):
        for k, shape in enumerate(section.shapes):
            area, moment = shape.below(axis)
            if above:
                area, moment = shape.area - area, shape.area * shape.y - moment
            if area > NOISE * float(shape.area):
                yield Piece(k, above, sign_of(shape) * area, abs(moment / area - axis))
