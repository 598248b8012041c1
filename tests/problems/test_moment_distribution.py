import json

import pytest

from exercises import read_template
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.problems.working.plan import solution_of
from exercises.solutions.html import steps_html
from exercises.solutions.steps import Picture, Table
from tests.reference import draw_of

BEAM = """
structure:
  nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, B: roller, C: roller, D: roller}
  loads: [{member: AB, wy: -10}, {member: CD, wy: -4}]
"""
PORTAL = """
structure:
  nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  loads: [{node: B, fx: 14}, {member: BC, wy: -9}]
"""
STOREYS = """
structure:
  nodes: {A: [0, 0], B: [0, 4], C: [0, 7], D: [5, 7], E: [5, 4], F: [6, 0], G: [-2, 4], H: [2, 4]}
  defaults: {EI: 20000}
  members: [AB, BC, CD, DE, EF, BH, EH, GB]
  supports: {A: fixed, F: pin}
  loads: [{node: C, fx: 8}, {node: G, fy: -5}, {node: H, fy: -30}, {node: D, m: 6}, {support: F, dy: -0.004}]
"""
TWO_SPANS = """
structure:
  nodes: {A: [0, 0], B: [4, 0], C: [9, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, wy: -150}, {member: BC, wy: -150}]
"""
DISTRIBUTION, SLOPES, CUT = "method: moment-distribution", "method: slope-deflection", "redistribute: {B: 20%}"


def template(source, *asks):
    return read_template(f"{source}parts: {json.dumps({f'q{k}': ask for k, ask in enumerate(asks)})}")


def check(source, expected, rel=1e-8):
    answers = draw_of(template(source, *expected)).answers
    found = dict(zip(expected, (float(answer.value) for answer in answers.values()), strict=True))
    assert found == pytest.approx(expected, rel=rel, abs=1e-9)


def steps_of(problem):
    return solution_of(problem.spec, draw_of(problem))


def test_the_cells_of_a_beams_table():
    # k = 4, 4 at B and 4, 3 at C, times EI/6. Fixed-end: AB -30, BA 30, CD -12 - 12/2 = -18.
    # Balance 1: BA = BC = -15; CB = 18 × 4/7, CD = 18 × 3/7. Carry 1: AB = CB = -7.5, BC = 36/7, nothing to D.
    # Balance 2: BC = -18/7, CB = 7.5 × 4/7.
    expected = {
        "distribution_factor(AB, A)": 0,
        "distribution_factor(CD, C)": 3 / 7,
        "distribution_factor(CD, D)": 1,
        "modified_fixed_end_moment(CD, C)": -18,
        "unbalanced_moment(B, 1)": 30,
        "balance(BC, C, 1)": 72 / 7,
        "carry_over(AB, A, 1)": -7.5,
        "carry_over(BC, B, 1)": 36 / 7,
        "carry_over(CD, D, 1)": 0,
        "balance(BC, B, 2)": -18 / 7,
        "balance(BC, C, 2)": 30 / 7,
    }
    check(BEAM, expected)


def test_the_steps_of_a_portal_that_sways():
    # Propped, by symmetry the beam has half its stiffness: BA = 12 × 2/3 = 8, and the prop takes the 14 kN.
    # Swayed, the beam has 6EI/L against 4EI/L: BA = -100 + 40 = -60 and AB = -80, so P' = 2 × 140/4 = 70.
    expected = {
        "no_sway_moment(AB, B)": 8,
        "prop_force()": -14,
        "sway_fixed_end_moment(AB, A)": -100,
        "balance(AB, B, 1, 1)": 50,
        "sway_moment(AB, A)": -80,
        "sway_force()": 70,
        "sway_correction()": 0.2,
        "end_moment(AB, A)": 4 - 0.2 * 80,
    }
    check(DISTRIBUTION + PORTAL, expected)


def test_the_unknowns_of_slope_deflection():
    # With EI = 1 the sway is 0.2 × 100 × 4²/6, and B turns by 8 under the beam's load and 0.2 × 40 in the sway.
    expected = {"sway_displacement()": 160 / 3, "chord_rotation(AB)": 40 / 3, "joint_rotation(B)": 16}
    check(SLOPES + PORTAL + "  defaults: {EI: 1}\n", expected)


def test_the_published_sway_correction():
    # The portal is loaded so that P = -41.22; with P' scaled to 20.46 the factor is 2.02 as printed.
    source = PORTAL.replace("fx: 14", "fx: 41.22")
    factor = "sway_correction() * sway_force() / 20.46"
    check(source, {"prop_force()": -41.22, factor: 2.02, f"9.93 - 22.95 * {factor}": -36.43}, rel=5e-3)


def test_a_node_in_mid_span_is_no_joint_and_an_overhang_has_no_stiffness():
    # A to B is one span of 6: ±PL/8 = ±30. The overhang puts 10 on C, so BC starts at 10/2. k = 4/6 and 3/4.5.
    source = """
structure:
  nodes: {A: [0, 0], M: [3, 0], B: [6, 0], C: [10.5, 0], T: [12.5, 0]}
  members: [MA, MB, CB, CT]
  supports: {A: fixed, B: roller, C: roller}
  loads: [{node: M, fy: -40}, {node: T, fy: -5}]
"""
    expected = {
        "distribution_factor(MB, B)": 0.5,
        "distribution_factor(CT, C)": 0,
        "modified_fixed_end_moment(MB, B)": 30,
        "modified_fixed_end_moment(CB, B)": 5,
        "no_sway_moment(MB, B)": 12.5,
    }
    check(source, expected)


def test_settlement_towards_a_pin_gives_three_EI_delta_over_L_squared():
    source = BEAM.replace("{member: CD, wy: -4}", "{support: D, dy: -0.012}") + "  defaults: {EI: 9000}\n"
    check(source, {"modified_fixed_end_moment(CD, C)": -3 * 9000 * 0.012 / 36})


def test_the_published_redistribution():
    printed = {"end_moment(AB, B)": 315.7, "reaction_y(A)": 221.1, "reaction_y(C)": 311.9}
    printed |= {"max_moment(AB)": 162.5, "max_moment(BC)": 324.4}
    check(CUT + TWO_SPANS, {f"redistributed({ask})": value for ask, value in printed.items()}, rel=5e-3)


def test_redistribution_at_a_fixed_end_of_a_member_drawn_backwards():
    # wL²/8 = 45 is cut to 36, so the prop takes 30 - 6 and the span peaks at 24²/20.
    source = """redistribute: {A: 0.2}
structure:
  nodes: {A: [0, 0], B: [6, 0]}
  members: [BA]
  supports: {A: fixed, B: roller}
  loads: [{member: BA, wy: -10}]
"""
    expected = {"reaction_m(A)": 36, "reaction_y(B)": 24, "min_moment(BA)": -28.8, "moment(BA, 0)": 0}
    check(source, {f"redistributed({ask})": value for ask, value in expected.items()})


@pytest.mark.parametrize(
    ("source", "asks", "typed"),
    [
        (BEAM, ("distribution_factor(CD, C)", "balance(CD, C, 1)"), (0.5, 9)),
        (BEAM, ("fixed_end_moment(AB, B)", "carry_over(AB, A, 1)"), (45, -11.25)),
        (DISTRIBUTION + TWO_SPANS, ("distribution_factor(AB, B)", "end_moment(AB, B)"), (0.4, 367.5)),
        (DISTRIBUTION + PORTAL, ("sway_force()", "sway_correction()", "end_moment(AB, A)"), (35, 0.4, -28)),
        (PORTAL, ("prop_force(1)", "sway_correction()"), (-7, 0.1)),
        (SLOPES + PORTAL, ("sway_displacement()", "end_moment(AB, A)"), (80, -22)),
        (SLOPES + PORTAL, ("joint_rotation(B)", "end_moment(AB, B)"), (30, 10)),
        (SLOPES + TWO_SPANS, ("fixed_end_moment(AB, B)", "joint_rotation(B)"), (100, 268.75 / 1.35)),
        (CUT + TWO_SPANS, ("end_moment(AB, B)", "redistributed(reaction_y(A))"), (500, 200)),
        (CUT + TWO_SPANS, ("redistributed(reaction_y(A))", "redistributed(max_moment(AB))"), (180, 108)),
    ],
)
def test_a_wrong_step_is_carried_forward(source, asks, typed):
    marks = template(source, *asks).draw(0).mark({f"q{k}": str(value) for k, value in enumerate(typed)})
    first, *later = marks.values()
    assert first.score == 0
    assert [mark for mark in later if not mark.score] == []


@pytest.mark.parametrize(
    ("source", "ask", "reason"),
    [
        (DISTRIBUTION + PORTAL + "  defaults: {EI: 100, EA: 900}\n", "reaction_x(A)", "neglects axial strain"),
        (SLOPES + BEAM + "  defaults: {EI: [1, 2]}\n", "reaction_y(A)", "tapered"),
        (DISTRIBUTION + BEAM.replace("B: roller", "B: {type: spring, ky: 9}"), "reaction_y(A)", "is a spring"),
        (f"symbols: [w]\n{DISTRIBUTION}" + BEAM.replace("-10", "-w"), "reaction_y(A)", "iterates in numbers"),
        (BEAM, "prop_force()", "cannot sway"),
        (STOREYS, "sway_correction()", "can sway in 2 ways"),
        (STOREYS, "distribution_factor(BH, H)", "not a joint"),
        (BEAM, "balance(AB, B, 21)", "first 20 cycles"),
        (BEAM, "redistributed(reaction_y(A))", "needs the cuts"),
        (CUT + PORTAL, "redistributed(reaction_y(A))", "not in a frame"),
        (CUT + BEAM, "redistributed(uy(AB, 2))", "no displacements"),
        ("redistribute: {D: 10%}" + BEAM, "redistributed(reaction_y(A))", "statics alone"),
        ("redistribute: {B: 20}" + BEAM, "redistributed(reaction_y(A))", "written as 20%"),
    ],
)
def test_refusals_give_the_reason(source, ask, reason):
    with pytest.raises(ProblemError, match=reason):
        template(source, ask).draw(0)


def test_slope_deflection_works_in_symbols():
    problem = template(f"symbols: [w]\n{SLOPES}" + TWO_SPANS.replace("-150", "-w"), "joint_rotation(B)")
    assert problem.draw(0).mark({"q0": "5w/(6EI)"})["q0"].outcome == "correct"  # (25/8 - 2) w / (3/4 + 3/5)


def test_the_table_goes_as_far_as_the_cell_asked_for():
    tables = [b for step in steps_of(template(BEAM, "balance(AB, B, 6)")) for b in step.blocks if isinstance(b, Table)]
    assert "Balance 6" in [row[0] for row in tables[-1].rows]


@pytest.mark.parametrize("method", [DISTRIBUTION, SLOPES])
def test_a_frame_with_two_sways_is_worked_and_drawn_cleanly(method):
    steps = steps_of(template(method + STOREYS, "end_moment(AB, A)"))
    pictures = [block for step in steps if step.heading != "Internal forces" for block in step.blocks]
    figures = [block.figure for block in pictures if isinstance(block, Picture)]
    assert len(figures) >= 2
    assert not [found for figure in figures for found in collisions(figure)]
    assert "merror" not in steps_html(steps)
