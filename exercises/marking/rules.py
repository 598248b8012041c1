"""What a course or a problem set may change about marking."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import cast, get_args

from exercises.marking.key import Band, Key, Rule, Tolerance
from exercises.marking.numerals import NumberStyle
from exercises.marking.tolerance import COUNTS, fallen_back, is_wider

__all__ = ["USUAL", "NumberStyle", "RuleError", "Rules", "set_tolerance", "share_from"]

FormValue = str | int | Decimal | None
_AMOUNT = re.compile(r"\d{0,15}[.,]?\d{1,15}(?:[eE][-+]?\d\d?)?", re.ASCII)


@dataclass(frozen=True)
class Rules:
    tolerance: Tolerance | None = None  # for the parts whose problem file states none
    carry_share: Fraction = Fraction(1, 2)  # of a part's points, when it follows rightly from an earlier wrong answer
    number_style: NumberStyle = "either"  # the decimal mark

    def applied_to(self, key: Key) -> Key:
        """The key with the tolerance that holds under these rules."""
        return replace(key, tolerance=fallen_back(key, self.tolerance)) if self.tolerance else key


USUAL = Rules()


class RuleError(ValueError):
    """The message is for staff, and `field` names the argument at fault."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


def set_tolerance(
    rule: str = "", amount: FormValue = None, band: FormValue = None, credit: FormValue = 50
) -> Tolerance | None:
    """From a form's values; None where they change nothing. Raises RuleError.

    An empty `rule` is the usual one. `band` is a wider amount under the same rule, which earns `credit`.
    The credit, relative amounts and the usual rule's band are percentages.
    """
    if rule and rule not in get_args(Rule):
        raise RuleError("rule", f"The rule must be one of {', '.join(get_args(Rule))}.")
    if not rule and not _is_empty(amount):
        raise RuleError("rule", "Choose the rule that this amount is for.")
    kind = cast(Rule, rule or "relative")
    tolerance = Tolerance(kind, _amount("amount", kind, amount)) if rule else Tolerance()
    if _is_empty(band):
        return tolerance if rule else None
    partial = Band(kind, _amount("band", kind, band), _number("credit", credit, percent=True) / 100)
    if not 0 < partial.credit < 1:
        raise RuleError("credit", "The band's credit must be above 0% and below 100%.")
    if not is_wider(partial, tolerance):
        fault = "ask for fewer digits" if kind in COUNTS else "be wider"
        raise RuleError("band", f"The band must {fault} than the tolerance.")
    return replace(tolerance, partial=partial)


def share_from(text: str) -> Fraction:
    """A share written as 0.5 or 50%. Raises RuleError."""
    share = _number("share", text, percent=True) / (100 if "%" in text else 1)
    if share > 1:
        raise RuleError("share", "A share is from 0 to 1, such as 0.5 or 50%.")
    return share


def _is_empty(value: FormValue) -> bool:
    return value is None or not str(value).strip()


def _amount(field: str, rule: Rule, value: FormValue) -> Fraction:
    number = _number(field, value, percent=rule == "relative")
    if rule in COUNTS and number not in COUNTS[rule]:
        raise RuleError(field, f"Give a whole number from {COUNTS[rule][0]} to {COUNTS[rule][-1]}.")
    if rule == "relative" and number >= 100:
        raise RuleError(field, "Give a percentage below 100.")
    return number / 100 if rule == "relative" else number


def _number(field: str, value: FormValue, percent: bool) -> Fraction:
    text = str(value).strip().removesuffix("%" if percent else "").rstrip()
    if not _AMOUNT.fullmatch(text):
        raise RuleError(field, "Give a number that is not negative, such as 2.")
    return Fraction(text.replace(",", "."))
