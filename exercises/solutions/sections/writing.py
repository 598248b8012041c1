"""What the steps for a section write alike."""

from collections.abc import Iterable

from exercises.analysis.sections.section import CrossSection
from exercises.drawing.notation import is_formula
from exercises.language.dimensions import LENGTH
from exercises.solutions.maths import bracketed, factor
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Equation


def line(first: str, *sides: str) -> Equation:
    """Without a side that only repeats the one before it."""
    return Equation((first, *(f"= {side}" for side in dict.fromkeys(sides))))


def fraction(above: str, below: str) -> str:
    return rf"\frac{{{above}}}{{{below}}}"


def power(base: str, exponent: int) -> str:
    return f"{base if base.replace('.', '').isalnum() and not base[1:].isalpha() else bracketed(base)}^{{{exponent}}}"


def product(first: str, second: str) -> str:
    return rf"{factor(first)} \times {factor(second)}"


def sized(value: float, exponent: int, maths: Precise) -> str:
    """With its unit, a power of length."""
    return maths.quantity(value, LENGTH**exponent)


def heading(latex: str, exponent: int, section: CrossSection, maths: Precise) -> str:
    return f"${latex}$" if is_formula(section.Ixx) else f"${latex}$ ({maths.notation.unit(LENGTH**exponent)})"


def cells(values: Iterable[float | None], maths: Precise) -> tuple[str, ...]:
    return tuple("" if value is None else f"${maths.number(value)}$" for value in values)


def shape_name(section: CrossSection, k: int) -> str:
    return f"{k + 1}" + " (hole)" * section.shapes[k].hole
