from dataclasses import replace

import numpy as np
import pytest

from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.matrices.system import system_of
from exercises.analysis.model import DistributedLoad, Member, Node, NodeLoad, Structure, Support
from exercises.analysis.stiffness import solve
from tests.structures import FIXED, ROLLER, exactly, random_structure

A, B, C = Node("A", 0, 0), Node("B", 0, 4), Node("C", 6, 4)
KNEE = Structure(
    (A, B, C),
    (Member("AB", A, B, EI=1), Member("BC", B, C, EI=2)),
    (Support("A", FIXED), Support("C", ROLLER)),
    (DistributedLoad("BC", "y", -10, -10, 0, 6), NodeLoad("B", fx=15)),
)


def in_scope(seed):
    structure = random_structure(seed)
    members = [
        replace(m, EI_end=None, start_releases=m.start_releases & {"moment"}, end_releases=m.end_releases & {"moment"})
        for m in structure.members
    ]
    structure = replace(structure, members=tuple(members))
    try:
        return structure, solve(structure)
    except StructureError:  # with a release gone, a rigid member cannot follow its misfit
        return in_scope(seed + 1000)


def test_a_sway_frame_worked_on_paper():
    # Column: 12/4³, 6/4², 4/4. Beam: 4·2/6, 2·2/6. Fixed-end moments 10·6²/12 = 30, reversed in F.
    system = system_of(KNEE)
    assert system.freedoms.numbered == (("B", "x"), ("B", "m"), ("C", "m"))
    assert system.freedoms.followers() == {("C", "x"): {0: 1}}
    assert np.array(system.stiffness) == pytest.approx(
        np.array([[3 / 16, 3 / 8, 0], [3 / 8, 7 / 3, 2 / 3], [0, 2 / 3, 4 / 3]])
    )
    assert system.members["BC"].element.fixed == pytest.approx((0, 30, 30, 0, 30, -30))
    assert system.loads == pytest.approx((15, -30, 30))


def test_a_pinned_end_leaves_the_propped_matrix():
    # 3EI/L³, 3EI/L², 3EI/L with EI 2 and L 6; 5wL/8, wL²/8 and 3wL/8.
    element = system_of(replace(KNEE, hinges=frozenset("C"))).members["BC"].element
    assert element.kept == (1, 2, 4)
    assert [element.stiffness[1][1], element.stiffness[1][2], element.stiffness[2][2]] == pytest.approx(
        [1 / 36, 1 / 6, 1]
    )
    assert element.fixed == pytest.approx((0, 37.5, 45, 0, 22.5, 0))


@pytest.mark.parametrize("seed", [seed for seed in range(100) if seed % 10 != 9])
def test_the_equations_give_the_solver_s_displacements_and_forces(seed):
    structure, solution = in_scope(seed)
    system = system_of(structure)
    system.check_against(solution)
    moved = tuple(np.linalg.solve(system.stiffness, system.loads).tolist()) if system.loads else ()
    assert moved == pytest.approx(system.displacements(solution), rel=1e-6, abs=1e-9)
    for placed in system.members.values():
        element = placed.element
        by_hand = np.add(element.fixed, element.forces(placed.movements(moved)))
        rows = [r for r in range(6) if element.member.EA or r % 3]
        assert by_hand[rows] == pytest.approx(np.array(element.end_forces(solution))[rows], rel=1e-6, abs=1e-5)


@pytest.mark.parametrize("seed", range(6))
def test_exact_numbers_give_the_same_equations(seed):
    structure = in_scope(seed)[0]
    rough, exact = system_of(structure), system_of(exactly(structure))
    exact.check_against(force_method(exact.structure).final)
    assert np.array(exact.stiffness, dtype=float) == pytest.approx(np.array(rough.stiffness), abs=1e-7)


def test_wrong_equations_are_never_keys():
    with pytest.raises(StructureError, match="accurately"):
        replace(system_of(KNEE), applied=(15.1, 0, 0)).check_against(solve(KNEE))


@pytest.mark.parametrize(
    ("change", "reason"), [({"EI_end": 2}, "tapered"), ({"end_releases": frozenset({"shear"})}, "shear force released")]
)
def test_a_member_with_no_standard_matrix_is_refused(change, reason):
    with pytest.raises(StructureError, match=reason):
        system_of(replace(KNEE, members=(replace(KNEE.members[0], **change), KNEE.members[1])))


def test_a_space_truss_is_refused():
    with pytest.raises(StructureError, match="plane structures"):
        system_of(random_structure(9))
