import numpy as np
import pytest

from exercises import read_template
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.solutions.html import steps_html
from tests.reference import solver_cases, template_of

FRAME = """
method: stiffness
structure:
  nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}
  members: {AB: {EI: EI}, BC: {EI: 2*EI}}
  supports: {A: fixed, C: roller}
  loads: [{member: BC, wy: -10}, {node: B, fx: 15}]
parts:
"""
STEPS = "{K: structure_matrix(), F: load_vector(), d: displacement_vector(), M: 'end_force(AB, A, moment)'}"
# Column: 12/4³, 6/4², 4/4. Beam: 4·2/6, 2·2/6. Fixed-end moments 10·6²/12 = 30, reversed in F.
K, F = [[3 / 16, 3 / 8, 0], [3 / 8, 7 / 3, 2 / 3], [0, 2 / 3, 4 / 3]], [15, -30, 30]
CASES = [case for case in solver_cases() if case["topic"] == "stiffness"]


def worked_from(matrix, loads):
    d = np.linalg.solve(matrix, loads).tolist()
    return {"K": matrix, "F": loads, "d": d, "M": 3 / 8 * d[0] + d[1] / 2}


@pytest.fixture(scope="module")
def frame():
    return read_template(f"{FRAME} {STEPS}").draw(1)


def test_the_paper_working_earns_full_marks(frame):
    assert {mark.outcome for mark in frame.mark(worked_from(K, F)).values()} == {"correct"}


def test_a_wrong_cell_is_carried_to_the_displacements_and_on_to_the_forces(frame):
    marks = frame.mark(worked_from([K[0], [3 / 8, 3, 2 / 3], K[2]], F))
    assert marks["K"].score == pytest.approx(8 / 9)
    assert "Wrong: row 2, column 2." in marks["K"].message
    assert (marks["d"].score, marks["d"].carried) == (0.5, ("K",))
    assert (marks["M"].score, marks["M"].carried) == (0.5, ("d",))


def test_a_wrong_element_is_carried_into_the_structure_s_matrix():
    variant = read_template(FRAME + " {k: 'element_stiffness(AB, 4, 4)', K: 'structure_stiffness(2, 2)'}").draw(1)
    assert variant.mark({"k": 2, "K": 2 + 4 / 3})["K"].carried == ("k",)
    assert variant.mark({"K": variant.parts[1].answer})["K"].outcome == "correct"


def test_the_statement_and_the_figure_number_the_freedoms(frame):
    assert "$d_{1}$, the horizontal displacement of B; $d_{2}$, the rotation of B" in frame.statement.markdown
    assert "3, the rotation of C" in frame.figure.description[-1]
    assert collisions(frame.figure) == []


def test_cells_may_be_formulas():
    source = FRAME.replace("[0, 4]", "[0, L]").replace("[6, 4]", "[L, L]")
    variant = read_template(f"symbols: [L, EI]{source} {{K: structure_matrix(), d: displacement_vector()}}").draw(1)
    rows = [["12EI/L^3", "6EI/L^2", 0], ["6EI/L^2", "12EI/L", "4EI/L"], [0, "4EI/L", "8EI/L"]]
    marks = variant.mark({"K": rows, "d": variant.parts[1].answer})
    assert [mark.outcome for mark in marks.values()] == ["correct", "correct"]


def test_axial_stiffness_does_not_loosen_the_terms_from_bending():
    source = FRAME.replace("EI: EI", "EI: 6400, EA: 4e6").replace("2*EI", "9000")
    variant = read_template(source + " {a: 'element_stiffness(AB, 1, 1)', b: 'element_stiffness(AB, 2, 2)'}").draw(1)
    assert [variant.mark({"b": answer})["b"].outcome for answer in (1220, 1300)] == ["correct", "incorrect"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_published_example_has_a_clean_figure_and_a_solution_by_stiffness(case):
    variant = template_of({**case, "problem": {**case["problem"], "method": "stiffness"}}).draw(1, feedback=False)
    assert collisions(variant.figure) == []
    assert "Member end forces" in steps_html(variant.solution)
    assert not any("unit" in step.heading.lower() for step in variant.solution)


@pytest.mark.parametrize(
    ("answer", "cause"), [("dof_load(4)", "among the 3 degrees"), ("end_force(AB, C, shear)", "not an end")]
)
def test_an_entry_that_does_not_exist_is_refused(answer, cause):
    with pytest.raises(ProblemError, match=cause):
        read_template(f"{FRAME}  x: {answer}").draw(1)


def test_wrong_cells_are_named_row_by_row(frame):
    message = frame.mark({"K": [[9, 9, 9], [9, 9, 2 / 3], K[2]]})["K"].message
    assert message == "4 of 9 cells are right. Wrong: all of row 1; row 2, columns 1 and 2."
