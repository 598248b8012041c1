from pathlib import Path

import pytest

from exercises import library, read_template
from exercises.problems.errors import ProblemError
from exercises.problems.paper import paper_steps
from exercises.problems.variant import Variant

BEAM = """structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0]}
  members: [AB, BC]
  supports: %s
  hinges: %s
  loads: [{node: B, fy: -10}]
"""
TRUSS = """structure:
  nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
  defaults: {bar: true}
  members: [AB, BC, AD, CD, BD]
  supports: {A: pin, C: roller}
  loads: [{node: D, fx: H, fy: -P}]
"""
NUMBERS = "parameters: {P: 10, H: 0}\n"
OWN = "parameters: {x: {from: 1, to: 4}}\nparts:\n  q:\n    prompt: Which?\n"


def draw(source, seed=0):
    return read_template(source).draw(seed)


def working(variant):
    return " ".join(getattr(block, "markdown", "") for step in variant.solution for block in step.blocks)


def right_labels(variant):
    (part,) = variant.parts
    return {option.label.markdown[4:] for option in part.question.options if option.value in part.key.choice.right}


@pytest.mark.parametrize("length", ["parameters: {L: 3}\n", "symbols: [L]\n"])
@pytest.mark.parametrize(
    ("supports", "hinges", "verdict"),
    [
        ("{A: pin, C: roller}", "[]", "determinate"),
        ("{A: fixed, C: roller}", "[B]", "determinate"),
        ("{A: pin, C: pin}", "[]", "indeterminate"),
        ("{A: pin, C: pin}", "[B]", "unstable"),
        ("{}", "[]", "unstable"),
        ("{A: roller, B: roller, C: roller}", "[]", "unstable"),
    ],
)
def test_a_structure_is_classified_by_its_rank_and_not_its_count(length, supports, hinges, verdict):
    variant = draw(length + BEAM % (supports, hinges) + "parts: {kind: classification()}")
    assert variant.parts[0].key.choice.right == (verdict,)
    assert variant.figure and f"**{verdict}**" in working(variant)
    assert ("can move freely" in working(variant)) == (verdict == "unstable")


@pytest.mark.parametrize("length", ["parameters: {L: 3}\n", "symbols: [L]\n"])
def test_a_mechanism_is_refused_when_its_forces_are_needed(length):
    with pytest.raises(ProblemError, match="mechanism: node B can move freely along y"):
        draw(length + BEAM % ("{A: pin, C: pin}", "[B]") + "parts: {kind: classification(), Ay: reaction_y(A)}")


def test_a_requirement_can_pass_over_mechanisms():
    start = "parameters: {L: 3, t: {choose: [0, 90]}}\nrequire: is_stable()\n"
    source = start + BEAM % ("{A: pin, C: {type: roller, angle: t}}", "[]") + "parts: {Ay: reaction_y(A)}"
    assert {draw(source, seed).parameters["t"] for seed in range(6)} == {0}


def test_the_bundled_truss_has_every_outcome():
    template = read_template((Path(library.__file__).parent / "trusses/classify-a-truss.yaml").read_text("utf-8"))
    answers = {tuple(part.answer for part in template.draw(seed, figure=False).parts) for seed in range(40)}
    assert answers >= {("0", "determinate"), ("1", "indeterminate"), ("0", "unstable")}


@pytest.mark.parametrize("values", [NUMBERS, "symbols: [P]\nparameters: {H: 0}\n"])
def test_idle_bars_and_senses_come_from_the_forces(values):
    parts = "{all: zero_force_members(), some: 'zero_force_members(AB, CD)', t: axial_state(AB), c: axial_state(AD)}"
    variant = Variant.from_json(draw(f"{values}{TRUSS}parts: {parts}").to_json())
    marks = variant.mark({"all": "db", "some": "none", "t": "Tension", "c": "(C)"})
    assert {mark.outcome for mark in marks.values()} == {"correct"}
    assert [option.value for option in variant.parts[1].question.options] == ["AB", "CD", "none"]
    assert "**BD** carries no force" in working(variant)


def test_a_sense_that_depends_on_the_size_of_a_load_is_refused():
    with pytest.raises(ProblemError, match="depends on the size of"):
        draw(f"symbols: [P, H]\n{TRUSS}parts: {{q: axial_state(AD)}}")


def test_a_choice_cannot_be_calculated_with():
    with pytest.raises(ProblemError, match="line 8: axial_state is a choice"):
        draw(f"{NUMBERS}{TRUSS}parts: {{q: axial_state(AD) + 1}}")


def test_an_authors_names_and_order_do_not_reach_the_student():
    source = (
        OWN + "    options: {correct: '{{ x }} m', wrong: '{{ 2*x }} m', worse: '{{ 3*x }} m'}\n    answer: correct"
    )
    variants = [draw(source, seed) for seed in range(15)]
    assert {variant.parts[0].key.choice.right for variant in variants} == {("a",), ("b",), ("c",)}
    assert all(right_labels(variant) == {f"{variant.parameters['x']} m"} for variant in variants)
    assert variants[0].mark({"q": "correct"})["q"].outcome == "invalid"


@pytest.mark.parametrize(
    ("rest", "labels"),
    [
        ("options: {p: P, q: Q, r: R}\n    multiple: true\n    answer: [p, r]", {"P", "R"}),
        ("options: {p: P, q: Q}\n    multiple: true\n    answer: none", set()),
        ("options: {p: P, q: Q}\n    answer: p if x > 9 else q", {"Q"}),
    ],
)
def test_the_right_options_may_be_named(rest, labels):
    assert right_labels(draw(f"{OWN}    {rest}")) == labels


def test_a_draw_with_no_right_option_or_two_or_with_twin_labels_is_drawn_again():
    source = OWN + "    options: {p: {label: '{{ x }}', right: x > 1}, q: {label: '3', right: x == 2}}"
    assert {draw(source, seed).parameters["x"] for seed in range(8)} == {4}


@pytest.mark.parametrize(
    ("rest", "error"),
    [
        ("options: {p: P, q: Q}\n    answer: z", "line 6: .*option 'z'"),
        ("options: {p: P, q: Q}", "line 4: say which options are right"),
        ("options: [P, Q]\n    answer: P", "needs a name and a label"),
        ("options:\n      p: P\n      q: {label: Q, right: y > 1}", "line 7: .*name 'y'"),
        ("options:\n      p: P\n      q: {label: Q, right: x + 1}", "line 7: .*needs a comparison"),
        ("options: {p: P, q: Q}\n    answer: [p, q]", "both right"),
        ("options: {p: P, q: Q}\n    answer: p\n    unit: m", "'unit' has no meaning for a choice"),
        ("answer: x\n    multiple: true", "'multiple' is for a part with its own `options`"),
        ("answer: x + 0.5\n    whole: true", "not a whole number"),
    ],
)
def test_a_fault_is_told_at_its_line(rest, error):
    with pytest.raises(ProblemError, match=error):
        draw(f"{OWN}    {rest}".replace("{from: 1, to: 4}", "2"))


def test_a_whole_number_is_asked_for_and_marked_exactly():
    variant = draw("parts: {n: {answer: 200, whole: true}}")
    assert variant.parts[0].question.accuracy == "A whole number."
    outcomes = [variant.mark({"n": typed})["n"].outcome for typed in ("200", "201", "200.5")]
    assert outcomes == ["correct", "incorrect", "invalid"]


def test_paper_lists_the_options_and_the_right_ones_text():
    variant = draw(OWN + "    options: {p: It rises, q: It sinks}\n    answer: q\n    shuffle: false")
    _, find, answers = paper_steps(variant, solution=True)
    assert "(a) It rises" in find.blocks[0].markdown
    assert answers.blocks[0].rows == (("Which?", "(b) It sinks"),)
