"""Area, centroid and second moments by the parallel-axis table, and what follows from them."""

from collections.abc import Iterator, Mapping, Set

from exercises.analysis.sections.section import CrossSection
from exercises.analysis.sections.shapes import Circle, Polygon, Profile, Rectangle, Shape, edge_terms, edges_of
from exercises.drawing.sections.figure import draw_section
from exercises.solutions.maths import factor
from exercises.solutions.precision import Precise, added
from exercises.solutions.sections.axes import AXES, Axis
from exercises.solutions.sections.writing import cells, fraction, heading, line, power, product, shape_name, sized
from exercises.solutions.steps import Block, Equation, Picture, Step, Table, Text

MOST_SHAPES_WORKED = 8  # past these, only the tables are given
MOST_CORNERS_WORKED = 12


def elastic_steps(section: CrossSection, needs: Mapping[str, Set[str]], maths: Precise) -> list[Step]:
    """For each axis, `needs` holds any of area, centroid, first (its moment), I, radius and moduli."""
    if not any(needs.values()):
        return []
    axes = [AXES[name] for name, need in needs.items() if need & {"centroid", "I"}]
    steps = [Step("Area of the section", tuple(_area(section, maths)))]
    if axes:
        blocks = [block for axis in axes for block in _centroid(section, axis, needs[axis.name], maths)]
        picture = Picture(draw_section(section, maths.notation, centroid=True), "The centroid G and its axes.")
        steps.append(Step("Centroid", (*blocks, picture)))
    for axis in (axis for axis in axes if "I" in needs[axis.name]):
        seen, need = axis.seen(section), needs[axis.name]
        blocks = [*_second_moment(seen, axis, maths), *_radius(seen, axis, maths)[: 2 * ("radius" in need)]]
        steps.append(Step(f"Second moment of area about the {axis.direction} axis", tuple(blocks)))
        if "moduli" in need:
            steps.append(Step(f"Elastic moduli about the {axis.direction} axis", tuple(_moduli(seen, axis, maths))))
    return steps


def _worked(section: CrossSection) -> list[tuple[str, Shape]]:
    """Each shape with its subscript, if there are few enough."""
    shapes = section.shapes if len(section.shapes) <= MOST_SHAPES_WORKED else ()
    return [(f"_{{{k}}}" * (len(shapes) > 1), shape) for k, shape in enumerate(shapes, start=1)]


def _area(section: CrossSection, maths: Precise) -> Iterator[Block]:
    if len(section.shapes) > 1:
        holes = " A hole counts as negative." * any(shape.hole for shape in section.shapes)
        yield Text(f"Add the areas of the shapes, numbered as in the figure.{holes}")
    for (index, shape), row in zip(_worked(section), section.rows, strict=False):
        formulas = ["-" * shape.hole + formula for formula in _area_formula(shape, maths)]
        yield line(f"A{index}", *formulas, sized(row.area, 2, maths))
    if len(section.shapes) > 1:
        areas = [row.area for row in section.rows]
        first, *rest = added(map(maths.for_sum(areas, section.area).number, areas))
        yield Equation(("A", f"= {first}", *rest, f"= {sized(section.area, 2, maths)}"))


def _area_formula(shape: Shape, maths: Precise) -> list[str]:
    if isinstance(shape, Circle):
        return [fraction(rf"\pi \times {power(maths.given(shape.diameter), 2)}", "4")]
    if isinstance(shape, Polygon):
        if len(shape.points) > MOST_CORNERS_WORKED:
            return []
        crosses = " ".join(added(maths.given(edge_terms(edge)[0]) for edge in edges_of(shape.points)))
        return [r"\frac{1}{2} \sum (x_i y_{i+1} - x_{i+1} y_i)", rf"\frac{{1}}{{2}} \left({crosses}\right)"]
    return [] if isinstance(shape, Profile) else [product(maths.given(shape.width), maths.given(shape.height))]


def _centroid(section: CrossSection, axis: Axis, need: Set[str], maths: Precise) -> Iterator[Block]:
    seen, y = axis.seen(section), axis.along
    each = " of each shape" * (len(seen.shapes) > 1)
    yield Text(f"Measure ${y}$ from {axis.datum(seen)} to the centroid{each}.")
    for index, shape in _worked(section):
        if isinstance(shape, Polygon) and len(shape.points) <= MOST_CORNERS_WORKED:
            yield from _polygon(shape, index, axis, "I" in need, maths)
    result = sized(seen.centroid_y, 1, maths)
    if "first" not in need and not any(row.offset for row in seen.rows):
        yield from [Text("The shapes' centroids all lie on one line, so the section's does too:")] * (
            len(seen.shapes) > 1
        )
        yield line(rf"\bar{{{y}}}", result)
        return
    head = (heading(latex, n, seen, maths) for latex, n in (("A", 2), (y, 1), (f"A {y}", 3)))
    fine = maths.for_sum([row.area * row.y for row in seen.rows], seen.first_moment)
    rows = [(shape_name(seen, k), *cells((r.area, r.y, r.area * r.y), fine)) for k, r in enumerate(seen.rows)]
    yield Table(("Shape", *head), tuple(rows), ("Sum", *cells((seen.area, None, seen.first_moment), fine)))
    numbers = fraction(fine.number(seen.first_moment), fine.number(seen.area))
    yield line(rf"\bar{{{y}}}", fraction(rf"\sum A {y}", r"\sum A"), numbers, result)


def _polygon(shape: Polygon, index: str, axis: Axis, second: bool, maths: Precise) -> Iterator[Block]:
    y, seen = axis.along, shape if axis.name == "xx" else shape.swapped()
    sums = [sum(edge_terms(edge)[k] for edge in edges_of(seen.points)) for k in range(3)]
    fine = maths.for_sum([sums[2] / 12], seen.Ixx)
    area, centroid = fine.number(seen.area), fine.number(seen.y)
    yield Text("For a polygon, sum anticlockwise round its corners, with $c = x_i y_{i+1} - x_{i+1} y_i$:")
    formula = fraction(rf"\sum c\,({y}_i + {y}_{{i+1}})", "6 A")
    yield line(f"{y}{index}", formula, fraction(fine.number(sums[1]), product("6", area)), sized(seen.y, 1, fine))
    if second:
        formula = fraction(rf"\sum c\,({y}_i^2 + {y}_i {y}_{{i+1}} + {y}_{{i+1}}^2)", "12") + f" - A {y}{index}^2"
        numbers = f"{fraction(fine.number(sums[2]), '12')} - {product(area, power(centroid, 2))}"
        yield line(f"I{index}", formula, numbers, sized(seen.Ixx, 4, maths))


def _second_moment(seen: CrossSection, axis: Axis, maths: Precise) -> Iterator[Block]:
    symbol, y = f"I_{{{axis.name}}}", axis.along
    if rules := [rule for kind, rule in _RULES.items() if any(type(shape) is kind for shape in seen.shapes)]:
        yield Text(f"About its own centroid, {'; '.join(rules).format(direction=axis.direction)}.")
    for (index, shape), row in zip(_worked(seen), seen.rows, strict=False):
        formulas = ["-" * shape.hole + formula for formula in _own_formula(shape, maths)]
        yield line(f"I{index}" if index else symbol, *formulas, sized(row.own, 4, maths))
    if len(seen.shapes) == 1:
        return
    if len(seen.shapes) <= MOST_SHAPES_WORKED and not any(row.offset for row in seen.rows):
        yield Text("Every shape's centroid is on the axis, so $A d^2 = 0$ and the second moments simply add.")
        owns = [row.own for row in seen.rows]
        first, *rest = added(map(maths.for_sum(owns, seen.Ixx).number, owns))
        yield Equation((symbol, f"= {first}", *rest, f"= {sized(seen.Ixx, 4, maths)}"))
        return
    yield Text(rf"Move each to the section's centroid by the parallel-axis theorem, with $d = {y} - \bar{{{y}}}$.")
    own, transfer = sum(row.own for row in seen.rows), sum(row.transfer for row in seen.rows)
    fine = maths.for_sum([term for row in seen.rows for term in (row.own, row.transfer)], seen.Ixx)
    head = (heading(latex, n, seen, maths) for latex, n in (("I", 4), ("d", 1), ("A d^2", 4)))
    rows = [(shape_name(seen, k), *cells((r.own, r.offset, r.transfer), fine)) for k, r in enumerate(seen.rows)]
    yield Table(("Shape", *head), tuple(rows), ("Sum", *cells((own, None, transfer), fine)))
    numbers = [" ".join(added(map(fine.number, (own, transfer))))] if transfer else []
    yield line(symbol, r"\sum I + \sum A d^2", *numbers, sized(seen.Ixx, 4, maths))


_RULES = {
    Rectangle: "a rectangle has $I = b h^3 / 12$, where $b$ is its {direction} side",
    Circle: r"a circle has $I = \pi D^4 / 64$",
    Profile: "a profile has the listed value",
}


def _own_formula(shape: Shape, maths: Precise) -> list[str]:
    if isinstance(shape, Circle):
        return [fraction(rf"\pi \times {power(maths.given(shape.diameter), 4)}", "64")]
    if isinstance(shape, Polygon | Profile):
        return []
    return [fraction(rf"{factor(maths.given(shape.width))} \times {power(maths.given(shape.height), 3)}", "12")]


def _radius(seen: CrossSection, axis: Axis, maths: Precise) -> list[Block]:
    formula, numbers = fraction(f"I_{{{axis.name}}}", "A"), fraction(maths.number(seen.Ixx), maths.number(seen.area))
    sides = rf"\sqrt{{{formula}}}", rf"\sqrt{{{numbers}}}", sized(seen.radius, 1, maths)
    return [Text("The radius of gyration:"), line(f"r_{{{axis.name}}}", *sides)]


def _moduli(seen: CrossSection, axis: Axis, maths: Precise) -> Iterator[Block]:
    yield Text("Divide by the distance $c$ from the centroid to each extreme fibre.")
    ends = (
        (axis.edges[1], (seen.top, -seen.centroid_y), seen.to_top, seen.modulus_top),
        (axis.edges[0], (seen.centroid_y, -seen.bottom), seen.to_bottom, seen.modulus_bottom),
    )
    for edge, terms, arm, modulus in ends:
        c, numbers = rf"c_{{\text{{{edge}}}}}", fraction(maths.number(seen.Ixx), maths.number(arm))
        difference = [" ".join(added(map(maths.for_sum(terms, arm).number, terms)))] if all(terms) else []
        yield line(c, *difference[: not seen.exact], sized(arm, 1, maths))
        yield line(rf"W_{{\text{{{edge}}}}}", fraction(f"I_{{{axis.name}}}", c), numbers, sized(modulus, 3, maths))
