"""What a student typed, once it is understood."""

from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from exercises.language.units import parse_unit
from exercises.marking.characters import plain_text
from exercises.marking.choices import in_words, read_choice
from exercises.marking.echo import echo
from exercises.marking.errors import NotUnderstood
from exercises.marking.formula_reading import Formula, read_formula
from exercises.marking.key import Key, Samples, Tolerance
from exercises.marking.numerals import in_style, with_decimal_mark
from exercises.marking.reading import Reading, read_answer
from exercises.marking.remarks import without_remarks
from exercises.marking.rules import Rules
from exercises.marking.tolerance import agrees_at_samples, is_within, with_unit
from exercises.marking.tree import MAX_POWER_OF_TEN, OUT_OF_RANGE

MAX_LENGTH = 500
MAX_NUMBER_LENGTH = 200  # where the box takes no formula
MAX_GROWTH = 2  # as characters such as ² and √ are spelt out


@dataclass(frozen=True)
class Typed:
    read_as: str  # for a message; it does not show whether the key is a formula
    number: Fraction | None = None  # in the box's unit
    formula: Formula | None = None
    chosen: frozenset[str] = frozenset()  # the options of a choice
    reading: Reading | None = None  # how the number was written

    def matches(self, key: Key) -> bool:
        """The key is the one that it was read for, or that key with other values or another tolerance."""
        if key.choice:
            return self.chosen - set(key.choice.either) == set(key.choice.right)
        if self.formula and key.samples:
            return agrees_at_samples(self.formula.values, key, key.samples)
        assert self.number is not None
        if key.value is None and key.samples:
            value = Decimal(self.number.numerator) / self.number.denominator
            return agrees_at_samples([value] * len(key.samples.values), key, key.samples)
        return is_within(self.number, key)

    def band_credit(self, key: Key) -> Fraction:
        """The share of the points that it earns by being near, if it is not right."""
        band = key.tolerance.partial
        near = band and self.matches(replace(key, tolerance=Tolerance(band.rule, band.amount)))
        return band.credit if band and near else Fraction(0)


def understand(answer: object, key: Key, rules: Rules) -> Typed | None:
    """`answer` is any JSON value. None if it is blank; raises NotUnderstood. The key's value is never looked at."""
    if key.choice:
        chosen = read_choice(answer, key.choice)
        return None if chosen is None else Typed(in_words(chosen, key.choice), chosen=chosen)
    text = _as_text(answer, MAX_LENGTH if key.samples else MAX_NUMBER_LENGTH)
    if not text:
        return None
    if isinstance(answer, str):
        text = in_style(text, rules.number_style)
    typed = _formula_or_number(text, key, key.samples) if key.samples else _number(text, key)
    if rules.number_style == "comma":
        return replace(typed, read_as=with_decimal_mark(typed.read_as, rules.number_style))
    return typed


def box_label(key: Key) -> str:
    """The unit of a bare number, as a page shows it."""
    return parse_unit(_box_unit(key)).label + (key.over and f"/{key.over}")


def _box_unit(key: Key) -> str:
    return key.samples.unit if key.samples and not key.over else key.unit or ""


def _formula_or_number(text: str, key: Key, samples: Samples) -> Typed:
    try:
        formula = read_formula(text, key, samples)
    except NotUnderstood:
        if key.over and "e" not in text.lower():
            return _number(text, key)
        with suppress(NotUnderstood):  # a number has spellings that a formula has not, such as 6 ft 6 in
            return _number(text, key)
        raise
    return _number(text, key) if formula is None else Typed(echo(formula.tree), formula=formula)


def _number(text: str, key: Key) -> Typed:
    reading = read_answer(text, _box_unit(key), key.sense)
    value = reading.value
    if key.whole and value.denominator != 1:
        raise NotUnderstood("The answer must be a whole number.")
    return Typed(with_unit(value, box_label(key)), value, reading=reading)


def _as_text(typed: object, limit: int) -> str:
    if typed is None:
        return ""
    if isinstance(typed, str):
        if len(typed.strip()) > limit:
            raise NotUnderstood(f"An answer may have at most {limit} characters.")
        text = plain_text(typed.strip())
        if len(text) > MAX_GROWTH * limit:
            raise NotUnderstood(f"An answer may have at most {limit} characters.")
        if not text.isprintable():  # a message might quote it, and a database or a page could not hold it
            raise NotUnderstood("That has a character that cannot be shown. Please type it again.")
        return without_remarks(text)
    if isinstance(typed, bool) or not isinstance(typed, int | float):
        raise NotUnderstood("An answer must be text or a number.")
    if abs(typed) > 10**MAX_POWER_OF_TEN:
        raise NotUnderstood(OUT_OF_RANGE)
    return repr(typed)
