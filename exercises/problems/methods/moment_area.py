"""The moment-area method: areas of the M/EI diagram, and deviations from tangents."""

from collections.abc import Iterator, Sequence

from exercises.analysis.analyses import Analysis
from exercises.analysis.bending.areas import area_between, deviation
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Node
from exercises.language.dimensions import ANGLE, LENGTH
from exercises.language.prose import escape
from exercises.problems.methods import bending
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.study import Study
from exercises.solutions.bending.moment_area import moment_area_steps
from exercises.solutions.steps import Step

NAME = "the moment-area method"


def _area(study: Study, first: Node, second: Node) -> Asked:
    beam = bending.beam_in(study, NAME)

    def read(analysis: Analysis) -> float:
        return area_between(bending.curve_by(study, NAME, analysis), beam.x(first), beam.x(second)) / beam.rigidity

    def recipes() -> Iterator[str]:
        left, right = sorted((first, second), key=beam.x)
        for node in beam.nodes[beam.nodes.index(left) + 1 : beam.nodes.index(right)]:
            yield f"curvature_area({left.name}, {node.name}) + curvature_area({node.name}, {right.name})"

    noun = f"area of the $M/EI$ diagram between {escape(first.name)} and {escape(second.name)}"
    sign = Sign("A sagging moment gives a positive area.")
    return Asked(noun, ANGLE, read, sign, "displacement", of_state=False, elastic=True, linear=False, recipes=recipes)


def _deviation(study: Study, node: Node, tangent: Node) -> Asked:
    beam = bending.beam_in(study, NAME)
    low, high = sorted((node.x, tangent.x))
    if hinges := [hinge.name for hinge in beam.hinges if low < hinge.x < high or hinge == tangent]:
        raise StructureError(f"the moment-area theorems do not hold across the hinge at {hinges[0]}")

    def read(analysis: Analysis) -> float:
        return deviation(bending.curve_by(study, NAME, analysis), beam.x(node), beam.x(tangent)) / beam.rigidity

    noun = f"deviation of {escape(node.name)} from the tangent at {escape(tangent.name)}"
    sign = Sign("Above the tangent is positive.", "vertical")
    return Asked(noun, LENGTH, read, sign, "displacement", of_state=False, elastic=True, linear=False)


def _recipes(study: Study, asked: Asked) -> Iterator[str]:
    """From the reference tangent. One that a hinge or a moving support spoils fails its check, and is dropped."""
    curve = bending.curve_by(study, NAME)
    beam, point = curve.beam, bending.place_of(curve, asked)
    if point is None:
        return
    origin, node = curve.conditions[0].node, beam.node_at(point.x)
    base, run = origin.name, bending.literal(point.x - beam.x(origin))
    if node is None:
        rest = curve.at(point) - (1 if point.slope else point.x - beam.x(origin)) * curve.slope.at(beam.x(origin))
        rest_text = f"{bending.literal(rest)} / {bending.rigidity_literal(study, beam)}"
        yield f"{rest_text} + rotation({base}) * {1 if point.slope else run}"
    elif node == origin:
        for other in (n for n in beam.held("y") if n != origin and point.slope):
            yield f"-tangent_deviation({other.name}, {base}) / {bending.literal(other.x - origin.x)}"
    elif not point.slope:
        yield f"rotation({base}) * {run} + tangent_deviation({node.name}, {base})"
    else:
        sign = "+" if node.x > origin.x else "-"
        yield from (
            f"rotation({base}) {sign} curvature_area({a}, {b})" for a, b in ((base, node.name), (node.name, base))
        )


def _steps(request: Request) -> Sequence[Step]:
    writer, wanted, forces = bending.opened(request, NAME)
    areas, deviations = (
        list(dict.fromkeys(asked.arguments for asked in request.asks if asked.name == name))
        for name in ("curvature_area", "tangent_deviation")
    )
    return [*forces, *moment_area_steps(writer, wanted, areas, deviations)]


METHOD = Method(
    "Moment-area",
    ("moment-area",),
    (
        Quantity("curvature_area", ("node, node",), "the area of M/EI between the nodes, sagging positive", _area),
        Quantity(
            "tangent_deviation",
            ("node, node",),
            "the height of the first node above the tangent at the second",
            _deviation,
        ),
    ),
    _steps,
    check=lambda study, _: bending.beam_in(study, NAME),
    movement_recipes=_recipes,
    finds_movements=True,
    gives=bending.is_bending,
)
