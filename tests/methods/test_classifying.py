import numpy as np
import pytest

from exercises.analysis.assembly import assemble
from exercises.analysis.freedoms import freedoms_of, indeterminacy_of
from exercises.analysis.stiffness import solve
from tests.problems.cast import draw
from tests.structures import random_structure

PARTS = """
parts:
  n: indeterminacy()
  external: external_indeterminacy()
  internal: internal_indeterminacy()
  t: translational_freedoms()
  r: rotational_freedoms()
  d: degrees_of_freedom()
"""
NODES = "nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}"
PORTAL = f"structure: {{{NODES}, members: [AB, BC, CD], supports: {{A: fixed, D: fixed}}"


@pytest.mark.parametrize(
    ("source", "counts"),
    [
        # Six reactions less three equations. One sway, and B and C turn.
        (PORTAL + "}", [3, 3, 0, 1, 2, 3]),
        # The hinge adds a condition, and two rotations in place of one.
        (PORTAL + ", hinges: [C]}", [2, 2, 0, 1, 3, 4]),
        # With stretching, B and C each move both ways.
        (PORTAL + ", defaults: {EI: 1, EA: 1}}", [3, 3, 0, 4, 2, 6]),
        # A closed ring on a pin and a roller: 8 - 3 - 4 = 1 translation, and four corners.
        (f"structure: {{{NODES}, members: [AB, BC, CD, AD], supports: {{A: pin, D: roller}}}}", [3, 0, 3, 1, 4, 5]),
        # A cross-braced panel on two pins: b + r - 2j = 6 + 4 - 8, one of each kind.
        (
            f"structure: {{{NODES}, defaults: {{bar: true}}, members: [AB, BC, CD, AD, AC, BD], "
            "supports: {A: pin, D: pin}}",
            [2, 1, 1, 4, 0, 4],
        ),
    ],
)
def test_counts_derived_on_paper(source, counts):
    assert [part.key.value for part in draw(source + PARTS).parts] == counts


def test_a_wrong_count_of_translations_is_carried_to_the_total():
    assert draw(PORTAL + "}" + PARTS).mark({"t": "4", "r": "2", "d": "6"})["d"].carried == ("t",)


@pytest.mark.parametrize("seed", range(60))
def test_counts_agree_with_the_ranks_of_the_stiffness_method_s_matrix(seed):
    structure = random_structure(seed)
    assembly, count, freedoms = assemble(structure), indeterminacy_of(structure), freedoms_of(structure)
    members = assembly.matrix[: assembly.member_rows]
    assert count.total == solve(structure).indeterminacy
    assert count.internal == len(members) - np.linalg.matrix_rank(members)
    if not assembly.turns:
        rigid = assembly.matrix[assembly.flexibility == 0][:, assembly.free]
        nodal = len(assembly.free) - (np.linalg.matrix_rank(rigid) if rigid.size else 0)
        assert freedoms.translations - freedoms.slides + len(freedoms.turning) == nodal
