import json
import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises import read_template
from exercises.analysis.force.method import force_method
from exercises.analysis.model import DistributedLoad, Member, Node, NodeLoad, PointLoad, Structure, Support
from exercises.analysis.plastic.collapse import collapse_of
from exercises.analysis.plastic.mechanisms import combination_of, mechanisms_of
from exercises.analysis.plastic.moments import moments_of
from exercises.analysis.plastic.movement import centres_of, links_of, point_on
from exercises.analysis.stiffness import solve
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.solutions.steps import Picture, Text
from tests.reference import draw_of

PROPPED = {
    "nodes": {"A": [0, 0], "B": [8, 0]},
    "members": ["AB"],
    "supports": {"A": "fixed", "B": "roller"},
    "loads": [{"member": "AB", "wy": -10}],
}
PORTAL = {
    "nodes": {"A": [0, 0], "B": [0, 4], "C": [8, 4], "D": [8, 0]},
    "defaults": {"Mp": 100},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "fixed", "D": "fixed"},
    "loads": [{"node": "B", "fx": 40}, {"member": "BC", "at": 4, "fy": -40}],
}
PITCHED = {
    "nodes": {"A": [0, 4], "B": [3, 5.25], "C": [6, 6.5], "D": [9, 5.25], "E": [12, 4], "F": [12, 0]},
    "members": ["AB", "BC", "CD", "DE", "EF"],
    "supports": {"A": "pin", "F": "fixed"},
    "loads": [*({"node": node, "fy": -20} for node in "BCD"), {"node": "E", "fx": 10}],
}


def template(structure, *asks, **keys):
    return read_template(
        json.dumps({"structure": structure, "parts": {f"q{k}": a for k, a in enumerate(asks)}, **keys})
    )


def values(structure, *asks, **keys):
    return [float(answer.value) for answer in draw_of(template(structure, *asks, **keys)).answers.values()]


def exactly(*expected):
    return pytest.approx(expected, rel=1e-11, abs=1e-11)


def collapse(structure, **ratios):
    study = draw_of(template(structure, "indeterminacy()")).study
    return collapse_of(moments_of(study.method, {m.name: ratios.get(m.name, 1) for m in study.structure.members}))


def test_a_propped_cantilever_has_its_hinge_0_414_of_the_span_from_the_prop():
    root = math.sqrt(2)
    found = values(PROPPED, "required_Mp()", "8 - hinge_position(AB)", "beam_Mp(AB)")
    assert found == exactly(640 * (1.5 - root), 8 * (root - 1), 640 * (1.5 - root))


def test_a_portal_worked_on_paper():
    # Beam: 400 = 160λ. Sway: 400 = 160λ. Combined, with the hinge at B cancelled: 600 = 320λ.
    # The sway equation then gives M_B + 300 = 160λ = 300, and CD carries a shear of 200/4.
    asks = ("possible_hinges()", "independent_mechanisms()", "beam_factor(BC)", "sway_factor()", "collapse_factor()")
    forces = ("at_collapse(moment(BC, 0))", "at_collapse(reaction_x(D))")
    assert values(PORTAL, *asks, *forces) == exactly(5, 2, 2.5, 2.5, 1.875, 0, -50)


def test_a_combination_moves_the_hinge_under_a_distributed_load():
    # With the hinge at x, λ = 100(2 + 16/(8 - x)) / (160 + 40x), which is least where x² - 32x + 96 = 0.
    x = 16 - math.sqrt(160)
    loads = [{"node": "B", "fx": 40}, {"member": "BC", "wy": -10}]
    found = values(PORTAL | {"loads": loads}, "hinge_position(BC)", "collapse_factor()", "beam_factor(BC)")
    assert found == exactly(x, 100 * (2 + 16 / (8 - x)) / (160 + 40 * x), 2.5)


def test_a_pitched_frame_combines_a_rafter_and_the_gable():
    asks = ("possible_hinges()", "independent_mechanisms()", "beam_Mp(AB)", "gable_Mp()", "required_Mp()")
    assert values(PITCHED, *asks, relative_Mp={"EF": 2}) == exactly(5, 3, 60 / 3, 290 / 6.75, 410 / 8.75)


def test_a_rafter_turns_about_its_instantaneous_centre():
    # AC produced meets the line of the column FE at (12, 9).
    moments = collapse(PITCHED, EF=2).moments
    gable = next(one for one in mechanisms_of(moments).independent if one.kind == "gable")
    assert [centre.point for centre in centres_of(links_of(moments, gable.hinges))] == [pytest.approx(12 + 9j)]


def test_partial_collapse_fixes_only_some_forces():
    beam_only = PORTAL | {"loads": [{"node": "B", "fx": 5}, {"member": "BC", "wy": -10}]}
    assert values(beam_only, "at_collapse(reaction_y(A))", "at_collapse(max_moment(BC))") == exactly(100, 100)
    for force in ("reaction_m(A)", "max_abs_moment(AB)"):
        with pytest.raises(ProblemError, match="does not fix"):
            values(beam_only, f"at_collapse({force})")


def test_spans_that_collapse_together_are_both_fixed():
    spans = {
        "nodes": {"A": [0, 0], "B": [8, 0], "C": [16, 0]},
        "members": ["AB", "CB"],
        "supports": {"A": "fixed", "B": "roller", "C": "fixed"},
        "loads": [{"member": name, "wy": -10} for name in ("AB", "CB")],
    }
    asks = ("at_collapse(reaction_m(A))", "at_collapse(reaction_m(C))", "hinge_position(AB)", "hinge_position(CB)")
    assert values(spans, *asks) == exactly(40, -40, 4, 4)


def test_settlement_and_a_symbolic_stiffness_change_nothing():
    settled = PORTAL | {"loads": [*PORTAL["loads"], {"support": "D", "dy": -0.01}]}
    assert values(settled, "collapse_factor()", "at_collapse(moment(BC, 2))") == exactly(1.875, 50)


@pytest.mark.parametrize(
    ("structure", "ask", "keys", "reason"),
    [
        (PROPPED, "collapse_factor()", {}, "needs each member's Mp"),
        (PORTAL, "required_Mp()", {}, "ask for a load factor"),
        (PORTAL, "at_collapse(ux(B))", {}, "needs a reaction or an internal force"),
        (PORTAL, "gable_factor()", {}, "no gable mechanism"),
        (PORTAL, "collapse_factor()", {"method": "plastic-static"}, "for straight beams"),
        (PORTAL | {"loads": [{"node": "B", "fy": -9}]}, "collapse_factor()", {}, "without bending"),
        (PORTAL | {"defaults": {"Mp": "M"}}, "collapse_factor()", {"symbols": {"M": 9}}, "needs a number for M"),
        (PROPPED, "required_Mp()", {"relative_Mp": {"BC": 2}}, "names BC"),
    ],
)
def test_refusals_give_the_reason(structure, ask, keys, reason):
    with pytest.raises(ProblemError, match=reason):
        values(structure, ask, **keys)


def random_frame(seed):
    """One or two bays, flat or pitched, with members drawn either way."""
    rng = random.Random(seed)
    members, supports, loads, x, last = [], [], [], 0.0, None

    def join(*ends):
        start, end = rng.sample(ends, 2)
        members.append(Member(start.name + end.name, start, end, EI=1.0, Mp=rng.choice([60.0, 90.0, 120.0])))
        return members[-1]

    for k in range(rng.randint(2, 3)):
        foot, top = Node(f"F{k}", x + rng.choice([0, 0, 1]), 0.0), Node(f"T{k}", x, rng.choice([4.0, 4.0, 5.0]))
        join(foot, top)
        supports.append(Support(foot.name, frozenset(rng.choice(["xy", "xym"]))))
        ridge = last and Node(f"R{k}", (last.x + x) / 2, 7.0)
        for beam in (
            [] if not last else [join(last, top)] if rng.random() < 0.5 else [join(last, ridge), join(ridge, top)]
        ):
            w = -rng.uniform(2, 9)
            spread = DistributedLoad(beam.name, "y", w, w, 0, beam.length)
            loads += rng.sample([spread, PointLoad(beam.name, beam.length / 3, fy=4 * w)], rng.randint(1, 2))
        x, last = x + rng.randint(5, 10), top
    nodes = tuple(dict.fromkeys(node for member in members for node in (member.start, member.end)))
    return Structure(nodes, tuple(members), tuple(supports), (*loads, NodeLoad("T0", fx=rng.uniform(1, 30))))


def work_by_geometry(structure, links):
    work = 0
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            point = complex(structure.node[load.node].x, structure.node[load.node].y)
            moves = (
                m for link in links for end, m in zip(link.ends, link.moves, strict=True) if abs(end - point) < 1e-9
            )
            work += load.fx * next(moves).real
            continue
        own = [link for link in links if link.member.name == load.member]
        if isinstance(load, DistributedLoad):
            work += sum(load.first * abs(link.ends[1] - link.ends[0]) * sum(link.moves).imag / 2 for link in own)
        else:
            point = point_on(structure.member[load.member], load.at)
            link = min(
                own, key=lambda link: sum(abs(end - point) for end in link.ends) - abs(link.ends[1] - link.ends[0])
            )
            work += load.fy * (link.moves[0] + 1j * link.rotation * (point - link.ends[0])).imag
    return work


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.integers(0, 10**6))
def test_the_upper_and_lower_bounds_agree(seed):
    structure = random_frame(seed)
    found = collapse_of(moments_of(force_method(structure), {m.name: m.Mp for m in structure.members}))

    def usage(state):
        return max(abs(M) / m.Mp for m in structure.members for _, M in state.field(m.name, "moment").stations())

    absorbed = sum(structure.member[at.member].Mp * abs(turn) for at, turn in found.hinges)
    upper = absorbed / work_by_geometry(structure, links_of(found.moments, found.hinges))
    assert upper == pytest.approx(found.factor / usage(found.state), rel=1e-9)
    assert 1 / usage(solve(structure)) <= upper * (1 + 1e-9)
    assert min(one.factor for one in mechanisms_of(found.moments).independent) >= upper * (1 - 1e-9)
    assert combination_of(found).mechanism.factor == pytest.approx(upper, rel=1e-9)


def test_a_wrong_mechanism_is_carried_to_the_forces_at_collapse():
    # A beam factor of 2 means that the load does 200θ of work, so λ = 600/360. The columns' shears then give A_x.
    asks = ("beam_factor(BC)", "collapse_factor()", "at_collapse(reaction_x(A))")
    marks = template(PORTAL, *asks).draw(1).mark({"q0": "2", "q1": "1.667", "q2": "-16.67"})
    assert [mark.score > 0 for mark in marks.values()] == [False, True, True]


def test_a_partial_collapse_is_said_to_be_partial():
    solution = template(PORTAL | {"loads": [{"member": "BC", "wy": -10}]}, "collapse_factor()").draw(1).solution
    assert any("is partial" in block.markdown for step in solution for block in step.blocks if isinstance(block, Text))


def test_the_figures_of_a_pitched_frame_are_clear():
    solution = template(PITCHED, "required_Mp()", relative_Mp={"EF": 2}).draw(1).solution
    figures = [block.figure for step in solution for block in step.blocks if isinstance(block, Picture)]
    assert len(figures) > 4
    assert [fault for figure in figures for fault in collisions(figure)] == []
