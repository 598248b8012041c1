"""What a course or a problem set may change about marking."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from exercises.marking.key import Tolerance

NumberStyle = Literal["either", "point", "comma"]


@dataclass(frozen=True)
class Rules:
    tolerance: Tolerance | None = None  # for the parts whose problem file states none
    carry_share: Fraction = Fraction(1, 2)  # of a part's points, when it follows rightly from an earlier wrong answer
    number_style: NumberStyle = "either"  # the decimal mark


USUAL = Rules()
