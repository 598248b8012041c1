import math

import pytest

from exercises import ProblemError, read_template
from exercises.drawing.collisions import collisions
from exercises.solutions.html import steps_html
from exercises.solutions.steps import Picture
from tests.reference import solver_cases, template_of

UNITS = "units: {force: N, length: mm}\n"
# A = 2000, y = 70 and Ixx = 5e6 / 3, as derived in tests/analysis/test_sections.py.
TEE = UNITS + "section: [{rectangle: [60, 20], at: [0, 80]}, {rectangle: [10, 80], at: [25, 0]}]\n"
BEAM = """
structure:
  nodes: {A: [0, 0], B: [2000, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, wy: -2}]
"""


def variant_of(source, *answers):
    return read_template(source + "parts:\n" + "".join(f"  q{k}: {a}\n" for k, a in enumerate(answers))).draw(1)


def test_keys_of_a_tee():
    keys = {
        "first_moment()": 140_000,
        "shape_I(2, yy)": 80_000 / 12,
        "shape_transfer(2)": 720_000,
        "radius_of_gyration()": math.sqrt(2500 / 3),
        "modulus_left()": (360_000 + 80_000 / 12) / 30,
        "plastic_modulus(yy)": 20 * 60**2 / 4 + 80 * 10**2 / 4,
        "axial_stress(-10 kN)": -5,
        "stress_top(1 kN*m)": -18,
        "bending_stress(1e6, 70)": 0,
        "normal_stress(-10 kN, 1e6, 0)": 37,
        "strain(stress_bottom(1e6), 210 GPa)": 2e-4,
        "yield_moment(210)": 5e6,
        "plastic_moment(300 MPa)": 13e6,
    }
    variant = variant_of(TEE, *keys)
    assert [float(part.key.value) for part in variant.parts] == pytest.approx(list(keys.values()), abs=0, rel=1e-8)
    assert "<math" in steps_html(variant.solution)


def test_a_wrong_centroid_is_carried_to_the_modulus():
    # With y = 60: I = 466 667 + 1200 × 30² + 800 × 20² = 1 866 667, and W = I / 40.
    variant = variant_of(TEE, "centroid_y()", "Ixx()", "modulus_top()")
    marks = variant.mark({"q0": "60", "q1": "1866667", "q2": "46667"})
    assert [mark.score > 0 for mark in marks.values()] == [False, True, True]
    assert variant.mark({"q0": "70", "q1": "1866667"})["q1"].score == 0


def test_a_structures_moment_is_worked_drawn_and_carried():
    variant = variant_of(TEE + BEAM, "stress_bottom(max_moment())")
    assert float(variant.parts[0].key.value) == pytest.approx(42)
    assert variant.parts[0].question.sign == "Tension is positive."
    assert {"Reactions", "Centroid", "Stresses"} <= {step.heading for step in variant.solution}
    assert "2000 mm" in variant.figure.svg and "60 wide" in variant.figure.svg
    marks = variant_of(TEE + BEAM, "max_moment()", "stress_bottom(max_moment())").mark({"q0": "1.3e6", "q1": "54.6"})
    assert [mark.score > 0 for mark in marks.values()] == [False, True]


def test_a_large_second_moment_does_not_loosen_a_small_one():
    variant = variant_of(UNITS + "section: [{rectangle: [12, 120]}]\n", "Ixx()", "Iyy()")
    assert variant.mark({"q1": str(17280 * 1.05)})["q1"].score == 0


@pytest.mark.parametrize(
    ("section", "formulas"),
    [
        ("{rectangle: [b, h]}", {"Ixx()": "b*h^3/12", "shape_factor()": "1.5", "stress_top(M)": "-6*M/(b*h^2)"}),
        ("{circle: h}, {circle: b, hole: true}", {"Iyy()": "pi*(h^4-b^4)/64", "plastic_modulus()": "(h^3-b^3)/6"}),
        ("{polygon: [[0, 0], [b, 0], [0, h]]}", {"Ixx()": "b*h^3/36", "plastic_axis()": "h - h/sqrt(2)"}),
        ("{rectangle: [6, 10]}", {"stress_bottom(M)": "M/100"}),
    ],
)
def test_symbols_give_formulas(section, formulas):
    variant = variant_of(f"symbols: {{b: 2, h: 5, M: 7}}\nsection: [{section}]\n", *formulas)
    marks = variant.mark({f"q{k}": formula for k, formula in enumerate(formulas.values())})
    assert {mark.outcome for mark in marks.values()} == {"correct"}


@pytest.mark.parametrize(
    ("source", "answer", "cause"),
    [
        ("section:\n- {circle: 4}\n- {circle: 2}\n", "area()", "line 3: shapes 1 and 2 overlap"),
        ("section: [{rectangle: [0, 2]}]\n", "area()", "a width must be positive"),
        ("section: [{circle: 2 kN}]\n", "area()", "a diameter must be a length"),
        ("section: [{circle: 2, rectangle: [1, 1]}]\n", "area()", "exactly one of"),
        ("section: [{area: 2, Ixx: 1, size: [2, 2]}]\n", "area()", "needs 'Iyy'"),
        (TEE, "shape_area(3)", "no shape 3"),
        (TEE, "bending_stress(5, 101)", "outside the section"),
        (TEE, "stress_top(5 kN)", "a bending moment must be"),
        (UNITS, "area()", "needs a section"),
    ],
)
def test_refusals(source, answer, cause):
    with pytest.raises(ProblemError, match=cause):
        variant_of(source, answer)


@pytest.mark.parametrize("case", [c for c in solver_cases() if c["topic"] == "section"], ids=lambda case: case["id"])
def test_figures_are_clean_and_say_every_shape(case):
    variant = template_of(case).draw(1, feedback=False)
    pictures = [block.figure for step in variant.solution for block in step.blocks if isinstance(block, Picture)]
    assert [fault for figure in (variant.figure, *pictures) for fault in collisions(figure)] == []
    assert len(variant.figure.description) == len(case["problem"]["section"]) + 1
