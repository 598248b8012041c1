"""The few functions that geometry needs beyond arithmetic."""

import math

QUARTER_TURN_SINES = (0, 1, 0, -1)


def hypotenuse(*sides: float) -> float:
    return math.hypot(*sides)


def sine(degrees: float) -> float:
    """Exact at right angles, so that a roller on a wall holds nothing vertically."""
    quarters, rest = divmod(degrees, 90)
    return math.sin(math.radians(degrees)) if rest else QUARTER_TURN_SINES[int(quarters) % 4]


def cosine(degrees: float) -> float:
    return sine(degrees + 90)
