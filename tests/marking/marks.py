import json
from fractions import Fraction
from functools import cache

from exercises import read_template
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


@cache
def _part(problem):
    return read_template(problem).draw(1, figure=False, solution=False).parts[0]


def formula_part(answer, symbols, **options):
    """Symbols are given as "P L", or with typical values."""
    symbols = symbols.split() if isinstance(symbols, str) else symbols
    return _part(json.dumps({"title": "Case", "symbols": symbols, "parts": {"x": {"answer": answer, **options}}}))


def mark_formula(typed, answer, symbols, **options):
    return mark_answer(typed, formula_part(answer, symbols, **options).key, 1)
