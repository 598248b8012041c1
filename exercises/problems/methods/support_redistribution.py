"""Redistribution of the support moments of a continuous beam."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from pydantic import Field

from exercises.analysis.distribution.held import MOST_SPANS, end_moment
from exercises.analysis.distribution.redistribution import redistributed
from exercises.analysis.errors import StructureError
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


def _recipes(study: Study, inner: Asked) -> Iterator[str]:
    """A force is linear in the elastic moments that are cut, so a unit of each shows how it follows from them."""
    held, elastic, cuts = held_in(study), study.analysis.final, study.inputs[KEY]
    if not inner.linear or study.structure.exact:
        return
    whole, before = inner.read(redistributed(held, elastic, cuts)), inner.read(elastic)
    terms, rest = [], whole
    for node, cut in cuts.items():
        end, *others = held.frame.rigid_at(node)
        if (moment := end_moment(elastic, end)) and cut and not (others and held.frame.is_fixed(node)):
            weight = (inner.read(redistributed(held, elastic, {node: 1})) - before) / -moment
            terms.append((weight, f"redistributed({call('end_moment', end)})"))
            rest -= weight * (1 - cut) * moment
    yield weighted(terms, rest)
    if inner.name == "end_moment" and (node := inner.arguments[1].name) in cuts:
        yield f"{1 - cuts[node]!r} * end_moment({inner.arguments[0].name}, {node})"


def _redistributed(study: Study, inner: Asked) -> Asked:
    if KEY not in study.inputs:
        raise StructureError("redistributed needs the cuts, given as in `redistribute: {B: 20%}`")
    if inner.elastic:
        raise StructureError("redistribution gives forces and moments, but no displacements")
    return inner.through(
        lambda analysis: redistributed(held_in(study), analysis.final, study.inputs[KEY]),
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
        redistribution_step(redistributed(held_in(study), study.method.final, cuts), cuts, request.maths),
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
