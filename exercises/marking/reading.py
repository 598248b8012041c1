"""Read a typed answer: [name =] arithmetic [unit], with a direction before or after it.

The reader is given the box's unit and sense and never the key, so the key cannot decide how text is read.
"""

import re
from dataclasses import dataclass
from fractions import Fraction

from exercises.language.dimensions import LENGTH
from exercises.language.units import Unit, parse_unit
from exercises.marking.arithmetic import arithmetic_length, parse_arithmetic
from exercises.marking.errors import ONE_VALUE, SIGN_AGAINST_DIRECTION, STEPS_DIFFER, NotUnderstood
from exercises.marking.key import Sense
from exercises.marking.senses import names_a_direction, split_sense
from exercises.marking.tree import Negative, Node, evaluate
from exercises.marking.typed_units import read_unit

STEPS_AGREE_WITHIN = Fraction(1, 100)

_NAME = re.compile(r"(?:[^\W\d][-\w ,.'()/]*)?")
_OPENING_WORD = re.compile(r"(?:~|about|approx(?:imately|\.)?)? ?(?:(minus|negative) )?(zero\b)?", re.IGNORECASE)
_BRACKETED = re.compile(r"\(([^()]*(?:\([^()]*\)[^()]*)*)\)")
_TEMPERATURE = re.compile(r"(?:°|deg(?:ree)?s?) ?([cf])\b(?!\.w)", re.IGNORECASE)
_ANGLE_MARK = re.compile(r"((?:sin|cos|tan) ?\(?[\d.,]+) ?(?:°|deg(?:rees)?)", re.IGNORECASE)
_START_OF_UNIT = re.compile(r"[ (*·]*(?:(?<=[ (])1 ?/|/)?[ (]*$")
_NEXT_TERM = re.compile(r"(?<=[^^( ])(?: ?\+ ?| - )(?=[\d.(])")
_INCHES = r"(?P<inches>\d[\d.,/⁄ -]*?)"
_FEET_AND_INCHES = re.compile(
    rf"""(?P<sign>[-+]?)\ ?(?P<feet>\d+)\ ?(?P<foot>'|ft\.?|foot|feet)
         (?P<gap>\ ?[-,]\ ?|\ and\ |\ ?){_INCHES}\ ?(?P<inch>"|ins?|inch|inches)?""",
    re.IGNORECASE | re.VERBOSE,
)
_HYPHEN_IN_INCHES = re.compile(r"^([-+]?\d+)-(?=\d+[/⁄]\d+ ?(?:\"|in|inch|inches)$)")


@dataclass(frozen=True)
class Measure:
    amount: Node
    unit: Unit | None  # None for a bare number, which is in the box's unit


@dataclass(frozen=True)
class Reading:
    measures: tuple[Measure, ...]  # to be added: 6 ft and 6 in
    direction: int  # 1 or −1 from a letter, word or arrow, else 0
    value: Fraction  # in the box's unit, with its sign


def read_answer(text: str, unit: str | None, sense: Sense | None) -> Reading:
    """`text` has been through `plain_text`. Working may be shown (Cy = 125/8 = 15.6) if its steps agree."""
    box = parse_unit(unit or "")
    working, last = split_steps(text, sense)
    reading = _read_step(last, box, sense)
    for step in working:
        _check_agreement(_read_step(step, box, sense), reading)
    return reading


def split_steps(text: str, sense: Sense | None) -> tuple[list[str], str]:
    """The working, without any names, and the last step."""
    *earlier, last = (step.strip() for step in _steps(text.rstrip(".,; ")))
    for name in earlier:
        if names_a_direction(name, sense):
            last = f"{last} {name}"
    return [step for step in earlier if not _NAME.fullmatch(step)], last


def _steps(text: str) -> list[str]:
    name, colon, rest = text.partition(":")
    if colon and name and _NAME.fullmatch(name):
        return [name, *rest.split("=")]
    return text.split("=")


def _check_agreement(step: Reading, last: Reading) -> None:
    # Working often leaves its unit and direction to the last step: 125/8 = 15.6 kN down.
    values = {step.value}
    if step.measures[0].unit is None:
        written = evaluate(last.measures[0].amount)
        values.add(step.value * last.value / written if written else step.value)
    if last.direction and not step.direction:
        values |= {-value for value in values}
    if all(abs(value - last.value) > STEPS_AGREE_WITHIN * abs(value) for value in values):
        raise NotUnderstood(STEPS_DIFFER)


def _read_step(text: str, box: Unit, sense: Sense | None) -> Reading:
    text, direction = split_sense(_TEMPERATURE.sub(r"deg\1", text), sense)
    text = _without_wrapping(text)
    measures = _feet_and_inches(text, box) or _measures(text, box)
    value = _in_unit(measures[0], box)
    for measure in measures[1:]:
        value += _in_unit(measure, box)
    if direction:
        if value < 0 < direction or (direction < 0 < value and text.startswith("+")):
            raise NotUnderstood(SIGN_AGAINST_DIRECTION)
        value = direction * abs(value)
    return Reading(measures, direction, value)


def _without_wrapping(text: str) -> str:
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1].strip()
    if (opening := _OPENING_WORD.match(text)) and opening.end():
        text = ("-" if opening[1] else "") + ("0" if opening[2] else "") + text[opening.end() :]
    return _ANGLE_MARK.sub(r"\1", text)


def _in_unit(measure: Measure, box: Unit) -> Fraction:
    amount = evaluate(measure.amount)
    if measure.unit is None or measure.unit.text == box.text:
        return amount
    return amount * measure.unit.factor / box.factor


def _feet_and_inches(text: str, box: Unit) -> tuple[Measure, ...]:
    found = _FEET_AND_INCHES.fullmatch(text)
    if not found or box.dimension != LENGTH:
        return ()
    if not found["inch"]:
        # 6'6 and 6 ft 6 need no inch mark, but 6 ft2 is an area and 1'604 is a number.
        plainly_inches = (found["foot"] == "'" or found["gap"] == " ") and not re.match(r"\d{3}", found["inches"])
        if not plainly_inches:
            return ()
    feet, inches = parse_arithmetic(found["feet"]), parse_arithmetic(found["inches"].replace("-", " "))
    if found["sign"] == "-":
        feet, inches = Negative(feet), Negative(inches)
    return Measure(feet, parse_unit("ft")), Measure(inches, parse_unit("in"))


def _measures(text: str, box: Unit) -> tuple[Measure, ...]:
    """One amount and its unit, or a sum in which every term has a unit."""
    amount, unit = _split_unit(_HYPHEN_IN_INCHES.sub(r"\1 ", text))
    if not amount.strip("+- "):
        raise NotUnderstood("No number was found at the start. Type a number such as 12.5, then its unit if you wish.")
    rest: tuple[Measure, ...] = ()
    if following := _NEXT_TERM.search(unit):
        unit, rest = unit[: following.start()], _measures(unit[following.start() :].strip(), box)
        if rest[0].unit is None:
            raise NotUnderstood(f"{ONE_VALUE} Put its unit at the end.")
    typed_unit = read_unit(unit, box.text) if unit else None
    return (Measure(parse_arithmetic(amount), typed_unit), *rest)


def _split_unit(text: str) -> tuple[str, str]:
    end = arithmetic_length(text)
    if end < len(text) and (start := _START_OF_UNIT.search(text, 0, end)):
        end = start.start()
    return text[:end], text[end:].strip()
