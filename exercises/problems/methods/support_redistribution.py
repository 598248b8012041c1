"""Redistribution of the support moments of a continuous beam."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Annotated

from pydantic import Field

from exercises.analysis.distribution.frame import End
from exercises.analysis.distribution.held import MOST_SPANS, end_moment
from exercises.analysis.distribution.redistribution import Redistributed, redistributed
from exercises.analysis.effects import Reaction, State
from exercises.analysis.errors import StructureError
from exercises.analysis.numbers import difference
from exercises.drawing.wording import listed
from exercises.language.dimensions import NUMBER
from exercises.language.evaluation import Scope
from exercises.language.prose import escape
from exercises.problems.errors import ProblemError
from exercises.problems.fields import Formula, Word
from exercises.problems.methods.declaration import Input, Method, Request
from exercises.problems.methods.rigid_joints import call, held_in, own, restating_step, weighted
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.schema import Share
from exercises.problems.source import Text
from exercises.problems.study import Study
from exercises.problems.values import number
from exercises.solutions.distribution.statics import redistribution_step
from exercises.solutions.steps import Step

KEY = "redistribute"


def _cuts(written: Mapping[Text, Formula], scope: Scope) -> dict[str, float]:
    cuts = {str(node): number(share, scope, NUMBER, "a redistribution") for node, share in written.items()}
    for node, share in written.items():
        if not 0 <= cuts[node] <= 1:
            raise ProblemError("a redistribution is from 0 to 100%, written as 20% or 0.2", share.line)
    return cuts


def _after(study: Study, elastic: State) -> Redistributed:
    return redistributed(held_in(study), elastic, study.inputs[KEY])


def _slopes(study: Study, read: Callable[[State], float]) -> dict[End, float]:
    """How a force changes with each support moment that is cut."""
    held, elastic, slopes = held_in(study), study.analysis.final, {}
    for node in study.inputs[KEY]:
        end, *others = held.frame.rigid_at(node)
        if (moment := end_moment(elastic, end)) and not (others and held.frame.is_fixed(node)):
            slopes[end] = difference(read(elastic), read(redistributed(held, elastic, {node: 1})), 1e-9) / moment
    return {end: slope for end, slope in slopes.items() if slope}


def _linear_recipes(study: Study, inner: Asked) -> Iterator[str]:
    after, slopes = _after(study, study.analysis.final), _slopes(study, inner.read)
    rest = inner.read(after) - sum(slope * end_moment(after, end) for end, slope in slopes.items())
    yield weighted(((slope, f"redistributed({call('end_moment', end)})") for end, slope in slopes.items()), rest)
    if (
        inner.name != "end_moment"
        or (end := End(*(item.name for item in inner.arguments))).node not in study.inputs[KEY]
    ):
        return
    yield f"{1 - study.inputs[KEY][end.node]!r} * {call('end_moment', end)}"
    for node in study.structure.support:  # a student's own reaction implies a support moment
        reaction = Reaction(node, "y")
        if list(slopes := _slopes(study, reaction.read)) == [end]:
            rest = inner.read(after) - reaction.read(after) / slopes[end]
            yield weighted([(1 / slopes[end], f"redistributed(reaction_y({node}))")], rest)


def _peak_recipes(study: Study, inner: Asked) -> Iterator[str]:
    """Under a uniform load w, the moment peaks V²/2w above that at a section, and V/w beyond it."""
    after = _after(study, study.analysis.final)
    for member in inner.arguments or study.structure.members:
        field = after.field(member.name, "shear")
        for s in field.sign_changes():
            shear, moment = (f"redistributed({name}({member.name}, {s!r}))" for name in ("shear", "moment"))
            w = -field.derivative().at(s)
            if not w or field.at(s) != field.before(s):
                yield moment
            else:
                yield (
                    f"{s!r} + {shear} / ({w!r})"
                    if inner.name.endswith("_at")
                    else f"{moment} + {shear}^2 / ({2 * w!r})"
                )


def _recipes(study: Study, inner: Asked) -> Iterable[str]:
    if study.structure.exact:
        return ()
    if inner.name.startswith(("max_moment", "min_moment")):
        return _peak_recipes(study, inner)
    return _linear_recipes(study, inner) if inner.linear else ()


def _redistributed(study: Study, inner: Asked) -> Asked:
    if KEY not in study.inputs:
        raise StructureError("redistributed needs the cuts, given as in `redistribute: {B: 20%}`")
    if inner.elastic:
        raise StructureError("redistribution gives forces and moments, but no displacements")
    return inner.through(
        lambda analysis: _after(study, analysis.final),
        noun=f"{inner.noun} after redistribution",
        linear=False,
        recipes=lambda: _recipes(study, inner),
    )


def _note(request: Request) -> str:
    cuts = request.inputs[KEY].items()
    each = listed(f"at {escape(node)} by ${request.maths.number(100 * cut)}$%" for node, cut in cuts)
    return f"To redistribute, reduce the elastic moment {each}, and keep the loads."


def _steps(request: Request) -> list[Step]:
    study, cuts = request.study, request.inputs[KEY]
    if study is None:
        raise StructureError("redistribute needs a structure, and the problem has none")
    return [
        redistribution_step(_after(study, study.method.final), cuts, request.maths),
        restating_step("Values after redistribution", own(request, QUANTITIES), request, study),
    ]


QUANTITIES = (
    Quantity("redistributed", ("Q",), "a force or an extreme, after the cuts in `redistribute`", _redistributed),
)
METHOD = Method(
    "Redistribution of moments",
    (),
    QUANTITIES,
    _steps,
    {KEY: Input(Annotated[dict[Word, Share], Field(min_length=1, max_length=MOST_SPANS + 1)], _cuts)},
    note=_note,
)
