import itertools
import json
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

from exercises import read_template
from exercises.analysis.approximate.cantilever import cantilever
from exercises.analysis.approximate.portal import portal
from exercises.analysis.approximate.subframes import subframe
from exercises.analysis.model import Support
from exercises.analysis.stiffness import solve
from exercises.drawing.collisions import collisions
from exercises.problems.errors import ProblemError
from exercises.problems.working.plan import solution_of
from exercises.solutions.html import steps_html
from exercises.solutions.steps import Picture
from tests.reference import draw_of


def frame(xs, ys, loads, foot="fixed", own=None):
    """Nodes are lettered along each level, from the ground up."""
    rows = [[chr(65 + j * len(xs) + i) for i in range(len(xs))] for j in range(len(ys))]
    names = [
        a + b
        for low, high in itertools.pairwise(rows)
        for a, b in (*zip(low, high, strict=False), *itertools.pairwise(high))
    ]
    return {
        "nodes": {name: [x, y] for row, y in zip(rows, ys, strict=False) for name, x in zip(row, xs, strict=False)},
        "members": {name: (own or {}).get(name, {}) for name in names},
        "supports": dict.fromkeys(rows[0], foot),
        "loads": loads,
    }


def drawn(structure, asks, **keys):
    parts = {f"p{k}": ask for k, ask in enumerate(asks)}
    template = read_template(json.dumps({"structure": structure, "parts": parts, **keys}))
    return template, draw_of(template)


def check(structure, expected, **keys):
    """The keys are right, and their solution is clean and ends with the comparison."""
    template, draw = drawn(structure, expected, **keys)
    values = [float(answer.value) for answer in draw.answers.values()]
    assert values == pytest.approx(list(expected.values()), rel=6e-4)
    steps = solution_of(template.spec, draw)
    assert steps[-1].heading == "The estimate beside the exact answer"
    assert "<math" in steps_html(steps)
    assert [c for step in steps for b in step.blocks if isinstance(b, Picture) for c in collisions(b.figure)] == []


WIND = frame([0, 6, 10], [0, 4, 7], [{"node": "D", "fx": 30}, {"node": "G", "fx": 20}])
FLOOR = frame([0, 6, 14, 20], [0, 4.5, 8], [{"member": name, "wy": -12} for name in ("EF", "FG", "GH")])
BEAM = {
    "nodes": {"A": [0, 0], "B": [6, 0], "C": [14, 0], "D": [20, 0]},
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "fixed", "B": "roller", "C": "roller", "D": "roller"},
    "loads": [{"member": "BC", "wy": -10}],
}
TOWER = {
    "nodes": {"A": [0, 0], "B": [4, 0], "C": [0, 3], "D": [4, 3], "E": [0, 6], "F": [4, 6]},
    "defaults": {"bar": True, "EA": 1},
    "members": {name: {} for name in ("AB", "AC", "BD", "CD", "CE", "DF", "EF", "AD", "BC", "DE")} | {"CF": {"EA": 3}},
    "supports": {"A": "pin", "B": "pin"},
    "loads": [{"node": "E", "fx": 8}, {"node": "C", "fx": 16}],
}
GIRDER = {
    "nodes": {"A": [0, 0], "B": [4, 0], "C": [10, 0], "D": [0, 3], "E": [4, 3], "F": [10, 3]},
    "members": ["AB", "CB", "ED", "EF", "AD", "EB", "CF"],
    "supports": {"A": "pin", "C": "roller"},
    "loads": [{"node": "E", "fy": -50}],
}


def test_assumed_pins_in_a_continuous_beam():
    # McKenzie, Example 10.4.
    moments = {"moment(AB, 0)": 20.4, "moment(BC, 0)": -40.8, "moment(CD, 0)": -40.8}
    reactions = {f"reaction_y({node})": value for node, value in zip("ABCD", (-10.2, 50.2, 46.8, -6.8), strict=False)}
    check(BEAM, {f"with_pins({q})": v for q, v in (moments | reactions).items()}, pins={"AB": [2], "BC": [1.2, 6.8]})


def test_assumed_pins_in_a_fixed_portal():
    # 7.5 kN in each column: 7.5 x 2.4 = 18 at its foot, and 7.5 x 1.6 = 12 at its head.
    structure = frame([0, 10], [0, 4], [{"node": "C", "fx": 15}])
    expected = {"with_pins(reaction_m(A))": 18, "with_pins(moment(CD, 0))": 12}
    check(structure, expected, pins={"AC": [2.4], "BD": [2.4], "CD": [5]})


def test_a_frame_under_vertical_load():
    # 0.045 and 0.08 of 12 x 64. At E, 0.045 x 12 x 36 = 19.44 is shared 4.5 : 3.5. BF carries 12 x (3 + 4).
    expected = {
        "end_moment(FG, F)": -34.56,
        "max_moment(FG)": 61.44,
        "end_moment(EI, E)": 10.935,
        "end_moment(AE, A)": 8.505,
        "axial(BF)": -84,
        "reaction_y(A)": 36,
    }
    check(FLOOR, {f"gravity_frame({q})": value for q, value in expected.items()})


def test_the_sub_frame_of_a_floor():
    ends = {
        "EF, E": -25.07,
        "EF, F": 45.51,
        "FG, F": -61.97,
        "EI, E": 14.10,
        "AE, E": 10.97,
        "FJ, F": 9.26,
        "BF, F": 7.2,
    }
    expected = {f"subframe(floor, FG, end_moment({end}))": value for end, value in ends.items()}
    check(FLOOR, expected | {"subframe(floor, FG, max_moment(FG))": 34.03})


def test_the_smaller_sub_frames():
    # At F, k is 1/12 (half of EF), 1/8, 1/4.5 and 1/3.5: 0.71627 in all. 64 - 36 = 28 is out of balance, and by
    # symmetry FG acts with 1/16, so it keeps 64 - 28 x 0.0625/0.65377. Alone, the joint gives FJ 28 x 0.28571/0.65377.
    # On knife edges, the three-moment equation is (28 + 8) M = 12 x (216 + 512)/4.
    expected = {
        "subframe_factor(beam, FG, FG, F)": 0.125 / 0.71627,
        "subframe(beam, FG, end_moment(FG, F))": -61.323,
        "joint_subframe(F, end_moment(FJ, F))": 12.237,
        "subframe(continuous, EF, moment(FG, 0))": -60.667,
    }
    check(FLOOR, expected)


def test_the_portal_method():
    # The lower storey has 50 kN: 12.5, 25, 12.5. At D, 12.5 x 2 + 5 x 1.5 = 32.5, so DE has a shear of 65/6.
    expected = {"shear(BE, 0)": 25, "end_moment(DE, D)": 32.5, "shear(DE, 0)": -65 / 6, "axial(AD)": 65 / 6 + 2.5}
    check(WIND, {"storey_shear(AD)": 50} | {f"portal({q})": value for q, value in expected.items()})


def test_a_vierendeel_girder():
    # The reactions are 30 and 20. The chords have 30 x 4/4 and 20 x 6/4 at their ends, and 30 x 2/3 along them.
    expected = {"end_moment(ED, D)": -30, "end_moment(EF, E)": 30, "axial(AB)": 20, "axial(EB)": -25}
    check(GIRDER, {"panel_shear(CB)": 20} | {f"portal({q})": value for q, value in expected.items()})


def test_the_cantilever_method_takes_areas_without_a_modulus():
    # The centroid is at 22/4 = 5.5, and the sum of A x^2 is 2 x 5.5^2 + 2.5^2 + 8.5^2 = 139. M is 6 x 4.
    areas = {"AD": {"A": 2}, "BE": {"A": 1}, "CF": {"A": 1}}
    structure = frame([0, 8, 14], [0, 4], [{"node": "D", "fx": 6, "fy": -10}], "pin", areas)
    expected = {"column_centroid(BE)": 5.5, "column_second_moment(BE)": 139, "storey_moment(AD)": 24}
    check(structure, expected | {"cantilever(axial(AD))": 24 * 11 / 139 - 10})
    with pytest.raises(ProblemError, match="has A but no E"):
        drawn(structure, ["axial(AD)"])


def test_a_cross_braced_tower():
    # The panels' shears are 8 and 24, and the diagonals' sines 0.8. CF is three times as stiff as DE.
    expected = {
        "panel_shear(BC)": 24,
        "tension_only(axial(AD))": 30,
        "tension_only(axial(BC))": 0,
        "tension_only(axial(CD))": -24,
        "shared_diagonals(axial(DE))": -5,
        "shared_diagonals(axial(CE))": 3,
        "shared_by_stiffness(axial(CF))": 7.5,
    }
    check(TOWER, expected)


@pytest.mark.parametrize(
    ("structure", "ask", "formula"),
    [
        (frame([0, "L"], [0, "h"], [{"node": "C", "fx": "P"}]), "portal(reaction_m(A))", 3 * 5 / 4),
        (frame([0, "L"], [0, "h"], [{"node": "C", "fx": "P"}]), "cantilever(axial(AC))", 3 * 5 / 2 / 7),
        (frame([0, "L"], [0, "h"], [{"member": "CD", "wy": "-P"}]), "gravity_frame(moment(CD, 0))", -0.045 * 3 * 49),
        (
            frame([0, "L"], [0, "h"], [{"member": "CD", "wy": "-P"}]),
            "joint_subframe(C, moment(CD, 0))",
            -12.25 * 14 / 19,
        ),
        (TOWER | {"loads": [{"node": "E", "fx": "P"}]}, "shared_diagonals(axial(AD))", 3 / 1.6),
    ],
)
def test_symbols(structure, ask, formula):
    check(structure, {ask: formula}, symbols={"P": 3, "h": 5, "L": 7})


def random_frame(seed, loads):
    dice = random.Random(seed)
    xs, ys = ([0, *sorted(dice.sample(range(3, 24, 3), dice.randint(1, 3)))] for _ in "xy")
    structure = frame(xs, ys, [], dice.choice(["pin", "fixed"]))
    structure["members"] = {name[:: dice.choice([1, -1])]: {"EI": dice.randint(1, 4)} for name in structure["members"]}
    structure["loads"] = loads(structure, dice)
    return drawn(structure, ["indeterminacy()"])[1].study.structure


@pytest.mark.parametrize("seed", range(8))
def test_the_two_side_load_methods_agree_where_the_areas_suit(seed):
    """Weights that make the portal method's axial forces linear across the frame must give its answer."""
    structure = random_frame(seed, lambda s, dice: [{"node": max(s["nodes"]), "fx": dice.randint(5, 30)}])
    first = portal(structure)
    columns = first.storeys[0].columns
    xs = [column.first.x for column in columns]
    middle = (xs[0] + xs[-1]) / 2 + 0.1
    weights = {x: -column.force(first.state, "axial") / (x - middle) for x, column in zip(xs, columns, strict=False)}
    members = tuple(replace(m, area=weights[m.start.x] or 1e-12) for m in structure.members)
    second = cantilever(replace(structure, members=members))
    for node in structure.support:
        assert second.state.reaction(node, "x") == pytest.approx(first.state.reaction(node, "x"), rel=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_a_sub_frame_agrees_with_direct_stiffness(seed):
    def loads(s, dice):
        beams = [name for name in s["members"] if s["nodes"][name[0]][1] == s["nodes"][name[1]][1]]
        return [{"member": name, "at": 1, "fy": -dice.randint(5, 30)} for name in beams]

    structure = random_frame(seed, loads)
    found = subframe(structure, "floor", next(m for m in structure.members if m.start.y == m.end.y))
    model = found.state.structure
    exact = solve(replace(model, supports=(*model.supports, Support(found.joints[0].name, frozenset("x")))))
    for member in model.members:
        for s in (0, member.length):
            assert found.state.field(member.name, "moment").at(s) == pytest.approx(
                exact.field(member.name, "moment").at(s)
            )


def test_a_node_along_a_span_does_not_move_its_pin():
    members = {name: {} for name in WIND["members"] if name not in ("DE", "AD")} | {
        n: {} for n in ("PD", "PE", "AQ", "DQ")
    }
    structure = WIND | {"nodes": WIND["nodes"] | {"P": [1, 4], "Q": [0, 2]}, "members": members}
    check(structure, {"portal(end_moment(PD, D))": 32.5, "cantilever(axial(AQ))": 16.842})


@pytest.mark.parametrize(
    ("structure", "ask", "reason"),
    [
        (FLOOR, "portal(axial(AE))", "only forces at the joints"),
        (WIND, "portal(ux(G))", "ux is not one"),
        (WIND | {"supports": {"A": "pin", "B": "fixed", "C": "fixed"}}, "portal(axial(AD))", "alike in height"),
        (WIND | {"hinges": ["E"]}, "portal(axial(AD))", "cannot all hold"),
        (GIRDER, "cantilever(axial(AD))", "support at the foot"),
        (GIRDER | {"supports": {"A": "pin", "C": "pin"}}, "portal(axial(AB))", "leaves 1 redundant"),
        (WIND, "gravity_frame(axial(AD))", "only vertical forces"),
        (FLOOR, "gravity_frame(axial(EF))", "does not give the axial force"),
        (FLOOR, "subframe(floor, EF, moment(IJ, 0))", "not part of this sub-frame"),
        (FLOOR, "subframe(floor, AE, moment(AE, 0))", "is a column"),
        (WIND, "tension_only(axial(AD))", "is not a bar"),
        (BEAM, "with_pins(reaction_y(A))", "needs `pins`"),
    ],
)
def test_a_structure_out_of_scope_is_refused(structure, ask, reason):
    with pytest.raises(ProblemError, match=reason):
        drawn(structure, [ask])


def outcomes(structure, answers):
    variant = drawn(structure, answers)[0].draw(1)
    marked = variant.mark({f"p{k}": str(value) for k, value in enumerate(answers.values())})
    return [part.score > 0 for part in marked.values()]


def test_a_wrong_storey_shear_is_carried():
    # Forgetting the roof's load gives 30, and so 7.5, -15 and 15 + 7.5. The last answer follows from nothing.
    answers = {
        "storey_shear(AD)": 30,
        "portal(shear(AD, 0))": 7.5,
        "portal(end_moment(AD, D))": -15,
        "portal(end_moment(DE, D))": 22.5,
        "portal(shear(DE, 0))": -4,
    }
    assert outcomes(WIND, answers) == [False, True, True, True, False]


def test_a_wrong_centroid_or_panel_shear_is_carried():
    # The top storey has M = 30 and a sum of A x^2 of 152/3.
    assert outcomes(WIND, {"column_centroid(DG)": 5, "cantilever(axial(DG))": 2.961}) == [False, True]
    assert outcomes(TOWER, {"panel_shear(AD)": 16, "tension_only(axial(AD))": 20}) == [False, True]


def test_the_example_in_the_manual():
    text = (Path(__file__).parents[2] / "docs/methods/approximate.md").read_text()
    draw = draw_of(read_template(re.search(r"```yaml\n(.*?)```", text, re.S)[1]))
    assert float(draw.answers["MB"].value) == pytest.approx(-40.8)
