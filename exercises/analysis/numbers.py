"""The few functions beyond arithmetic, for floats and exact numbers alike."""

import math
from decimal import Context
from fractions import Fraction

from exercises.analysis.exact import Exact

QUARTER_TURN_SINES = (0, 1, 0, -1)


def hypotenuse(x: float, y: float, z: float = 0) -> float:
    if not isinstance(x + y + z, Exact):
        return math.hypot(x, y, z)
    sides = [side for side in (x, y, z) if side]
    return abs(sides[0]) if len(sides) == 1 else Exact.of(x * x + y * y + z * z).sqrt()


def sine(degrees: float) -> float:
    """Exact at right angles, so that a roller on a wall holds nothing vertically."""
    if isinstance(degrees, Exact):
        return degrees.sine()
    quarters, rest = divmod(degrees, 90)
    return math.sin(math.radians(degrees)) if rest else QUARTER_TURN_SINES[int(quarters) % 4]


def cosine(degrees: float) -> float:
    return degrees.cosine() if isinstance(degrees, Exact) else sine(degrees + 90)


def logarithm(value: float) -> float:
    return value.log() if isinstance(value, Exact) else math.log(value)


def difference(first: float, second: float, tolerance: float = 1e-13) -> float:
    """Exactly zero where floats cancel but for rounding."""
    left = first - second
    return 0.0 if type(left) is float and abs(left) <= tolerance * abs(first) else left


def rounded(value: float | Fraction, figures: int = 10) -> Fraction:
    """To significant figures. Rounding twice keeps the last bit of a float from deciding an exact half."""
    return Fraction(*Context(prec=figures).create_decimal(f"{float(value):.{figures + 1}e}").as_integer_ratio())


def simplest_fraction(value: float) -> Fraction:
    """The plain fraction that a computed float stands for, such as 640/3; failing that, its leading digits."""
    fraction = Fraction(value).limit_denominator(10_000)
    plain = abs(fraction.numerator) * fraction.denominator < 10**10
    return fraction if plain and math.isclose(fraction, value, rel_tol=1e-13) else rounded(value, 14)
