import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises import read_template
from exercises.marking.marker import MAX_LENGTH, mark_answer
from exercises.problems.variant import Variant
from tests.marking.marks import formula_part, mark_formula
from tests.reference import solver_cases, template_of

CANTILEVER = """
title: Cantilever
structure:
  nodes: {A: [0, 0], B: [4, 0]}
  members: [AB]
  supports: {A: fixed}
  loads: [{node: B, fy: -10}]
parts:
  tip: {answer: "uy(B)"}
  root: {answer: "uy(A)"}
"""
TIP, ROOT = (part.key for part in read_template(CANTILEVER).draw(1, figure=False, solution=False).parts)


@pytest.mark.parametrize(
    ("typed", "key", "symbols"),
    [
        ("PL/AE", "P*L/EA", "P L EA"),
        ("PL^3/3E*I", "P*L^3/(3*EI)", "P L EI"),
        ("P*L^3/3/E/I", "P*L^3/(3*EI)", "P L EI"),
        ("(1/EI)(PL^3/3)", "P*L^3/(3*E*I)", "P L E I"),
        ("PL^3/(3*E*I)", "P*L^3/(3*EI)", "P L E I EI"),
        ("640/3EI", "640/(3*E*I)", "E I"),
        ("M/(E I_1 + EI₂)", "M/(EI1 + EI2)", "M EI1 EI2"),
        ("EAαΔT", "EA*alpha*DeltaT", "EA alpha DeltaT"),
        ("4M_p/L", "4*Mp/L", "Mp L"),
        ("M_AL/MA", "M_A*L/(M*A)", "M_A L M A"),
        ("P(3e-2L)", "P*(3*e - 2*L)", "P e L"),
        ("2.5E-1PL/EI", "P*L/(4*EI)", "P L EI"),
        ("½ P x L", "P*L/2", "P L"),
        ("0,5 P.L", "P*L/2", "P L"),
        ("P sin²θ", "P*sin(theta)^2", "P theta"),
        ("P cos(π/6)", "P*cos(30)", "P"),
        ("Ay = P/2 + P/4 = 3P/4", "3*P/4", "P"),
        ("P + Q/3 - P", "Q/3", "P Q"),
        ("1.01PL", "P*L", "P L"),
        ("0.333P - 0.167wL", "P/3 - w*L/6", "P w L"),
        ("13.75 - 5.43e-5EI", "(31680 - EI/8)/2304", "EI"),
        ("√2P/2 - P/√2", "0", "P"),
        ("2P/4P", "0.5", "P"),
        ("2k", "2*k", "k"),
    ],
)
def test_right_formulas(typed, key, symbols):
    assert mark_formula(typed, key, symbols).outcome == "correct"


@pytest.mark.parametrize(
    ("typed", "key", "symbols"),
    [
        ("1.0101PL", "P*L", "P L"),
        ("P", "0", "P"),
        ("0", "P", "P"),
        ("P", "P*cos(theta)", "P theta"),
        ("P + EI/10^12", "P", "P EI"),
        ("PL^3/3EI", "P*L^3/(3*EI) + P/k", "P L EI k"),
        ("P^2 + Q^2", "P^2 + P*Q/10 + Q^2", "P Q"),
        ("√(P - Q)", "P", "P Q"),
    ],
)
def test_wrong_formulas(typed, key, symbols):
    assert mark_formula(typed, key, symbols).outcome == "incorrect"


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("3/16PL", "could mean (3/16)*PL or 3/(16*PL)"),
        ("640/3EI", "could mean"),
        ("P sin 2L", "could mean sin(2)*L or sin(2*L)"),
        ("3WL/16", "“W” is not a symbol of this problem. Its symbols are: EI, P, L."),
        ("3Pl/16", "did you mean L?"),
        ("PL2/8", "type L^2"),
        ("PL^3/3E", "“E” alone is not a symbol"),
        ("P + c", "“c” is not a symbol"),
        ("P/(L - L)", "divides by zero"),
        ("sqrt(-P)", "no value"),
        ("P^9^9^9", "too large"),
        ("3P = 4P", "differ"),
        ("P or L", "not a symbol"),
        ("(" * 30 + "P" + ")" * 30, "nested"),
        ("P" * (MAX_LENGTH + 1), "at most"),
    ],
)
def test_what_cannot_be_read_is_explained(typed, message):
    mark = mark_formula(typed, "3*P*L/16", "P L EI")
    assert mark.outcome == "invalid"
    assert message in mark.message


def test_a_wrong_formula_is_shown_as_it_was_read():
    assert mark_formula("-5P(L+1)²/384EI", "P", "P L EI").message == "Your answer was read as −5·P·(L + 1)^2/(384·EI)."


@pytest.mark.parametrize("typed", ["5", "5 kN", "5 mm", "7P", "7P kN", "3/16PL", "W"])
def test_no_message_tells_a_zero_from_a_formula(typed):
    assert mark_formula(typed, "0", "P L", unit="kN") == mark_formula(typed, "P", "P L", unit="kN")


@pytest.mark.parametrize(
    ("typed", "key", "sense", "outcome"),
    [
        ("Pc (C)", "-P*c", "axial", "correct"),
        ("PT (T)", "P*T", "axial", "correct"),
        ("P T", "P*T", "axial", "correct"),
        ("cw", "c*w", "rotational", "correct"),
        ("Pc ccw", "P*c", "rotational", "correct"),
        ("↓ P - wc", "w*c - P", "vertical", "correct"),
        ("-P + wc down", "P - w*c", "vertical", "correct"),
        ("P up", "-P", "vertical", "incorrect"),
        ("-P up", "-P", "vertical", "invalid"),
        ("P hogging", "-P", "vertical", "invalid"),
    ],
)
def test_directions_are_told_from_symbols(typed, key, sense, outcome):
    assert mark_formula(typed, key, "P w c T", sense=sense).outcome == outcome


def test_significant_figures_apply_to_the_coefficient():
    marks = [mark_formula(typed, "w*L^2/12", "w L", tolerance={"significant": 3}) for typed in ("0.0833wL²", "0.08wL²")]
    assert [mark.outcome for mark in marks] == ["correct", "incorrect"]


@pytest.mark.parametrize(
    "typed",
    [
        *("-213.3", "-640/3", "213 kNm^3 down", "-640/(3EI)", "-640/3EI", "-213.3/EI", "-213/(E*I)", "213/EI ↓"),
        *("213 kNm^3/EI down", "−213.3 kN·m³/EI", "-640 kN m3/3EI", "-213/EI kNm³", "-213/EI m", "-213000 Nm^3/EI"),
        *("(-213 kN·m³)/EI", "-213 (kN·m³/EI)", "δ = -213 kNm^3 / (EI)", "-(1/EI)(640/3)"),
    ],
)
def test_a_number_over_ei_may_be_typed_either_way(typed):
    assert mark_answer(typed, TIP, 1).outcome == "correct"


@pytest.mark.parametrize("typed", ["213/EI", "-213EI", "-210/EI", "-213/EI^2", "-213/EI + 1e-9", "-213 Nm^3/EI"])
def test_a_wrong_number_over_ei(typed):
    assert mark_answer(typed, TIP, 1).outcome == "incorrect"


def test_a_unit_of_the_wrong_kind_over_ei_is_explained():
    assert "Your unit" in mark_answer("-213 kNm^2/EI", TIP, 1).message


def test_a_number_over_ei_has_the_usual_floor():
    outcomes = [mark_answer(typed, ROOT, 1).outcome for typed in ("0", "1/EI", "1.1/EI")]
    assert outcomes == ["correct", "correct", "incorrect"]


@pytest.mark.parametrize(
    "key",
    ["P*atan(a/L)", "P*sin(20)", "P*cos(theta)^3/sin(theta)", "P*log(L/a)/(L - a)", "pi^2*EI/L^2", "P*0.123456789e-7"],
)
def test_printed_functions_are_read_back(key):
    part = formula_part(key, "P a L theta EI")
    assert [mark_answer(text, part.key, 1).outcome for text in (part.answer, part.key.formula)] == ["correct"] * 2


def test_the_printed_answers_of_the_symbolic_reference_cases_earn_full_marks():
    cases = [case for case in solver_cases() if "error" not in case and case["problem"].get("symbols")]
    variants = [template_of(case).draw(1, figure=False, solution=False) for case in cases]
    parts = [part for variant in variants for part in Variant.from_json(variant.to_json()).parts]
    assert len(parts) > 100
    for part in parts:
        for text in filter(None, (part.answer, part.key.formula)):
            assert mark_answer(text, part.key, 1).outcome == "correct", text
        if part.key.formula:
            assert mark_answer(f"1.02*({part.key.formula})", part.key, 1).outcome == "incorrect"


PIECES = [
    *"PLEIcTx0129.,+-*/^()= _°²₀√πθ↓e",
    "EI",
    "ln",
    "sin",
    "tan",
    "atan",
    "kN",
    "m",
    "down",
    "(T)",
    "^999",
    "1e99",
]


@settings(derandomize=True, max_examples=600, deadline=None)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.sampled_from([1, 1, 3, 40]))
def test_any_text_gets_a_mark(text, times):
    for key in (TIP, formula_part("P*L/EI + T*c", "P L EI c T theta", sense="axial").key):
        mark = mark_answer(text * times, key, 1)
        assert mark.outcome in ("correct", "blank") or mark.message
