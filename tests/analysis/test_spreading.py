"""The difference between two workings carries no load, as a unit state does. So each equation must hold in one."""

import pytest

from exercises.analysis import spreading
from exercises.analysis.effects import Internal
from exercises.analysis.force.method import force_method
from tests.structures import random_structure


def value(errors, state):
    return sum(coefficient * effect.read(state) for effect, coefficient in errors.items())


@pytest.mark.parametrize("seed", range(60))
def test_the_equations_hold_in_every_state_of_self_stress(seed):
    structure = random_structure(seed)
    joints = [node for node in structure.node if all(member.bar for member in structure.members_at(node))]
    zeros = spreading.whole_balances(structure) + [b for node in joints for b in spreading.balances(structure, [node])]
    zeros += [] if structure.space else [spreading.joint_moments(structure, node) for node in structure.node]
    for state in force_method(structure).units:
        assert [value(zero, state) for zero in zeros] == pytest.approx([0] * len(zeros), abs=1e-6)
        for member in (member for member in structure.members if not member.bar):
            for start in spreading.starts_from_sides(structure, member):
                for action in start:
                    expected = Internal(member.name, action, 1).read(state)
                    assert value(spreading.at_section(start, action, 1), state) == pytest.approx(expected, abs=1e-6)
