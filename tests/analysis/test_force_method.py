"""The two methods share only the model, so each checks the other."""

import random
from dataclasses import replace

import pytest

from exercises.analysis.analyses import ByStiffness
from exercises.analysis.effects import Internal
from exercises.analysis.errors import ChoiceError, MechanismError
from exercises.analysis.force.method import force_method
from exercises.analysis.force.released import release
from exercises.analysis.force.restraints import in_reaction, restraints_of
from exercises.analysis.force.statics import ACTIONS, Statics
from exercises.analysis.force.work import total, work_terms
from exercises.analysis.stiffness import solve, solve_derived
from tests.structures import exactly, random_structure

SEEDS = range(100)


def every_force(structure):
    for support in structure.supports:
        reactions = [restraint.reaction(support) for restraint in restraints_of(support)]
        yield from (reaction for reaction in reactions if len(in_reaction(reaction, structure)) == 1)
    for member in structure.members:
        for action in ["axial"] if member.bar else ACTIONS:
            yield from (Internal(member.name, action, member.length * k / 4, before=k == 3) for k in range(5))


def random_redundants(structure, seed):
    forces, statics = list(every_force(structure)), Statics(structure)
    random.Random(seed).shuffle(forces)
    return [force for force in forces if statics.release(force)]


def readings(state):
    """Forces, and movements in thousandths, so that one tolerance suits both."""
    structure = state.structure
    ways = "xyz" if structure.space else "xym"
    values = [state.reaction(support.node, way) for support in structure.supports for way in ways]
    values += [1e3 * float(state.displacement(node.name, way)) for node in structure.nodes for way in "xy"]
    for member in structure.members:
        for s in (0, member.length / 8, member.length / 2, member.length):
            values += [state.field(member.name, action).at(s) for action in ACTIONS]
            values += [1e3 * float(state.movement(member.name, s, "uz" if structure.space else "rotation"))]
    return [float(value) for value in values]


def same(values):
    return pytest.approx(values, rel=1e-7, abs=1e-8 * max([1, *map(abs, values)]))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_automatic_choice_agrees_with_direct_stiffness(seed):
    structure = random_structure(seed)
    method, solution = force_method(structure), solve(structure)
    assert method.indeterminacy == solution.indeterminacy
    assert readings(method.final) == same(readings(solution))
    for member in structure.members:
        ours, theirs = (state.field(member.name, "uy") for state in (method.final, solution))
        assert ours.at(member.length * 0.7) == pytest.approx(theirs.at(member.length * 0.7), rel=1e-7, abs=1e-10)


@pytest.mark.parametrize("seed", SEEDS)
def test_any_valid_redundants_agree_with_direct_stiffness_at_every_step(seed):
    structure = random_structure(seed)
    method = force_method(structure, random_redundants(structure, seed))
    check = ByStiffness(solve(structure), lambda: method)
    indices = range(len(method.redundants))
    assert readings(method.final) == same(readings(check.final))
    assert list(method.values) == same([effect.read(check.final) for effect in method.redundants])
    assert readings(method.primary) == same(readings(check.primary))
    assert [1e3 * delta for delta in method.deltas] == same([1e3 * check.delta(i) for i in indices])
    for i in indices[:3]:
        assert readings(method.unit(i)) == same(readings(check.unit(i)))
        assert [1e3 * f for f in method.flexibility[i]] == same([1e3 * check.coefficient(i, j) for j in indices])
        by_terms = total(work_terms(method.unit(i), method.primary)) + method.movements[i]
        assert by_terms == pytest.approx(method.deltas[i], rel=1e-7, abs=1e-11)


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if len(random_structure(seed).members) <= 3][:25])
def test_exact_numbers_give_the_same_results(seed):
    structure = random_structure(seed)
    assert readings(force_method(exactly(structure)).final) == same(readings(solve(structure)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_refused_redundant_really_frees_the_structure(seed):
    structure = replace(random_structure(seed), loads=())
    chosen = random.Random(seed).sample(list(every_force(structure)), 1)
    try:
        force_method(structure, chosen)
    except ChoiceError as error:
        if error.loose is not None:
            try:
                left = solve_derived(release(structure, chosen).structure).indeterminacy
            except MechanismError:
                return
            assert left == solve(structure).indeterminacy  # the force was zero already, as at a pin
            return
    assert solve(structure).indeterminacy == 0 or solve_derived(release(structure, chosen).structure)
