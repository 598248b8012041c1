import pytest

from exercises import ProblemError
from exercises.analysis.force import state, work
from exercises.analysis.stiffness import solve
from exercises.problems import study
from exercises.problems.draws import find_draw
from exercises.problems.template import read_template
from tests.problems.cast import draw

SPANS = """\
structure:
  nodes: {A: [0, 0], B: [6, 0], C: [12, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, wy: -10}, {member: BC, wy: -10}]
"""
BUILT_IN = """\
structure:
  nodes: {A: [0, 0], B: [6, 0]}
  members: [AB]
  supports: {A: fixed, B: fixed}
  loads: [{member: AB, at: 2, fy: -9}]
"""
TRUSS = """\
structure:
  nodes: {A: [0, 0], B: [4, 0], C: [4, 3]}
  defaults: {bar: true, EA: 1000, alpha: 1e-5}
  members: [AB, BC, AC]
  supports: {A: pin, B: roller}
  loads: [{node: C, fx: 8}, {member: AC, misfit: 0.002, temperature: 20}]
"""


def keys(source, *answers, redundants=None):
    chosen = "" if redundants is None else "redundants:\n" + "".join(f"  - {each}\n" for each in redundants)
    parts = draw(source + chosen + "parts:\n" + "".join(f"  q{k}: {a}\n" for k, a in enumerate(answers))).parts
    return [part.key.formula or float(part.key.value) for part in parts]


def test_a_support_moment_as_redundant_gives_the_three_moment_terms():
    asked = "delta(1)", "flexibility(1, 1)", "redundant(1)", "primary(rotation(AB, 6))", "contribution(delta(1), AB)"
    assert keys(SPANS, *asked, redundants=["moment(AB, 6)"]) == ["180/EI", "4/EI", -45, "90/EI", "90/EI"]


def test_the_columns_of_a_truss_s_table():
    asked = "virtual(ux(C), axial(AC))", "axial_flexibility(AC)", "free_elongation(AC)", "elongation(AC)"
    assert keys(TRUSS, *asked, "contribution(ux(C), AC)") == [1.25, 0.005, 0.003, 0.053, 0.06625]
    assert keys(TRUSS, "tension_coefficient(AC)", "zero_force_bars()") == [2, 1]


def test_a_settling_redundant_support_is_the_right_hand_side():
    source = SPANS.replace("loads: [", "loads: [{support: B, dy: -0.01}, {support: C, dy: -0.04}, ")
    assert keys(source, "prescribed(1)", "delta(1)") == [-0.01, "-(EI + 135000)/(50*EI)"]


def test_an_axial_redundant_that_carries_nothing_may_be_left_out_or_named():
    bending = ["reaction_y(B)", "reaction_m(B)"]
    assert keys(BUILT_IN, "redundant_count()", "indeterminacy()", "redundant(2)", redundants=bending) == [2, 3, -4]
    assert keys(BUILT_IN, "redundant(3)", "redundant(2)", redundants=[*bending, "reaction_x(B)"]) == [0, -4]


def test_a_load_on_the_released_support_does_not_make_an_axial_redundant():
    source = BUILT_IN.replace("loads: [", "loads: [{node: B, fx: 5}, ")
    assert keys(source, "redundant_count()", "reaction_x(B)") == [2, -5]


@pytest.mark.parametrize(
    ("source", "redundants", "reason"),
    [
        (SPANS, ["reaction_y(B)", "reaction_y(C)"], "too many redundants: 2 given, but the structure has only 1"),
        (TRUSS, ["axial(AB)"], "too many redundants: 1 given, but the structure is statically determinate"),
        (BUILT_IN, ["reaction_y(B)"], "too few redundants: 1 given, but the structure has 2"),
        (BUILT_IN.replace("fy: -9", "fx: 9"), ["reaction_y(B)", "reaction_m(B)"], "too few redundants"),
        (SPANS, ["reaction_x(A)"], "leaves a mechanism, in which nodes A, B and C can move freely along x"),
        (BUILT_IN, ["shear(AB, 3)", "reaction_y(B)"], "node B can move freely along y; S is the release in AB at 3"),
        (SPANS, ["moment(AB, 0)"], "node A can turn freely|follows from equilibrium alone"),
        (SPANS, ["reaction_x(B)"], "does not hold the structure that way"),
        (SPANS, ["uy(B)"], r"uy\(B\) cannot be a redundant"),
    ],
)
def test_a_bad_choice_is_refused_with_its_reason(source, redundants, reason):
    with pytest.raises(ProblemError, match=reason) as caught:
        keys(source, "reaction_y(A)", redundants=redundants)
    assert caught.value.line > source.count("\n")


@pytest.mark.parametrize(
    ("source", "sentence"),
    [
        (SPANS, "$X_{1}$ is the vertical reaction at B"),
        (
            SPANS.replace("C: roller", "C: {ky: 500}").replace("  members", "  defaults: {EI: 9}\n  members"),
            "reaction at C",
        ),
        (SPANS.replace("C: roller", "C: fixed"), "$X_{1}$ is the vertical reaction at A"),
        (BUILT_IN, "$X_{2}$ is the reaction moment at B"),
    ],
)
def test_the_statement_gives_the_automatic_choice_only_when_a_part_needs_it(source, sentence):
    assert sentence in draw(source + "parts: {q: delta(1)}").statement.markdown
    assert draw(source + "parts: {q: reaction_y(A)}").statement.markdown == ""


def test_a_number_that_the_methods_disagree_on_is_never_a_key(monkeypatch):
    monkeypatch.setattr(study, "solve", lambda s: solve(type(s)(s.nodes, s.members, s.supports, s.loads[:1])))
    with pytest.raises(ProblemError, match=r"disagree on the vertical reaction at B: .* gives 75, .* gives 37\.5"):
        keys(SPANS, "reaction_y(B)")


def test_a_formula_that_direct_stiffness_disagrees_with_is_never_a_key(monkeypatch):
    monkeypatch.setattr(state, "total", lambda terms: work.total(terms[1:]))
    template = read_template(f"symbols: [w]\n{SPANS.replace('-10', '-w')}parts: {{q: rotation(A)}}")
    with pytest.raises(ProblemError, match="the two methods disagree on part q"):
        find_draw(template.spec, template.units, 1, exact=True)
