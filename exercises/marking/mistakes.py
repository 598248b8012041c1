"""Naming the mistake that explains a wrong answer."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from exercises.analysis.numbers import rounded
from exercises.language.dimensions import ANGLE
from exercises.language.units import parse_unit
from exercises.marking.key import Key, Mistake, Tolerance
from exercises.marking.mistake_names import KINDS, hint_for, mistake_title
from exercises.marking.tolerance import agrees_at_samples, allowance
from exercises.marking.typed import Typed

__all__ = ["mistake_title", "name_mistake"]

# An answer is as near to a mistake as it would have to be to the key, but within these shares of it.
NEAREST, FURTHEST = Fraction(1, 100), Fraction(5, 100)
DEGREES_IN_A_RADIAN = Fraction("57.29577951")
METRIC = {"N", "kN", "MN", "m", "mm", "Pa", "kPa", "MPa", "GPa", "mrad"}


def name_mistake(typed: Typed, key: Key) -> Mistake | None:
    """The one mistake that gives this wrong answer. The author knows the problem, so theirs come before ours."""
    if key.choice or typed.matches(key):
        return None
    near = replace(key, tolerance=Tolerance("relative", _nearness(key)))
    found = [mistake for mistake in (*key.mistakes, *_slips(key)) if typed.matches(_keyed_to(mistake, near))]
    found = [mistake for mistake in found if not _is_harmless(mistake, key)]
    found = [mistake for mistake in found if mistake.authored] or [*found, *_too_few_figures(typed, key)]
    if len({mistake.name for mistake in found}) != 1:
        return None
    if len({mistake.hint for mistake in found}) == 1:
        return found[0]
    return None if found[0].authored else replace(found[0], hint=hint_for(found[0].name))


def _nearness(key: Key) -> Fraction:
    if key.tolerance.rule in ("default", "relative"):
        share = key.tolerance.amount
    else:
        share = allowance(key) / abs(key.value) if key.value else NEAREST
    return min(max(share, NEAREST), FURTHEST)


def _keyed_to(mistake: Mistake, key: Key) -> Key:
    samples = replace(key.samples, values=mistake.values) if key.samples and mistake.values else key.samples
    return replace(key, value=mistake.value, samples=samples)


def _is_harmless(mistake: Mistake, key: Key) -> bool:
    """Whether a student who made it would still be marked right."""
    if mistake.value is not None:
        return Typed("", mistake.value).matches(key)
    return key.value is None and key.samples is not None and agrees_at_samples(mistake.values, key, key.samples)


def _slips(key: Key) -> Iterator[Mistake]:
    """The mistakes that only multiply the key, and so need not be stored."""
    for name, factor in _factors(key):
        if key.value is not None:
            yield Mistake(name, KINDS[name].hint, key.value * factor)
        elif key.samples:
            times = Decimal(factor.numerator) / factor.denominator
            yield Mistake(name, KINDS[name].hint, None, tuple(value * times for value in key.samples.values))


def _factors(key: Key) -> Iterator[tuple[str, Fraction]]:
    if key.whole:
        return
    yield "sign-reversed", Fraction(-1)
    if not key.unit:
        return
    unit = parse_unit(key.unit)
    symbols = {symbol for symbol, _ in unit.terms}
    if unit.dimension == ANGLE:
        yield "degrees-for-radians", 1 / DEGREES_IN_A_RADIAN if "deg" in symbols else DEGREES_IN_A_RADIAN
    # A rotation has no unit to slip in, but the stiffness that it comes from has.
    if symbols & {*METRIC, "rad", "kip", "lb", "lbf", "ksi", "psi"}:
        yield from (("unit-slip-1000", factor) for factor in (Fraction(1000), Fraction(1, 1000)))
    if symbols & {"ft", "in"}:
        yield from (("unit-slip-12", factor) for factor in (Fraction(12), Fraction(1, 12)))


def _too_few_figures(typed: Typed, key: Key) -> Iterator[Mistake]:
    """Only the key itself, rounded. A near miss of any other kind may have any cause."""
    if key.whole or not key.value or typed.number is None:
        return
    near = abs(typed.number - key.value) <= FURTHEST * abs(key.value)
    if near and any(typed.number == rounded(key.value, figures) for figures in range(1, 10)):
        yield Mistake("rounded-early", KINDS["rounded-early"].hint, typed.number)
