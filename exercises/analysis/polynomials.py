"""Polynomials as tuples of coefficients, the constant first."""

import math
from itertools import pairwise, zip_longest

Polynomial = tuple[float, ...]


def evaluate(p: Polynomial, x: float) -> float:
    value: float = 0
    for coefficient in reversed(p):
        value = value * x + coefficient
    return value


def add(p: Polynomial, q: Polynomial) -> Polynomial:
    return tuple([a + b for a, b in zip_longest(p, q, fillvalue=0)])


def scale(p: Polynomial, factor: float) -> Polynomial:
    return tuple([a * factor for a in p])


def multiply(p: Polynomial, q: Polynomial) -> Polynomial:
    product: list[float] = [0] * (len(p) + len(q) - 1)
    for i, a in enumerate(p):
        if a:
            for j, b in enumerate(q):
                product[i + j] += a * b
    return tuple(product)


def derivative(p: Polynomial) -> Polynomial:
    return tuple([k * a for k, a in enumerate(p)][1:]) or (0,)


def integral(p: Polynomial, constant: float = 0) -> Polynomial:
    return (constant, *[a / k for k, a in enumerate(p, 1)])


def shift(p: Polynomial, origin: float) -> Polynomial:
    """The same curve, with x measured from `origin`."""
    if not origin:
        return p
    shifted = list(p)
    for done in range(len(p) - 1):
        for k in range(len(p) - 2, done - 1, -1):
            shifted[k] += origin * shifted[k + 1]
    return tuple(shifted)


def crossings(p: Polynomial, width: float) -> list[float]:
    """Where p changes sign between 0 and `width`, in order. It is monotonic between the crossings of its derivative."""
    if not any(p[1:]):
        return []
    # A value lost in rounding is a touch of the axis, and must not pass for two crossings.
    noise = 1e-13 * evaluate(tuple(map(abs, p)), width)
    slope = derivative(p)
    ends = [(x, evaluate(p, x)) for x in (0, *crossings(slope, width), width)]
    found = []
    clear = [k for k, (_, value) in enumerate(ends) if abs(value) > noise]
    for i, j in pairwise(clear):
        if (ends[i][1] > 0) != (ends[j][1] > 0):
            found.append(_root(p, slope, ends[i][0], ends[j][0]) if j == i + 1 else ends[(i + j) // 2][0])
    return found


def _root(p: Polynomial, slope: Polynomial, low: float, high: float) -> float:
    """Newton's method, kept inside the bracket by bisection."""
    rising = evaluate(p, low) < 0
    x = (low + high) / 2
    for _ in range(100):
        value, gradient = evaluate(p, x), evaluate(slope, x)
        low, high = (x, high) if (value < 0) == rising else (low, x)
        step = x - value / gradient if gradient else math.inf
        if abs(step - x) <= 1e-15 * abs(x):
            break
        x = step if low < step < high else (low + high) / 2
    return x
