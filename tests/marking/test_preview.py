from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises import read_template
from exercises.language.mathml import TAGS
from exercises.marking.marker import mark_answer
from exercises.marking.preview import Echo, preview
from exercises.marking.rules import USUAL, Rules
from exercises.problems.variant import Variant
from tests.marking.marks import formula_part, key_of
from tests.marking.test_marker import PIECES

FORCE = key_of(15.625, "kN", "vertical")
TEXTS = st.text() | st.lists(st.sampled_from([*PIECES, *"PQL<&", "EI", "E", "ln", "Ans"]), max_size=10).map("".join)


def formula_keys():
    """One box, whose keys differ in all that they can, down to the points where they are real."""
    answers = ("3*P*L/16", "0", "7", "3/(16*P*L)", "sqrt(Q - P)", "P - Q")
    symbols = {"P": 2, "Q": 5, "L": 7, "EI": 1}
    return [formula_part(answer, symbols, sense="vertical", unit="kN").key for answer in answers]


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("15.6", "15.6 kN"),
        ("-15,6 kN", "minus 15.6 kN"),
        ("12 ↑", "12 kN up"),
        ("1500 N down", "1500 N down equals minus 1.5 kN"),
        ("125/8", "125 over 8 kN equals 15.625 kN"),
    ],
)
def test_a_number_is_shown_as_typed_and_as_marked(typed, text):
    assert preview(typed, FORCE, USUAL).text == text


def test_a_formula_is_typeset():
    echo = preview("PL^3/3EI down", formula_keys()[0], USUAL)
    above, below = ElementTree.fromstring(echo.html).find(".//mfrac")
    assert ("".join(above.itertext()), "".join(below.itertext())) == ("P⋅L3", "3⋅EI")
    assert echo.text == "minus P times L to the power 3 over (3 times EI) (down)"


def test_blank_and_invalid_answers_show_no_reading():
    assert preview(" ", FORCE, USUAL) == Echo()
    assert preview("1,604", FORCE, USUAL) == Echo(problem=mark_answer("1,604", FORCE, 1).message)


def test_the_course_s_decimal_mark_is_used():
    echo = preview("1.604 N", FORCE, Rules(number_style="comma"))
    assert echo.text == "1604 N equals 1,604 kN"
    assert 'width="0.25em"' in echo.html


def test_a_stored_variant_echoes():
    variant = read_template("symbols: [P, L]\nparts: {M: P*L}").draw(1)
    assert Variant.from_json(variant.to_json()).echo("M", "2PL").text == "2 times P times L"


@pytest.mark.parametrize("typed", ["3/16PL", "3PL/16", "0", "7 N", "sqrt(P - Q)", "-P + Q down", "-(Q - P) up"])
def test_telling_answers_are_echoed_alike_whatever_the_key(typed):
    assert len({preview(typed, key, USUAL) for key in formula_keys()}) == 1


@settings(derandomize=True, deadline=None, max_examples=300)
@given(TEXTS, st.sampled_from(["either", "point", "comma"]))
def test_any_text_is_echoed_safely_and_alike_whatever_the_key(typed, style):
    rules = Rules(number_style=style)
    for keys in (formula_keys(), [FORCE, replace(FORCE, value=0)]):
        (echo,) = {preview(typed, key, rules) for key in keys}
        assert mark_answer(typed, keys[0], 1, rules).message.isprintable()
        if echo.html:
            assert {element.tag for element in ElementTree.fromstring(echo.html).iter()} <= TAGS


@pytest.mark.parametrize("typed", ["k" * 500, "k/" * 249 + "k", "㎏" * 500, "k-" * 249 + "k", "↑" * 500, "ﷺ" * 500])
def test_the_deepest_trees_are_echoed_or_refused(typed):
    echo = preview(typed, formula_part("k*g", "k g", sense="vertical").key, USUAL)
    assert bool(echo.html) != bool(echo.problem)
