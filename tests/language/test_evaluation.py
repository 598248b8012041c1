from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, MOMENT
from exercises.language.evaluation import Scope, evaluate
from exercises.language.expressions import ExpressionError, parse_expression
from exercises.language.measures import Measure

SCOPE = Scope(names={"L": Measure(Fraction(6), None), "m": Measure(Fraction(3), None), "k": Measure(Fraction(4), None)})


def measure(text):
    return evaluate(parse_expression(text), SCOPE)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1 + 0.2", "0.3"),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", "1/2"),
        ("1 - 2 - 3", -4),
        ("12 / 2 / 3", 2),
        ("−3 × L", -18),
        ("2*m + 1/k", "25/4"),
        ("sqrt(9/4) + sin(30) + cos(90) + tan(45)", 3),
        ("sin(90 - 60 deg)", "1/2"),
        ("atan(1)", 45),
        ("round(2.5) + round(-0.125, 2)", "2.87"),
        ("min(4, L, 5) + max(1, 2) + abs(-1)", 7),
        ("1 if 2 < L <= 6 and not L == 5 else 1/0", 1),
        ("sqrt(2)^2 == 2", 1),
        ("sqrt(3)*sqrt(3) - 3", 0),
        ("200 GPa * 350e6 mm^4", 70000),
        ("205 kN/mm^2", 205e6),
        ("10 kN/m*L", 60),
        ("2 m if L else 3 m", 2),
        ("-1.5 in", "-0.0381"),
        ("1.2e-5/degC", "0.000012"),
        ("9 °F", 5),
    ],
)
def test_values_are_exact(text, value):
    assert measure(text).value == Fraction(value)


@pytest.mark.parametrize(
    ("text", "dimension"),
    [("2 kN * 3 m", MOMENT), ("2 * 3 kN", FORCE), ("L + 2 m", LENGTH), ("5 klf", INTENSITY), ("2 kN * L", None)],
)
def test_dimensions_follow_from_units(text, dimension):
    assert measure(text).dimension == dimension


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2 kN + 3 m", "cannot add or compare a force and a length"),
        ("l + 1", "did you mean 'L'"),
        ("sqr(4)", "did you mean 'sqrt'"),
        ("2L", r"write \*L"),
        ("200 Gpa", "did you mean 'GPa'"),
        ("(1 + 2", "brackets do not match"),
        ("L = 6", "write =="),
        ("1,5", "decimal point"),
        ("1/(L - 6)", "division by zero"),
        ("tan(90)", "division by zero"),
        ("sqrt(-1)", "no real root"),
        ("9^9^9^9", "at most 100"),
        ("(1e60^99)^99", "too large"),
        ("1e999999999", "power of ten"),
        ("-" * 400 + "1", "operations deep"),
        ("1" + "+1" * 600, "1000 characters"),
        ("__import__('os')", "cannot read"),
    ],
)
def test_a_bad_expression_is_explained(text, message):
    with pytest.raises(ExpressionError, match=message):
        measure(text)


TOKENS = [
    *"0129.+-*/^(),<L ",
    "e",
    "1e60",
    " kN",
    " mm^4",
    " deg",
    "/m",
    "sqrt(",
    "log(",
    "tan(",
    "round(",
    " if ",
    " else ",
]


@given(st.lists(st.sampled_from(TOKENS), max_size=12).map("".join) | st.text(max_size=20))
def test_any_text_has_a_value_or_a_message(text):
    try:
        assert abs(measure(text).value) <= 1e130
    except ExpressionError as error:
        assert str(error)
