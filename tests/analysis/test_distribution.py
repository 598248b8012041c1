from dataclasses import replace
from functools import cache

import pytest

from exercises.analysis.distribution.frame import End, frame_of
from exercises.analysis.distribution.held import check_against, end_moment, held_of
from exercises.analysis.distribution.slope_deflection import slope_deflection
from exercises.analysis.distribution.table import moment_distribution
from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.stiffness import solve
from tests.structures import exactly, random_structure


@cache
def in_scope(seed):
    """A random structure, without what the hand methods leave out."""
    for attempt in range(seed * 20, seed * 20 + 20):
        structure = random_structure(attempt)
        members = [
            replace(
                member,
                EA=None,
                EI=member.EI or 3e3,
                EI_end=None,
                start_releases=member.start_releases & {"moment"},
                end_releases=member.end_releases & {"moment"},
            )
            for member in structure.members
        ]
        supports = [replace(support, springs={}) for support in structure.supports if support.holds]
        structure = replace(structure, members=tuple(members), supports=tuple(supports))
        try:
            if not structure.space and frame_of(structure).free:
                return held_of(frame_of(structure)), solve(structure)
        except (StructureError, KeyError):  # a mechanism, or a settlement of a support that has gone
            continue
    raise AssertionError("no structure was in scope")


@pytest.mark.parametrize("seed", range(60))
def test_both_methods_agree_with_direct_stiffness(seed):
    held, solution = in_scope(seed)
    expected = {end: end_moment(solution, end) for end in held.frame.ends}
    assert moment_distribution(held).final == pytest.approx(expected, rel=1e-7, abs=1e-7)
    assert slope_deflection(held).final == pytest.approx(expected, rel=1e-7, abs=1e-7)


@pytest.mark.parametrize("seed", range(30))
def test_the_sway_factor_scales_the_assumed_sway_to_the_true_one(seed):
    held, solution = in_scope(seed)
    sways = [sway.factor * sway.assumed for sway in moment_distribution(held).sways]
    assert sways == pytest.approx([solution.displacement(*prop) for prop in held.freedoms.props], abs=1e-10)


@pytest.mark.parametrize("seed", range(20))
def test_a_table_that_stops_early_leaves_each_free_joint_in_balance(seed):
    held, _ = in_scope(seed)
    totals = moment_distribution(held).propped.stopped(held.frame, 2)
    for node in held.frame.free:
        assert sum(map(totals.get, held.frame.meeting(node))) == pytest.approx(held.loading.couples[node], abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_slope_deflection_is_exact(seed):
    structure = exactly(in_scope(seed)[0].frame.structure)
    final, state = slope_deflection(held_of(frame_of(structure))).final, force_method(structure).final
    assert final == {end: end_moment(state, end) for end in final}


def test_a_wrong_moment_fails_the_check():
    held, solution = in_scope(0)
    end: End = held.frame.ends[0]
    with pytest.raises(StructureError, match="disagree"):
        check_against(solution, held, {end: end_moment(solution, end) + 0.1})
