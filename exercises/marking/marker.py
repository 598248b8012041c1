"""Mark one typed answer against its key."""

from exercises.language.units import parse_unit
from exercises.marking.characters import plain_text
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Key, Mark
from exercises.marking.reading import read_answer
from exercises.marking.tolerance import is_within, with_unit
from exercises.marking.tree import MAX_POWER_OF_TEN, OUT_OF_RANGE

MAX_LENGTH = 200


def mark_answer(typed: object, key: Key, points: float) -> Mark:
    """`typed` is any JSON value. Whatever it holds, the result is a mark."""
    try:
        text = _as_text(typed)
        if not text:
            return Mark("blank", 0.0)
        value = read_answer(text, key.unit, key.sense).value
    except NotUnderstood as error:
        return Mark("invalid", 0.0, str(error))
    if is_within(value, key):
        return Mark("correct", float(points))
    return Mark("incorrect", 0.0, f"Your answer was read as {with_unit(value, parse_unit(key.unit or '').label)}.")


def _as_text(typed: object) -> str:
    if typed is None:
        return ""
    if isinstance(typed, str):
        if len(typed.strip()) > MAX_LENGTH:
            raise NotUnderstood(f"An answer may have at most {MAX_LENGTH} characters.")
        return plain_text(typed.strip())
    if isinstance(typed, bool) or not isinstance(typed, int | float):
        raise NotUnderstood("An answer must be text or a number.")
    if abs(typed) > 10**MAX_POWER_OF_TEN:
        raise NotUnderstood(OUT_OF_RANGE)
    return repr(typed)
