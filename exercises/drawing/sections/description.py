"""A section in words: in short under its figure, and in full for a reader who cannot see it."""

from exercises.analysis.sections.section import CrossSection
from exercises.analysis.sections.shapes import Circle, Point, Polygon, Profile, Shape
from exercises.drawing.notation import Notation, is_formula
from exercises.language.dimensions import LENGTH


def caption(shape: Shape, notation: Notation, placed: bool) -> str:
    """With `placed`, it also says where the shape is."""
    number, hole = notation.number, "hole, " * shape.hole
    if isinstance(shape, Polygon):
        return f"{hole}polygon with corners {', '.join(point(corner, notation) for corner in shape.corners)}"
    centre = f", centre at {point((shape.x, shape.y), notation)}" * placed
    if isinstance(shape, Circle):
        return f"{hole}circle of diameter {number(shape.diameter)}{centre}"
    size = f"{number(shape.width)} wide × {number(shape.height)} high"
    if isinstance(shape, Profile):
        pairs = zip(("A", "Ixx", "Iyy"), shape.listed, (2, 4, 4), strict=True)
        listed = ", ".join(f"{name} = {notation.quantity(value, LENGTH**n)}" for name, value, n in pairs)
        return f"{hole}profile, centroid in the middle of a box {size}{centre}; {listed}"
    return f"{hole}{size}" + f", lower left corner at {point(shape.points[0], notation)}" * placed


def point(place: Point, notation: Notation) -> str:
    """Rounding can leave a trace where a coordinate is zero."""
    x, y = (notation.number(value if is_formula(value) else round(float(value), 12) + 0.0) for value in place)
    return f"({x},\u00a0{y})"


def describe(section: CrossSection, notation: Notation) -> list[str]:
    count = len(section.shapes)
    opening = f"A cross-section made of {count} shape{'s' * (count > 1)}; x is to the right and y is upwards."
    shapes = [f"Shape {k}: {caption(shape, notation, True)}." for k, shape in enumerate(section.shapes, start=1)]
    return [f"{opening} {units_note(section, notation)}".rstrip(), *shapes]


def units_note(section: CrossSection, notation: Notation) -> str:
    sizes = [level for seen in (section, section.swapped) for level in seen.levels if level]
    unit = notation.unit(LENGTH)
    return "" if all(map(is_formula, sizes)) else f"Dimensions in {'inches' if unit == 'in' else unit}."
