"""The integral of one diagram times a straight one, as a table of product integrals gives it."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from exercises.analysis import polynomials
from exercises.analysis.exact import Exact
from exercises.analysis.polynomials import Polynomial

# Shapes that one ordinate fixes, as polynomials in t from 0 to 1 whose peak is 1. Each may also be reversed.
SHAPES = (
    ("rectangle", (1,)),
    ("triangle", (0, 1)),
    ("parabola", (0, 4, -4)),
    ("parabola", (0, 0, 1)),
    ("parabola", (0, 2, -1)),
    ("cubic", (0, 0, 0, 1)),
)


class Ordinate(NamedTuple):
    diagram: Literal["real", "virtual"]
    place: Literal["peak", "start", "middle", "end"]
    value: float


@dataclass(frozen=True)
class Product:
    """The integral is `coefficient` × the width × each of `factors` × the sum in `bracket`, if there is one."""

    shapes: tuple[str, ...]  # real and virtual; none for Simpson's rule
    coefficient: Fraction
    factors: tuple[Ordinate, ...]
    bracket: tuple[tuple[int, tuple[Ordinate, ...]], ...] = ()


class _Shape(NamedTuple):
    name: str
    peak: Ordinate
    weights: tuple[Fraction, Fraction]  # its integrals times 1 − t and times t


def product_of(real: Polynomial, virtual: Polynomial, width: float) -> Product | None:
    """None where no tabulated form is exact: a general cubic against a sloping line."""
    M, m = _ordinates("real", real, width), _ordinates("virtual", virtual, width)
    real_shape, virtual_shape = _shape("real", real, width), _shape("virtual", virtual, width)
    if real_shape and virtual_shape:
        weight = sum(w for w, end in zip(real_shape.weights, m[::2], strict=True) if end.value)
        return Product((real_shape.name, virtual_shape.name), Fraction(weight), (real_shape.peak, virtual_shape.peak))
    if real_shape:
        return _with_trapezoid((real_shape.name, "trapezoid"), real_shape, m)
    if _degree(real) == 1 and virtual_shape:
        return _with_trapezoid(("trapezoid", virtual_shape.name), virtual_shape, M)
    if _degree(real) == 1:
        pairs = ((2, (M[0], m[0])), (1, (M[0], m[2])), (1, (M[2], m[0])), (2, (M[2], m[2])))
        return Product(("trapezoid", "trapezoid"), Fraction(1, 6), (), pairs)
    if _degree(real) + _degree(virtual) <= 3:
        return Product((), Fraction(1, 6), (), tuple(zip((1, 4, 1), zip(M, m, strict=True), strict=True)))
    return None


def tapered_parts(product: Polynomial, first: float, last: float, width: float) -> tuple[float, float]:
    """The integral of product / EI, as EI goes from `first` to `last`, is a + b·ln(last / first). Gives a and b."""
    slope = (last - first) / width
    quotient: list[float] = []
    remainder: float = 0
    for coefficient in reversed(product):
        quotient.insert(0, remainder / slope)
        remainder = coefficient - remainder * first / slope
    return polynomials.evaluate(polynomials.integral(tuple(quotient)), width), remainder / slope


def _with_trapezoid(shapes: tuple[str, str], shape: _Shape, line: tuple[Ordinate, ...]) -> Product:
    first, last = shape.weights
    common = Fraction(math.gcd(first.numerator, last.numerator), math.lcm(first.denominator, last.denominator))
    return Product(shapes, common, (shape.peak,), ((int(first / common), line[:1]), (int(last / common), line[2:])))


def _degree(p: Polynomial) -> int:
    return max((k for k, coefficient in enumerate(p) if coefficient), default=0)


def _noise(p: Polynomial, width: float) -> float:
    return 0 if isinstance(width, Exact) else 1e-10 * polynomials.evaluate(tuple(map(abs, p)), width)


def _is_zero(value: float, noise: float) -> bool:
    return abs(value) <= noise if noise else not value


def _ordinates(diagram: Literal["real", "virtual"], p: Polynomial, width: float) -> tuple[Ordinate, ...]:
    values = [polynomials.evaluate(p, x) for x in (0, width / 2, width)]
    start, middle, end = (0 if _is_zero(value, _noise(p, width)) else value for value in values)
    return Ordinate(diagram, "start", start), Ordinate(diagram, "middle", middle), Ordinate(diagram, "end", end)


def _shape(diagram: Literal["real", "virtual"], p: Polynomial, width: float) -> _Shape | None:
    _, middle, end = (ordinate.value for ordinate in _ordinates(diagram, p, width))
    for origin, step, far in ((0, width, end), (width, -width, p[0])):
        in_t = tuple(c * step**k for k, c in enumerate(polynomials.shift(p, origin)))
        for name, form in SHAPES:
            peak = far if sum(form) else middle
            if all(_is_zero(c, _noise(p, width)) for c in polynomials.add(in_t, polynomials.scale(form, -peak))):
                area, moment = (sum(Fraction(c, k + n) for k, c in enumerate(form)) for n in (1, 2))
                near_weight, far_weight = Fraction(area - moment), Fraction(moment)
                weights = (far_weight, near_weight) if origin else (near_weight, far_weight)
                return _Shape(name, Ordinate(diagram, "peak", peak), weights)
    return None
