from itertools import combinations

import pytest

from exercises import ProblemError, Variant, read_template
from exercises.drawing.collisions import collisions
from exercises.solutions.steps import Table
from tests.problems.cast import draw

BEAM = """\
structure:
  nodes: {A: [0, 0], B: [6, 0], C: [14, 0], D: [19, 0], E: [21, 0]}
  members: [AB, BC, CD, DE]
  supports: {A: pin, B: roller, C: roller, D: roller}
"""
OVERHANGS = """\
structure:
  nodes: {A: [0, 0], B: [2, 0], M: [5, 0], C: [8, 0], D: [10, 0]}
  members: [AB, BM, MC, CD]
  supports: {B: pin, C: roller}
"""
PORTAL = """\
structure:
  nodes: {N1: [0, 0], N2: [0, 4], N3: [6, 4], N4: [6, 0], N5: [9, 4]}
  members: {left: {nodes: [N1, N2]}, beam: {nodes: [N2, N3]}, right: {nodes: [N4, N3]}, arm: {nodes: [N3, N5]}}
  supports: {N1: pin, N4: pin}
"""


def asking(ask, structure=BEAM):
    return f'{structure}parts: {{x: "{ask}"}}\n'


def key(ask, structure=BEAM):
    return draw(asking(ask, structure)).parts[0].key.choice


@pytest.mark.parametrize("quantity", ["moment(BC, 3)", "moment(BC, 0)", "reaction_y(C)", "shear(CD, 1)", "uy(E)"])
def test_the_key_is_the_worst_of_all_patterns_of_load(quantity):
    def effect(spans):
        loads = ", ".join(f"{{member: {span}, wy: -1}}" for span in spans)
        return draw(asking(quantity, f"{BEAM}  loads: [{loads}]\n")).parts[0].key.value

    patterns = [spans for count in (1, 2, 3, 4) for spans in combinations(("AB", "BC", "CD", "DE"), count)]
    worst = sorted(patterns, key=effect)
    assert (key(f"spans_for_min({quantity})").right, key(f"spans_for_max({quantity})").right) == (worst[0], worst[-1])


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [
        (["AB"], "correct"),
        (["AB", "BC"], "correct"),
        ('["BA", "span BC"]', "correct"),
        (["BC"], "incorrect"),
        (["AB", "BC", "CD"], "incorrect"),
        ("none", "incorrect"),
        ('["AB"', "invalid"),
        ("[" * 20_000, "invalid"),
        ({"AB": True}, "invalid"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_span_that_makes_no_difference_is_right_either_way(answer, outcome):
    variant = Variant.from_json(draw(asking("spans_for_max(shear(MC, 0))", OVERHANGS)).to_json())
    assert variant.mark({"x": answer})["x"].outcome == outcome


def test_no_span_may_be_the_answer():
    variant = draw(asking("spans_for_max(moment(BM, 0))", OVERHANGS))
    assert [variant.mark({"x": x})["x"].score for x in ("none", "BC, CD", "AB")] == [1, 1, 0]


def test_a_frame_needs_a_path():
    with pytest.raises(ProblemError, match="needs the path"):
        key("spans_for_max(reaction_y(N1))", PORTAL)
    choice = key("spans_for_max(reaction_y(N1))", PORTAL + "moving: {path: [beam, arm]}\n")
    assert (choice.options, choice.right) == (("N2-N3", "N3-N5"), ("N2-N3",))


def test_lengths_may_be_symbols():
    beam = "symbols: [L]\n" + BEAM.replace("[6,", "[L,").replace("14", "2*L").replace("19", "3*L").replace("21", "4*L")
    variant = read_template(asking("spans_for_min(moment(BC, 0))", beam)).draw(1)
    assert variant.parts[0].answer == "AB, BC, DE"


def test_the_figure_names_the_spans_and_the_solution_gives_their_areas():
    variant = read_template(asking("spans_for_max(moment(BM, 2))", OVERHANGS)).draw(1)
    assert all(text in variant.figure.svg for text in ("span AB", "span BC", "span CD", "2 m from B"))
    assert collisions(variant.figure) == []
    tables = [block for step in variant.solution for block in step.blocks if isinstance(block, Table)]
    [rows] = [table.rows for table in tables if table.head[0] == "Span"]
    assert [(name, area.split("\\")[0], load) for name, area, load in rows] == [
        ("AB", "$-1.333", "No"),
        ("BC", "$4", "Yes"),
        ("CD", "$-0.6667", "No"),
    ]
