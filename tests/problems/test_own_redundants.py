import json
import re
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise
from pathlib import Path

import numpy as np
import pytest

import exercises.library
from exercises import Variant, read_template
from exercises.analysis.classification import classify_by_stiffness
from exercises.analysis.effects import Internal, Reaction
from exercises.analysis.force.released import release
from exercises.analysis.stiffness import solve_derived
from exercises.commands.main import run
from exercises.drawing.collisions import collisions
from exercises.problems.draws import find_draw
from exercises.problems.errors import ProblemError
from exercises.solutions.html import steps_html

FOLDER = Path(exercises.library.__file__).parent / "force-method"
FINAL = {"beam": ("MB", "BC", "moment"), "frame": ("MC", "CD", "moment"), "truss": ("BE", "BE", "axial")}
HINGES = ["reaction_m(A)", "moment(BC, 0)"]
PROPPED = """
parameters: {L: 6, R: 3*10*L/8}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: {AB: {EI: 9000}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -10}]
redundants: student
parts:
  choice: redundants()
  gap: {answer: delta(1), unit: mm}
  X: redundant(1)
  By: reaction_y(B)
"""


@cache
def library(kind):
    template = read_template((FOLDER / f"own-redundants-{kind}.yaml").read_bytes())
    variant = Variant.from_json(json.loads(json.dumps(template.draw(1, solution=False, feedback=False).to_json())))
    return variant, find_draw(template.spec, template.units, 1).study.structure


def question(variant, name):
    return next(part.question for part in variant.parts if part.question.name == name)


def outcomes(variant, **answers):
    return {name: mark.outcome for name, mark in variant.mark(answers).items() if name in answers}


def effect(value):
    name, where, s = re.fullmatch(r"(\w+)\((\w+)(?:, ([\d.]+))?\)", value).groups()
    return Reaction(where, name[-1]) if name.startswith("reaction") else Internal(where, name, float(s or 0))


def work(first, second):
    """Virtual work, by Gauss's rule on the stiffness method's solutions of the released structure."""
    total = 0
    for member in first.structure.members:
        action, rigidity = ("axial", member.EA) if member.bar else ("moment", member.EI)
        m, M = first.field(member.name, action), second.field(member.name, action)
        for a, b in pairwise(sorted({*m.breaks, *M.breaks})):
            for x, weight in zip(*np.polynomial.legendre.leggauss(2), strict=True):
                s = (a + b + x * (b - a)) / 2
                total += m.at(s) * M.at(s) * weight * (b - a) / 2 / rigidity
    return total


def worked(kind, structure, effects):
    released = release(structure, effects)
    primary = solve_derived(released.carrying(structure.loads))
    units = [solve_derived(replace(released.structure, loads=released.unit_loads(each))) for each in effects]
    D, f = [work(unit, primary) for unit in units], [[work(one, other) for other in units] for one in units]
    X = np.linalg.solve(f, np.negative(D))
    name, member, action = FINAL[kind]
    piece = released.pieces[member][0].member.name
    final = np.dot([1, *X], [state.field(piece, action).at(0) for state in (primary, *units)])
    values = {"D10": D[0], "D20": D[1], "f11": f[0][0], "f12": f[0][1], "f22": f[1][1], "X1": X[0], "X2": X[1]}
    return {name: f"{round(value, 7):.5g}" for name, value in (values | {name: final, "degree": 2}).items()}


@pytest.mark.parametrize("kind", FINAL)
def test_every_valid_pair_earns_full_marks_and_every_other_is_explained(kind):
    variant, structure = library(kind)
    valid = invalid = 0
    for choice in combinations([each.value for each in question(variant, "choice").releases], 2):
        effects, answer = [effect(value) for value in choice], {"choice": list(choice)}
        if classify_by_stiffness(release(structure, effects).structure) == "determinate":
            marks = variant.mark({"choice": answer, **worked(kind, structure, effects)})
            assert {name: mark for name, mark in marks.items() if mark.outcome != "correct"} == {}, choice
            valid += 1
        else:
            mark = variant.mark({"choice": answer})["choice"]
            assert mark.outcome == "incorrect" and re.search("mechanism: .* can move", mark.message), choice
            assert 'data-ink="mechanism"' in variant.choice_figure(answer).svg
            invalid += 1
    assert valid > 10 and invalid > 5


@pytest.mark.parametrize("kind", FINAL)
def test_too_few_and_too_many_are_explained(kind):
    variant, _ = library(kind)
    values = [each.value for each in question(variant, "choice").releases]
    for value in values:
        assert re.search("still indeterminate|mechanism", variant.mark({"choice": [value]})["choice"].message)
    for three in zip(values, values[1:], values[2:], strict=False):
        assert re.search("too many .* can move", variant.mark({"choice": three})["choice"].message)


@pytest.mark.parametrize("kind", FINAL)
def test_releases_lie_apart_inside_the_figure(kind):
    variant, _ = library(kind)
    left, top, width, height = map(float, re.search(r'viewBox="([^"]+)"', variant.figure.svg)[1].split())
    places = [complex(each.x, each.y) for each in question(variant, "choice").releases]
    assert all(left < z.real < left + width and top < z.imag < top + height for z in places)
    assert min(abs(a - b) for a, b in combinations(places, 2)) > 20


@pytest.mark.parametrize(
    ("choice", "reason"),
    [
        (["reaction_y(B)"], "still indeterminate"),
        (["reaction_y(C)", "moment(BC, 0)"], "node C can move"),
        (["moment(BC, 1)", "moment(BC, 2)"], "member BC can move"),
        (["moment(AB, length(AB))", "moment(BC, 0)"], "joint B can spin"),
        (["reaction_y(B)", "reaction_y(B)"], "not a redundant"),
        (["reaction_y(B)", "reaction_x(C)"], "does not hold that way"),
    ],
)
def test_a_wrong_choice_has_its_reason(choice, reason):
    variant, _ = library("beam")
    mark = variant.mark({"choice": choice})["choice"]
    assert mark.outcome == "incorrect" and reason in mark.message
    with pytest.raises(ProblemError, match=reason):
        variant.following(choice)


@pytest.mark.parametrize(
    "answer",
    [
        '{"choice": [',
        {"choice": "reaction_y(B)"},
        {"other": []},
        7,
        [None],
        ["uy(B)"],
        ["reaction_y(Z)"],
        ["moment(AB, 7)"],
        ["moment(AB, 1/0)"],
        ["moment(AB, 9^9^9)"],
        ["moment(AB)"],
        ["reaction_y(B)\0"],
        ["reaction_y(B)"] * 31,
        ["moment(AB, 1" + " " * 100 + ")"],
        "[" * 5000,
    ],
    ids=lambda answer: ascii(answer)[:30],
)
def test_what_cannot_be_read_is_invalid(answer):
    variant = read_template(PROPPED).draw(1)
    assert outcomes(variant, choice=answer) == {"choice": "invalid"}
    assert variant.choice_figure(answer) is None


@pytest.mark.parametrize("position", ["reaction_y(B)/10", "R/10"])
def test_a_position_cannot_fetch_a_key(position):
    assert outcomes(read_template(PROPPED).draw(1), choice=[f"moment(AB, {position})"]) == {"choice": "invalid"}


@pytest.mark.parametrize("force", ["moment(AB, 2)", "moment(AB, L/3)", "moment(AB, 2000 mm)"])
def test_a_force_that_is_not_offered_may_be_chosen(force):
    assert set(outcomes(read_template(PROPPED).draw(1), choice=[force], X="10").values()) == {"correct"}


@pytest.mark.parametrize("choice", [None, [], ["reaction_x(A)"], "nonsense"])
def test_with_no_valid_choice_only_the_other_parts_are_marked(choice):
    marks = read_template(PROPPED).draw(1).mark({"choice": choice, "X": "22.5", "By": "22.5"})
    assert [marks[name].outcome for name in ("gap", "X", "By")] == ["blank", "invalid", "correct"]


def test_a_bar_cannot_take_a_hinge():
    assert "only axial force" in library("truss")[0].mark({"choice": ["moment(AE, 1)"]})["choice"].message


def test_an_answer_is_echoed_only_in_the_unit_of_the_students_choice():
    variant = read_template(PROPPED).draw(1)
    assert variant.echo("X", "45").text == ""
    assert "kN·m" in variant.following(["reaction_m(A)"]).echo("X", "45").text


def test_the_authors_unit_is_kept_where_it_fits():
    variant = read_template(PROPPED).draw(1)
    assert question(variant.following(["reaction_y(B)"]), "gap").unit == "mm"
    assert question(variant.following(["reaction_m(A)"]), "gap").unit == "rad"


def test_a_table_and_a_diagram_follow_the_choice():
    table = '{prompt: Steps, unit: mm, table: {columns: [a, b], rows: {one: [delta(1), "flexibility(1, 1)"]}}}'
    variant = read_template(f"{PROPPED}  T: {table}\n  M: moment_diagram()").draw(1)
    drawn = variant.parts[-1].answer
    assert set(outcomes(variant, choice=["reaction_m(A)"], T=[["-0.01", "1/4500"]], M=drawn).values()) == {"correct"}


def test_nothing_that_is_set_names_the_automatic_choice():
    variant, _ = library("beam")
    questions = [question(variant, name) for name in ("D10", "f12", "X1")]
    shown = " ".join([variant.statement.markdown, *(q.prompt.markdown + q.sign + q.unit for q in questions)])
    assert not re.search("reaction|displacement|Upwards|kN|m³", shown)


def test_the_prompts_and_the_solution_follow_the_choice():
    variant, _ = library("beam")
    keyed = variant.following({"choice": HINGES})
    assert "reaction moment at A" in question(keyed, "X1").prompt.markdown
    assert question(keyed, "X1").unit == "kN·m"
    assert "is the bending moment in BC at B" in steps_html(keyed.solution)
    assert (keyed.parameters, keyed.statement, keyed.figure) == (variant.parameters, variant.statement, variant.figure)
    assert collisions(variant.choice_figure(HINGES)) == []


def test_a_stored_variant_marks_its_own_choice_and_any_other():
    stored = Variant.from_json(read_template(PROPPED).draw(1).following(["reaction_m(A)"]).to_json())
    assert outcomes(stored, choice=["reaction_m(A)"], X="45")["X"] == "correct"
    assert outcomes(stored, choice=["reaction_y(B)"], X="45")["X"] == "incorrect"


def test_an_error_is_carried_along_the_students_path():
    marks = read_template(PROPPED).draw(1).mark({"choice": ["reaction_m(A)"], "gap": "-0.012", "X": "54", "By": "21"})
    assert marks["gap"].outcome == "incorrect"
    assert marks["X"].carried == ("gap",) and marks["By"].carried


def test_requirements_are_not_applied_again():
    variant = read_template(PROPPED + "require: redundant(1) < 30").draw(1)
    assert outcomes(variant, choice=["reaction_m(A)"], X="45")["X"] == "correct"


@pytest.mark.parametrize("axial", [[], ["reaction_x(B)"], ["axial(AB)"]])
def test_an_idle_axial_redundant_may_be_named_or_left_out(axial):
    variant = read_template(PROPPED.replace("B: roller", "B: pin") + "  count: redundant_count()").draw(1)
    assert set(outcomes(variant, choice=["reaction_m(A)", *axial], X="45", count="1").values()) == {"correct"}


def test_a_redundant_that_the_choice_leaves_idle_still_has_its_parts():
    sloping = PROPPED.replace("B: roller", "B: pin").replace("[L, 0]", "[4.8, 3.6]").replace("wy", "wn")
    variant = read_template(sloping + "  X2: redundant(2)").draw(1)
    assert set(outcomes(variant, choice=["reaction_m(A)"], X="45", X2="0").values()) == {"correct"}


def test_a_symbolic_problem_follows_the_choice():
    source = PROPPED.replace("parameters: {L: 6, R: 3*10*L/8}", "symbols: [L, w]").replace("-10", "-w")
    variant = read_template(source.replace("{AB: {EI: 9000}}", "[AB]").replace(", unit: mm", "")).draw(1)
    middle = question(variant, "choice").releases[-1].value
    assert set(outcomes(variant, choice=[middle], X="wL^2/16").values()) == {"correct"}
    assert "can move" in variant.mark({"choice": ["reaction_x(A)"]})["choice"].message


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("redundants: student", "", "needs `redundants: student`"),
        ("  choice: redundants()\n", "", "exactly one part"),
        ("  choice:", "  early: delta(1)\n  choice:", "must come after"),
    ],
)
def test_a_file_must_ask_for_the_choice_first(old, new, cause):
    with pytest.raises(ProblemError, match=cause):
        read_template(PROPPED.replace(old, new)).draw(1)


def test_the_commands_show_the_automatic_choice_and_mark_another(tmp_path, capsys):
    problem, lines = tmp_path / "a.yaml", tmp_path / "a.jsonl"
    problem.write_text(PROPPED)
    lines.write_text('{"choice": ["reaction_m(A)"], "gap": "-0.01", "X": "45", "By": "22.5"}')
    run(["solve", str(problem), "--json"])
    run(["mark", str(problem), str(lines)])
    solved, marked = map(json.loads, capsys.readouterr().out.splitlines())
    assert solved["answers"]["choice"]["value"] == ["reaction_y(B)"]
    assert marked["score"] == marked["out_of"] == 4
