from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.marking.key import Choice, Key, Tolerance
from exercises.marking.marker import mark_answer

BARS = ("AB", "BC", "CD", "AD", "BD")
KIND = Key(None, choice=Choice(("determinate", "indeterminate", "unstable"), ("unstable",)))
COUNT = Key(Fraction(2), tolerance=Tolerance("absolute", Fraction(0)), whole=True)


def bars(*right):
    return Key(None, choice=Choice(BARS, right, True, tuple((name[::-1], name) for name in BARS)))


@pytest.mark.parametrize("typed", ["AB,BD", " bd ; ab ", "BA and D-B", "AB BD", ["AB", "DB"], "A B, B D,", "AB,BA,BD"])
def test_case_spacing_order_and_direction_are_forgiven(typed):
    assert mark_answer(typed, bars("AB", "BD"), 1).outcome == "correct"


@pytest.mark.parametrize(("typed", "score"), [("AB", 1), ("AB,BD,CD", 1), ("AB,CD", 0), ("none", 0), ("CD", 0)])
def test_a_wrong_choice_cancels_a_right_one(typed, score):
    mark = mark_answer(typed, bars("AB", "BD"), 2)
    assert (mark.score, mark.outcome) == (score, "partial" if score else "incorrect")
    assert "BD" not in mark.message


def test_ticking_everything_earns_nothing():
    keys = [bars(*right) for count in range(len(BARS)) for right in combinations(BARS, count)]
    assert {mark_answer(list(BARS), key, 1).score for key in keys} == {0}


def test_no_part_marks_where_no_choice_could_be_wrong():
    assert mark_answer("AB,BC", bars(*BARS), 1).score == 0


@pytest.mark.parametrize(
    ("typed", "outcome"),
    [("None of them", "correct"), (["none"], "correct"), ([], "blank"), (" ", "blank"), ("none,AB", "invalid")],
)
def test_none_of_them_is_an_answer_and_a_blank_is_not(typed, outcome):
    assert mark_answer(typed, bars(), 1).outcome == outcome


@pytest.mark.parametrize("typed", ["wobbly", "none", "unstable, determinate"])
def test_anything_but_one_option_is_invalid_and_lists_them(typed):
    mark = mark_answer(typed, KIND, 1)
    assert mark.outcome == "invalid"
    assert "determinate, indeterminate, unstable" in mark.message


def test_names_that_differ_only_in_case_are_not_guessed_at():
    key = Key(None, choice=Choice(("aB", "Ab"), ("aB",)))
    assert [mark_answer(typed, key, 1).outcome for typed in ("aB", "Ab", "ab")] == ["correct", "incorrect", "invalid"]


@pytest.mark.parametrize(
    ("typed", "outcome"), [("2", "correct"), (2.0, "correct"), ("3", "incorrect"), ("2.5", "invalid")]
)
def test_a_fraction_is_no_answer_to_a_count(typed, outcome):
    assert mark_answer(typed, COUNT, 1).outcome == outcome


JSON = st.recursive(st.none() | st.booleans() | st.integers() | st.floats() | st.text(), st.lists, max_leaves=4)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(JSON)
def test_any_json_gets_a_mark(answer):
    assert 0 <= mark_answer(answer, bars("AB"), 1).score <= 1
