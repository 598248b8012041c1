"""The true diagram of each drawn part, on which both methods have agreed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from exercises.analysis.analyses import Analysis
from exercises.analysis.model import Action, DistributedLoad, Member, PointLoad
from exercises.analysis.piecewise import Piecewise, breaks_at
from exercises.language.evaluation import Scope
from exercises.language.expressions import Call, ExpressionError
from exercises.marking.drawn.key import NOISE, Plotted, Trace, size_of
from exercises.problems.agreement import Disagreement, agree
from exercises.problems.asking import ask, with_quantities
from exercises.problems.drawn.schema import is_drawn
from exercises.problems.errors import Redraw, at_line
from exercises.problems.quantities.declaration import Asked
from exercises.problems.quantities.diagrams import members_drawn
from exercises.problems.quantities.influence import moving_of, response_of
from exercises.problems.quantities.spans import load_path
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.study import Study
from exercises.problems.trials import at_typical_values

MAX_MEMBERS, MAX_POINTS = 24, 100


@dataclass(frozen=True)
class Diagram:
    asked: Asked
    members: tuple[Member, ...]
    points: tuple[tuple[float, ...], ...]  # along each member
    curves: tuple[Piecewise, ...]  # in the file's units; with symbols, at their typical values

    @property
    def action(self) -> Plotted:
        return _action(self.asked)


def diagrams_of(spec: ProblemSpec, study: Study | None, scope: Scope) -> dict[str, Diagram]:
    diagrams = {}
    for name, part in spec.parts.items():
        if is_drawn(part):
            with at_line(part.answer.line):
                diagrams[str(name)] = _diagram(spec, part, study, scope)
    return diagrams


def _diagram(spec: ProblemSpec, part: PartSpec, study: Study | None, scope: Scope) -> Diagram:
    call = part.answer.expression
    assert isinstance(call, Call)
    asked = ask(call, study, scope)
    assert study
    if study.structure.space:
        raise ExpressionError("a diagram is drawn on a plane structure, and this one is in space")
    if not part.qualitative and (study.structure.exact or (asked.elastic and study.notation.symbols)):
        raise ExpressionError(
            "a drawing's ordinates are numbers, and this problem has symbols; "
            "give them values, or add `qualitative: true`"
        )
    members = _members(study, asked)
    points = tuple(_key_points(study, asked, member) for member in members)
    if len(members) > MAX_MEMBERS or sum(map(len, points)) > MAX_POINTS:
        raise ExpressionError(f"a drawing may have at most {MAX_MEMBERS} members and {MAX_POINTS} key points")
    if study.structure.exact:
        trial, numbers = at_typical_values(spec, scope)
        curves = _checked(trial, ask(call, trial, with_quantities(numbers, trial, checked=False)))
    else:
        curves = _checked(study, asked)
    diagram = Diagram(asked, members, points, curves)
    _check_worth_drawing(diagram, part)
    return diagram


def _action(asked: Asked) -> Plotted:
    return cast(Plotted, asked.name.split("_")[0])


def _members(study: Study, asked: Asked) -> tuple[Member, ...]:
    action = _action(asked)
    if action == "influence":
        return tuple(leg.member for leg in (load_path(study) or moving_of(study).path).legs)
    return members_drawn(study, action, asked.arguments)


def _key_points(study: Study, asked: Asked, member: Member) -> tuple[float, ...]:
    if _action(asked) == "influence":
        return breaks_at([s for name, s in asked.sections if name == member.name and not member.bar], member.length)
    loads = study.structure.loads_on[member.name]
    places = [load.at for load in loads if isinstance(load, PointLoad)]
    places += [s for load in loads if isinstance(load, DistributedLoad) for s in (load.start, load.end)]
    return breaks_at(places, member.length)


def _curves(study: Study, asked: Asked, analysis: Analysis) -> list[Piecewise]:
    members = _members(study, asked)
    if _action(asked) == "influence":
        return [study.influences(analysis).along(response_of(asked.arguments[0]), member) for member in members]
    return [analysis.final.field(member.name, cast(Action, _action(asked))) for member in members]


def _checked(study: Study, asked: Asked) -> tuple[Piecewise, ...]:
    curves, others = _curves(study, asked, study.analysis), _curves(study, asked, study.method)
    largest = max(map(size_of, curves))
    for curve, other in zip(curves, others, strict=True):
        # The two are furthest apart at one of these places.
        for s, _ in (curve + other.scaled(-1)).stations():
            for by_stiffness, by_forces in ((curve.before(s), other.before(s)), (curve.at(s), other.at(s))):
                if not agree(by_stiffness, by_forces, 100 * largest) and abs(by_forces - by_stiffness) > curve.noise:
                    raise Disagreement(f"the {asked.noun}", by_forces, by_stiffness)
    return tuple(curve.cleaned().with_noise(NOISE * largest) if largest else curve for curve in curves)


def _check_worth_drawing(diagram: Diagram, part: PartSpec) -> None:
    if not any(map(size_of, diagram.curves)):
        raise Redraw(f"the {diagram.asked.noun} is zero throughout", part.answer.line)
    if part.qualitative and not any(map(_has_a_sign, diagram.points, diagram.curves)):
        raise Redraw(f"a sketch of the {diagram.asked.noun} could not be told from its mirror image", part.answer.line)


def _has_a_sign(points: Sequence[float], curve: Piecewise) -> bool:
    trace = Trace("", ("", ""), tuple(map(float, points)), curve)
    bulges = any(trace.shapes(*segment) in (("convex",), ("concave",)) for segment in trace.segments)
    return bulges or any(map(any, trace.ordinates))
