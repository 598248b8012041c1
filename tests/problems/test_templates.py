import json
from fractions import Fraction

import pytest

from exercises import Variant, read_template
from tests.problems.cast import BEAM, draw, edited, part


def test_a_seed_gives_the_same_draw_in_every_release():
    assert draw(BEAM, 1).parameters == {"L": 10, "a": 8, "P": 50, "I": 350_000_000, "b": 2}


@pytest.mark.parametrize("seed", range(10))
def test_keys_follow_the_parameters(seed):
    variant = draw(BEAM, seed)
    L, a, P, inertia, b = variant.parameters.values()
    assert a != b and 2 <= a <= L - 2
    prop, sag = (float(part.key.value) for part in variant.parts)
    assert prop == pytest.approx(P * a**2 * (3 * L - a) / (2 * L**3), rel=1e-9)
    assert sag == pytest.approx(-P * a**3 * b**2 * (3 * L + b) / (12 * L**3 * inertia * 2e-4) * 1000, rel=1e-9)


def test_every_value_of_a_range_is_drawn_and_is_exact():
    template = read_template("parameters: {x: {from: 0.1, to: 0.3, step: 0.1}}\nparts: {y: x}")
    assert {template.draw(seed).parameters["x"] for seed in range(40)} == {Fraction(k, 10) for k in (1, 2, 3)}


def test_bare_numbers_in_a_range_are_in_the_parameter_s_unit():
    source = "parameters: {t: {from: b - 100, to: b - 100, unit: mm}, b: 0.5 m}\nparts: {y: t}"
    assert draw(source).parameters == {"t": 400, "b": Fraction(1, 2)}


def test_a_requirement_guards_a_derived_parameter():
    source = "parameters: {a: {from: 1, to: 2}, b: 1/(a - 1)}\nrequire: [a != 1]\nparts: {y: b}"
    assert {draw(source, seed).parts[0].key.value for seed in range(10)} == {1}


def test_a_requirement_can_use_the_analysis():
    source = edited("a != b", "reaction_y(C) > 25")
    assert all(draw(source, seed).parts[0].key.value > 25 for seed in range(5))


def test_a_tied_position_is_drawn_again():
    source = edited("{node: B, fy: -P}", "{node: C, m: 0}\n    - {node: B, fy: 20 - P}") + "  x: max_moment_at(AB)\n"
    assert all(draw(source, seed).parameters["P"] != 20 for seed in range(12))


def test_a_variant_comes_back_whole_from_json():
    variant = read_template(edited("b: L - a", "b: 1/3")).draw(1)
    stored = Variant.from_json(json.loads(json.dumps(variant.to_json())))
    assert stored == variant
    assert stored.parameters["b"] == Fraction(1, 3)


def test_a_statement_shows_parameters_as_an_engineer_would():
    assert r"$I = 350 \times 10^{6}$ mm⁴, that is 350×10⁶ mm⁴" in draw(BEAM).statement.markdown


def test_a_statement_cannot_put_script_in_a_page():
    assert "<script" not in draw(edited("The beam", "<script>alert(1)</script>")).statement.html


def test_the_short_form_gives_prompt_unit_and_sign():
    question = draw(BEAM).parts[0].question
    assert (question.prompt.html, question.unit, question.sign) == (
        "Vertical reaction at C",
        "kN",
        "Upwards is positive.",
    )


@pytest.mark.parametrize(
    ("spec", "value", "unit"),
    [
        ("{answer: P*L/4, unit: N*m}", 125_000, "N*m"),
        ("2 * reaction_y(C)", "70.4", "kN"),
        ("reaction_y(C) * L", 352, None),
        ("reaction_y(C) * length(AB)", "281.6", "kN*m"),
        ("reaction_y(A) + reaction_y(C) - P", 0, "kN"),
        ("{answer: atan(a / b / 4)}", 45, "deg"),
        ("{answer: 0.5 kip, unit: lb}", 500, "lb"),
        ("1/3", "0.3333333333", None),
    ],
)
def test_a_key_is_in_its_unit(spec, value, unit):
    key = part(spec).key
    assert (key.value, key.unit) == (Fraction(value), unit)


def test_only_keys_of_one_kind_share_a_floor():
    parts = draw(f"{BEAM}  span: length(AB)\n  Ay: reaction_y(A)\n").parts
    assert [p.key.scale for p in parts] == [parts[0].key.value, -parts[1].key.value, 8, parts[0].key.value]


def test_counts_are_exact():
    assert part("indeterminacy()").question.accuracy == "A whole number."


def test_rough_methods_are_marked_to_two_percent():
    assert draw(f"method: stiffness\n{BEAM}").parts[0].question.accuracy == "Within 2%."


def test_an_end_moment_typed_with_its_sense_is_right():
    variant = draw(f"{BEAM}  x: end_moment(AB, A)\n")
    assert variant.mark({"x": "48 anticlockwise"})["x"].outcome == "correct"
    assert variant.mark({"x": "48 clockwise"})["x"].outcome == "incorrect"


def test_hogging_is_not_misread_on_a_member_drawn_right_to_left():
    variant = draw(edited("[AB, BC]", "[BA, BC]") + "  x: moment(BA, a)\n")
    assert variant.mark({"x": "48 hogging"})["x"].outcome == "invalid"


def test_a_prompt_never_holds_a_computed_position():
    assert part("moment(AB, min_uy_at(AB))").question.prompt.markdown == "Value of x"


def test_the_same_beam_in_other_units_has_the_same_keys():
    metres = "{A: [0, 0], B: [a * 1 m, 0], C: [L * 1 m, 0]}"
    source = edited("{A: [0, 0], B: [a, 0], C: [L, 0]}", metres, edited("fy: -P", "fy: -P * 1 kN"))
    assert draw(f"units: {{force: kip, length: ft}}\n{source}").parts[1].key == draw(BEAM).parts[1].key


def test_a_spring_takes_the_place_of_a_roller_s_hold():
    sprung = draw(edited("C: roller", "C: {type: roller, ky: 500}"))
    assert sprung.parts == draw(edited("C: roller", "C: {type: spring, ky: 500}")).parts != draw(BEAM).parts


def test_nodes_may_have_names_that_yaml_or_a_modulus_would_claim():
    source = """
    parameters: {E: 5}
    structure:
      nodes: {N: [0, 0], NO: [2, 0], E: [E, 0]}
      members: {NNO: , 7: {nodes: [NO, E]}}
      supports: {N: pin, E: roller}
      loads: [{node: NO, fy: -10}]
    parts: {R: reaction_y(E), M: "moment(7, 0)"}
    """
    assert [p.key.value for p in draw(source).parts] == [4, 12]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_files_are_read_as_windows_saves_them(encoding):
    assert draw(BEAM.replace("\n", "\r\n").encode(encoding)) == draw(BEAM)
