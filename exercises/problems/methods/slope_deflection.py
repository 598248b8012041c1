"""The slope-deflection method."""

from collections.abc import Callable, Iterable, Iterator

from exercises.analysis.distribution.frame import End
from exercises.analysis.distribution.held import check_against
from exercises.analysis.distribution.slope_deflection import SlopeDeflection, Unknown, slope_deflection
from exercises.analysis.effects import Effect
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Member, Node
from exercises.language.dimensions import ANGLE, LENGTH, Dimension
from exercises.language.prose import escape
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.methods.rigid_joints import (
    call,
    closing_steps,
    ends_at,
    frame_in,
    held_in,
    of_sway,
    own,
    restating_step,
    sway_number,
    weighted,
    with_numbered_form,
)
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.distribution.slope_deflection import slope_deflection_steps
from exercises.solutions.distribution.words import span_name
from exercises.solutions.steps import Step


def _solved(study: Study) -> SlopeDeflection:
    found = slope_deflection(held_in(study))
    check_against(study.analysis.final, found.held, found.final)
    return found


def _named(study: Study, unknown: Unknown) -> str:
    return (
        f"joint_rotation({unknown})" if isinstance(unknown, str) else of_sway(study, "sway_displacement", unknown + 1)
    )


def _stiffness(study: Study) -> str:
    """The symbol, if any, that every movement is a number over."""
    return min(study.notation.symbols, default="1")


def _from_starting_moments(study: Study, unknown: Unknown) -> Iterator[str]:
    found = study.once(_solved)
    weights = {end: found.per_starting_moment(end).get(unknown, 0) for end in found.held.frame.ends}
    rest = found.values[unknown] - sum(weight * found.held.starting[end] for end, weight in weights.items())
    terms = [(weight, call("modified_fixed_end_moment", end)) for end, weight in weights.items()]
    yield f"({weighted(terms, rest)}) / {_stiffness(study)}"
    equation = found.balances[unknown].expanded
    if others := [
        (c, f"{_stiffness(study)} * {_named(study, u)}") for u, c in equation.coefficients.items() if u != unknown
    ]:
        yield f"({weighted(others, equation.constant)}) / ({-equation.coefficients[unknown]!r} * {_stiffness(study)})"


def _movement(
    study: Study, noun: str, dimension: Dimension, value: float, sign: str, recipes: Callable[[], Iterable[str]]
) -> Asked:
    return Asked(
        noun,
        dimension,
        lambda _: value,
        SIGNS[sign],
        "displacement",
        of_state=False,
        elastic=True,
        linear=False,
        recipes=tuple if study.structure.exact else recipes,
    )


def _joint_rotation(study: Study, node: Node) -> Asked:
    if node.name not in frame_in(study).free:
        raise StructureError(f"the rotation of {node.name} is not an unknown here; ask for rotation({node.name})")
    value, noun = study.once(_solved).values[node.name], f"rotation of joint {escape(node.name)}"
    return _movement(study, noun, ANGLE, value, "clockwise", lambda: _from_starting_moments(study, node.name))


def _sway(study: Study, number: int | None = None) -> Asked:
    i = sway_number(study, number)
    prop, value = held_in(study).freedoms.props[i], study.once(_solved).values[i]
    line = "horizontal" if prop.axis == "x" else "vertical"
    noun = f"{line} sway of joint {escape(prop.node)}"
    asked = _movement(study, noun, LENGTH, value, line, lambda: _from_starting_moments(study, i))
    return with_numbered_form(asked, "sway_displacement(1)", number)


def _chord_rotation(study: Study, member: Member) -> Asked:
    frame, freedoms = frame_in(study), held_in(study).freedoms
    span = next((span for span in frame.spans if any(piece.member == member for piece in span.pieces)), None)
    if span is None:
        raise StructureError(f"{member.name} is an overhang, which has no slope-deflection equation")
    end = span.ends[0]

    def recipes() -> Iterator[str]:
        yield weighted(
            ((m.chords[end], _named(study, i)) for i, m in enumerate(freedoms.modes)), freedoms.imposed.chords[end]
        )

    noun, value = f"rotation of the chord of span {span_name(frame, span)}", study.once(_solved).chord(end)
    return _movement(study, noun, ANGLE, study.structure.one * value, "clockwise", recipes)


def _end_recipe(study: Study, end: End) -> str:
    coefficients = study.once(_solved).moments[end].coefficients
    terms = [(c, f"{_stiffness(study)} * {_named(study, unknown)}") for unknown, c in coefficients.items()]
    return weighted([*terms, (1, call("modified_fixed_end_moment", end))])


def _force_recipes(study: Study, effect: Effect) -> list[str]:
    return [f"{sign} * ({_end_recipe(study, end)})" for end, sign in ends_at(study, effect)]


def _steps(request: Request) -> list[Step]:
    study = request.study
    assert study
    return [
        *slope_deflection_steps(study.once(_solved), request.maths),
        restating_step("Movements asked for", own(request, QUANTITIES), request, study),
        *closing_steps(request, study),
    ]


QUANTITIES = (
    Quantity("joint_rotation", ("node",), "the unknown θ of a joint where spans meet, clockwise", _joint_rotation),
    Quantity("sway_displacement", ("", "i"), "the unknown Δ of sway i, to the right or upwards", _sway),
    Quantity("chord_rotation", ("member",), "ψ of the member's span, clockwise, settlement counted", _chord_rotation),
)
METHOD = Method(
    "Slope-deflection",
    ("slope-deflection",),
    QUANTITIES,
    _steps,
    check=lambda study, _: study.once(_solved),
    force_recipes=_force_recipes,
    finds_forces=True,
)
