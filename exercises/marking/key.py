"""What an answer is marked against, and what marking gives back."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

Sense = Literal["axial", "vertical", "horizontal", "rotational", "clockwise", "bending"]
Outcome = Literal["correct", "partial", "incorrect", "invalid", "blank"]


@dataclass(frozen=True)
class Tolerance:
    """`default` is a relative tolerance with a floor for small keys; it applies where the author states none."""

    rule: Literal["default", "relative", "absolute", "significant", "decimals"] = "default"
    amount: Fraction = Fraction(1, 100)


@dataclass(frozen=True)
class Key:
    value: Fraction  # in `unit`
    unit: str | None = None  # as a problem file spells it, such as kN*m
    sense: Sense | None = None
    tolerance: Tolerance = Tolerance()
    scale: Fraction = Fraction(0)  # the size of the problem's largest key of the same kind, in `unit`


@dataclass(frozen=True)
class Mark:
    outcome: Outcome
    score: float
    message: str = ""  # plain text for the student; never gives the key away
