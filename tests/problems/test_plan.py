import re
from functools import cache
from pathlib import Path

import pytest

import exercises.library
from exercises import read_template
from exercises.drawing.collisions import collisions
from exercises.language.formulas import written
from exercises.problems.keys import forms_of
from exercises.problems.working.plan import solution_of
from exercises.solutions.html import steps_html
from exercises.solutions.pdf import page_pdf
from exercises.solutions.steps import Equation, Picture, Table, Text
from tests.reference import draw_of, solver_cases, template_of

CASES = {case["id"]: case for case in solver_cases() if "error" not in case}
LIBRARY = {path.stem: path for path in sorted(Path(exercises.library.__file__).parent.glob("*/*.yaml"))}
NUMBER = re.compile(r"(-?)(?:\\frac\{)?(\d+\.?\d*)(?: \\times 10\^\{(-?\d+)\})?")
FRACTION = re.compile(r"(-?)\\frac\{(\d+)\}\{(\d+)\}")
BEAM = """
structure:
  nodes: {A: [0, 0], B: [6, 0]}
  members: {AB: {EI: 9000}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -10}]
"""


@cache
def solved(name):
    template = read_template(LIBRARY[name].read_bytes()) if name in LIBRARY else template_of(CASES[name])
    draw = draw_of(template)
    numeric = {name: answer for name, answer in draw.answers.items() if answer.kind not in ("choice", "matrix")}
    return forms_of(template.spec, numeric, draw.study, draw.scope), solution_of(template.spec, draw)


def results_in(steps):
    """Each side after an equals sign, each table cell, and the mathematics in sentences."""
    for block in (block for step in steps for block in step.blocks):
        match block:
            case Equation(terms):
                yield from re.split(r"= |\\quad", " ".join(terms))[1:]
            case Table(_, rows, foot):
                yield from (cell.strip("$") for row in (*rows, foot) for cell in row)
            case Text(markdown):
                yield from (side for maths in markdown.split("$")[1::2] for side in maths.split("= "))
                yield from re.findall(r"\b\d+\b", "".join(markdown.split("$")[::2]))


def numbers_in(results):
    for result in (result.strip() for result in results):
        if found := FRACTION.match(result):
            yield int(found[1] + found[2]) / int(found[3])
        if found := NUMBER.match(result):
            yield float(f"{found[1]}{found[2]}e{found[3] or 0}")


@pytest.mark.parametrize("name", [*CASES, *LIBRARY])
def test_the_working_arrives_at_every_key(name):
    forms, steps = solved(name)
    results = list(results_in(steps))
    for part, form in forms.items():
        if form.formula is not None and any(r.startswith(written(form.formula, "latex")) for r in results):
            continue
        assert form.number is not None, f"{part}: {form.formula}"
        assert pytest.approx(float(form.number), rel=5.1e-4, abs=0) in list(numbers_in(results)), part


@pytest.mark.parametrize("name", LIBRARY)
def test_a_library_solution_is_clean(name):
    steps = solved(name)[1]
    blocks = [block for step in steps for block in step.blocks]
    assert "<math" in steps_html(steps)
    assert [fault for block in blocks if isinstance(block, Picture) for fault in collisions(block.figure)] == []
    lines = [" ".join(block.terms) for block in blocks if isinstance(block, Equation)]
    assert [line for line in lines if re.search(r"\+ -|- -|-0(?![.\d])|(?<![\d.])1\\,x", line)] == []


def test_a_solution_prints():
    assert page_pdf("Solution", solved("king-post-beam")[1]).startswith(b"%PDF")


def last_line(parts):
    return " ".join(read_template(BEAM + parts).draw(1).solution[-1].blocks[-1].terms)


def test_an_expression_has_its_values_put_in():
    line = last_line("parts: {a: 2 * reaction_y(A) - reaction_y(B) / 3}")
    assert line.startswith(r"2 \times 37.5 - \frac{22.5}{3} = 67.5")


def test_another_unit_is_converted():
    assert last_line("parts: {a: {answer: reaction_y(B), unit: N}}") == r"22.5\ \text{kN} = 22500\ \text{N}"


def test_a_determinate_structure_is_counted_only_when_asked():
    cantilever = BEAM.replace(", B: roller", "")
    solutions = (
        read_template(f"{cantilever}parts: {{a: {ask}}}").draw(1).solution
        for ask in ("indeterminacy()", "reaction_y(A)")
    )
    assert [steps[0].heading for steps in solutions] == ["Degree of indeterminacy", "Reactions"]


PANEL = """
symbols: {P: 3, Q: 5}
structure:
  nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
  defaults: {bar: true, EA: 1000}
  members: [AB, BC, CD, AD, AC, BD]
  supports: {A: pin, B: roller}
  loads: [LOAD]
parts: {N: axial(AC)}
"""


def panel_steps(load):
    template = read_template(PANEL.replace("LOAD", load))
    return {step.heading: step.blocks for step in solution_of(template.spec, draw_of(template))}


def test_a_unit_problem_in_a_truss_is_worked_by_joints():
    blocks = panel_steps("{node: C, fx: P, fy: -Q}")["Unit problem 1"]
    lines = " ".join(term for block in blocks if isinstance(block, Equation) for term in block.terms)
    assert r"n_{\mathrm{AB}} = -\frac{4}{5}" in lines
    assert "kN" not in lines


def test_a_figure_gives_no_sense_to_a_force_of_either_sign():
    description = " ".join(panel_steps("{node: C, fx: P, fy: -Q}")["Final forces"][-1].figure.description)
    assert re.search("AC: [^;]*tension if positive;", description)
    assert re.search("BC: [^;]* compression;", description)


def test_a_misfit_in_one_of_two_crossed_bars_is_not_called_symmetric():
    one = "{member: AC, misfit: -0.005}"
    assert "Symmetry" not in panel_steps(one)
    assert "Symmetry" in panel_steps(f"{one}, {one.replace('AC', 'BD')}")


def test_values_that_are_only_read_share_one_step():
    headings = [step.heading for step in solved("king-post-beam")[1]]
    assert [heading for heading in headings if heading.startswith("Values")] == ["Values asked for"]


def test_changes_in_length_have_a_table_of_their_own():
    tables = [b for step in solved("truss-deflection-with-misfit")[1] for b in step.blocks if isinstance(b, Table)]
    assert [len(table.head) for table in tables[-2:]] == [7, 4]
