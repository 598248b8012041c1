from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.language.units import parse_unit, unit_words
from exercises.marking.arithmetic import MAX_NESTING
from exercises.marking.key import Mark
from exercises.marking.marker import mark_answer
from exercises.marking.typed import MAX_NUMBER_LENGTH
from tests.marking.marks import EXACT, key_of, mark, outcome

SEEDED = settings(derandomize=True, deadline=None, max_examples=300)
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
STYLES = [
    lambda number: f"{number:f}",
    lambda number: f"{number:E}",
    lambda number: f"{number:,.8f}",
    lambda number: f"{number:,.8f}".replace(",", " ").replace(".", ","),
    lambda number: f"{number:,.8f}".translate(str.maketrans(",.-", ".,−")),
    lambda number: f"{number.scaleb(-number.adjusted()):f}×10{str(number.adjusted()).translate(RAISED)}",
    lambda number: str(Fraction(number)),
]
PIECES = [
    *"0123456789.,'\"()+-*/^=:_ eEx%°#²⁻½⁄·√π↑→↻ſİK",
    *["10", "000", "e99", "sqrt", "tan", "kN", "mn", "ft", "in", "per", "deg", "(T)", "C", "up", "c.w", "Cy =", " + "],
]


def test_a_right_answer_earns_the_points():
    assert mark_answer("15.6", key_of(15.625, "kN"), 2.5) == Mark("correct", 2.5)


def test_a_wrong_answer_is_told_how_it_was_read():
    assert mark("27.3 N", 15.625, "kN") == Mark("incorrect", 0, "Your answer was read as 0.0273 kN.")


@pytest.mark.parametrize("typed", [None, "", " \n", "\u200b", " " * 1000])
def test_nothing_is_blank(typed):
    assert outcome(typed, 0) == "blank"


@pytest.mark.parametrize(("typed", "value"), [(70.7, 70), (0, 0), (-3, -3), (1.604, 1.604), (1e-7, "1e-7")])
def test_a_json_number_is_a_number(typed, value):
    assert outcome(typed, value, "kN") == "correct"


@pytest.mark.parametrize("typed", [True, [1], {"a": 1}, float("nan"), float("inf"), pytest.param(10**5000, id="vast")])
def test_other_json_values_are_invalid(typed):
    assert outcome(typed, 1) == "invalid"


def test_length_is_limited():
    longest = "1." + "0" * (MAX_NUMBER_LENGTH - 2)
    assert (outcome(longest, 1), outcome(longest + "0", 1)) == ("correct", "invalid")


def test_nesting_is_limited():
    deepest = "-" + "(" * MAX_NESTING + "1" + ")" * MAX_NESTING
    assert (outcome(deepest, -1), outcome(f"-({deepest})", 1)) == ("correct", "invalid")


@pytest.mark.parametrize("typed", ["√" * 199 + "2", "1^" * 99 + "1", "π" * 200, "(" * 200, "1 mn" + " mn" * 60])
def test_long_chains_are_marked_without_running_away(typed):
    assert outcome(typed, 5, "kN") in ("invalid", "incorrect")


@SEEDED
@given(st.integers(-(10**7), 10**7), st.integers(-6, 4), st.sampled_from(STYLES), st.data())
def test_any_key_in_any_unit_and_style_is_correct(digits, power, style, data):
    words = sorted(word for word in unit_words() if "_" not in word)
    word = data.draw(st.sampled_from(words))
    typed_unit = parse_unit(word)
    box = data.draw(st.sampled_from([other for other in words if parse_unit(other).dimension == typed_unit.dimension]))
    name, gap = data.draw(st.sampled_from(["", "Cy = "])), data.draw(st.sampled_from(["", " ", "\u00a0"]))
    number = Decimal(digits).scaleb(power)
    value = Fraction(number) * typed_unit.factor / parse_unit(box).factor
    assert outcome(f"{name}{style(number)}{gap}{word}", value, box, tolerance=EXACT) == "correct"


@SEEDED
@given(
    st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join),
    st.sampled_from([None, "kN", "ft", "rad"]),
    st.sampled_from([None, "axial", "rotational"]),
)
def test_any_text_gets_a_mark_whose_message_does_not_depend_on_the_key(typed, unit, sense):
    first, second = (mark(typed, value, unit, sense=sense, tolerance=EXACT) for value in ("1/7919", "-104729/13"))
    assert first == second
    assert first.message.isprintable()
