import re

import pytest

from exercises import read_template
from exercises.drawing.collisions import collisions
from exercises.language.formulas import written
from exercises.problems.errors import ProblemError
from exercises.problems.keys import forms_of
from exercises.problems.working.plan import solution_of
from exercises.solutions.html import steps_html
from exercises.solutions.steps import Equation, Picture
from tests.problems.test_plan import CASES, LIBRARY, numbers_in, results_in
from tests.reference import draw_of, template_of

GENERAL = ("macaulay", "moment-area", "conjugate-beam")
METHODS = (*GENERAL, "superposition")
SPAN = "nodes: {A: [0, 0], B: [6, 0]}, members: [AB], supports: {A: pin, B: roller}, loads: [{member: AB, wy: -10}]"
THREE = (
    "nodes: {A: [0, 0], B: [4, 0], C: [6, 0]}, members: [BA, BC], "
    "loads: [{member: BA, wy: [-9, -3]}, {node: C, fy: -5}]"
)


def problem(method, structure, *asks, symbols=""):
    parts = ", ".join(f"q{k}: '{ask}'" for k, ask in enumerate(asks))
    return read_template(f"method: {method}\n{symbols}\nstructure: {{{structure}}}\nparts: {{{parts}}}")


def worth(latex):
    """Of a side of an equation that holds only numbers."""
    text = re.sub(r"\\ \\text.*|\\left|\\right", "", latex).replace(r"\times", "*")
    text = re.sub(r"\^\{(-?\d+)\}", r"**(\1)", text)
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text).replace(")(", ")*(")
    return eval(text) if re.fullmatch(r"[-+*/(). \d]+", text) else None


def assert_worked(template):
    draw = draw_of(template)
    steps = solution_of(template.spec, draw)
    results = list(results_in(steps))
    for part, form in forms_of(template.spec, draw.answers, draw.study, draw.scope).items():
        if form.formula is None or not any(r.startswith(written(form.formula, "latex")) for r in results):
            assert pytest.approx(float(form.number), rel=5.1e-4) in list(numbers_in(results)), part
    for block in (block for step in steps for block in step.blocks):
        assert not isinstance(block, Picture) or collisions(block.figure) == []
        if isinstance(block, Equation) and block.terms[0].startswith("EI"):
            line = " ".join(block.terms)
            sides = [value for side in line.split("= ") if (value := worth(side.strip())) is not None]
            assert all(side == pytest.approx(sides[-1], rel=4e-3) for side in sides if sides[-1]), line
            assert not re.search(r"\+ -|- -", line)
    assert "<math" in steps_html(steps)
    return steps


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", ["mck-4.5-macaulay-mixed-loads", "mck-p4.19-two-overhangs-tip-rises"])
def test_a_published_beam_is_worked_to_its_keys(name, method):
    assert_worked(template_of({**CASES[name], "problem": {**CASES[name]["problem"], "method": method}}))


@pytest.mark.parametrize("method", GENERAL)
def test_a_hinged_beam_turns_differently_on_each_side(method):
    beam = f"{THREE}, supports: {{A: fixed, C: roller}}, hinges: [B]"
    steps = assert_worked(problem(method, beam, "rotation(BA, 0)", "rotation(BC, 0)", "uy(BA, 1)"))
    assert {"Slope just left of B", "Slope just right of B"} <= {step.heading for step in steps}


@pytest.mark.parametrize("method", [*METHODS, "equivalent-udl"])
def test_formulas_are_reached(method):
    beam = SPAN.replace("6", "L").replace("-10", "-w")
    assert_worked(problem(method, beam, "min_uy()", "rotation(B)", symbols="symbols: [w, L]"))


def test_what_the_method_cannot_find_is_left_to_unit_loads():
    beam = f"{SPAN}, defaults: {{EI: 900, EA: 5000}}".replace("wy: -10", "wy: -10}, {node: B, fx: 7")
    assert_worked(problem("macaulay", beam, "ux(B)", "uy(AB, 2)"))


def test_its_own_quantities_bring_the_reactions_with_them():
    assert assert_worked(problem("macaulay", SPAN, "macaulay_constant(1)"))[0].heading == "Reactions"


def estimate(length, loads):
    beam = SPAN.replace("6", length).replace("{member: AB, wy: -10}", loads) + ", defaults: {EI: 1}"
    template = problem("equivalent-udl", beam, "max_moment()", "estimated_deflection()", "-min_uy()")
    return [float(answer.value) for answer in draw_of(template).answers.values()]


def points(*loads):
    return ", ".join(f"{{member: AB, at: {at}, fy: {-size}}}" for size, at in loads)


def test_the_estimate_for_three_point_loads():
    # The published estimates round 5/48 to 0.104.
    assert estimate("10", points((5, 2), (10, 6), (8, 9))) == pytest.approx([32.8, 341.1, 306], rel=3e-3)


def test_the_estimate_for_mixed_loads():
    spread = "{member: AB, wy: -3, to: 2}, {member: AB, wy: -5, from: 2}"
    assert estimate("6", f"{spread}, {points((4, 2), (6, 4))}") == pytest.approx([30.67, 114.9, 114.4], rel=3e-3)


def test_the_estimate_is_a_quarter_high_for_a_central_load():
    _, estimated, true = estimate("8", points((5, 4)))
    assert estimated / true == pytest.approx(1.25)


@pytest.mark.parametrize(
    ("method", "beam", "reason"),
    [
        ("macaulay", SPAN.replace("[6, 0]", "[6, 2]"), "straight, level beam"),
        ("moment-area", SPAN + ", defaults: {EI: [2, 1]}", "tapered"),
        ("conjugate-beam", SPAN.replace("wy: -10", "wy: -10}, {support: B, dy: -0.01"), "do not move"),
        ("conjugate-beam", THREE + ", supports: {B: fixed}", "within the beam"),
        ("superposition", THREE + ", supports: {A: fixed, C: roller}, hinges: [B]", "hinge at B"),
        ("equivalent-udl", THREE + ", supports: {A: pin, B: roller}", "no overhang"),
        ("equivalent-udl", SPAN.replace("-10", "10"), "hogs"),
    ],
)
def test_a_beam_outside_the_scope_is_refused(method, beam, reason):
    with pytest.raises(ProblemError, match=reason):
        draw_of(problem(method, beam, "uy(B)"))


@pytest.mark.parametrize(
    ("method", "asks", "answers"),
    [
        # EIv = 5x³ - 5x⁴/12 + C₁x, which is 101.25 + 3C₁ at mid-span.
        ("macaulay", ("macaulay_constant(1)", "uy(AB, 3)"), ("-100", "-198.75")),
        # With A_y = 36, 1296 - 540 + 6C₁ = 0.
        ("macaulay", ("reaction_y(A)", "macaulay_constant(1)"), ("36", "-126")),
        ("moment-area", ("tangent_deviation(B, A)", "rotation(A)"), ("600", "-100")),
        ("conjugate-beam", ("conjugate_reaction(A)", "uy(AB, 3)"), ("-100", "-198.75")),
        ("superposition", ("under_load(1, uy(AB, 3))", "uy(AB, 3)"), ("-200", "-200")),
        ("equivalent-udl", ("max_moment(AB)", "estimated_deflection()"), ("48", "180")),
    ],
)
def test_an_error_is_carried(method, asks, answers):
    variant = problem(method, SPAN, *asks).draw(1, solution=False)
    marks = variant.mark(dict(zip(("q0", "q1"), answers, strict=True)))
    assert marks["q0"].score == 0
    assert marks["q1"].score > variant.mark({"q1": answers[1]})["q1"].score


@pytest.mark.parametrize("name", [name for name, path in LIBRARY.items() if path.parent.name == "deflection"])
def test_the_sums_in_a_library_solution_add_up(name):
    assert_worked(read_template(LIBRARY[name].read_bytes()))


@pytest.mark.parametrize("method", METHODS)
def test_a_beam_that_does_not_bend_is_still_worked(method):
    assert_worked(problem(method, SPAN.replace("member: AB, wy", "node: B, fy"), "uy(AB, 2)", "min_uy()"))


def test_one_extreme_asked_two_ways_is_worked_once():
    steps = assert_worked(problem("macaulay", SPAN, "min_uy()", "max_abs_uy()"))
    assert not any(isinstance(block, Equation) for block in steps[-1].blocks)
