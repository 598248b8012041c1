import json
import re
from dataclasses import replace

import pytest

from exercises import read_template
from exercises.analysis.force.method import force_method
from exercises.analysis.model import DistributedLoad, PointLoad
from exercises.analysis.stiffness import solve
from exercises.analysis.trusses.balance import About
from exercises.analysis.trusses.working import TRUSS_METHODS, work_truss
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.solutions.html import steps_html
from exercises.solutions.maths import Maths
from exercises.solutions.pdf import page_pdf
from exercises.solutions.steps import Equation, Picture, Step, Table, Text
from exercises.solutions.trusses import bar_blocks, bar_table, needs_reactions
from tests.reference import draw_of
from tests.solutions import trusses
from tests.solutions.trusses import NOTATION, all_trusses, row, truss
from tests.structures import PIN, ROLLER

EVERY_TRUSS = pytest.mark.parametrize("case", all_trusses(), ids=lambda case: case[0])
SYMBOL = r"(?:[NtRT]_\{\\mathrm\{\w+\}\}|(?:\w|\\mathrm\{\w+\})_\{[xyz]\})"
NUMBER = r"[\d.]+(?: ?\\times ?10\^\{-?\d+\})?"
SYMBOLIC = {
    "symbols": {"a": 4, "h": 3, "P": 10, "Q": 4},
    "structure": {
        "nodes": {"A": [0, 0], "B": ["a", 0], "C": ["2*a", 0], "D": ["a", "h"]},
        "defaults": {"bar": True},
        "members": ["AB", "BC", "AD", "CD", "BD"],
        "supports": {"A": "pin", "C": "roller"},
        "loads": [{"node": "B", "fy": "-P"}, {"node": "D", "fx": "Q"}],
    },
    "parts": {"AB": "axial(AB)"},
}


def working_of(structure, wanted=(), method=None):
    return work_truss(force_method(structure).final, (), wanted, method)


def blocks_of(structure, wanted=(), method=None):
    return bar_blocks(force_method(structure).final, Maths(NOTATION), (), wanted, method)


def words(blocks):
    return " ".join(block.markdown for block in blocks if isinstance(block, Text))


def assert_sound(working, wanted):
    """Each equation holds, and uses only what is known by then; in the end every wanted bar is known."""
    known = {*working.given, *(bar for idle in working.idle for bar in idle.bars)}
    for solving in (solving for stage in working.stages for solving in stage.solvings):
        assert len(solving.balances) == len(solving.found)
        known |= {force.unknown for force in solving.found}
        for balance in solving.balances:
            terms = [float(share * force.value / force.length) for force, share in balance.terms]
            assert balance.unknowns <= known
            assert abs(sum(terms)) <= 1e-9 * sum(map(abs, terms))
    assert known >= set(wanted)


def number(latex):
    return float(re.sub(r" ?\\times ?10\^\{(-?\d+)\}", r"e\1", latex))


def term_value(term, results):
    """As on a calculator."""
    term = re.sub(SYMBOL, lambda symbol: f"({results[symbol[0]]})", term)
    value = (-1) ** len(re.findall(r"(?<!\^\{)-", term))
    for below in re.findall(rf"\}}\{{({NUMBER})\}}", term):
        value /= number(below) ** 2
    for each in re.findall(NUMBER, term):
        value *= number(each)
    return value


@EVERY_TRUSS
@pytest.mark.parametrize("method", ["joints", "sections"])
def test_the_route_is_sound_in_every_state(case, method):
    solved = case[1]
    released, bars = solved.redundants + solved.omitted, list(solved.structure.member)
    for state in (solved.final, solved.primary, *solved.units[:1]):
        for wanted in ((), bars[len(bars) // 2 :][:1]):
            assert_sound(work_truss(state, released, wanted, method), wanted or bars)


@pytest.mark.parametrize(("case", "method"), [(c, TRUSS_METHODS[k % 3]) for k, c in enumerate(all_trusses())])
def test_the_printed_sums_work_on_a_calculator_and_the_page_is_clean(case, method):
    _, solved, notation = case
    blocks = bar_blocks(solved.final, Maths(notation), solved.redundants + solved.omitted, (), method)
    lines = [block.terms for block in blocks if isinstance(block, Equation)]
    results = dict(re.findall(rf"({SYMBOL}) = (-?{NUMBER})", " ".join(map(" ".join, lines))))
    sums = [[term for term in line[1:] if "Rightarrow" not in term] for line in lines if "Sigma" in line[0]]
    assert sums
    for terms in sums:
        values = [term_value(term.removesuffix(" = 0"), results) for term in terms]
        assert abs(sum(values)) <= 1e-3 * sum(map(abs, values)), terms
    assert "<math" in steps_html([Step("", tuple(blocks))])
    assert not [fault for block in blocks if isinstance(block, Picture) for fault in collisions(block.figure)]


@pytest.mark.parametrize("structure", trusses.SAMPLES.values(), ids=trusses.SAMPLES)
def test_the_table_agrees_with_direct_stiffness(structure):
    solution = solve(structure)
    for bar, force, sense in bar_table(force_method(structure).final, Maths(NOTATION)).rows:
        expected = solution.field(bar, "axial").at(0)
        assert number(force.strip("$")) == pytest.approx(expected, rel=6e-4, abs=1e-9)
        assert sense == ("tension" if expected > 1e-9 else "compression" if expected < -1e-9 else "no force")


def test_zero_force_members_are_found_as_others_fall_away():
    idle = working_of(trusses.PRATT).idle
    assert {bar for each in idle for bar in each.bars} == {"BH", "FL", "DJ"}
    rafters = {"F": (4, 2), "G": (8, 4), "H": (12, 2)}
    roof = truss(
        row("ABCDE", 0) | rafters, "AB BC CD DE AF FG GH HE BF CG DH FC HC", {"A": PIN, "E": ROLLER}, G=(0, -9)
    )
    assert [each.bars for each in working_of(roof).idle] == [("BF",), ("DH",), ("FC",), ("HC",), ("CG",)]


def test_a_bar_that_only_turns_out_to_be_zero_is_said_to_be():
    level = replace(trusses.PRATT, loads=tuple(replace(trusses.PRATT.loads[0], node=node) for node in "CE"))
    assert "turn out to carry no force" in words(blocks_of(level))


def test_joints_stop_once_the_wanted_bars_are_known():
    assert [stage.body for stage in working_of(trusses.PRATT, ["LG"]).stages] == [("G",)]


def test_bars_deep_in_a_truss_are_found_from_one_cut():
    (stage,) = working_of(trusses.PRATT, ["IJ", "ID", "CD"]).stages
    pivots = {each.way.point.name for each in stage.balances if isinstance(each.way, About)}
    assert (stage.found, pivots) == ({"IJ", "ID", "CD"}, {"D", "I"})


def test_a_k_truss_is_cut_through_four_bars():
    (stage,) = working_of(trusses.K_TRUSS, ["EF"], "sections").stages
    assert len(stage.body) > 1 and stage.found == {"EF"}


def test_a_bar_that_no_cut_isolates_is_found_at_a_joint():
    assert working_of(trusses.ROOF, ["FG", "CG"], "sections").stages[-1].body == ("G",)


def test_a_compound_truss_starts_with_a_section_and_a_complex_one_is_solved_at_once():
    assert len(working_of(trusses.COMPOUND).stages[0].body) == 3
    assert [stage.body for stage in working_of(trusses.COMPLEX).stages] == [()]


def test_only_a_truss_with_no_free_end_needs_its_reactions_first():
    assert needs_reactions(trusses.PRATT)
    assert not needs_reactions(trusses.CANTILEVER)


def test_a_three_pinned_truss_finds_its_own_reactions():
    working = working_of(trusses.ARCH)
    assert {unknown for stage in working.stages for unknown in stage.found} >= set(working.truss.restraints)


def test_loads_on_a_bar_are_passed_to_its_joints():
    loads = (DistributedLoad("AF", "y", -3, -5, 0, 5), PointLoad("GH", 1, 4, -7))
    loaded = replace(trusses.ROOF, loads=loads)
    assert_sound(working_of(loaded), loaded.member)
    assert "varies along the bar" in steps_html([Step("", tuple(blocks_of(loaded)))])


def test_a_large_truss_gets_a_table_unless_few_bars_are_wanted():
    low, high = "ABCDEFGHIJKLM", "abcdefghijklm"
    bars = [a + b for first, second in ((low, low[1:]), (high, high[1:]), (low, high), (low, high[1:]))
            for a, b in zip(first, second, strict=False)]  # fmt: skip
    large = truss(row(low, 0) | row(high, 3), " ".join(bars), {"A": PIN, "M": ROLLER}, G=(0, -10))
    assert [type(block) for block in blocks_of(large)] == [Text, Table, Picture]
    assert "Section through" in words(blocks_of(large, ["FG"]))


def test_a_large_space_truss_still_gives_its_reactions():
    names = "ABCDEFGHIJKLMNOPQRS"
    places = {name: (4 * (k % 3 == 1), k, 3 * (k % 3 == 2)) for k, name in enumerate(names)}
    bars = " ".join(other + name for k, name in enumerate(names) if k > 2 for other in names[k - 3 : k])
    mast = replace(truss(places, bars, dict.fromkeys("ABC", frozenset("xyz")), S=(5, -10)), space=True)
    assert sum(number(row[2].strip("$")) for row in blocks_of(mast)[2].rows) == pytest.approx(10, rel=1e-3)


@pytest.mark.parametrize("method", TRUSS_METHODS)
def test_symbolic_geometry_prints_and_claims_no_sense_that_the_symbols_leave_open(method):
    study = draw_of(read_template(json.dumps(SYMBOLIC))).study
    assert_sound(work_truss(study.method.final, method=method), study.structure.member)
    blocks = bar_blocks(study.method.final, Maths(study.notation), method=method)
    senses = {row[0]: row[-1] for row in blocks[-2].rows}
    assert (senses["BD"], senses["CD"], senses["AD"]) == ("tension", "compression", "tension if positive")
    assert page_pdf("Truss", [Step("Bar forces", tuple(blocks))]).startswith(b"%PDF")


@pytest.mark.parametrize(
    ("structure", "reason"),
    [
        ("{nodes: {A: [0, 0], B: [4, 0]}, members: [AB], supports: {A: fixed}}", "member AB is not a bar"),
        ("{nodes: {A: [0, 0, 0], B: [4, 0, 1]}, members: [AB], supports: {A: pin, B: pin}}", "for plane trusses"),
    ],
)
def test_a_method_that_does_not_suit_the_structure_is_refused(structure, reason):
    with pytest.raises(ProblemError, match=reason):
        read_template(f"method: sections\nstructure: {structure}\nparts: {{N: axial(AB)}}").draw(1)
