"""The `section` key of a problem file, and the cross-section that one draw makes of it."""

from collections.abc import Callable
from typing import Annotated, Self

from pydantic import Field, model_validator

from exercises.analysis.exact import Exact
from exercises.analysis.sections.checks import ShapeError
from exercises.analysis.sections.section import CrossSection, section_of
from exercises.analysis.sections.shapes import Circle, Polygon, Profile, Rectangle, Shape, in_floats
from exercises.language.arithmetic import NeedsExact, to_exact
from exercises.language.dimensions import LENGTH
from exercises.language.evaluation import Scope
from exercises.problems.errors import ProblemError
from exercises.problems.fields import Formula, Section, Value
from exercises.problems.methods.declaration import Input
from exercises.problems.values import amount

MAX_SHAPES = 40
MAX_CORNERS = 200  # of all the polygons together
SMALLEST, LARGEST = 1e-6, 1e6  # a length, in the file's units
PROFILE_KEYS = ("area", "Ixx", "Iyy", "size")

Pair = Annotated[tuple[Value, ...], Field(min_length=2, max_length=2)]


class ShapeSpec(Section):
    example = "{rectangle: [100, 20], at: [0, 0]}"
    rectangle: Pair | None = None
    circle: Value | None = None
    polygon: Annotated[tuple[Pair, ...], Field(min_length=3, max_length=MAX_CORNERS)] | None = None
    area: Value | None = None
    Ixx: Value | None = None
    Iyy: Value | None = None
    size: Pair | None = None
    at: Pair | None = None
    hole: bool = False

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        listed = self.given(*PROFILE_KEYS)
        if len(self.given("rectangle", "circle", "polygon")) + bool(listed) != 1:
            raise ValueError("needs exactly one of rectangle, circle, polygon and a profile's area, Ixx, Iyy and size")
        if listed and (missing := [key for key in PROFILE_KEYS if key not in listed]):
            raise ValueError(f"is a catalogue profile, and needs '{missing[0]}'")
        return self


def build_section(specs: tuple[ShapeSpec, ...], scope: Scope) -> CrossSection:
    """In floats, unless it holds a symbol."""
    symbols: set[str] = set()

    def read(formula: Formula, what: str, power: int) -> float:
        value = amount(formula, scope, LENGTH ** max(power, 1), what)
        symbols.update(value.symbols if isinstance(value, Exact) else ())
        if power and value <= 0:
            raise ProblemError(f"{what} must be positive", formula.line)
        if abs(float(value)) > LARGEST ** max(power, 1) or (power and value < SMALLEST**power):
            raise ProblemError(f"{what} is out of range: lengths may be {SMALLEST:g} to {LARGEST:g}", formula.line)
        return to_exact(value) if scope.exact else float(value)

    if sum(len(spec.polygon or ()) for spec in specs) > MAX_CORNERS:
        raise ProblemError(f"a section's polygons may have at most {MAX_CORNERS} corners in all", specs[0].line)
    shapes = [_shape(spec, read, Exact.of(0) if scope.exact else 0.0) for spec in specs]
    if symbols and not scope.exact:
        raise NeedsExact
    try:
        return section_of(shapes if symbols else [in_floats(shape) for shape in shapes])
    except ShapeError as error:
        raise ProblemError(str(error), specs[error.index].line) from None


def _shape(spec: ShapeSpec, read: Callable[[Formula, str, int], float], zero: float) -> Shape:
    """`read` takes the power of length that a size has, or 0 for a coordinate."""

    def point(pair: tuple[Formula, ...]) -> tuple[float, float]:
        return read(pair[0], "a coordinate", 0), read(pair[1], "a coordinate", 0)

    x, y = point(spec.at) if spec.at else (zero, zero)
    if spec.polygon:
        return Polygon(tuple((x + dx, y + dy) for dx, dy in map(point, spec.polygon)), spec.hole)
    if spec.circle:
        return Circle(read(spec.circle, "a diameter", 1), x, y, spec.hole)
    size = spec.rectangle or spec.size
    assert size
    width, height = read(size[0], "a width", 1), read(size[1], "a height", 1)
    if spec.area and spec.Ixx and spec.Iyy:
        listed = read(spec.area, "area", 2), read(spec.Ixx, "Ixx", 4), read(spec.Iyy, "Iyy", 4)
        return Profile(width, height, x, y, spec.hole, listed=listed)
    return Rectangle(width, height, x + width / 2, y + height / 2, spec.hole)


SECTION = Input(Annotated[tuple[ShapeSpec, ...], Field(min_length=1, max_length=MAX_SHAPES)], build_section)
