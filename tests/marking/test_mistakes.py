"""Each wrong answer here is worked by hand, from a closed form."""

from pathlib import Path

import pytest

from exercises import ProblemError, read_template
from exercises.marking.mistake_names import KINDS
from exercises.marking.mistakes import mistake_title
from exercises.problems.variant import Variant
from tests.problems.cast import draw


def beam(supports, loads, parts, members="[AB, BC]", more="", defaults="{}", nodes="B: [4, 0], C: [10, 0]"):
    return f"""\
structure:
  nodes: {{A: [0, 0], {nodes}}}
  defaults: {defaults}
  members: {members}
  supports: {{{supports}}}
  loads: [{loads}]
{more}
parts:
  {parts}
"""


def marked(source, answer):
    return Variant.from_json(draw(source).to_json()).mark({"x": answer})["x"]


SIMPLE, PROPPED, FIXED = "A: pin, C: roller", "A: fixed, C: roller", "A: fixed"
POINT, UDL = "{node: B, fy: -20}", "{member: BC, wy: -3}"
TRIANGLE = "{member: BC, wy: [0, -9]}"
SINKS = "{support: C, dy: -0.01}"
STIFF = "{EI: 50000}"
SPRUNG = "A: fixed, C: {type: spring, ky: 150}"
STEPPED = "{AB: {EI: 2*EI}, BC: {EI: EI}}"
BARS = "{bar: true, EA: 10000, alpha: 1e-5}"
STRAINED = "{node: B, fx: 20}, {member: AB, misfit: 0.003}, {member: BC, temperature: 30}"
TIED = beam("A: pin, B: roller, C: pin", STRAINED, "x: axial(AB)", defaults=BARS)  # 12 − 3 − 1.8
BY_PROP = "redundants: [reaction_y(C)]"
SYMBOLIC = {"more": "symbols: [P, w, L]", "nodes": "B: [L/2, 0], C: [L, 0]"}
IN_SYMBOLS = "{node: B, fy: -P}, {member: AB, wy: -w}, {member: BC, wy: -w}"


@pytest.mark.parametrize(
    ("source", "answer", "name"),
    [
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "12 kN down", "sign-reversed"),
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "12000", "unit-slip-1000"),
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "12 N", "unit-slip-1000"),
        (beam(FIXED, POINT, "x: reaction_m(A)", more="units: {force: kip, length: ft}"), "960", "unit-slip-12"),
        (beam(FIXED, POINT, "x: rotation(B)", defaults=STIFF), "-0.1833", "degrees-for-radians"),
        (beam(FIXED, POINT, "x: {answer: rotation(B), unit: deg}", defaults=STIFF), "-0.0032", "degrees-for-radians"),
        (beam(PROPPED, POINT, "x: reaction_m(A)", more=BY_PROP), "80", "primary-as-final"),
        (beam(PROPPED, POINT, "x: reaction_y(C)", more=BY_PROP), "8", "fixed-as-pinned"),
        (beam(PROPPED, POINT, "x: redundant(1)", more=BY_PROP), "8", "fixed-as-pinned"),
        (beam(PROPPED, POINT, "x: reaction_y(C)", more="redundants: [reaction_m(A)]"), "8", "primary-as-final"),
        (beam(PROPPED, POINT, "x: reaction_y(C)", STEPPED), "4.16", "equal-ei"),
        (beam(PROPPED, POINT, "x: flexibility(1, 1)", STEPPED, BY_PROP), "1000/(3EI)", "equal-ei"),
        (beam(PROPPED, f"{POINT}, {SINKS}", "x: reaction_y(C)", defaults=STIFF), "4.16", "settlement-ignored"),
        (beam(SPRUNG, POINT, "x: reaction_y(C)", defaults=STIFF), "4.16", "spring-ignored"),
        (TIED, "10.2", "misfit-ignored"),
        (TIED, "9", "temperature-ignored"),
        (beam(SIMPLE, f"{POINT}, {UDL}", "x: reaction_y(A)"), "5.4", "load-left-out"),
        (beam(PROPPED, f"{POINT}, {UDL}", "x: delta(1)", more=BY_PROP), "-1387", "load-left-out"),
        (beam(SIMPLE, f"{POINT}, {UDL}", "x: reaction_y(A)"), "12.9", "intensity-as-total"),
        (beam(FIXED, TRIANGLE, "x: reaction_m(A)"), "189", "triangle-resultant"),
        (beam(FIXED, TRIANGLE, "x: reaction_m(A)"), "162", "triangle-resultant"),
        (beam(SIMPLE, f"{UDL}, {{member: BC, at: 3, fy: -8}}", "x: fixed_end_moment(BC, B)"), "-9", "load-left-out"),
        (beam("A: fixed, C: fixed", POINT, "x: indeterminacy()"), "2", "axial-redundants-left-out"),
        (beam(PROPPED, POINT, "x: reaction_y(A)"), "16", "rounded-early"),
        (beam(PROPPED, POINT, "x: reaction_m(A)", more=BY_PROP), "37.58", "rounded-early"),  # 80 − 10 × 1400/330
        (beam(PROPPED, IN_SYMBOLS, "x: reaction_y(C)", **SYMBOLIC), "-5P/16 - 3wL/8", "sign-reversed"),
        (beam(PROPPED, IN_SYMBOLS, "x: reaction_y(C)", **SYMBOLIC), "P/2 + wL/2", "fixed-as-pinned"),
        (beam(PROPPED, IN_SYMBOLS, "x: reaction_y(C)", **SYMBOLIC), "5P/16", "load-left-out"),
        (beam(FIXED, IN_SYMBOLS, "x: reaction_y(A)", **SYMBOLIC), "P + w", "intensity-as-total"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_a_mistake_is_named(source, answer, name):
    mark = marked(source, answer)
    assert (mark.outcome, mark.mistake) == ("incorrect", name)
    assert mark.hint and mark.message.endswith(mark.hint)


@pytest.mark.parametrize(
    ("source", "answer"),
    [
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "144"),  # nothing is in feet
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "687.5"),  # nor is it an angle
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "0"),
        (beam(SIMPLE, POINT, "x: reaction_y(A)"), "12.3"),
        (beam(FIXED, POINT, "x: reaction_m(A)"), "0"),  # pinned, it is a mechanism
        (beam(FIXED, IN_SYMBOLS, "x: reaction_m(A)", **SYMBOLIC), "0"),
        (beam(PROPPED, POINT, "x: indeterminacy()"), "-1"),
        ("parts: {x: 12}", "12000"),
        (beam(FIXED, "{node: B, fy: -20}, {node: C, fy: 10}", "x: reaction_y(A)"), "-10"),  # the sign, or a load
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_nothing_is_named_on_doubtful_evidence(source, answer):
    mark = marked(source, answer)
    assert (mark.outcome, mark.mistake, mark.hint) == ("incorrect", "", "")


def test_a_mistake_within_the_tolerance_is_not_named():
    source = beam(FIXED, "{node: B, fy: -100}, {node: C, fy: -0.7}", "x: reaction_y(A)")
    assert marked(source, "100").outcome == "correct"
    assert marked(source, "99.3").mistake == ""


def test_the_load_is_named_as_a_student_sees_it():
    source = beam(SIMPLE, f"{POINT}, {UDL}", "x: reaction_y(A)")
    assert "the 20 kN load at B" in marked(source, "5.4").hint
    assert "the 3 kN/m load on BC" in marked(source, "12").hint


def test_two_equal_loads_are_one_mistake():
    mark = marked(beam(FIXED, f"{POINT}, {{node: C, fy: -20}}", "x: reaction_y(A)"), "20")
    assert "one of the loads" in mark.hint


def test_a_bare_draw_stores_no_mistakes():
    (part,) = read_template(TIED).draw(1, figure=False, solution=False, feedback=False).parts
    assert part.key.mistakes == ()


OWN = """\
parameters: {w: 6, L: 4}
parts:
  x:
    answer: w*L^2/8
    unit: kN*m
    mistakes:
      - {answer: w*L^2/12, message: The ends are not fixed., name: ends-fixed}
      - {answer: -w*L^2/8, message: The beam sags.}
"""


def test_an_authors_mistake_has_its_message_and_name():
    mark = marked(OWN, "8000 N m")
    assert (mark.hint, mistake_title(mark.mistake)) == ("The ends are not fixed.", "Ends fixed")


def test_an_authors_mistake_comes_before_a_built_in_one():
    assert marked(OWN, "-12").mistake == "anticipated-mistake-2"


def test_an_authors_mistake_with_no_value_in_this_draw_is_skipped():
    assert marked(OWN.replace("/12", "/(L - 4)"), "12").outcome == "correct"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("w*L^2/12", "q*L", "q"),
        ("w*L^2/12", "3 m", "must be a moment"),
        ("message: The ends are not fixed., ", "", "needs 'message'"),
        ("ends-fixed", "a/b", "may hold only"),
    ],
)
def test_a_fault_in_an_authors_mistake_is_told_at_its_line(old, new, cause):
    with pytest.raises(ProblemError, match=f"line 7: .*{cause}"):
        draw(OWN.replace(old, new))


REACTIONS = beam(
    PROPPED, POINT, "Ay: reaction_y(A)\n  MA: {answer: reaction_m(A), unit: N*m}\n  Cy: reaction_y(C)", more=BY_PROP
)


def hints(source=REACTIONS, **answers):
    return {name: mark.hint for name, mark in draw(source).mark(answers).items() if "equilibrium" in mark.hint}


def test_the_sum_that_fails_is_told_on_the_wrong_reaction():
    assert list(hints(Ay="15.84", Cy="6.5")) == ["Cy"]
    assert "vertical forces" in hints(Ay="15.84", Cy="6.5")["Cy"]
    assert "moments about A" in hints(Ay="13.5", Cy="6.5", MA="30000")["MA"]


def test_wrong_reactions_in_equilibrium_are_not_said_to_be_out_of_it():
    assert hints(Ay="13.5", Cy="6.53", MA="15000") == {}


def test_a_sum_needs_all_its_reactions():
    assert hints(Ay="13.5", Cy="") == {}


def test_a_sloping_roller_is_resolved():
    source = beam(
        "A: pin, C: {type: roller, angle: 60}", POINT, "Ax: reaction_x(A)\n  Ay: reaction_y(A)\n  R: reaction_n(C)"
    )
    assert "horizontal forces" in hints(source, Ax="5", Ay="12", R="16")["Ax"]


def test_the_manual_lists_every_name():
    manual = (Path(__file__).parents[2] / "docs" / "feedback.md").read_text()
    assert [name for name in KINDS if f"`{name}`" not in manual] == []
