"""One written number: its decimal mark, its groups of digits and its power of ten."""

import re
from fractions import Fraction

from exercises.marking.errors import ONE_VALUE, NotUnderstood, ambiguous
from exercises.marking.tree import MAX_POWER_OF_TEN, OUT_OF_RANGE

# Takes every digit and separator in a row, so that "15 6" is refused whole and not read as 15.
DIGITS = r"[.,]?\d+(?:[.,'_ ]\d+(?!\d*(?:⁄|(?<= 10) ?\^)))*\.?"
NUMERAL = rf"{DIGITS}(?: ?[eE] ?[-+]? ?\d+)?"

_PLAIN = re.compile(r"(\d*)\.?(\d*)")
_EITHER = re.compile(r"[1-9]\d{0,2},\d{3}")
_SEPARATED = re.compile(
    r"""
    (?P<whole> \d*
             | [1-9]\d{0,2} (?P<separator>[.,'_ ]) \d{3} (?:(?P=separator)\d{3})*
             | [1-9]\d? (?:,\d\d)+ ,\d{3} )  # lakhs and crores: 24,50,000
    (?: (?P<mark>[.,]) (?P<decimals> \d* | (?:\d{3}[ _])+\d{1,4} ) )?
    """,
    re.VERBOSE,
)


def read_numeral(text: str) -> Fraction:
    digits, _, exponent = text.lower().partition("e")
    whole, decimals = _split(digits.strip())
    power = int(exponent.replace(" ", "") or 0)
    if abs(power) > MAX_POWER_OF_TEN:
        raise NotUnderstood(OUT_OF_RANGE)
    power -= len(decimals)
    number = int(whole + decimals)
    return Fraction(number * 10**power) if power >= 0 else Fraction(number, 10**-power)


def _split(digits: str) -> tuple[str, str]:
    """The digits before and after the decimal mark. A lone point is always a decimal point."""
    if plain := _PLAIN.fullmatch(digits):
        return plain[1], plain[2]
    if _EITHER.fullmatch(digits):
        raise ambiguous(digits, digits.replace(",", ""), digits.replace(",", "."))
    found = _SEPARATED.fullmatch(digits)
    if found and not (found["mark"] and found["mark"] in found["whole"]):
        return re.sub(r"\D", "", found["whole"]), re.sub(r"\D", "", found["decimals"] or "")
    if " " in digits:
        raise NotUnderstood(f"“{digits}” looks like two numbers. {ONE_VALUE}")
    raise NotUnderstood(f"“{digits}” could not be read as a number. Write it with one decimal point, as in 1234.5.")
