from dataclasses import replace

import pytest

from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    Support,
)
from exercises.analysis.stiffness import solve
from exercises.analysis.symmetry import symmetry_of
from tests.reference import drawable_cases
from tests.structures import exactly

A, B, C, D = Node("A", 0.0, 0.0), Node("B", 0.0, 4.0), Node("C", 6.0, 4.0), Node("D", 6.0, 0.0)
MEMBERS = tuple(Member(a.name + b.name, a, b, 900.0, alpha=0.5, depth=0.5) for a, b in ((A, B), (B, C), (C, D)))
PORTAL = Structure((A, B, C, D), MEMBERS, tuple(Support(node, frozenset("xym")) for node in "AD"))
LOADINGS = [
    ("symmetric", (DistributedLoad("BC", "n", -3.0, -3.0, 0.0, 6.0),)),
    ("symmetric", (PointLoad("AB", 1.0, fn=2.0, m=1.0), PointLoad("CD", 3.0, fn=2.0, m=-1.0))),
    ("symmetric", (ImposedStrain("AB", gradient=2.0), ImposedStrain("CD", gradient=2.0))),
    ("antisymmetric", (NodeLoad("B", fx=5.0), NodeLoad("C", fx=5.0))),
    ("antisymmetric", (DistributedLoad("BC", "y", -3.0, 3.0, 0.0, 6.0),)),
    ("antisymmetric", (ImposedStrain("AB", temperature=2.0), ImposedStrain("CD", temperature=-2.0))),
    (None, (NodeLoad("B", fx=5.0),)),
    (None, (DistributedLoad("BC", "y", -3.0, -2.0, 0.0, 6.0),)),
]


@pytest.mark.parametrize("form", [lambda structure: structure, exactly])
@pytest.mark.parametrize(("expected", "loads"), LOADINGS)
def test_the_loading_is_recognised(expected, loads, form):
    symmetry = symmetry_of(form(replace(PORTAL, loads=loads)))
    assert (symmetry and symmetry.loading) == expected


@pytest.mark.parametrize(
    "change",
    [
        {"members": (replace(MEMBERS[0], EI=901.0), *MEMBERS[1:])},
        {"members": (MEMBERS[0], replace(MEMBERS[1], EI_end=400.0), MEMBERS[2])},
        {"supports": (PORTAL.supports[0], Support("D", frozenset("xy")))},
        {"hinges": frozenset("B")},
    ],
)
def test_an_uneven_structure_has_none(change):
    assert symmetry_of(replace(PORTAL, loads=LOADINGS[0][1], **change)) is None


def test_a_pin_and_a_roller_are_symmetric_unless_the_pin_is_pushed():
    loose = replace(PORTAL, supports=(Support("A", frozenset("xy")), Support("D", frozenset("y"))))
    assert symmetry_of(replace(loose, loads=LOADINGS[0][1]))
    assert symmetry_of(replace(loose, loads=LOADINGS[3][1])) is None


def moment_arrows(solution, axis, hand):
    """Points of the moment diagram, each with its ordinate drawn on the tension side."""
    for member in solution.structure.members:
        cos, sin, _ = member.direction
        for s in (0.137 * member.length, 0.863 * member.length):
            M = solution.field(member.name, "moment").at(s)
            place = (round(hand * (member.start.x + s * cos - axis), 6), round(member.start.y + s * sin, 6))
            yield place, (hand * M * sin, -M * cos, solution.field(member.name, "axial").at(s))


def test_what_is_said_to_follow_is_true():
    structures = [replace(PORTAL, loads=loads) for _, loads in LOADINGS]
    structures += [structure for _, structure, _ in drawable_cases() if not structure.exact]
    found = [(structure, symmetry) for structure in structures if (symmetry := symmetry_of(structure))]
    assert len(found) > 10
    for structure, symmetry in found:
        solution, sign = solve(structure), 1 if symmetry.loading == "symmetric" else -1
        for left, right in symmetry.pairs:
            for way, turn in (("x", -1), ("y", 1), ("m", -1)):
                assert solution.reaction(left, way) == pytest.approx(
                    sign * turn * solution.reaction(right, way), abs=1e-7
                )
        image = dict(moment_arrows(solution, symmetry.axis, -1))
        for place, forces in moment_arrows(solution, symmetry.axis, 1):
            assert forces == pytest.approx([sign * force for force in image[place]], abs=1e-7)
        for action in (("shear",) if sign > 0 else ("moment", "axial")) if symmetry.crossing else ():
            member, s = symmetry.crossing
            assert solution.field(member, action).at(s) == pytest.approx(0, abs=1e-7)
