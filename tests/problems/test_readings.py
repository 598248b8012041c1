import re

import pytest

from exercises.problems.working.readings import reading_steps
from exercises.solutions.html import steps_html
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Equation, Text
from tests.reference import draw_of, solver_cases, template_of
from tests.solutions.arithmetic import agree

BEAM = {
    "nodes": {"A": [0, 0], "B": [7, 0]},
    "members": ["AB"],
    "supports": {"A": "fixed", "B": "roller"},
    "loads": [{"member": "AB", "wy": -6}],
}
WORKED = re.compile(r"(max|min)(_abs)?_(moment|shear|axial)|contraflexure|(fixed_)?end_moment|moment|shear|length")


def draw_for(*asks, **changes):
    return draw_of(template_of({"problem": {"structure": BEAM | changes}, "expect": [{"ask": ask} for ask in asks]}))


def readings(draw):
    return reading_steps(draw, Precise(draw.study.notation))


def printed(draw):
    blocks = [block for step in readings(draw) for block in step.blocks]
    return [block.markdown if isinstance(block, Text) else " ".join(block.terms) for block in blocks]


def test_each_reading_reaches_its_key():
    checked = 0
    for case in solver_cases()[::2]:
        if "error" in case or not any(WORKED.match(expect["ask"]) for expect in case["expect"]):
            continue
        draw = draw_of(template_of(case))
        text, maths = " ".join(printed(draw)), Precise(draw.study.notation)
        assert steps_html(readings(draw))
        for asked in (asked for answer in draw.answers.values() for asked in answer.quantities):
            value = asked.value(draw.study.method) if WORKED.match(asked.name) else 0
            at_an_end = asked.kind == "position" and value in [m.length for m in draw.study.structure.members]
            if value and not at_an_end:
                assert maths.number(value) in text, (case["id"], asked.name)
                checked += 1
    assert checked > 100


def test_a_peak_and_its_position_share_one_working():
    lines = printed(draw_for("max_moment_at(AB)", "max_moment(AB)"))
    assert len(lines) == 3
    assert lines[1].startswith(r"V = 26.25 - 6\,x = 0")
    assert "x = 4.375" in lines[1]
    assert agree(*lines[2].split("= ")[1:])


def test_contraflexure_is_where_the_moment_is_zero():
    assert "= 0" in printed(draw_for("contraflexure(AB)"))[1]
    assert "x = 1.75" in printed(draw_for("contraflexure(AB)"))[1]


def test_a_plain_reaction_needs_no_reading():
    assert readings(draw_for("reaction_y(B)", "reaction_m(A)")) == ()


def test_a_sloping_reaction_is_resolved():
    supports = {"A": "pin", "B": {"type": "roller", "angle": 30}}
    assert r"= 24.25 \times 0.866 = 21" in printed(draw_for("reaction_y(B)", supports=supports))[1]


@pytest.mark.parametrize("end", "AB")
@pytest.mark.parametrize(
    "load", [{"wy": -6}, {"wy": [0, -6]}, {"wy": [5, 0]}, {"at": 2, "fy": -9}, {"at": 2, "m": 11}], ids=str
)
def test_a_standard_formula_gives_the_fixed_end_moment(load, end):
    (step,) = readings(draw_for(f"fixed_end_moment(AB, {end})", loads=[{"member": "AB", **load}]))
    (line,) = [" ".join(block.terms) for block in step.blocks if isinstance(block, Equation)]
    assert agree(*line.split("= ")[2:])
