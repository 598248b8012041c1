from fractions import Fraction

import pytest

from exercises.marking.key import Tolerance
from exercises.marking.tolerance import describe_accuracy
from tests.marking.marks import outcome


@pytest.mark.parametrize(("unit", "per_kilonewton"), [("", 1), ("N", 1000), ("MN", Fraction(1, 1000))])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("key", "options", "low", "high"),
    [
        (4, {"tolerance": {"relative": 0.1}}, "3.6", "4.4"),
        (4, {"tolerance": {"absolute": 0.3}}, "3.7", "4.3"),
        (87.34, {"tolerance": {"significant": 3}}, "87.24", "87.44"),
        (100, {"tolerance": {"significant": 3}}, "99", "101"),
        (0.0999, {"tolerance": {"significant": 2}}, "0.0989", "0.1009"),
        (4.276, {"tolerance": {"decimals": 2}}, "4.266", "4.286"),
        (70, {}, "69.3", "70.7"),
        (70, {"tolerance": {"default": 0.02}}, "68.6", "71.4"),
        (2.4, {"scale": 60}, "2.1", "2.7"),
        (0.35, {"scale": 200}, "0.28", "0.42"),
        (0, {"scale": 40}, "-0.2", "0.2"),
        (0, {"tolerance": {"absolute": 0.1}}, "-0.1", "0.1"),
        (0, {"tolerance": {"relative": 0.1}, "scale": 40}, "0", "0"),
        (0, {"tolerance": {"significant": 3}}, "0", "0"),
    ],
)
def test_the_edge_is_right_and_anything_past_it_is_wrong(key, options, low, high, sign, unit, per_kilonewton):
    low, high, step = Fraction(low), Fraction(high), Fraction(1, 10**20)
    typed = [f"{sign * value * per_kilonewton} {unit}" for value in (low - step, low, high, high + step)]
    outcomes = [outcome(text, sign * key, "kN", **options) for text in typed]
    assert outcomes == ["incorrect", "correct", "correct", "incorrect"]


@pytest.mark.parametrize(("typed", "expected"), [("111.76 mm", "correct"), ("111.7601 mm", "incorrect")])
def test_the_edge_survives_a_change_of_system(typed, expected):
    assert outcome(typed, 4, "in", tolerance={"relative": 0.1}) == expected


@pytest.mark.parametrize(
    ("rule", "amount", "label", "words"),
    [
        ("default", "0.01", "kN", "Within 1%."),
        ("relative", "0.005", "kN", "Within 0.5%."),
        ("relative", "0.1", "kN", "Within 10%."),
        ("absolute", "0.1", "kN·m", "Within 0.1 kN·m."),
        ("absolute", "0.00005", "", "Within 0.00005."),
        ("absolute", "0", "", "Exactly."),
        ("significant", "3", "kN", "To 3 significant figures."),
        ("decimals", "1", "mm", "To 1 decimal place."),
        ("decimals", "0", "mm", "To the nearest whole number."),
    ],
)
def test_accuracy_in_words(rule, amount, label, words):
    assert describe_accuracy(Tolerance(rule, Fraction(amount)), label) == words
