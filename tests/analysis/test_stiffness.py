"""Closed forms, exact zeros and refusals."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest

from exercises.analysis.errors import MechanismError, NoSingleValueError, StructureError
from exercises.analysis.extremes import place_of_extreme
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
from tests.structures import FIXED, PIN, ROLLER


def chain(points, supports, *loads, **properties):
    nodes = [Node(name, *point) for name, point in zip("ABCDEFG", points, strict=False)]
    members = [Member(a.name + b.name, a, b, **{"EI": 1000, **properties}) for a, b in pairwise(nodes)]
    return Structure(tuple(nodes), tuple(members), tuple(Support(*item) for item in supports.items()), loads)


@pytest.mark.parametrize("ratio", [2, 0.1, 900])
def test_a_tapered_cantilever_matches_its_logarithm(ratio):
    solution = solve(chain([(0, 0), (4, 0)], {"B": FIXED}, NodeLoad("A", fy=-3), EI_end=1000 * ratio))
    k = ratio - 1
    exact = -3 * 4**3 / 1000 * (k**2 / 2 - k + math.log(ratio)) / k**3
    assert solution.displacement("A", "y") == pytest.approx(exact, rel=1e-11)


def test_a_very_slight_taper_loses_no_accuracy():
    solution = solve(chain([(0, 0), (4, 0)], {"B": FIXED}, NodeLoad("A", fy=-3), EI_end=1000 + 1e-7))
    assert solution.displacement("A", "y") == pytest.approx(-0.064, rel=1e-9)


def test_what_symmetry_makes_zero_is_exactly_zero():
    loads = [DistributedLoad(name, "y", -7.3, -7.3, 0, math.hypot(3.7, 1.1)) for name in ("BC", "CD")]
    solution = solve(chain([(0, 0), (0, 4.1), (3.7, 5.2), (7.4, 4.1), (7.4, 0)], {"A": FIXED, "E": FIXED}, *loads))
    assert solution.displacement("C", "x") == solution.displacement("C", "m") == 0
    assert solution.displacement("C", "y") < 0


def test_settlement_leaves_a_determinate_beam_exactly_unstressed():
    solution = solve(chain([(0, 0), (3.3, 0.7), (7.1, 0)], {"A": PIN, "C": ROLLER}, SupportMovement("C", dy=-0.013)))
    assert solution.reaction("A", "y") == 0
    assert solution.field("AB", "moment").is_zero


def test_a_rigid_body_settlement_leaves_a_continuous_beam_exactly_unstressed():
    moves = [SupportMovement("B", dy=-0.0033), SupportMovement("C", dy=-0.0071)]
    solution = solve(chain([(0, 0), (3.3, 0), (7.1, 0)], {"A": PIN, "B": ROLLER, "C": ROLLER}, *moves))
    assert solution.reaction("B", "y") == 0


def test_a_very_stiff_girder_keeps_full_accuracy():
    portal = chain([(0, 0), (0, 4), (6, 4), (6, 0)], {"A": FIXED, "D": FIXED}, NodeLoad("B", fx=12))
    left, girder, right = portal.members
    solution = solve(replace(portal, members=(left, replace(girder, EI=1e15), right)))
    assert solution.reaction("A", "m") == pytest.approx(12, rel=1e-10)


def test_stiffnesses_too_far_apart_are_refused_rather_than_answered_wrongly():
    portal = chain([(0, 0), (1, 4), (6, 5), (6, 0)], {"A": FIXED, "D": FIXED}, NodeLoad("B", fx=12))
    left, girder, right = portal.members
    with pytest.raises(StructureError, match="differ too widely"):
        solve(replace(portal, members=(left, replace(girder, EI=1e30), right)))


def test_a_long_cantilever_is_not_taken_for_a_mechanism():
    nodes = [Node(f"N{k}", k / 10, 0) for k in range(301)]
    members = [Member(f"M{k}", nodes[k], nodes[k + 1], EI=9e6) for k in range(300)]
    solution = solve(Structure(tuple(nodes), tuple(members), (Support("N0", FIXED),), (NodeLoad("N300", fy=-1),)))
    assert solution.displacement("N300", "y") == pytest.approx(-0.001, rel=1e-9)


@pytest.mark.parametrize(
    ("supports", "hinges", "movement"),
    [
        ({"A": ROLLER, "C": ROLLER}, "", "nodes A, B and C can move freely along x"),
        ({"A": PIN, "C": PIN}, "B", "node B can move freely along y"),
        ({"A": FIXED}, "B", "node C can move freely along y"),
    ],
)
def test_a_mechanism_is_refused_naming_what_moves(supports, hinges, movement):
    with pytest.raises(MechanismError, match=f"mechanism: {movement}$"):
        solve(replace(chain([(0, 0), (3, 0), (7, 0)], supports), hinges=frozenset(hinges)))


def test_contraflexure_counts_a_jump_through_zero_but_not_a_touch():
    couple = solve(chain([(0, 0), (10, 0)], {"A": PIN, "B": ROLLER}, PointLoad("AB", 3, m=50)))
    assert couple.field("AB", "moment").sign_changes() == [3]
    ends = [NodeLoad("A", m=12.5), NodeLoad("B", m=-12.5), DistributedLoad("AB", "y", -1, -1, 0, 10)]
    assert solve(chain([(0, 0), (10, 0)], {"A": PIN, "B": ROLLER}, *ends)).field("AB", "moment").sign_changes() == []


def test_a_level_peak_has_no_single_position():
    loads = PointLoad("AB", 2, fy=-5), PointLoad("AB", 7, fy=-5)
    moment = solve(chain([(0, 0), (9, 0)], {"A": PIN, "B": ROLLER}, *loads)).field("AB", "moment")
    with pytest.raises(NoSingleValueError):
        place_of_extreme([moment], "max")
