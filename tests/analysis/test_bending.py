import random

import pytest

from exercises.analysis.bending.areas import area_between, deviation, shapes_of
from exercises.analysis.bending.beam import beam_of
from exercises.analysis.bending.conjugate import conjugate_of, conjugate_reaction
from exercises.analysis.bending.curve import Point, curve_of, shares, weighted
from exercises.analysis.bending.macaulay import deflection_brackets
from exercises.analysis.bending.superposition import base_of, cases_of, redundant_loads, shares_at
from exercises.analysis.force.method import force_method
from exercises.analysis.model import (
    DistributedLoad,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    Support,
    SupportMovement,
)
from exercises.analysis.stiffness import solve

HOLDS = {"F": "xym", "P": "xy", "R": "y", "S": "ym", "G": "m"}
PLAIN = ["F...", "...F", ".F..", "P..R", ".PR.", "P.R.", ".R.P", "F..R", "PR.R", "F..F", ".R.F"]
HINGED = ["Fh.R", "PRhR", "Rh.F", "FhhF", "FH.R", "P..G", "FhR."]  # H is a hinge on a roller
MOVING = ["P..k", "F.k.", "P.s.", "Fh.s"]  # k is a spring, and s a roller that settles


def random_beam(layout, seed, uniform):
    """Members run either way, and carry every kind of load."""
    rng = random.Random(f"{layout}{seed}")
    nodes = [Node(name, 4.0 * k + rng.choice([1, 2, 2.5]), 2.0) for k, name in enumerate("ABCD")]
    pairs = [rng.sample(nodes[k : k + 2], 2) for k in range(3)]
    members = [Member(a.name + b.name, a, b, EI=300.0 if uniform else rng.choice([200.0, 500.0])) for a, b in pairs]
    marks = dict(zip("ABCD", layout, strict=True))
    supports = [
        Support(name, frozenset(), springs={"y": 90.0}) if c == "k" else Support(name, frozenset(HOLDS.get(c, "y")))
        for name, c in marks.items()
        if c not in ".h"
    ]
    loads = [SupportMovement(name, dy=-0.25) for name, c in marks.items() if c == "s"]
    loads += [NodeLoad(rng.choice("ABCD"), fy=-7.0), NodeLoad(rng.choice("AD"), m=3.0)]
    for member in members:
        ends = rng.choice([(0.0, member.length), (0.5, 2.0), (1.0, member.length)])
        loads.append(DistributedLoad(member.name, rng.choice("yn"), -4.0, rng.choice([-4.0, 0.0, -9.0]), *ends))
        loads.append(PointLoad(member.name, 1.5, **{rng.choice(["fy", "fn", "m"]): -5.0}))
    hinges = frozenset(name for name, c in marks.items() if c in "hH")
    return Structure(tuple(nodes), tuple(members), tuple(supports), tuple(loads), hinges)


def curve_for(structure):
    return curve_of(beam_of(structure, "it"), force_method(structure).final)


def samples(curve):
    """Points, each with EI times its movement by direct stiffness."""
    beam, solution = curve.beam, solve(curve.beam.structure)
    for member in beam.members:
        for s in (0.25, member.length / 2, member.length - 0.25):
            for name in ("uy", "rotation"):
                true = beam.rigidity * solution.movement(member.name, s, name)
                yield Point(beam.place(member, s), name == "rotation"), pytest.approx(true, rel=1e-8, abs=1e-7)


@pytest.mark.parametrize("layout", PLAIN + HINGED + MOVING)
def test_brackets_and_areas_agree_with_direct_stiffness(layout):
    for seed in range(3):
        curve = curve_for(random_beam(layout, seed, uniform=False))
        for point, true in samples(curve):
            line = weighted(shares(curve.beam, point), curve.constants)
            assert curve.at(point) == true
            assert line + (area_between(curve, 0, point.x) if point.slope else deviation(curve, point.x, 0)) == true
            assert point.slope or line + sum(bracket.at(point.x) for bracket in deflection_brackets(curve)) == true


@pytest.mark.parametrize("layout", PLAIN)
def test_standard_cases_agree_with_direct_stiffness(layout):
    for seed in range(4):
        structure = random_beam(layout, seed, uniform=True)
        curve = curve_for(structure)
        beam, base = curve.beam, base_of(curve.beam)
        cases = cases_of(beam, base, [*structure.loads, *redundant_loads(beam, base, solve(structure))])
        for point, true in samples(curve):
            assert sum(share.value for share in shares_at(beam, base, cases, point)) == true


def simple_span():
    """6 m, with 12 kN at 2 m. A_y = 8, and the peak moment is 16."""
    A, B, C = Node("A", 0.0, 0.0), Node("B", 2.0, 0.0), Node("C", 6.0, 0.0)
    members = Member("AB", A, B, EI=1.0), Member("BC", B, C, EI=1.0)
    supports = Support("A", frozenset("xy")), Support("C", frozenset("y"))
    return curve_for(Structure((A, B, C), members, supports, (NodeLoad("B", fy=-12.0),)))


def test_brackets_on_paper():
    # M = 8x - 12<x - 2>, so EIv = 4x³/3 - 2<x - 2>³ + C₁x. At x = 6, 288 - 128 + 6C₁ = 0.
    curve = simple_span()
    found = [(b.coefficient, b.start, b.power) for b in deflection_brackets(curve)]
    assert found == [pytest.approx((4 / 3, 0, 3)), pytest.approx((-2, 2, 3))]
    assert curve.constants == pytest.approx((-80 / 3, 0))


def test_areas_on_paper():
    # Triangles of 16 at x = 4/3 and 32 at x = 10/3. About C: 16 × 14/3 + 32 × 8/3 = 160.
    curve = simple_span()
    assert [(s.area, s.centroid) for s in shapes_of(curve)] == [pytest.approx(p) for p in ((16, 4 / 3), (32, 10 / 3))]
    assert deviation(curve, 6, 0) == pytest.approx(160)


def test_conjugate_reactions_on_paper():
    # They hold down those triangles: 160/6 at A, and the rest of 48 at C.
    curve = simple_span()
    assert [conjugate_reaction(curve, node) for node in curve.beam.nodes] == pytest.approx([-80 / 3, 0, -64 / 3])


def test_the_conjugate_beam_swaps_its_supports():
    conjugate = conjugate_of(beam_of(random_beam("FhR.", 0, uniform=True), "it"))
    assert {support.node: support.holds - {"x"} for support in conjugate.supports} == {"B": {"y"}, "D": {"y", "m"}}
    assert conjugate.hinges == {"C"}
