import random
import re
from dataclasses import replace

import pytest

from exercises import read_template
from exercises.analysis.influence.moving import Moving, path_of
from exercises.drawing.collisions import collisions
from exercises.drawing.notation import Notation
from exercises.language.evaluation import Scope
from exercises.language.expressions import parse_expression
from exercises.language.units import UnitSystem
from exercises.library import bundled
from exercises.problems.answers import Answer
from exercises.problems.asking import ask, with_quantities
from exercises.problems.draws import Draw
from exercises.problems.study import Study
from exercises.problems.working.influence import influence_steps
from exercises.solutions.html import steps_html
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Equation, Picture
from tests.analysis.test_influence import random_beam, random_moving, random_path
from tests.reference import draw_of, solver_cases, template_of
from tests.structures import exactly, random_structure

UNITS = UnitSystem("kN", "m")
TEMPLATES = {case["id"]: template_of(case) for case in solver_cases() if case["topic"] == "influence"}
TEMPLATES |= {entry.slug: read_template(entry.source) for entry in bundled() if "moving:" in entry.source}
NUMBER = r"\d+(?:\.\d+)?"


def worked(draw):
    return influence_steps(draw, Precise(draw.study.notation))


def blocks_of(steps, kind):
    return [block for step in steps for block in step.blocks if isinstance(block, kind)]


def asking(structure, moving, *texts):
    study = Study(structure, Notation(UNITS), moving=moving)
    scope = with_quantities(Scope(UNITS, exact=structure.exact), study, checked=False)
    asks = {text: ask(parse_expression(text), study, scope) for text in texts}
    return Draw(scope, {}, study, {t: Answer(0, UNITS.unit(a.dimension), "", (a,), a) for t, a in asks.items()})


def worst_sums(steps):
    """For each worst effect: the sum of the products as they are printed, the largest of them, and the result."""
    for equation in blocks_of(steps, Equation):
        left, *sides = " ".join(equation.terms).split(" = ")
        if re.search("max|min", left) and len(sides) == 3 and not re.search(r"\^|frac", "".join(sides[1:])):
            terms = []
            for sign, first, second in re.findall(rf"(-?) ?({NUMBER})(?: \\times ({NUMBER}))?", sides[1]):
                terms.append(float(sign + first) * float(second or 1))
            yield sum(terms), max(map(abs, terms)), float(re.match(rf"-?{NUMBER}", sides[2])[0])


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_solution_renders_cleanly_and_reaches_the_keys(name):
    draw = draw_of(TEMPLATES[name])
    steps = worked(draw)
    assert "<math" in steps_html(steps)
    assert [fault for picture in blocks_of(steps, Picture) for fault in collisions(picture.figure)] == []
    results = [result for _, _, result in worst_sums(steps)]
    for answer in draw.answers.values():
        if answer.asked and answer.asked.name in ("max_effect", "min_effect", "absolute_max_moment"):
            assert pytest.approx(float(answer.value), rel=1e-3) in results


@pytest.mark.parametrize("seed", range(12))
def test_the_printed_products_give_the_printed_result(seed):
    rng = random.Random(seed)
    beam = random_beam(rng)
    name = rng.choice(beam.members).name
    asks = (f"max_effect(moment({name}, 2))", f"min_effect(shear({name}, 1))", f"absolute_max_moment({name})")
    sums = list(worst_sums(worked(asking(beam, random_moving(path_of(beam, beam.members), rng), *asks))))
    assert sums
    for total, largest, result in sums:
        assert total == pytest.approx(result, abs=3e-3 * largest)


@pytest.mark.parametrize("seed", range(20))
def test_any_structure_gets_a_solution(seed):
    rng, structure = random.Random(seed), random_structure(seed)
    path = random_path(structure, rng)
    moving = random_moving(path, rng)
    if seed % 4 == 0:
        structure = exactly(replace(structure, members=tuple(replace(m, EI_end=None) for m in structure.members)))
        moving = Moving(path_of(structure, [structure.member[leg.member.name] for leg in path.legs]))
    member, support = rng.choice(structure.members), rng.choice(structure.supports)
    action = "axial" if member.bar else rng.choice(["axial", "shear", "moment"])
    inners = (f"{action}({member.name}, 1)", f"reaction_y({support.node})", f"uy({member.start.name})")
    outer = "influence_area" if structure.exact else rng.choice(["max_effect", "min_effect"])
    steps = worked(asking(structure, moving, *(f"{outer}({inner})" for inner in inners)))
    assert sum(step.heading.startswith("Influence line") for step in steps) == 3
    assert "+ -" not in " ".join(term for equation in blocks_of(steps, Equation) for term in equation.terms)
    assert "<math" in steps_html(steps)
