from exercises.analysis.model import DistributedLoad, NodeLoad, PointLoad
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.stiffness import solve
from exercises.drawing.diagrams import draw_diagrams, moment_diagram
from exercises.language.dimensions import LENGTH
from tests.drawing.reading import labels, place_of, shapes, words
from tests.drawing.samples import SI, TRIANGLE, build, simple_beam, support

UNIFORM = simple_beam(DistributedLoad("AB", "y", -10, -10, 0, 8))


def diagrams(structure, **options):
    return draw_diagrams(solve(structure), SI, **options)


def test_a_diagram_that_is_zero_throughout_is_left_out():
    titles = [figure.title for figure in diagrams(UNIFORM)]
    assert titles == ["Shear force (kN)", "Bending moment (kN·m)", "Deflected shape"]
    assert diagrams(simple_beam()) == ()


def test_a_peak_is_marked_with_its_exact_value_and_position():
    # wL²/(9√3) at L/√3
    _, moment, _ = diagrams(simple_beam(DistributedLoad("AB", "y", 0, -9, 0, 8)))
    assert {"36.95", "4.619 m from A"} <= set(labels(moment))
    assert "a peak of 36.95 kN·m at 4.619 m" in words(moment)


def test_both_sides_of_a_jump_are_marked():
    shear, moment, _ = diagrams(simple_beam(PointLoad("AB", 2, fy=-20)))
    assert place_of(shear, "15").imag < 0 < place_of(shear, "−5").imag
    assert "15 kN at A; stays constant as far as 2 m; jumps there to −5 kN" in words(shear)
    assert labels(moment).count("30") == 1
    assert "2 m from A" in labels(moment)


def test_moments_are_on_the_tension_side_whichever_way_the_member_runs():
    for name, peak in (("AB", "80"), ("BA", "−80")):
        loads = [DistributedLoad(name, "y", -10, -10, 0, 8)]
        _, moment, _ = diagrams(build({"A": (0, 0), "B": (8, 0)}, name, UNIFORM.supports, loads))
        assert all(point.imag >= 0 for area in shapes(moment, "area") for point in area)
        assert peak in labels(moment)


def test_a_column_pushed_to_the_right_has_its_moment_on_the_left():
    _, moment, _ = diagrams(build({"A": (0, 0), "B": (0, 4)}, "AB", [support("A", "fixed")], [NodeLoad("B", fx=5)]))
    assert min(point.real for area in shapes(moment, "area") for point in area) < -20


def test_a_truss_has_its_bar_forces_marked():
    forces, _ = diagrams(TRIANGLE)
    assert sorted(text for text in labels(forces) if text[0].isdigit()) == ["20 T", "25 C", "25 C"]
    assert "AB: 20 kN tension; AC: 25 kN compression" in words(forces)


def test_the_deflected_shape_marks_the_largest_deflection():
    shape = diagrams(UNIFORM)[-1]  # 5wL⁴/384EI
    assert {"106.7 mm ↓", "4 m from A"} <= set(labels(shape))
    assert "106.7 mm downwards" in words(shape)
    assert max(point.imag for line in shapes(shape, "member") for point in line) > 20


def test_the_deflected_shape_can_be_drawn_without_numbers():
    shape = diagrams(UNIFORM, deflection_values=False)[-1]
    assert not any(character.isdigit() for character in words(shape) + "".join(labels(shape)))
    assert "downwards" in words(shape)


def test_any_field_can_be_drawn_with_its_own_title_and_unit():
    figure = moment_diagram(simple_beam(), {"AB": Piecewise.over(8, 8, -1)}, SI, "m for a unit load", LENGTH)
    assert figure.title == "m for a unit load (m)"
    assert "8 m at A; changes linearly to zero at B" in words(figure)
