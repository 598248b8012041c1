import re
from functools import cache
from itertools import pairwise

import pytest

from exercises.analysis.bodies.equations import stages_of
from exercises.analysis.bodies.layout import layout_of
from exercises.analysis.exact import Exact
from exercises.analysis.force.method import force_method
from exercises.analysis.model import Member, Node, NodeLoad, Structure, Support
from exercises.drawing.collisions import collisions
from exercises.drawing.free_body import draw_free_body
from exercises.solutions import internal
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.html import steps_html
from exercises.solutions.internal import force_blocks
from exercises.solutions.maths import Maths
from exercises.solutions.pdf import page_pdf
from exercises.solutions.steps import Equation, Step, Table, Text
from tests.reference import drawable_cases
from tests.solutions.arithmetic import agree
from tests.structures import FIXED, PIN, exactly, random_structure

NAME = re.compile(r"\\mathrm\{\w+\}_[xy]|[MRTSNV]_\{\\mathrm\{\w+\}\}(?:\^\{\\mathrm\{\w+\}\})?")
UNTIDY = re.compile(r"\+ -|- -|(?<![\d.^{])1 \\times(?! 10)|(?<![\d.])1\\,|-0(?![.\d])|[+-] 0(?![.\d])")


@cache
def case(name):
    structure, notation = next((s, n) for found, s, n in drawable_cases() if found == name)
    return force_method(structure), Maths(notation)


def plain():
    return case("edge-load-at-hinge")[1]


@cache
def states():
    """Every kind of state, of published and random structures, that has no symbols."""
    structures = [structure for _, structure, _ in drawable_cases()[::2] if not structure.exact]
    structures += [random_structure(seed) for seed in range(40)] + [exactly(random_structure(k)) for k in range(4)]
    methods = [force_method(structure) for structure in structures if not structure.space]
    return [state for method in methods for state in (method.final, method.primary, *method.units[:1])]


def lines(blocks):
    return [" ".join(block.terms) for block in blocks if isinstance(block, Equation)]


def words(blocks):
    return " ".join(block.markdown for block in blocks if isinstance(block, Text))


@pytest.fixture
def no_diagrams(monkeypatch):
    """They take most of the time, and have tests of their own."""
    monkeypatch.setattr(internal, "_diagrams", lambda *_: [])


def test_each_equation_balances_and_uses_only_what_has_been_found():
    for state in states():
        layout = layout_of(state)
        found = set(layout.known)
        for stage in stages_of(layout):
            found.update(stage.finds)
            for balance in stage.balances:
                terms = balance.terms(layout)
                sizes = [float(force.size * arm) for force, arm in terms]
                assert sum(sizes) == pytest.approx(0, abs=1e-7 * sum(map(abs, sizes)) + 1e-9)
                assert {force.unknown for force, _ in terms} - {None} <= found
        assert {unknown for unknown in layout.unknowns if unknown.is_external} <= found


def test_the_printed_reactions_satisfy_the_printed_equations():
    checked = 0
    for state in states():
        printed = lines(reaction_blocks(state, plain(), figure=False))
        results = [
            re.findall(rf"({NAME.pattern}) = (.*?)(?:,\\quad|$)", re.split(":|Rightarrow", line)[-1])
            for line in printed
        ]
        values = dict(pair for pairs in results for pair in pairs)
        for line in printed:
            assert not UNTIDY.search(line), line
            if ":" in line:
                left, right = line.split(":")[1].split(r"\Rightarrow")[0].split(" = ")
                assert agree(NAME.sub(lambda name: f"({values[name[0]]})", left), right), line  # noqa: B023
                checked += 1
    assert checked > 500


def test_each_sum_over_a_free_body_gives_the_printed_polynomial(no_diagrams):
    checked = 0
    for state in states():
        for line in lines(force_blocks(state, plain())):
            _, *sides = line.split("= ")
            assert not UNTIDY.search(line), line
            assert all(agree(sides[0], sides[-1], x=x) for x in (0.3, 2.9)), line
            checked += len(sides) > 1
    assert checked > 500


def test_a_hinge_gives_an_equation_for_the_simpler_side():
    method, maths = case("edge-load-at-hinge")
    blocks = reaction_blocks(method.final, maths)
    assert "There is no bending moment at B. Cut at B, and take BC:" in words(blocks)
    assert any(r"5\,\mathrm{C}_y - 20 \times 2.5 = 0" in line for line in lines(blocks))


@pytest.mark.parametrize(("level", "together"), [(0, False), (1, True)])
def test_a_three_pinned_frame_needs_simultaneous_equations_only_with_feet_at_different_levels(level, together):
    A, B, C = Node("A", 0, 0), Node("B", 3, 4), Node("C", 8, level)
    members, supports = (Member("AB", A, B, 1), Member("BC", B, C, 1)), (Support("A", PIN), Support("C", PIN))
    frame = Structure((A, B, C), members, supports, (NodeLoad("B", 5, -9),), frozenset("B"))
    stages = stages_of(layout_of(force_method(frame).final))
    assert [len(stage.balances) for stage in stages] == ([2, 1, 1] if together else [1, 1, 1, 1])


def test_every_published_beam_and_frame_is_solved_by_equations_that_are_shown():
    for name, structure, _ in drawable_cases():
        if not all(member.bar for member in structure.members):
            assert all(stage.balances for stage in stages_of(layout_of(force_method(structure).final))), name


def test_a_known_redundant_is_stated_and_drawn():
    method, maths = case("edge-triangular-load-right-to-left")
    blocks = reaction_blocks(method.final, maths, method.redundants)
    assert r"\mathrm{B}_y = 10.5" in words(blocks)
    assert " = 10.5 kN" in blocks[1].figure.svg


def test_the_distance_along_a_member_is_not_called_x_when_a_symbol_is():
    A, B = Node("A", Exact.of(0), Exact.of(0)), Node("B", Exact.symbol("x", 3), Exact.of(0))
    beam = Structure(
        (A, B), (Member("AB", A, B, Exact.of(1)),), (Support("B", FIXED),), (NodeLoad("A", fy=Exact.of(-2)),)
    )
    assert lines(force_blocks(force_method(beam).final, plain()))[-1] == r"M = -2\,s"


def test_a_long_beam_gets_tables_in_place_of_working(no_diagrams):
    nodes = tuple(Node(f"N{k}", 2.0 * k, 0.0) for k in range(70))
    members = tuple(Member(a.name + b.name, a, b, 1.0) for a, b in pairwise(nodes))
    state = force_method(Structure(nodes, members, (Support("N0", FIXED),), (NodeLoad("N69", fy=-1.0),))).final
    for blocks in (reaction_blocks(state, plain()), force_blocks(state, plain())):
        assert [block.kind for block in blocks] == ["text", "table"]
        assert "138" in str(blocks[1].rows)


def test_a_space_truss_has_no_free_body():
    assert reaction_blocks(force_method(random_structure(9)).final, plain()) == []


def test_without_equations_the_end_values_are_tabulated():
    method, maths = case("edge-load-at-hinge")
    table = next(block for block in force_blocks(method.final, maths, equations=False) if isinstance(block, Table))
    assert table.rows[0] == ("AB", "A", "$24$", "$-72$")


def test_free_body_diagrams_have_no_collisions():
    for name, structure, notation in drawable_cases()[::3]:
        if not structure.space:
            assert not collisions(draw_free_body(layout_of(force_method(structure).final), notation)), name


@pytest.mark.parametrize("name", ["edge-symbolic-load-position", "hib-11-queen-post-beam", "edge-inclined-roller"])
def test_the_working_renders(name):
    method, maths = case(name)
    steps = [Step("Statics", (*reaction_blocks(method.final, maths), *force_blocks(method.final, maths)))]
    assert "<math" in steps_html(steps)
    assert page_pdf("Statics", steps).startswith(b"%PDF")
