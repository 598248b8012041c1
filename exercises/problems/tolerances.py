"""The tolerance that a problem file gives a part."""

from dataclasses import replace
from fractions import Fraction

from exercises.analysis.numbers import rounded
from exercises.language.dimensions import NUMBER
from exercises.language.evaluation import Scope
from exercises.language.measures import value_in
from exercises.marking.key import Band, Key, Rule, Tolerance
from exercises.marking.tolerance import fallen_back, is_wider
from exercises.problems.errors import ProblemError
from exercises.problems.keys import Form
from exercises.problems.methods.registry import is_rough
from exercises.problems.schema import BandSpec, PartSpec, ProblemSpec, RuleSpec, ToleranceSpec
from exercises.problems.values import checked

EXACT = Tolerance("absolute", Fraction(0))


def tolerance_of(problem: ProblemSpec, part: PartSpec, is_count: bool, form: Form, scope: Scope) -> Tolerance:
    """The part's own comes before the problem's, which leaves counts exact."""
    usual = EXACT if is_count else Tolerance("default", Fraction(2 if is_rough(problem) else 1, 100))
    if part.tolerance and form.number is None and _uses_units(part.tolerance):
        cause = "the answer is a formula, so its tolerance must be relative or significant"
        raise ProblemError(cause, part.tolerance.line)
    own = _tolerance(part.tolerance, usual, form, scope) if part.tolerance else usual
    if problem.tolerance is None or own.rule != "default":
        return own
    box = Key(None, tolerance=own, over=form.over, samples=form.samples)
    return fallen_back(box, _tolerance(problem.tolerance, usual, form, scope))


def _uses_units(spec: ToleranceSpec) -> bool:
    return any(each.given("absolute", "decimals") for each in (spec, spec.partial) if each)


def _tolerance(spec: ToleranceSpec, usual: Tolerance, form: Form, scope: Scope) -> Tolerance:
    tolerance = Tolerance(*_rule(spec, form, scope)) if spec.rules else usual
    if spec.partial is None:
        return tolerance
    band = Band(*_rule(spec.partial, form, scope), _credit(spec.partial, scope))
    if not is_wider(band, tolerance):
        raise ProblemError("the band for partial credit must be wider than the tolerance", spec.partial.line)
    return replace(tolerance, partial=band)


def _credit(spec: BandSpec, scope: Scope) -> Fraction:
    credit = rounded(checked(spec.credit, scope, NUMBER, "the credit").value) if spec.credit else Band.credit
    if not 0 < credit < 1:
        raise ProblemError("the credit is a share of the points, between 0 and 1: write 0.5 or 50%", spec.line)
    return credit


def _rule(spec: RuleSpec, form: Form, scope: Scope) -> tuple[Rule, Fraction]:
    if spec.relative:
        share = rounded(checked(spec.relative, scope, NUMBER, "a relative tolerance").value)
        if not 0 <= share < 1:
            raise ProblemError("a relative tolerance is a share of the key, below 1: write 0.02 or 2%", spec.line)
        return "relative", share
    if spec.absolute:
        found = checked(spec.absolute, scope, form.unit.dimension, "this absolute tolerance")
        width = found.value if found.bare else value_in(found, form.unit, scope.units)
        if width < 0:
            raise ProblemError("an absolute tolerance cannot be negative", spec.line)
        return "absolute", width if isinstance(width, Fraction) else rounded(width)
    if spec.significant:
        return "significant", Fraction(spec.significant)
    return "decimals", Fraction(spec.decimals or 0)
