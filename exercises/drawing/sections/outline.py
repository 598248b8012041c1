"""A section's shapes on the page, each with its number."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from exercises.analysis.sections.shapes import Circle, Profile, Shape
from exercises.drawing import style
from exercises.drawing.canvas import Canvas
from exercises.drawing.geometry import Point, extent, heading
from exercises.drawing.labels import Spot
from exercises.drawing.style import Pen

# Holes run the other way round in the same path, which leaves them unfilled.
MATERIAL = Pen("area", 0, fill="#d5dde6")
OUTLINE = Pen("outline", 5, style.INK, 1.4)
BOX = Pen("outline", 4, style.INK, 1.1, dashes="6 4")
BOXED = Pen("area", -1, fill="#eef1f5")
NUMBER_FONT = style.Font(16, style.BLUE, bold=True)
CIRCLE_SIDES = 120
SHARES = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9, 0.04, 0.96)


@dataclass(frozen=True)
class Page:
    origin: Point
    scale: float

    def at(self, x: float, y: float) -> Point:
        return self.origin + self.scale * complex(float(x), -float(y))

    def outline(self, shape: Shape) -> list[Point]:
        if not isinstance(shape, Circle):
            return [self.at(*point) for point in shape.points]
        centre, radius = self.at(shape.x, shape.y), self.scale * float(shape.diameter) / 2
        return [centre + radius * heading(360 * k / CIRCLE_SIDES) for k in range(CIRCLE_SIDES)]


def draw_shapes(canvas: Canvas, page: Page, shapes: tuple[Shape, ...]) -> None:
    outlines = [page.outline(shape) for shape in shapes]
    for k, (shape, outline) in enumerate(zip(shapes, outlines, strict=True)):
        boxed = isinstance(shape, Profile)
        if not (boxed and shape.hole):
            canvas.shade(BOXED if boxed else MATERIAL, *outline[:: -1 if shape.hole else 1], closed=True)
        canvas.line(BOX if boxed else OUTLINE, *outline, closed=True)
        if len(shapes) > 1:
            smaller = [line for other, line in zip(shapes, outlines, strict=True) if other.area < shape.area]
            places = list(_places(outline, smaller))
            target = places[0] if places else (outline[0] + outline[1]) / 2
            canvas.label(str(k + 1), NUMBER_FONT, target, [Spot(place, 0, 0) for place in places])


def _places(outline: list[Point], others: list[list[Point]]) -> Iterator[Point]:
    """Inside the outline and outside the others, from the middle outwards."""
    low, high = extent(outline)
    for across, down in sorted(product(SHARES, SHARES), key=lambda pair: abs(complex(*pair) - (0.5 + 0.5j))):
        place = low + complex(across * (high - low).real, down * (high - low).imag)
        if _holds(outline, place) and not any(_holds(other, place) for other in others):
            yield place


def _holds(outline: list[Point], place: Point) -> bool:
    crossings = sum(
        a.real + (b.real - a.real) * (place.imag - a.imag) / (b.imag - a.imag) > place.real
        for a, b in zip(outline, outline[1:] + outline[:1], strict=True)
        if (a.imag > place.imag) != (b.imag > place.imag)
    )
    return crossings % 2 == 1
