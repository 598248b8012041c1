"""One written number: its decimal mark, its groups of digits and its power of ten."""

import re
from fractions import Fraction
from typing import Literal

from exercises.marking.errors import ONE_VALUE, NotUnderstood, ambiguous
from exercises.marking.tree import MAX_POWER_OF_TEN, OUT_OF_RANGE

NumberStyle = Literal["either", "point", "comma"]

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
# A whole numeral such as 1,604 or 1.604. In a power, or before a power of ten, its mark cannot be grouping digits.
_ONE_MARK = re.compile(
    r"""(?<![\d.,'_^]) (?<!\d\ ) (?<!\^[(-]) ([1-9]\d{0,2}) ([.,]) (\d{3}) (?![.,'_ ]?\d)
        (?P<scientific> (?=\ ?e\ ?[-+]?\ ?\d | \ ?[*x·(]\ ?10\ ?\^) )?""",
    re.VERBOSE | re.IGNORECASE,
)


def in_style(text: str, style: NumberStyle) -> str:
    """The text with each numeral that could be read two ways rewritten as the course's style reads it."""
    if style == "either":
        return text
    own, other = ".," if style == "point" else ",."
    mixes_styles = re.search(rf"\d[{other}](?:\d\d?|\d{{4,}})(?![\d.,])|(?<!\d)0[{other}]\d", text)

    def settled(found: re.Match[str]) -> str:
        whole, mark, rest = found[1], found[2], found[3]
        if mark == own or found["scientific"] is not None:
            return f"{whole}.{rest}" if mark == own else found[0]
        if mixes_styles:
            raise ambiguous(found[0], whole + rest, whole + own + rest)
        return whole + rest

    return _ONE_MARK.sub(settled, text)


def with_decimal_mark(text: str, style: NumberStyle) -> str:
    """Our own numbers, as the course writes them."""
    return re.sub(r"(?<=\d)\.(?=\d)(?!\d+em)", ",", text) if style == "comma" else text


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
