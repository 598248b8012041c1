from fractions import Fraction

from exercises.marking.key import Key, Tolerance
from exercises.marking.marker import mark_answer

EXACT = {"absolute": 0}


def key_of(value, unit=None, sense=None, tolerance=None, scale=None):
    ((rule, amount),) = (tolerance or {"default": "0.01"}).items()
    value = Fraction(str(value))
    size = abs(value) if scale is None else Fraction(str(scale))
    return Key(value, unit, sense, Tolerance(rule, Fraction(str(amount))), size)


def mark(typed, value, unit=None, **options):
    return mark_answer(typed, key_of(value, unit, **options), 1)


def outcome(typed, value, unit=None, **options):
    return mark(typed, value, unit, **options).outcome
