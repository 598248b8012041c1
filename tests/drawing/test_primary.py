from exercises.analysis.effects import Internal, Reaction
from exercises.analysis.model import Member, Node, NodeLoad, Structure, Support, SupportMovement
from exercises.drawing.collisions import collisions, label_boxes
from exercises.drawing.notation import Notation
from exercises.drawing.primary import draw_released, draw_superposition, draw_unit_load
from exercises.language.units import UnitSystem

NOTATION = Notation(UnitSystem())
A, B = Node("A", 0.0, 0.0), Node("B", 6.0, 0.0)
SUPPORTS = (Support("A", frozenset("xym")), Support("B", frozenset("y")))
BEAM = Structure((A, B), (Member("AB", A, B, 9.0),), SUPPORTS, (NodeLoad("B", m=7.0), SupportMovement("B", dy=-0.01)))
PROP = Reaction("B", "y")


def labels(figure):
    return {text for text, _ in label_boxes(figure)}


def test_a_released_support_takes_its_settlement_with_it():
    actual, primary, _ = draw_superposition(BEAM, [PROP], [], NOTATION)
    assert labels(actual) - labels(primary) == {"Actual structure", "settles 10 mm"}
    assert "roller" not in " ".join(primary.description)


def test_a_unit_problem_has_only_its_redundant():
    unit = draw_superposition(BEAM, [PROP], [], NOTATION)[-1]
    assert labels(unit) == {"A", "B", "X₁ = 1", "+ X₁ × unit problem 1"}
    assert "X₁ = 1 acts upwards at B." in unit.description


def test_each_internal_release_is_drawn_clear_and_described():
    for action, noun in (("moment", "bending moment"), ("shear", "shear force"), ("axial", "axial force")):
        cut = Internal("AB", action, 2.0)
        figure = draw_released(BEAM, [cut], NOTATION, False, {cut: "X₁ = 1"})
        assert collisions(figure) == []
        assert f"{noun} in AB at 2 m from A" in figure.description[0]


def test_a_virtual_load_has_no_unit():
    assert labels(draw_unit_load(BEAM, [PROP], NOTATION, [NodeLoad("B", fy=1.0)], "Unit")) == {"A", "B", "1", "Unit"}
