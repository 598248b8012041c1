"""Mark one typed answer against its key."""

from contextlib import suppress
from decimal import Decimal

from exercises.language.units import parse_unit
from exercises.marking.characters import plain_text
from exercises.marking.echo import echo
from exercises.marking.errors import NotUnderstood
from exercises.marking.formula_reading import read_formula
from exercises.marking.key import Key, Mark, Samples
from exercises.marking.reading import read_answer
from exercises.marking.tolerance import agrees_at_samples, is_within, with_unit
from exercises.marking.tree import MAX_POWER_OF_TEN, OUT_OF_RANGE

MAX_LENGTH = 500
MAX_NUMBER_LENGTH = 200  # where the box takes no formula


def mark_answer(typed: object, key: Key, points: float) -> Mark:
    """`typed` is any JSON value. Whatever it holds, the result is a mark."""
    try:
        text = _as_text(typed, MAX_LENGTH if key.samples else MAX_NUMBER_LENGTH)
        if not text:
            return Mark("blank", 0.0)
        misread = _compare_formula(text, key, key.samples) if key.samples else _compare_number(text, key)
    except NotUnderstood as error:
        return Mark("invalid", 0.0, str(error))
    return Mark("incorrect", 0.0, f"Your answer was read as {misread}.") if misread else Mark("correct", float(points))


def _compare_formula(text: str, key: Key, samples: Samples) -> str:
    """Nothing if the answer is right; otherwise how it was read."""
    try:
        formula = read_formula(text, key, samples)
    except NotUnderstood:
        if key.over and "e" not in text.lower():
            return _compare_number(text, key)
        with suppress(NotUnderstood):  # a number has spellings that a formula has not, such as 6 ft 6 in
            return _compare_number(text, key)
        raise
    if formula is None:
        return _compare_number(text, key)
    return "" if agrees_at_samples(formula.values, key, samples) else echo(formula.tree)


def _compare_number(text: str, key: Key) -> str:
    """Nothing if the answer is right; otherwise how it was read. Neither shows whether the key is a formula."""
    unit = key.samples.unit if key.samples and not key.over else key.unit
    value = read_answer(text, unit, key.sense).value
    if key.value is None and key.samples:
        right = agrees_at_samples(
            [Decimal(value.numerator) / value.denominator] * len(key.samples.values), key, key.samples
        )
    else:
        right = is_within(value, key)
    return "" if right else with_unit(value, parse_unit(unit or "").label) + (key.over and f"/{key.over}")


def _as_text(typed: object, limit: int) -> str:
    if typed is None:
        return ""
    if isinstance(typed, str):
        if len(typed.strip()) > limit:
            raise NotUnderstood(f"An answer may have at most {limit} characters.")
        return plain_text(typed.strip())
    if isinstance(typed, bool) or not isinstance(typed, int | float):
        raise NotUnderstood("An answer must be text or a number.")
    if abs(typed) > 10**MAX_POWER_OF_TEN:
        raise NotUnderstood(OUT_OF_RANGE)
    return repr(typed)
