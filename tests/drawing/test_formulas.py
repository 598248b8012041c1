import re
from dataclasses import replace

import pytest

from exercises.analysis.exact import Exact
from exercises.analysis.force.method import force_method
from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    SupportMovement,
)
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.stiffness import solve
from exercises.drawing.diagrams import deflected_shape, draw_diagrams, moment_diagram
from exercises.drawing.structure import draw_structure
from tests.drawing.reading import labels, words
from tests.drawing.samples import SI, simple_beam, support
from tests.structures import exactly, random_structure

TYPICAL = {"P": 3.7, "w": 1.7, "L": 7.7, "a": 2.7, "EI": 1, "k": 4.7, "delta": 0.7, "theta": 27, "T": 17, "alpha": 0.07}
P, w, L, a, EI, k, delta, theta, T, alpha = (Exact.symbol(*item) for item in TYPICAL.items())
ZERO = Exact.of(0)


def beam(*loads, start="pin", end=None, **properties):
    A, B = Node("A", ZERO, ZERO, ZERO), Node("B", L, ZERO, ZERO)
    member = Member("AB", A, B, **{"EI": EI, **properties})
    return Structure((A, B), (member,), (support("A", start), end or support("B", "roller")), loads)


def diagrams(structure):
    return draw_diagrams(force_method(structure).final, SI)


def test_formulas_have_no_units_and_show_no_typical_values():
    loads = (PointLoad("AB", a, fy=-P), SupportMovement("A", dy=-delta), ImposedStrain("AB", temperature=T))
    end = replace(support("B", "roller"), angle=theta, springs={"x": 2 * k, "m": EI / L})
    figure = draw_structure(beam(*loads, end=end, EI=2 * EI, alpha=alpha), SI)
    assert {"P", "a", "L − a", "settles δ", "θ", "2k", "k = EI/L", "heated by T"} <= set(labels(figure))
    assert not re.search(r"7|kN|\bmm?\b|rad|°", words(figure) + " ".join(labels(figure)))


@pytest.mark.parametrize(("angle", "text"), [(theta, "θ"), (Exact.of(30), "30°"), (Exact.of(20), "20°")])
def test_an_inclined_force_keeps_its_size_and_angle(angle, text):
    load = NodeLoad("B", fx=P * angle.cosine(), fy=-P * angle.sine())
    assert f"a force of P downwards and to the right, at {text} to" in words(draw_structure(beam(load), SI))


def test_diagrams_have_formulas_at_their_key_points():
    shear, moment, shape = diagrams(beam(DistributedLoad("AB", "y", -w, -w, ZERO, L), start="fixed"))
    assert {"5wL/8", "−3wL/8", "Shear force"} <= set(labels(shear))
    assert {"−wL²/8", "9wL²/128", "5L/8 from A"} <= set(labels(moment))
    assert "The sign changes at L/4" in words(moment)
    assert not re.search(r"\d", words(shape) + "".join(labels(shape)))


def test_a_peak_with_no_formula_is_drawn_but_not_labelled():
    figure = moment_diagram(beam(), {"AB": Piecewise.over(L, ZERO, P, P / L, ZERO, -2 * P / L**3)}, SI)
    assert "curves to a peak at a point with no simple formula" in words(figure)
    assert not re.search(r"\d", words(figure) + "".join(labels(figure)))


def test_a_long_formula_is_left_to_the_description():
    value = P * L + w * L**2 + w * a**2 + k * a * delta + EI / L + P * a + P * delta + w * a * L
    figure = moment_diagram(beam(), {"AB": Piecewise.over(L, value)}, SI)
    assert SI.number(value) in words(figure)
    assert SI.number(value) not in labels(figure)
    assert "Longer formulas are in the description." in labels(figure)


def test_an_exact_tapered_member_has_a_deflected_shape():
    shape = diagrams(beam(PointLoad("AB", L / 2, fy=-P), EI_end=2 * EI))[-1]
    assert "peaks between its ends, where it moves downwards" in words(shape)


def test_movements_are_over_a_stiffness_that_is_a_symbol():
    structure = simple_beam(PointLoad("AB", 4, fy=-6))
    structure = replace(structure, members=(replace(structure.members[0], EI=1),))
    assert "64 kN·m³/EI ↓" in labels(deflected_shape(solve(structure), replace(SI, symbols=frozenset({"EI"}))))


@pytest.mark.parametrize("seed", range(8))
def test_either_method_and_either_kind_of_number_can_be_drawn(seed):
    structure = random_structure(seed)
    states = (solve(structure), force_method(structure).final, force_method(exactly(structure)).final)
    first, *others = ([figure.title for figure in draw_diagrams(state, SI)] for state in states)
    assert others == [first, first]
