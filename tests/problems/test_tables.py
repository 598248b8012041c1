import json

import pytest

from exercises import Variant, read_template
from exercises.commands.main import run
from exercises.marking.rules import Rules, set_tolerance
from exercises.problems.errors import ProblemError

BEAM = """
structure:
  nodes: {A: [0, 0], B: [4, 0]}
  members: {AB: {EI: 8000}}
  supports: {A: fixed}
  loads: [{node: B, fy: -6}]
parts:
"""
TABLE = """
  T:
    prompt: Complete the table
    points: 4
    unit: mm
    table:
      columns: [Along y, Turning]
      rows: {A: [reaction_y(A), reaction_m(A)], B: [uy(B), rotation(B)]}
"""
RIGHT = [[6, 24], [-16, -0.006]]  # P, PL; PL³/3EI in mm, PL²/2EI


@pytest.fixture(scope="module")
def variant():
    return Variant.from_json(json.loads(json.dumps(read_template(BEAM + TABLE).draw(1).to_json())))


@pytest.mark.parametrize("answer", [RIGHT, json.dumps(RIGHT), [["6000 N", "6*4"], ["1.6 cm down", "−0,006"]]])
def test_a_table_is_rows_of_ordinary_answers_or_that_as_text(variant, answer):
    mark = variant.mark({"T": answer})["T"]
    assert (mark.outcome, mark.score) == ("correct", 4)


def test_each_cell_earns_its_share_and_the_others_are_named(variant):
    mark = variant.mark({"T": [[6, 24], [-99, ""]]})["T"]
    assert (mark.outcome, mark.score) == ("partial", 2)
    assert mark.message == "2 of 4 cells are right. Wrong: row B, column Along y. Empty: row B, column Turning."


@pytest.mark.parametrize("answer", [None, " ", [["", None], ["", ""]]])
def test_an_empty_table_is_blank(variant, answer):
    assert variant.mark({"T": answer})["T"].outcome == "blank"


@pytest.mark.parametrize(
    "answer",
    [
        6,
        "[[6, 24]",
        [6, 24, -16, 0],
        [[6, 24], [1]],
        [[6, 24], 1],
        {"a": 1},
        [[6, 24], [[1], True]],
        "[[6, 24], [NaN, 1e999]]",
        "[" * 5000,
        "[" + " " * 100_000,
        f"[[{'9' * 5000}, 1], [1, 1]]",
    ],
    ids=lambda answer: str(answer)[:20],
)
def test_a_malformed_table_is_invalid(variant, answer):
    assert variant.mark({"T": answer})["T"].outcome == "invalid"


def test_a_cell_that_is_not_understood_reveals_nothing_of_the_others(variant):
    right, wrong = (variant.mark({"T": [[first, "??"], [1, 1]]})["T"] for first in (6, 7))
    assert right == wrong
    assert right.outcome == "invalid" and right.message.startswith("In row A, column Turning:")


def test_a_set_s_tolerance_reaches_every_cell(variant):
    rules, near = Rules(set_tolerance("relative", 10)), [[6.5, 25], [-17, -0.0065]]
    assert variant.mark({"T": near}, rules)["T"].outcome == "correct"
    assert variant.mark({"T": near})["T"].outcome != "correct"
    assert variant.accuracy("T", rules).startswith("Within 10%.")


def test_solve_prints_rows_of_values_and_units(tmp_path, capsys):
    (path := tmp_path / "table.yaml").write_text(BEAM + TABLE)
    assert run(["solve", str(path), "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)["answers"]["T"]
    assert (answer["value"], answer["unit"][1]) == (RIGHT, ["mm", "rad"])


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("{prompt: P, table: {columns: [a, b], rows: {x: [1]}}}", "one answer for each column"),
        ("{table: {columns: [a], rows: {x: 1}}}", "needs a `prompt`"),
        ("{prompt: P, answer: 1, table: {columns: [a], rows: {x: 1}}}", "no `answer`"),
        ("{prompt: P, table: {columns: [a], rows: {x: load_vector()}}}", "no choice or matrix"),
        ("{answer: load_vector(), unit: mm}", "no cell"),
        ("{answer: load_vector(), follows: 1}", "no meaning"),
        ("2 * load_vector()", "whole answer"),
    ],
)
def test_an_author_s_mistake_is_explained(part, cause):
    with pytest.raises(ProblemError, match=cause):
        read_template(f"{BEAM}  T: {part}").draw(1)
