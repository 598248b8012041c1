"""Each carried value is worked out here by hand, with the loads, as a student would."""

from fractions import Fraction
from functools import cache
from math import sqrt

import pytest

from exercises import read_template
from exercises.marking.rules import Rules
from exercises.problems.errors import ProblemError
from exercises.problems.variant import Variant

# Ay = 38 and By = 22.
SIMPLE = """\
structure:
  nodes: {A: [0, 0], B: [10, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, wy: -4}, {member: AB, at: 1, fy: -20}]
"""
# delta = -5120/EI, f = 512/3EI and By = 30.
PROPPED = """\
structure:
  nodes: {A: [0, 0], B: [8, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -10}]
redundants: [reaction_y(B)]
"""
SYMBOLIC = "symbols: [w, L]\n" + PROPPED.replace("[8, 0]", "[L, 0]").replace("-10", "-w")
# f11 = 72, f12 = 180, f22 = 576, delta1 = -9180 and delta2 = -25920, over EI.
TWO_SPANS = """\
structure:
  nodes: {A: [0, 0], B: [6, 0], C: [12, 0]}
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: roller}
  loads: [{member: AB, wy: -10}, {member: BC, wy: -10}]
redundants: [reaction_y(B), reaction_y(C)]
"""
# Ay = 20 and Dy = 10.
TRUSS = """\
structure:
  nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
  defaults: {bar: true, EA: 1000}
  members: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
  supports: {A: pin, D: roller}
  loads: [{node: B, fy: -30}]
"""
# Ay = 30, Ey = 10 and Ax = 10.
ARCH = """\
structure:
  nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
  members: [AB, BC, CD, DE]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads: [{member: BC, wy: -10}]
"""
STEPS = {"d": "delta(1)", "f": "flexibility(1, 1)"}
Ay, By = {"Ay": "reaction_y(A)"}, {"By": "reaction_y(B)"}


@cache
def drawn(source):
    return Variant.from_json(read_template(source).draw(1, figure=False, solution=False).to_json())


def variant(problem, parts):
    lines = [f"  {name}: {ask if ask[0] == '{' else repr(ask)}\n" for name, ask in parts.items()]
    return drawn(f"{problem}parts:\n{''.join(lines)}")


def last(problem, parts, answers, ask, answer, **rules):
    return variant(problem, parts | {"last": ask}).mark(answers | {"last": answer}, Rules(**rules))["last"]


CARRIED = {
    "reaction by forces": (SIMPLE, Ay, {"Ay": 34}, "reaction_y(B)", 26),
    "moment from the left": (SIMPLE, Ay, {"Ay": 34}, "moment(AB, 4)", 34 * 4 - 60 - 32),
    "moment from the right": (SIMPLE, Ay, {"Ay": 34}, "moment(AB, 4)", 26 * 6 - 72),
    "shear": (SIMPLE, By, {"By": 25}, "shear(AB, 4)", 24 - 25),
    "shear before a load": (SIMPLE, Ay, {"Ay": 34}, "shear_before(AB, 1)", 30),
    "peak": (SIMPLE, Ay, {"Ay": 34}, "max_moment(AB)", 14**2 / 8 + 20),
    "peak of a diagram that does not close": (SIMPLE, Ay, {"Ay": 30}, "max_moment()", 10**2 / 8 + 20),
    "position of the peak": (SIMPLE, Ay, {"Ay": 34}, "max_moment_at(AB)", 3.5),
    "peak at a wrong position": (SIMPLE, {"x": "max_moment_at(AB)"}, {"x": 3}, "max_moment(AB)", 114 - 40 - 18),
    "an expression": (SIMPLE, Ay, {"Ay": 34}, "{answer: reaction_y(A) / 2, unit: N}", 17000),
    "from a negated part": (SIMPLE, {"down": "-reaction_y(A)"}, {"down": -34}, "reaction_y(B)", 26),
    "from another unit": (SIMPLE, {"R": "{answer: reaction_y(A), unit: N}"}, {"R": "34 kN"}, "reaction_y(B)", 26),
    "redundant": (PROPPED, STEPS, {"d": -5120, "f": "128/EI"}, "redundant(1)", 40),
    "redundant as a force": (PROPPED, STEPS, {"f": 128}, "reaction_y(B)", 40),
    "past an unasked redundant": (PROPPED, STEPS, {"f": 128}, "reaction_m(A)", 320 - 8 * 40),
    "past a blank redundant": (PROPPED, STEPS | By, {"f": 160}, "moment(AB, 4)", 32 * 4 - 80),
    "end moment": (PROPPED, By, {"By": 32}, "end_moment(AB, A)", 32 * 8 - 320),
    "contraflexure": (PROPPED, By, {"By": 32}, "contraflexure(AB)", 8 - 6.4),
    "another redundant": (PROPPED, {"M": "reaction_m(A)"}, {"M": 64}, "max_moment(AB)", 32**2 / 20),
    "primary value": (PROPPED, {"M0": "primary(reaction_m(A))"}, {"M0": 300}, "reaction_m(A)", 300 - 240),
    "deflection": (PROPPED, By, {"By": 32}, "rotation(B)", -10 * 8**3 / 6 + 32 * 32),
    "formula": (SYMBOLIC, STEPS, {"f": "L^3/(4EI)"}, "redundant(1)", "wL/2"),
    "formula chain": (SYMBOLIC, STEPS, {"d": "-wL^4/(6EI)", "f": "L^3/(4EI)"}, "reaction_m(A)", "-wL^2/6"),
    "formula peak": (SYMBOLIC, By, {"By": "2wL/5"}, "max_moment(AB)", "2wL^2/25"),
    "two redundants": (TWO_SPANS, {"f": "flexibility(2, 1)"}, {"f": 170}, "redundant(2)", 305640 / 12572),
    "back-substitution": (TWO_SPANS, {"X": "redundant(1)"}, {"X": 60}, "redundant(2)", (9180 - 72 * 60) / 180),
    "by the other equation": (TWO_SPANS, {"X": "redundant(1)"}, {"X": 60}, "redundant(2)", (25920 - 180 * 60) / 576),
    "moments as redundants": (
        TWO_SPANS,
        {"MA": "moment(AB, 0)", "MB": "moment(BC, 0)"},
        {"MA": -20, "MB": -45},
        "reaction_y(B)",
        60 + 25 / 6 + 45 / 6,
    ),
    "joint": (TRUSS, Ay, {"Ay": 18}, "axial(AE)", -18 * 5 / 3),
    "joint, from a bar": (TRUSS, {"AE": "axial(AE)"}, {"AE": -30}, "axial(AB)", 24),
    "section": (TRUSS, Ay, {"Ay": 18}, "axial(BC)", 18 * 4 / 3),
    "section from the right": (TRUSS, Ay, {"Ay": 18}, "axial(EF)", -12 * 4 / 3),
    "by a recipe": (TRUSS, Ay, {"Ay": 18}, "tension_coefficient(AE)", -6),
    "table entry": (TRUSS, {"n": "virtual(ux(B), axial(AB))"}, {"n": 2}, "ux(B)", 2 * 80 / 3 * 4 / 1000),
    "table term": (TRUSS, {"t": "contribution(ux(C), AB)"}, {"t": 0.2}, "ux(C)", 0.2 + 80 / 3 * 4 / 1000),
    "about a hinge": (ARCH, Ay, {"Ay": 28}, "reaction_x(A)", (28 * 4 - 80) / 4),
    "round a corner": (ARCH, {"H": "reaction_x(A)"}, {"H": 12}, "moment(BC, 0)", -48),
    "follows": ("", {"a": "3", "b": "4"}, {"a": 6}, "{answer: 5, follows: sqrt(a^2 + b^2)}", sqrt(52)),
    "follows, in units": ("", {"a": "{answer: 3 m, unit: mm}"}, {"a": 4000}, "{answer: 6 m, follows: [2*a]}", 8),
    "follows an angle": ("", {"t": "30 deg"}, {"t": 60}, "{answer: 0.5, follows: sin(t)}", 0.866),
}


@pytest.mark.parametrize("case", CARRIED.values(), ids=CARRIED)
def test_a_wrong_answer_used_correctly_earns_half(case):
    mark = last(*case)
    assert (mark.outcome, mark.score) == ("partial", 0.5)
    assert mark.carried
    assert all(name in case[2] and name in mark.message for name in mark.carried)


def test_only_the_wrong_answers_are_named():
    assert last(PROPPED, STEPS, {"d": -5100, "f": 128}, "redundant(1)", 5100 / 128).carried == ("f",)


def test_a_chain_names_the_answer_that_was_used():
    assert last(PROPPED, STEPS | By, {"f": 160, "By": 32}, "reaction_y(A)", 48).carried == ("By",)


def test_the_key_is_right_whatever_came_before():
    assert last(SIMPLE, Ay, {"Ay": 34}, "reaction_y(B)", 22).outcome == "correct"


@pytest.mark.parametrize(
    ("first", "second"), [(34, 28), (38, 26), (None, 26), ("oops", 26), (0, 60), (3.7, 56.3), (381, -321), (37.7, 22.5)]
)
def test_what_is_not_carried(first, second):
    assert last(SIMPLE, Ay, {"Ay": first}, "{answer: reaction_y(B), tolerance: {absolute: 0.1}}", second).score == 0


@pytest.mark.parametrize("first", [3.8, 380, -38, 38000])
def test_a_factor_of_ten_or_a_named_mistake_is_carried(first):
    assert last(SIMPLE, Ay, {"Ay": first}, "reaction_y(B)", 60 - first).outcome == "partial"


def test_a_later_part_is_never_carried_back():
    marks = variant(SIMPLE, Ay | By).mark({"Ay": 34, "By": 26})
    assert [mark.outcome for mark in marks.values()] == ["incorrect", "partial"]


@pytest.mark.parametrize(("share", "outcome"), [(Fraction(3, 4), "partial"), (Fraction(0), "incorrect")])
def test_the_set_chooses_the_share(share, outcome):
    mark = last(SIMPLE, Ay, {"Ay": 34}, "reaction_y(B)", 26, carry_share=share)
    assert (mark.outcome, mark.score) == (outcome, share)


def test_rounding_that_was_accepted_costs_nothing_later():
    assert last(PROPPED, By, {"By": 30.2}, "reaction_m(A)", 320 - 8 * 30.2).outcome == "correct"
    assert last(PROPPED, By, {"By": 30}, "reaction_m(A)", 320 - 8 * 30.2).outcome == "incorrect"


def test_an_error_that_hardly_matters_does_not_widen_the_tolerance():
    assert last("", {"a": "1"}, {"a": 1.9}, "{answer: 101, follows: 100 + a}", 102.5).outcome == "incorrect"


def test_singular_equations_carry_nothing():
    parts = {"f": "flexibility(1, 1)"}
    assert last(TWO_SPANS, parts, {"f": 180**2 / 576}, "redundant(1)", 5).outcome == "incorrect"


@pytest.mark.parametrize(
    ("follows", "cause"),
    [("2*c", "must be an earlier part"), ("2*z", "z"), ("3*a", "gives 9, but the key of b is 6"), ("6", "no earlier")],
)
def test_a_fault_in_follows_is_told_at_its_line(follows, cause):
    with pytest.raises(ProblemError, match=f"line 3: .*{cause}"):
        variant("", {"a": "3", "b": f"{{answer: 6, follows: {follows}}}", "c": "3"})


@pytest.mark.parametrize("wild", ["1e-99", "9^99", "L^90", "w^9/EI^9", "sqrt(-L)", "sqrt(L - 7)", "0*L", "L/(L-L)", 5])
def test_a_wild_earlier_answer_still_leaves_a_mark(wild):
    marks = variant(SYMBOLIC, STEPS | By | {"x": "max_moment_at(AB)"}).mark(
        {"d": wild, "f": wild, "By": wild, "x": "3L"}
    )
    assert marks["x"].outcome == "incorrect"
