"""What an answer is marked against, and what marking gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeVar

from exercises.marking.drawn.key import DiagramKey

T = TypeVar("T")
Sense = Literal["axial", "vertical", "horizontal", "rotational", "clockwise", "bending"]
Rule = Literal["relative", "absolute", "significant", "decimals"]
Outcome = Literal["correct", "partial", "incorrect", "invalid", "blank"]


@dataclass(frozen=True)
class Band:
    """A wider tolerance, within which an answer earns a share of the points."""

    rule: Rule
    amount: Fraction
    credit: Fraction = Fraction(1, 2)


@dataclass(frozen=True)
class Tolerance:
    """`default` is a relative tolerance with a floor for small keys; it applies where the author states none."""

    rule: Literal["default", Rule] = "default"
    amount: Fraction = Fraction(1, 100)
    partial: Band | None = None


@dataclass(frozen=True)
class Samples:
    """The key's values at the points where a typed formula is compared with it."""

    symbols: tuple[str, ...]  # all that the student may use
    points: tuple[tuple[Decimal, ...], ...]  # a value for each symbol
    values: tuple[Decimal, ...]
    unit: str = ""  # of the values, as a problem file spells it
    probes: tuple[tuple[Decimal, ...], ...] = ()  # a few points that the key had no part in choosing


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]  # as they are submitted, in the order shown
    right: tuple[str, ...]  # empty where a multiple choice's answer is "none of them"
    multiple: bool = False
    aliases: tuple[tuple[str, str], ...] = ()  # another spelling, and its option
    either: tuple[str, ...] = ()  # options that are right whether they are chosen or not


@dataclass(frozen=True)
class Grid:
    """The boxes of a matrix or table. Labels are plain text."""

    rows: tuple[str, ...]
    columns: tuple[str, ...]
    units: tuple[str, ...] = ()  # as each stands beside its box, row by row

    def in_rows(self, cells: Sequence[T]) -> list[Sequence[T]]:
        return [cells[first : first + len(self.columns)] for first in range(0, len(cells), len(self.columns))]


@dataclass(frozen=True)
class Mistake:
    """A wrong answer whose cause is known."""

    name: str  # stable, for the instructor's statistics
    hint: str
    value: Fraction | None  # as the key's value is; None for a formula
    values: tuple[Decimal, ...] = ()  # a formula's, at the key's sample points
    authored: bool = False  # it comes from the problem file


@dataclass(frozen=True)
class Balance:
    """An equation of equilibrium: each part's answer times its coefficient, summed with `loads`, is zero."""

    summed: str  # such as "the vertical forces"
    coefficients: tuple[tuple[str, float], ...]
    loads: float


@dataclass(frozen=True)
class Key:
    """A number; a number over EI, whose box also takes the formula; or a formula."""

    value: Fraction | None  # in `unit`; None for a formula
    unit: str | None = None  # as a problem file spells it, such as kN*m
    sense: Sense | None = None
    tolerance: Tolerance = Tolerance()
    scale: Fraction = Fraction(0)  # the size of the problem's largest key of the same kind, in `unit`
    over: str = ""  # EI or EA, where the key is `value` divided by it
    formula: str | None = None  # as SymPy reads it, where the key has symbols
    samples: Samples | None = None  # where the box takes a formula
    mistakes: tuple[Mistake, ...] = ()  # but for those that only multiply the key
    balances: tuple[Balance, ...] = ()  # the equations in which this is the last reaction asked for
    whole: bool = False  # only a whole number is an answer
    choice: Choice | None = None  # in place of a number or a formula
    grid: Grid | None = None  # of a matrix or table, which has no value but those of its cells
    cells: tuple["Key", ...] = ()  # row by row
    diagram: DiagramKey | None = None  # of a drawing, whose values each take this key's unit and tolerance


@dataclass(frozen=True)
class Mark:
    outcome: Outcome
    score: float
    message: str = ""  # plain text for the student; never gives the key away
    hint: str = ""  # the end of the message, which says what went wrong; a set may hold it back
    mistake: str = ""  # the stable name of the mistake that the hint names
    carried: tuple[str, ...] = ()  # the earlier parts whose wrong answers this one follows from
