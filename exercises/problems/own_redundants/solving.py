"""The variant's own draw, solved again for a student's choice. Results are kept, since a class makes few choices."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar

from exercises.language.arithmetic import NeedsExact
from exercises.language.evaluation import Scope
from exercises.marking.errors import NotUnderstood
from exercises.problems.asking import with_quantities
from exercises.problems.draws import draw_again, scope_again
from exercises.problems.errors import at_line
from exercises.problems.own_redundants.judging import Verdict, judge
from exercises.problems.own_redundants.reading import effect_of, formula_of
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.setting import set_up
from exercises.problems.template import SYMBOLIC, Template, read_once, variant_of
from exercises.problems.values import measure
from exercises.problems.variant import Origin, Variant

T = TypeVar("T")
UNREADABLE = "unreadable"


@lru_cache(maxsize=256)
def verdict_on(origin: Origin, values: tuple[str, ...]) -> Verdict:
    return _in_floats_if_possible(_verdict, origin, values)


@lru_cache(maxsize=64)
def keyed_to(origin: Origin, values: tuple[str, ...], solution: bool) -> Variant:
    """The values are a valid choice."""
    return _in_floats_if_possible(_keyed, origin, values, solution)


def _in_floats_if_possible(work: Callable[..., T], origin: Origin, *arguments: object) -> T:
    if not read_once(origin.source).spec.symbols:
        with suppress(NeedsExact):
            return work(origin, *arguments, False)
    return SYMBOLIC.run(work, origin, *arguments, True)


def _verdict(origin: Origin, values: tuple[str, ...], exact: bool) -> Verdict:
    template = read_once(origin.source)
    with at_line(None):
        scope = _scope(template, origin, exact)
        study = set_up(template.spec, scope)
        assert study
        try:
            effects = [effect_of(value, template.spec, study, scope) for value in values]
        except NotUnderstood as error:
            return Verdict(UNREADABLE, str(error))
        return judge(study, effects, origin.count)


def _keyed(origin: Origin, values: tuple[str, ...], solution: bool, exact: bool) -> Variant:
    template = read_once(origin.source)
    with at_line(None):
        spec = template.spec.model_copy(update={"redundants": tuple(map(formula_of, values)), "require": ()})
        spec = _with_fitting_units(spec, origin, _scope(template, origin, exact))
        draw = draw_again(spec, template.units, exact, origin.ticket, origin.arrangement).drawn_on(origin.moment_side)
        return variant_of(Template(origin.source, spec, template.units), draw, 0, False, solution, origin.feedback)


def _scope(template: Template, origin: Origin, exact: bool) -> Scope:
    return scope_again(template.spec, template.units, exact, origin.ticket, origin.arrangement)


def _with_fitting_units(spec: ProblemSpec, origin: Origin, scope: Scope) -> ProblemSpec:
    """The author's mm cannot measure a gap that this choice makes a rotation."""
    doubtful = {name: part for name, part in spec.parts.items() if name in origin.keyed and part.unit}
    if not doubtful:
        return spec
    scope = with_quantities(scope, set_up(spec, scope), checked=False)

    def fitted(part: PartSpec) -> PartSpec:
        assert part.unit
        formulas = [formula for row in part.table.rows.values() for formula in row] if part.table else [part.answer]
        fits = any(measure(formula, scope).dimension in (None, part.unit.dimension) for formula in formulas)
        return part if fits else part.model_copy(update={"unit": None})

    return spec.model_copy(update={"parts": spec.parts | {name: fitted(part) for name, part in doubtful.items()}})
