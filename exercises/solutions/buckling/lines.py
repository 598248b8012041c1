"""A line of a column's working: the symbol, the formula, the numbers put in, and the result."""

from exercises.language.dimensions import NUMBER, Dimension
from exercises.solutions.precision import Precise, equals
from exercises.solutions.steps import Equation


def line(maths: Precise, value: float, dimension: Dimension, first: str, *sides: str | list[str]) -> Equation:
    """A side that is a list of terms may be broken between them."""
    result = maths.number(value) if dimension == NUMBER else maths.quantity(value, dimension)
    terms = [term for side in sides for term in equals([side] if isinstance(side, str) else side)]
    return Equation((first, *terms, f"= {result}"))


def over(above: str, below: str) -> str:
    return rf"\frac{{{above}}}{{{below}}}"


def product(maths: Precise, *values: float) -> str:
    return r" \times ".join(maths.number(value) for value in values if value != 1) or "1"


def power(maths: Precise, value: float, exponent: int = 2) -> str:
    text = maths.number(value)
    return f"({text})^{exponent}" if "times" in text else f"{text}^{exponent}"
