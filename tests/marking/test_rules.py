import json
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises import ProblemError, read_template
from exercises.commands.main import run
from exercises.marking.key import Band, Tolerance
from exercises.marking.marker import mark_answer
from exercises.marking.rules import RuleError, Rules, set_tolerance
from tests.marking.marks import EXACT, formula_part, key_of, mark_formula, outcome

BAND = "{relative: 1%, partial: {relative: 5%, credit: 0.25}}"
SEEDED = settings(derandomize=True, deadline=None, max_examples=150)


def draw(text):
    return read_template(text).draw(1, figure=False, solution=False)


def scores(variant, answers, rules=None):
    return [variant.mark({"x": answer}, rules or Rules())["x"].score for answer in answers]


@pytest.mark.parametrize(
    ("style", "typed", "value"),
    [
        *(("point", typed, 1604) for typed in ("1,604", "1,604.0", "1.604,0", "1.604e3", "2*802,0")),
        *(("comma", typed, 1604) for typed in ("1.604", "1.604,0", "1,604.0", "1,604e3", "1.604×10³", 1604.0)),
        *(("comma", typed, "1.604") for typed in ("1,604", "1.6040", "0.802*2", 1.604)),
        ("point", "1.604", "1.604"),
        ("comma", "1 234.567", "1234.567"),
    ],
)
def test_a_style_settles_only_what_is_ambiguous(style, typed, value):
    assert mark_answer(typed, key_of(value, "kN", tolerance=EXACT), 1, Rules(number_style=style)).outcome == "correct"


@pytest.mark.parametrize(("style", "typed"), [("comma", "0.5*1.604"), ("point", "2,5*1,604"), ("either", "2.10^3")])
def test_mixed_styles_are_ambiguous(style, typed):
    assert "could mean" in mark_answer(typed, key_of(1), 1, Rules(number_style=style)).message


@SEEDED
@given(st.integers(-(10**9), 10**9), st.integers(0, 4), st.sampled_from(["point", "comma"]), st.booleans())
def test_any_number_in_the_course_s_style_is_correct(digits, places, style, grouped):
    number = Decimal(digits).scaleb(-places)
    typed = format(number, ",f" if grouped else "f").translate(str.maketrans(",.", ".," if style == "comma" else ",."))
    key = key_of(number, "kN", tolerance=EXACT)
    assert mark_answer(f"{typed} kN", key, 1, Rules(number_style=style)).outcome == "correct"


@SEEDED
@given(
    st.sampled_from([(3, 16, 1), (5, 384, 4), (11, 7, 2), (1, 8, 3)]),
    st.sampled_from(["{a}P{L}/{b}EI", "({a}/{b}){L} P/(E I)", "{a}*P*{L}/({b}*E*I)", "δ = {a}·{L}×P ÷ [{b}IE]"]),
    st.sampled_from(["L^{}", "L**{}", "L^({})"]),
    st.sampled_from(["{} down", "{} ↓", "{} (downwards) Ans."]),
)
def test_any_formula_in_any_style_is_correct(numbers, layout, power, direction):
    a, b, n = numbers
    key = formula_part(f"-{a}*P*L^{n}/({b}*EI)", "P L EI", sense="vertical").key
    assert mark_answer(direction.format(layout.format(a=a, b=b, L=power.format(n))), key, 1).outcome == "correct"


@pytest.mark.parametrize(
    "typed",
    [
        *("∴ Cy = -15.6 kN Ans.", "Cy is -15.6", "-15.6 kN (3 s.f.)", "-15.6 to 1 dp", "-15.6…", "(-)15.6"),
        *("15.6 kN (-ve)", "15.6 kN in the downward direction", "15.6 kN acting vertically down"),
    ],
)
def test_remarks_are_passed_over(typed):
    assert outcome(typed, -15.6, "kN", sense="vertical", tolerance=EXACT) == "correct"


@pytest.mark.parametrize("typed", ["Ans.", "-15.6 (+ve)", "15.6 (-ve) up"])
def test_remarks_that_settle_nothing_are_invalid(typed):
    assert outcome(typed, -15.6, "kN", sense="vertical") == "invalid"


def test_only_different_roots_count_towards_their_limit():
    assert mark_formula("+".join(["√P"] * 100), "100*sqrt(P)", "P").outcome == "correct"
    assert "at most 40" in mark_formula("+".join(f"√(P+{k})" for k in range(41)), "P", "P").message


def test_fractional_powers_and_logarithms_are_accurate():
    typed = "(P^3)^(1/3)*(ln(2L) - ln(L))"
    assert mark_formula(typed, "P*log(2)", "P L", tolerance={"relative": 0}).outcome == "correct"


def test_the_band_is_exact_at_its_edges_and_told():
    variant = draw(f"parts: {{x: {{answer: 70 kN, points: 2, tolerance: {BAND}}}}}")
    assert scores(variant, ["70.7", "70.70001", "73.5", "66500 N", "73.50001"]) == [2, 0.5, 0.5, 0.5, 0]
    assert variant.mark({"x": "72"})["x"].outcome == "partial"
    assert variant.accuracy("x") == "Within 1%. Within 5% earns 25% of the points."


def test_a_formula_has_the_band_too():
    variant = draw(f"symbols: [P]\ntolerance: {BAND}\nparts: {{x: P}}")
    assert scores(variant, ["1.01P", "1.05P", "1.0501P"]) == [1, 0.25, 0]


def test_a_band_alone_keeps_the_default_and_its_floor():
    variant = draw("tolerance: {partial: {relative: 30%}}\nparts: {x: 1 kN, y: 100 kN}")
    assert scores(variant, ["1.2", "1.3", "1.31"]) == [1, 0.5, 0]


def test_the_part_comes_before_the_problem_and_the_problem_before_the_set():
    parts = "parts: {x: 70, own: {answer: 70, tolerance: {decimals: 1}}, count: {answer: 3, whole: true}}"
    rules = Rules(set_tolerance("relative", "10"))
    told = [draw(f"tolerance: {{significant: 3}}\n{parts}").accuracy(name, rules) for name in ("x", "own", "count")]
    assert told == ["To 3 significant figures.", "To 1 decimal place.", "A whole number."]
    assert draw(parts).accuracy("x", rules) == "Within 10%."
    assert scores(draw(parts), ["77", "77.1"], rules) == [1, 0]


@pytest.mark.parametrize("answer", ["P", "0", "2"])
def test_a_rule_in_units_leaves_every_formula_box_alone(answer):
    variant, rules = draw(f"symbols: [P]\nparts: {{x: {answer}}}"), Rules(set_tolerance("absolute", "5"))
    assert variant.accuracy("x", rules).endswith("Within 1%.")
    assert scores(variant, [f"{answer} + 1"], rules) == [0]


@pytest.mark.parametrize(
    ("tolerance", "cause"),
    [
        ("{relative: 5%, partial: {relative: 2%}}", "must be wider"),
        ("{partial: {relative: 5%, credit: 50}}", "between 0 and 1"),
        ("{partial: {credit: 0.5}}", "exactly one of"),
        ("{partial: {absolute: 1}}", "is a formula"),
    ],
)
def test_a_bad_band_is_refused(tolerance, cause):
    with pytest.raises(ProblemError, match=cause):
        draw(f"symbols: [P]\nparts: {{x: {{answer: P, tolerance: {tolerance}}}}}")


def test_a_key_too_long_to_type_is_refused():
    with pytest.raises(ProblemError, match=r"line 2: .* a student may type only 500"):
        draw("symbols: [a, b, c, d]\nparts: {x: (a + 2*b + 3*c + 5*d)^6 + a}")


def test_a_set_s_tolerance_comes_from_form_values():
    band = Band("relative", Fraction(1, 20), Fraction(1, 4))
    assert set_tolerance("relative", "1,5 %", Decimal("5.000"), 25) == Tolerance("relative", Fraction(3, 200), band)
    assert set_tolerance("", "", None) is None


@pytest.mark.parametrize(
    ("values", "field"),
    [
        (("nearly", "1"), "rule"),
        (("", "1"), "rule"),
        *(
            ((rule, amount), "amount")
            for rule, amount in (("relative", "100"), ("absolute", "-1"), ("decimals", "1.5"))
        ),
        (("significant", "3", "4"), "band"),
        (("", "", "5", "100"), "credit"),
    ],
)
def test_bad_form_values_name_their_field(values, field):
    with pytest.raises(RuleError) as error:
        set_tolerance(*values)
    assert error.value.field == field


def test_the_command_takes_a_set_s_rules(tmp_path, capsys):
    problem, submissions = tmp_path / "problem.yaml", tmp_path / "answers.jsonl"
    problem.write_text("parts: {x: 1600}")
    submissions.write_text('{"x": "1.632"}\n{"x": "1.680"}\n{"x": "1,600"}')
    flags = ["--number-style", "comma", "--carry-share", "30%", "--tolerance", "relative=2%,partial=0.05,credit=25%"]
    assert run(["mark", str(problem), str(submissions), *flags]) == 0
    assert [json.loads(line)["score"] for line in capsys.readouterr().out.splitlines()] == [1, 0.25, 0]


@pytest.mark.parametrize("flag", ["--tolerance=2", "--tolerance=relative=2", "--tolerance=near=1", "--carry-share=2"])
def test_the_command_refuses_bad_rules(flag):
    with pytest.raises(SystemExit):
        run(["mark", "problem.yaml", "answers.jsonl", flag])
