import math

import pytest

from exercises.drawing.notation import Notation
from exercises.language.units import UnitSystem
from tests.drawing.samples import SI


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (15.625, "15.625"),
        (1234.125, "1234.125"),
        (0.1 + 0.2, "0.3"),
        (-4, "−4"),
        (-0.0, "0"),
        (math.sqrt(15), "3.873"),
        (20 / 3, "6.6667"),
        (82000, "82000"),
        (5.8e6, "5.8×10⁶"),
        (1.2e-5, "12×10⁻⁶"),
    ],
)
def test_given_data_are_written_in_full(value, text):
    assert SI.number(value) == text


@pytest.mark.parametrize(("value", "text"), [(15.625, "15.63"), (-2 / 3, "−0.6667"), (999999.9, "1×10⁶"), (40, "40")])
def test_results_are_rounded_as_by_hand(value, text):
    assert SI.results.number(value) == text


def test_movements_are_in_the_small_unit_of_the_system():
    assert SI.movement(0.012) == "12 mm"
    assert Notation(UnitSystem("kip", "ft")).movement(0.125) == "1.5 in"


def test_a_symbolic_stiffness_is_a_multiple_of_its_symbol():
    notation = Notation(UnitSystem(), frozenset({"EI"}))
    assert [notation.EI(1), notation.EI(2), notation.EA(2)] == ["EI", "2EI", "2 kN"]
    assert SI.EI(2) == "2 kN·m²"
