import math
import re
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from exercises.analysis.effects import Reaction
from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.force.tidy import tidy_method
from exercises.analysis.model import DistributedLoad, Member, Node, Structure, Support
from exercises.analysis.stiffness import solve
from exercises.drawing.notation import Notation
from exercises.language.units import UnitSystem
from exercises.solutions.compatibility import carrying_enough
from exercises.solutions.curves import peak_of, peak_step
from exercises.solutions.elongations import length_blocks
from exercises.solutions.force_method import force_method_steps
from exercises.solutions.html import steps_html
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Equation, Step, Table
from exercises.solutions.unit_load import Movement, movement_step
from exercises.solutions.work_sums import Marks
from tests.solutions.arithmetic import agree, calculate
from tests.structures import exactly, random_structure

MATHS = Precise(Notation(UnitSystem()))
OWN_STEPS = ("Degree", "Movements of", "Flexibility", "Vertical", "Displacement", "Rotation", "Most", "Lengths")


@cache
def sound_structures(count=40):
    found = []
    seeds = iter(range(10_000))
    while len(found) < count:
        with suppress(StructureError):
            found.append(solve(random_structure(next(seeds))).structure)
    return found


@cache
def worked(index, exact=False):
    structure = sound_structures()[index]
    method = tidy_method(force_method(structure := exactly(structure) if exact else structure))
    member, final = structure.members[-1], method.final
    steps = list(force_method_steps(method, MATHS, {})) if method.redundants else []
    for field in ("uy",) if structure.space else ("uy", "rotation"):
        movement = Movement(field, member, member.length / 4)
        steps.append(movement_step(final, movement, MATHS, [member.name], Marks.of("MNR"), ""))
    if not exact:
        steps.append(peak_step(final, peak_of(final, structure.members, "uy", "min"), MATHS, ""))
    return method, [*steps, Step("Lengths", tuple(length_blocks(final, member, MATHS)))]


def plain(latex):
    """As the calculator reads it, with any integral done by quadrature."""
    latex = latex.replace(r"\Big", "").replace("[", "(").replace("]", ")")
    latex = re.sub(r"\\ln\\frac\{(.*?)\}\{([^{}]*(?:\{.*?\})?)\}", _logarithm, latex)
    if found := re.fullmatch(r"(.*)\\int_\{(.*?)\}\^\{(.*?)\} (.*)", latex):
        low, high = calculate(found[2])[0], calculate(found[3])[0]
        integrand = found[4].replace(r"\,dx", "").replace("{dx}", "{1}")
        points, weights = np.polynomial.legendre.leggauss(12)
        values = [calculate(integrand, x=(low + high + t * (high - low)) / 2) for t in points]
        value, size = weights @ np.array(values) * (high - low) / 2
        return f"{found[1]}({(size + value) / 2:.30f} - {(size - value) / 2:.30f})"
    return latex


def _logarithm(found):
    return f"({math.log(calculate(found[1])[0] / calculate(found[2])[0]):.20f})"


def numeric_sides(equation):
    sides = [side.strip() for side in " ".join(equation.terms).split("= ")]
    known = r"\\ \\text\{.*?\}|\\(frac|times|left|right|Big|ln|int|,)|dx|x"
    numeric = [side for side in sides if not re.search("[a-zA-Z]", re.sub(known, "", side))]
    return [plain(side) for side in numeric if "x" not in re.sub(r"\\text", "", side) or r"\int" in side]


def blocks_of(steps, kind, headings):
    return [b for step in steps if step.heading.startswith(headings) for b in step.blocks if isinstance(b, kind)]


def test_the_numbers_in_each_line_give_its_result():
    checked = 0
    for index in range(40):
        for equation in blocks_of(worked(index)[1], Equation, OWN_STEPS):
            sides = numeric_sides(equation)
            assert all(agree(side, sides[-1]) for side in sides), equation
            checked += len(sides) > 1
    assert checked > 300


def test_each_table_of_terms_adds_up():
    tables = [table for k in range(40) for table in blocks_of(worked(k)[1], Table, OWN_STEPS) if table.foot]
    assert tables
    for table in tables:
        assert agree(" + ".join(f"({row[-1]})" for row in table.rows), table.foot[-1])


def test_the_worked_gaps_are_those_of_the_equations():
    checked = 0
    for method, steps in map(worked, range(40)):
        results = {e.terms[0]: e.terms[-1] for e in blocks_of(steps, Equation, ("Movements of",))}
        for i, delta in enumerate(method.deltas, 1):
            if result := results.get(rf"\Delta_{{{i}0}}"):
                assert calculate(result)[0] == pytest.approx(delta, rel=6e-4)
                checked += 1
    assert checked > 20


def test_the_printed_compatibility_equations_give_the_redundants():
    checked = 0
    for method, steps in map(worked, range(40)):
        for equation in blocks_of(steps, Equation, ("Compatibility",)):
            text = " ".join(equation.terms).partition(r"\quad")[0]
            if "X" in text and not re.search(r"Delta|^X", text):
                filled = re.sub(r"X_\{?(\d)\}?", lambda X, of=method: f"({of.values[int(X[1]) - 1]:.20f})", text)
                assert agree(*filled.split("= ")), equation
                checked += 1
    assert checked > 20


def test_rounding_noise_is_never_printed():
    for index in range(40):
        equations = blocks_of(worked(index)[1], Equation, ("",))
        assert [e for e in equations if re.search(r"10\^\{-(1[5-9]|2\d)", " ".join(e.terms))] == []


@pytest.mark.parametrize("index", range(8))
def test_an_exact_structure_is_worked_too(index):
    assert "<math" in steps_html(worked(index, exact=True)[1])


def continuous_beam(*places):
    nodes = tuple(Node(f"N{k}", float(x), 0.0) for k, x in enumerate(places))
    members = tuple(Member(f"M{k}", *nodes[k : k + 2], EI=7000.0) for k in range(len(nodes) - 1))
    supports = tuple(Support(node.name, frozenset("y" if k else "xy")) for k, node in enumerate(nodes))
    return Structure(nodes, members, supports, (DistributedLoad("M0", "y", -7.0, -7.0, 0.0, members[0].length),))


def test_ill_conditioned_equations_carry_more_figures():
    close, apart = (force_method(continuous_beam(0, 7, x, 21)) for x in (7.3, 14))
    assert carrying_enough(close, MATHS).figures > carrying_enough(apart, MATHS).figures


def test_many_redundants_are_tabulated_but_one_asked_for_is_worked():
    method = force_method(continuous_beam(*range(0, 100, 5)))
    steps = list(force_method_steps(method, MATHS, {(3, 2): []}))
    symbols = {equation.terms[0] for equation in blocks_of(steps, Equation, ("Flexibility",))}
    assert {"f_{34}", "f_{43}"} <= symbols
    assert "f_{11}" not in symbols
    assert len(blocks_of(steps, Table, ("Compatibility",))[0].rows) == 18


def test_symmetry_is_mentioned_only_where_it_holds():
    beam = continuous_beam(0, 5, 10)
    both = replace(beam, loads=(*beam.loads, replace(beam.loads[0], member="M1")))
    headings = [[step.heading for step in force_method_steps(force_method(s), MATHS, {})] for s in (beam, both)]
    assert ["Symmetry" in each for each in headings] == [False, True]


def test_each_step_of_an_elimination_follows_from_the_equations_that_it_names():
    method = force_method(continuous_beam(0, 4, 9, 16, 19, 25), [Reaction(f"N{k}", "y") for k in range(1, 5)])
    (step,) = [step for step in force_method_steps(method, MATHS, {}) if step.heading == "Compatibility"]
    lefts, checked = {}, 0
    for before, block in pairwise(step.blocks):
        if isinstance(block, Equation) and (number := re.fullmatch(r"(?:\\quad)+ \((\d+)\)", block.terms[-1])):
            left = " ".join(block.terms[:-2])
            lefts[number[1]] = re.sub(r"X_\{(\d)\}", lambda X: f"({1000 * int(X[1])})", left)
            if found := re.search(r"take \$(.*)\$ times \((\d+)\) from \((\d+)\)", getattr(before, "markdown", "")):
                assert agree(f"{lefts[found[3]]} - {found[1]} ({lefts[found[2]]})", lefts[number[1]])
                checked += 1
    assert checked == 6
    assert len(lefts) == 10
