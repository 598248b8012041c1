"""Mark one typed answer against its key."""

import re
from fractions import Fraction

from exercises.language.units import UnitError, parse_unit
from exercises.marking.key import Key, Mark
from exercises.marking.tolerance import is_within

MAX_LENGTH = 200


def mark_answer(typed: object, key: Key, points: float) -> Mark:
    """`typed` is any JSON value."""
    text = "" if typed is None else str(typed).strip()
    if not text:
        return Mark("blank", 0.0)
    found = re.fullmatch(r"([-+]?\d*\.?\d+(?:e[-+]?\d{1,2})?)\s*(.*)", text) if len(text) <= MAX_LENGTH else None
    if not found:
        return Mark("invalid", 0.0, "Type one number, with its unit if you wish.")
    wanted = parse_unit(key.unit or "")
    try:
        given = parse_unit(found[2]) if found[2] else wanted
    except UnitError:
        return Mark("invalid", 0.0, "That unit was not understood.")
    if given.dimension != wanted.dimension:
        return Mark("invalid", 0.0, "That unit measures something else.")
    right = is_within(Fraction(found[1]) * given.factor / wanted.factor, key)
    return Mark("correct", float(points)) if right else Mark("incorrect", 0.0)
