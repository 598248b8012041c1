"""A section's elastic and plastic properties as quantities. `yy` asks about the vertical axis."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.sections.plastic import plastic_of
from exercises.analysis.sections.section import CrossSection, Row
from exercises.language.dimensions import LENGTH
from exercises.language.formulas import written
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.solutions.sections.axes import AXES, Axis

Recipes = Callable[[], Iterable[str]]


def literal(value: float) -> str:
    """As a recipe writes it."""
    return f"({written(value, 'code').replace('**', '^') if isinstance(value, Exact) else format(value, '.15g')})"


def spellings(axis: str) -> tuple[str, ...]:
    """The horizontal axis may be named or left out, and an error is carried from either."""
    return ("", axis) if axis == "xx" else (axis,)


@dataclass(frozen=True)
class About:
    """A section and one of its axes."""

    section: CrossSection  # turned, so that the axis is horizontal
    axis: Axis

    def known(self, noun: str, power: int, value: float, kind: str, recipes: Recipes = tuple, sign: str = "") -> Asked:
        """Each property is a kind of its own, so that a large Ixx never loosens a small Iyy."""
        kind = f"section {kind} {self.axis.name}"
        return Asked(noun, LENGTH**power, lambda _: value, Sign(sign), kind, False, known=value, recipes=recipes)

    def area(self) -> Asked:
        return self.known("area of the section", 2, self.section.area, "area", lambda: [self._sum("shape_area({i})")])

    def first_moment(self) -> Asked:
        def recipes() -> list[str]:
            return [self._sum("shape_area({i}) * {y}")]

        noun = f"first moment of the section's area about {self.axis.datum(self.section)}"
        return self.known(noun, 3, self.section.first_moment, "first moment", recipes)

    def centroid(self) -> Asked:
        recipes = [f"first_moment({axis}) / area()" for axis in spellings(self.axis.name)]
        return self._position("the centroid", self.section.centroid_y, "centroid", recipes.copy)

    def second_moment(self) -> Asked:
        def recipes() -> list[str]:
            named = [f", {axis}" if axis else "" for axis in spellings(self.axis.name)]
            about_datum = self.section.Ixx + self.section.first_moment * self.section.centroid_y
            return [
                *(self._sum(f"shape_I({{i}}{axis}) + shape_transfer({{i}}{axis})") for axis in named),
                f"{literal(about_datum)} - area() * centroid_{self.axis.along}()^2",
            ]

        noun = f"second moment of area $I_{{{self.axis.name}}}$ about {self.axis.centroidal}"
        return self.known(noun, 4, self.section.Ixx, "I", recipes)

    def radius(self) -> Asked:
        noun, recipe = f"radius of gyration about {self.axis.centroidal}", f"sqrt(I{self.axis.name}() / area())"
        return self.known(noun, 1, self.section.radius, "radius", lambda: [recipe])

    def modulus(self, high: bool) -> Asked:
        section, centroid = self.section, f"centroid_{self.axis.along}()"

        def recipes() -> list[str]:
            arm = f"{literal(section.top)} - {centroid}" if high else f"{centroid} - {literal(section.bottom)}"
            return [f"I{self.axis.name}() / ({arm})"]

        noun = f"elastic section modulus for the {self.axis.edges[high]} fibre"
        return self.known(noun, 3, section.modulus_top if high else section.modulus_bottom, f"W {high}", recipes)

    def plastic_axis(self) -> Asked:
        plastic = plastic_of(self.section)

        def recipes() -> list[str]:
            if not plastic.width:
                return []
            return [f"{literal(plastic.axis)} + (area() - {literal(self.section.area)}) / 2 / {literal(plastic.width)}"]

        what = f"the {self.axis.direction} plastic neutral axis" + " (taken in the middle of the gap)" * plastic.gap
        return self._position(what, plastic.axis, "plastic axis", recipes)

    def plastic_modulus(self) -> Asked:
        plastic = plastic_of(self.section)

        def recipes() -> list[str]:
            """Moments about an axis misplaced by e, within one plate of width b, are too large by b e²."""
            if not plastic.width:
                return []
            errors = [f"(plastic_axis({axis}) - {literal(plastic.axis)})" for axis in spellings(self.axis.name)]
            return [f"{literal(plastic.modulus)} + {literal(plastic.width)} * {error}^2" for error in errors]

        noun = f"plastic section modulus for bending about the {self.axis.direction} axis"
        return self.known(noun, 3, plastic.modulus, "plastic modulus", recipes)

    def shape_factor(self) -> Asked:
        recipes = [f"plastic_modulus({a}) / {w}" for a in spellings(self.axis.name) for w in self.least_moduli()]
        noun = f"shape factor for bending about the {self.axis.direction} axis"
        return self.known(noun, 0, plastic_of(self.section).modulus / self.section.modulus, "shape", recipes.copy)

    def shape_area(self, i: int) -> Asked:
        return self._of_shape("area of shape {}", i, 2, self._row(i).area)

    def shape_I(self, i: int) -> Asked:
        noun = f"second moment of area of shape {{}} about its own {self.axis.direction} centroidal axis"
        return self._of_shape(noun, i, 4, self._row(i).own)

    def shape_transfer(self, i: int) -> Asked:
        row = self._row(i)
        noun = f"parallel-axis term $A d^2$ of shape {{}} about the section's {self.axis.direction} centroidal axis"
        recipe = f"shape_area({i}) * ({literal(row.y)} - centroid_{self.axis.along}())^2"
        return self._of_shape(noun, i, 4, row.transfer, lambda: [recipe])

    def least_moduli(self) -> list[str]:
        """Both, where they are equal."""
        moduli = float(self.section.modulus_bottom), float(self.section.modulus_top)
        pairs = zip(self.axis.edges, moduli, strict=True)
        return [f"modulus_{edge}()" for edge, modulus in pairs if modulus <= min(moduli) * (1 + 1e-9)]

    def _row(self, i: int) -> Row:
        if i > len(self.section.shapes):
            raise StructureError(f"there is no shape {i}: the section has {len(self.section.shapes)}")
        return self.section.rows[i - 1]

    def _of_shape(self, noun: str, i: int, power: int, value: float, recipes: Recipes = tuple) -> Asked:
        sign = "A hole counts as negative." * any(shape.hole for shape in self.section.shapes)
        return self.known(noun.format(i), power, value, noun, recipes, sign)

    def _position(self, what: str, value: float, kind: str, recipes: Recipes) -> Asked:
        sign = self.axis.positive if self.section.bottom else ""
        return self.known(f"distance of {what} from {self.axis.datum(self.section)}", 1, value, kind, recipes, sign)

    def _sum(self, term: str) -> str:
        return " + ".join(term.format(i=i, y=literal(row.y)) for i, row in enumerate(self.section.rows, start=1))


def about(section: CrossSection, axis: str = "xx") -> About:
    return About(AXES[axis].seen(section), AXES[axis])


def _fixed(name: str, axis: str, meaning: str, ask: Callable[[About], Asked]) -> Quantity:
    return Quantity(name, ("",), meaning, lambda section: ask(about(section, axis)), "section")


def _either(name: str, meaning: str, ask: Callable[[About], Asked]) -> Quantity:
    return Quantity(name, ("", "xx/yy"), meaning, lambda *given: ask(about(*given)), "section")


def _for_shape(name: str, forms: tuple[str, ...], meaning: str, ask: Callable[[About, int], Asked]) -> Quantity:
    return Quantity(name, forms, meaning, lambda section, i, *axis: ask(about(section, *axis), i), "section")


PROPERTIES = (
    _fixed("area", "xx", "Area of the section.", About.area),
    _fixed("centroid_x", "yy", "x coordinate of the section's centroid.", About.centroid),
    _fixed("centroid_y", "xx", "y coordinate of the section's centroid.", About.centroid),
    _fixed("Ixx", "xx", "Second moment of area about the horizontal centroidal axis.", About.second_moment),
    _fixed("Iyy", "yy", "Second moment of area about the vertical centroidal axis.", About.second_moment),
    *(
        _fixed(f"modulus_{edge}", name, f"Elastic modulus for the {edge} fibre.", partial(About.modulus, high=bool(k)))
        for name, axis in AXES.items()
        for k, edge in enumerate(axis.edges)
    ),
    _either("first_moment", "First moment of the section's area about y = 0; for yy, x = 0.", About.first_moment),
    _either("radius_of_gyration", "About the horizontal centroidal axis; for yy, the vertical.", About.radius),
    _either("plastic_axis", "y coordinate of the line that halves the area; for yy, x.", About.plastic_axis),
    _either("plastic_modulus", "About the horizontal plastic axis; for yy, the vertical.", About.plastic_modulus),
    _either("shape_factor", "The plastic modulus over the smaller elastic modulus.", About.shape_factor),
    _for_shape("shape_area", ("i",), "Area of the section's shape i; a hole's is negative.", About.shape_area),
    _for_shape("shape_I", ("i", "i, xx/yy"), "Second moment of shape i about its own centroid.", About.shape_I),
    _for_shape("shape_transfer", ("i", "i, xx/yy"), "The parallel-axis term A d² of shape i.", About.shape_transfer),
)
