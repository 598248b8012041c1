import math
import operator
import pickle
import random
from fractions import Fraction

import pytest

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded, simplest_fraction

a, b, P = Exact.symbol("a", 2), Exact.symbol("b", 3), Exact.symbol("P", 5)


def root(value):
    return Exact.of(value).sqrt()


def test_an_exact_number_is_its_typical_value():
    assert (float(P * a / (a + b)), a < b) == (2, True)


def test_equal_typical_values_do_not_make_formulas_equal():
    assert a + b != P
    assert a + b - P


def test_common_factors_cancel():
    assert str((a**2 - b**2) / (a + b)) == "a - b"
    assert not a / (a + b) + b / (a + b) - 1


def test_roots_reduce():
    assert root(6) * root(10) == 2 * root(15)
    assert str(1 / (1 + root(2))) == "-1 + sqrt(2)"
    assert root(a**2 - 2 * a * b + b**2) == b - a
    assert root(4 * a**2 + 4 * b**2) ** 2 == 4 * a**2 + 4 * b**2


@pytest.mark.parametrize("degrees", [0, 17, 30, 45, 60, 73, 90, 135, 200, -35, 390])
def test_sines_and_cosines(degrees):
    sine, cosine = Exact.of(degrees).sine(), Exact.of(degrees).cosine()
    assert float(sine) == pytest.approx(math.sin(math.radians(degrees)), abs=1e-15)
    assert float(cosine) == pytest.approx(math.cos(math.radians(degrees)), abs=1e-15)
    assert sine**2 + cosine**2 == 1


def test_a_rounded_float_cannot_pass_for_exact():
    with pytest.raises(TypeError):
        a * 0.1


def test_a_formula_survives_pickling():
    formula = root(a**2 + b**2) / (a + b)
    assert pickle.loads(pickle.dumps(formula)) * formula == formula**2


@pytest.mark.parametrize("seed", range(30))
def test_arithmetic_agrees_with_floats_at_other_values(seed):
    rng, values = random.Random(seed), {"a": 1.37, "b": 4.91, "P": 0.73}
    pool = [(x, x.at(values)) for x in (a, b, P, root(2), root(a**2 + b**2), Exact.of(Fraction(3, 7)), (b / a).log())]
    for _ in range(6):
        (x, x_value), (y, y_value) = rng.sample(pool, 2)
        operation = rng.choice([operator.add, operator.sub, operator.mul, operator.truediv])
        if abs(y) > 1e-9:
            pool.append((operation(x, y), operation(x_value, y_value)))
            assert pool[-1][0].at(values) == pytest.approx(pool[-1][1], rel=1e-9, abs=1e-12)


def test_the_last_bit_does_not_decide_a_half():
    half = 1.2345678905
    assert rounded(math.nextafter(half, 0)) == rounded(math.nextafter(half, 2))


def test_a_computed_float_is_known_for_its_fraction():
    assert simplest_fraction(-213.33333333333337) == Fraction(-640, 3)
    assert simplest_fraction(math.sqrt(2)) == Fraction("1.4142135623731")
