import json
from functools import cache

import pytest

from exercises import read_template
from exercises.drawing.collisions import collisions
from exercises.marking.rules import Rules
from exercises.problems.errors import ProblemError
from exercises.problems.paper import paper_steps
from exercises.problems.variant import Variant
from exercises.solutions.html import steps_html
from exercises.solutions.steps import Picture
from tests.problems.test_random_problems import file_of
from tests.structures import random_structure

# By hand: Ay = 40, and the moment peaks at 51.2, 2.8 m from A.
BEAM = """
structure:
  nodes: {A: [0, 0], B: [6, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, wy: -10}, {member: AB, at: 1, fy: -12}]
parts:
"""
BOTH = BEAM + "  Ay: reaction_y(A)\n  V: shear_diagram()\n  M: moment_diagram()"
TWO_SPANS = """
structure:
  nodes: {A: [0, 0], B: [6, 0], C: [12, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, wy: -8}, {member: BC, wy: -8}]
parts:
"""


def member(points, shapes, peaks=()):
    return {
        "points": [{"s": s, "before": values[0], "after": values[-1]} for s, *values in points],
        "shapes": shapes.split(),
        "peaks": [{"s": s, "value": value} for s, value in peaks],
    }


def shear(Ay=40, shapes="straight straight"):
    return {"AB": member([(0, Ay), (1, Ay - 10, Ay - 22), (6, Ay - 72)], shapes)}


def moment(Ay=40, shapes="convex convex", peaks=None):
    s = (Ay - 12) / 10
    peaks = [(s, Ay * s - 5 * s**2 - 12 * (s - 1))] if peaks is None else peaks
    return {"AB": member([(0, 0), (1, Ay - 5), (6, 6 * Ay - 240)], shapes, peaks)}


def scaled(drawing, factor):
    flip = {"convex": "concave", "concave": "convex"} if factor < 0 else {}
    return {
        name: {
            "points": [p | {side: factor * p[side] for side in ("before", "after")} for p in own["points"]],
            "shapes": [flip.get(shape, shape) for shape in own["shapes"]],
            "peaks": [peak | {"value": factor * peak["value"]} for peak in own["peaks"]],
        }
        for name, own in drawing.items()
    }


@cache
def variant(source=BOTH, solution=False, **options):
    return Variant.from_json(read_template(source).draw(1, figure=False, solution=solution, **options).to_json())


def mark(name, answer, source=BOTH, **others):
    return variant(source).mark({name: answer, **others})[name]


@pytest.mark.parametrize("seed", [seed for seed in range(1, 19) if seed % 10 != 9])
def test_the_keys_own_diagram_earns_full_marks_and_a_mirrored_one_does_not(seed):
    structure = random_structure(seed)
    problem = json.loads(file_of(structure, []))
    problem["moving"] = {"path": [structure.members[0].name]}
    line, marked = f"influence_line(reaction_y({structure.members[0].start.name}))", 0
    line = (
        line
        if structure.members[0].start.name in structure.support
        else f"influence_line(axial({structure.members[0].name}))"
    )
    for answer in ("shear_diagram()", "moment_diagram()", "axial_diagram()", line):
        problem["parts"] = {"values": answer, "signs": {"answer": answer, "qualitative": True}}
        try:
            drawn = variant(json.dumps(problem), feedback=False)
        except ProblemError as error:
            assert any(cause in error.cause for cause in ("zero throughout", "a truss has no", "mirror image"))
            continue
        own = {part.question.name: json.loads(part.answer) for part in drawn.parts}
        assert [mark.score for mark in drawn.mark(own).values()] == [1, 1]
        assert all(mark.score < 1 for mark in drawn.mark({n: scaled(own[n], -1) for n in own}).values())
        assert drawn.mark({"values": scaled(own["values"], 0)})["values"].score == 0
        marked += 1
    assert marked


def test_diagrams_worked_by_hand_are_right():
    assert [mark("V", shear()).outcome, mark("M", json.dumps(moment())).outcome] == ["correct", "correct"]


def test_values_are_read_as_any_typed_number_is():
    typed = {"AB": member([(0, "0"), (1, "35000 N*m"), (6, "0")], "convex convex", [("2800 mm", "51,2 sagging")])}
    assert mark("M", typed).outcome == "correct"


def test_the_points_offered_are_the_same_for_shear_and_moment():
    points = [part.question.sketch.members[0].points for part in variant().parts[1:]]
    assert points[0] == points[1]
    assert [point.label for point in points[0]] == ["A", "1 m from A", "B"]


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("V", {"AB": member([(0, 40), (1, 40, 28), (6, 28)], "straight straight")}, "the shear must slope"),
        ("V", {"AB": member([(0, 40), (1, 30), (6, -32)], "straight straight")}, "jumps under a point load"),
        ("V", {"AB": member([(0, 40)], "straight")}, "still empty"),
        ("M", moment(shapes="straight convex"), "the moment is curved"),
        ("M", moment(shapes="convex concave"), "bends the wrong way"),
        ("M", moment(peaks=[]), "shear passes through zero"),
        ("M", moment(peaks=[(2.8, 51.2), (4, 60)]), "check the peaks"),
        ("M", moment(42), "pinned end is zero"),
    ],
)
def test_a_fault_costs_a_share_and_is_named_without_a_value(name, answer, words):
    marked = mark(name, answer)
    assert 0 < marked.score < 1
    assert words in marked.hint
    assert not any(map(str.isdigit, marked.hint.replace("Type 0", "")))


def test_the_moment_at_a_hinge_is_zero():
    source = TWO_SPANS.replace("{A: pin, B: roller, C: roller}", "{A: fixed, C: roller}\n  hinges: [B]")
    answer = {"BC": member([(0, 5), (6, 0)], "convex", [(3, 36)])}
    assert mark("M", answer, source + "  M: moment_diagram(BC)").hint == "In BC: the moment at a hinge is zero."


def test_a_mirrored_diagram_is_named():
    assert mark("M", scaled(moment(), -1)).mistake == "diagram-mirrored"


def test_a_peak_at_a_key_point_costs_nothing():
    assert mark("M", moment(peaks=[(1, 35), (2.8, 51.2)])).outcome == "correct"


def test_zeros_and_straight_lines_alone_earn_nothing():
    almost_nothing = {"AB": member([(0, 0), (1, 1), (6, 0)], "straight straight")}
    assert [mark("M", answer).score for answer in (almost_nothing, scaled(moment(), 0))] == [0, 0]


@pytest.mark.parametrize("answer", [None, "", {}, {"AB": member([(0, ""), (6, None)], "straight straight")}])
def test_an_empty_drawing_is_blank(answer):
    assert mark("V", answer).outcome == "blank"


@pytest.mark.parametrize(
    "answer",
    [
        "{",
        "[" * 5000,
        " " * 100_001,
        7,
        {"XY": {}},
        {"AB": []},
        {"AB": {"points": 3}},
        {"AB": {"shapes": [["convex"]]}},
        {"AB": member([(2, 5)], "")},
        {"AB": member([(0, 5), (0, 6)], "")},
        {"AB": member([(0, "five kg")], "")},
        {"AB": member([(0, float("nan"))], "")},
        {"AB": member([], "", [(7, 1)])},
        {"AB": member([], "", [(None, 1)])},
        {"AB": member([], "", [(1, 1)] * 41)},
    ],
    ids=lambda answer: str(answer)[:30],
)
def test_a_malformed_drawing_is_invalid(answer):
    assert mark("V", answer).outcome == "invalid"
    assert "answer given" not in variant().overlay("V", answer).svg


def test_extreme_values_are_only_wrong():
    answer = {"AB": member([(0, "1e30"), (1, "-1e-30"), (6, 4)], "convex concave", [(3, "1e30"), (3, 2)])}
    assert variant().mark({"Ay": 45, "V": answer, "M": answer})["M"].outcome == "partial"
    assert "answer given" in variant().overlay("M", answer).svg


def test_an_error_is_carried_from_a_reaction():
    marks = variant().mark({"Ay": 45, "V": shear(45), "M": moment(45)})
    # Of six items, two shapes are right and four ordinates earn half.
    assert (marks["V"].score, marks["V"].carried, marks["V"].hint) == (pytest.approx(4 / 6), ("Ay",), "")
    assert (marks["M"].score, marks["M"].carried) == (pytest.approx(4 / 6), ("Ay",))
    assert mark("V", shear(45), Ay=40).score == pytest.approx(2 / 6)


def test_the_rules_set_the_share_that_is_carried():
    assert variant().mark({"Ay": 45, "V": shear(45)}, Rules(carry_share=0))["V"].score == pytest.approx(2 / 6)


def test_an_error_is_carried_from_the_shear_diagram():
    marked = mark("M", moment(45), V=shear(45))
    assert (marked.score, marked.carried) == (pytest.approx(4 / 6), ("V",))


def test_an_absurd_reaction_is_not_carried():
    assert mark("V", shear(0), Ay=0).carried == ()


def test_a_rounded_reaction_costs_nothing():
    assert mark("M", moment(40.3), Ay=40.3).outcome == "correct"


def test_an_error_is_carried_from_a_redundant():
    # With By = 64 in place of 60, the end reactions are 16.
    answer = {"AB": member([(0, 16), (6, -32)], "straight"), "BC": member([(0, 32), (6, -16)], "straight")}
    marked = mark("V", answer, TWO_SPANS + "  By: reaction_y(B)\n  V: shear_diagram()", By=64)
    assert (marked.score, marked.carried) == (pytest.approx(4 / 6), ("By",))


def test_a_curve_that_crosses_its_chord_may_bulge_either_way():
    source = BEAM.replace("[{member: AB, wy: -10}, {member: AB, at: 1, fy: -12}]", "[{member: AB, wy: [-9, 9]}]")
    peaks = [(1.268, 5.196), (4.732, -5.196)]
    answers = [{"AB": member([(0, 0), (6, 0)], shape, peaks)} for shape in ("convex", "concave", "straight")]
    outcomes = [mark("M", answer, source + "  M: moment_diagram()").outcome for answer in answers]
    assert outcomes == ["correct", "correct", "partial"]


def test_an_influence_line_has_its_textbook_ordinates():
    answer = {"AB": member([(0, 0), (2, "-1/3", "2/3"), (6, 0)], "straight straight")}
    assert mark("n", answer, BEAM + "  n: influence_line(shear(AB, 2))").outcome == "correct"


def test_a_sketch_needs_only_signs_and_shapes():
    source = TWO_SPANS + "  n: {answer: influence_line(reaction_y(A)), qualitative: true}"
    answer = {"AB": member([(0, "+"), (6, 0)], "concave"), "BC": member([(0, 0), (6, 0)], "concave")}
    assert mark("n", answer, source).outcome == "correct"
    answer["BC"]["shapes"] = ["straight"]
    assert "has to bend" in mark("n", answer, source).hint


def test_symbols_need_a_qualitative_sketch():
    source = "symbols: {w: 10}" + TWO_SPANS.replace("-8", "-w")
    with pytest.raises(ProblemError, match="qualitative: true"):
        variant(source + "  M: moment_diagram()")
    answer = {"AB": member([(0, 0), (6, "-")], "convex"), "BC": member([(0, "-"), (6, 0)], "convex")}
    assert mark("M", answer, source + "  M: {answer: moment_diagram(), qualitative: true}").outcome == "correct"


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("2 * shear_diagram()", "whole answer"),
        ("axial_diagram()", "zero throughout"),
        ("{answer: shear_diagram(), unit: m}", "cannot be given in m"),
        ("{answer: shear_diagram(), whole: true}", "no meaning for a drawing"),
        ("{answer: reaction_y(A), qualitative: true}", "is for a diagram"),
        ("influence_line(max_moment())", "no influence line"),
    ],
)
def test_an_author_is_told_what_cannot_be_drawn(part, cause):
    with pytest.raises(ProblemError, match=cause):
        variant(f"{BEAM}  a: {part}")


def test_a_part_may_have_its_own_unit():
    source = BEAM + "  Ay: reaction_y(A)\n  V: {answer: shear_diagram(), unit: N}\n  M: moment_diagram()"
    assert mark("V", scaled(shear(), 1000), source).outcome == "correct"
    assert mark("V", scaled(shear(45), 1000), source, Ay=45).carried == ("Ay",)
    assert mark("M", moment(45), source, V=scaled(shear(45), 1000)).score == pytest.approx(4 / 6)


def test_the_overlay_shows_both_diagrams_on_the_side_chosen():
    figures = [variant().overlay("M", moment(45), moment_side=side) for side in ("tension", "compression")]
    assert "Drawn on the compression side" in figures[1].description[0]
    assert all('data-ink="drawing"' in figure.svg and ">51.2<" in figure.svg for figure in figures)
    assert [collisions(figure) for figure in figures] == [[], []]
    sketch = variant().parts[2].question.sketch
    assert [each.members[0].positive for each in (sketch, sketch.drawn_on("compression"))] == [(0, 1), (0, -1)]


@pytest.mark.parametrize("side", ["tension", "compression"])
def test_the_solution_shows_the_diagram_once_on_the_side_chosen(side):
    worked = variant(solution=True, moment_side=side)
    pictures = [block.figure for step in worked.solution for block in step.blocks if isinstance(block, Picture)]
    (figure,) = (figure for figure in pictures if figure.title.startswith("Bending moment"))
    assert f"Drawn on the {side} side" in figure.description[0]
    assert "a peak of 51.2" in steps_html(paper_steps(worked, solution=True))


def test_an_error_is_carried_from_the_students_own_redundant():
    source = f"redundants: student{TWO_SPANS}  own: redundants()\n  X: redundant(1)\n  V: shear_diagram()"
    answer = {"AB": member([(0, 16), (6, -32)], "straight"), "BC": member([(0, 32), (6, -16)], "straight")}
    for choice, value in (("reaction_y(B)", 64), ("moment(BC, 0)", -48)):
        marks = (
            read_template(source).draw(1, solution=False).mark({"own": {"choice": [choice]}, "X": value, "V": answer})
        )
        assert (marks["V"].score, marks["V"].carried) == (pytest.approx(4 / 6), ("X",))
