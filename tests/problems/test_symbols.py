import os
import sys
import time

import pytest

from exercises import ProblemError
from exercises.problems.isolation import Isolation
from tests.problems.cast import draw


def beam(symbols, loads, *answers, supports="{A: fixed}", member="{}", length="L"):
    return draw(f"""
    symbols: {symbols}
    structure:
      nodes: {{A: [0, 0], B: [{length}, 0]}}
      members: {{AB: {member}}}
      supports: {supports}
      loads: [{loads}]
    parts: {{{", ".join(f'q{k}: "{answer}"' for k, answer in enumerate(answers))}}}
    """).parts


def test_keys_are_tidy_formulas():
    parts = beam(
        "[P, L]",
        "{member: AB, at: L/2, fy: -P}",
        "reaction_m(A)",
        "contraflexure(AB)",
        supports="{A: fixed, B: roller}",
    )
    assert [(part.key.formula, part.answer) for part in parts] == [("3*P*L/16", "3PL/16"), ("3*L/11", "3L/11")]


def test_with_ei_left_out_a_deflection_is_a_number_over_it():
    sag, level = beam("[]", "{node: B, fy: -10}", "uy(B)", "uy(A)", length=4)
    assert (sag.key.formula, sag.question.unit, sag.answer) == ("-640/(3*EI)", "kN·m³/EI", "−213.3 kN·m³/EI")
    assert level.question.unit == sag.question.unit


def test_a_zero_among_formulas_has_the_same_box():
    force, zero = (part.question for part in beam("[P, L]", "{node: B, fy: -P}", "reaction_y(A)", "reaction_x(A)"))
    assert (force.unit, force.accuracy) == (zero.unit, zero.accuracy)


def test_a_tapered_member_gives_a_logarithm():
    (part,) = beam("[P, L]", "{node: B, fy: -P}", "uy(B)", member="{EI: [2*EI, EI]}")
    assert part.key.formula == "-P*L**3*(2*log(2) - 1)/(2*EI)"


def test_a_spring_keeps_its_symbol():
    (part,) = beam("[P, L, k]", "{node: B, fy: -P}", "reaction_y(B)", supports="{A: fixed, B: {ky: k}}")
    assert part.key.formula == "k*P*L**3/(k*L**3 + 3*EI)"


def test_typical_values_are_chosen_to_keep_a_load_on_its_member():
    (part,) = beam("[P, L, a]", "{member: AB, at: L, fy: -P}", "reaction_m(A)", length="a")
    assert part.key.formula == "P*L"


def test_a_sloping_bar_keeps_its_square_root():
    source = """
    symbols: [P, a, h]
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [a, 0]}
      defaults: {bar: true}
      members: [AC, BC]
      supports: {A: pin, B: pin}
      loads: [{node: C, fy: -P}]
    parts: {N: axial(BC)}
    """
    assert draw(source).parts[0].key.formula == "P*sqrt(a**2 + h**2)/h"


def test_an_extreme_beyond_square_roots_is_refused():
    loads = "{member: AB, wy: -w}, {node: B, m: M}"
    with pytest.raises(ProblemError, match="more than square roots"):
        beam("[w, M, L]", loads, "min_uy(AB)", supports="{A: pin, B: roller}")


def test_positions_that_only_happen_to_coincide_are_refused():
    with pytest.raises(ProblemError, match="if two positions coincide"):
        beam("{P: 1, L: 6, a: 3}", "{member: AB, at: a, fy: -P}", "moment(AB, L/2)")


def test_slow_work_is_stopped_and_the_next_draw_goes_on():
    isolation = Isolation(seconds=3)
    with pytest.raises(ProblemError, match="more than 3 s"):
        isolation.run(time.sleep, 60)
    assert isolation.run(os.getpid) != os.getpid()
    isolation.stop()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap on memory")
def test_greedy_work_is_stopped():
    isolation = Isolation()
    with pytest.raises(ProblemError, match="more than 1,000 MB"):
        isolation.run(bytearray, 2**31)
