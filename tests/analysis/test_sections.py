import math
import random

import pytest

from exercises.analysis.errors import StructureError
from exercises.analysis.sections.checks import ShapeError
from exercises.analysis.sections.plastic import plastic_of
from exercises.analysis.sections.section import section_of
from exercises.analysis.sections.shapes import Circle, Polygon, Profile, Rectangle


def box(width, height, x=0, y=0, hole=False):
    return Rectangle(width, height, x + width / 2, y + height / 2, hole)


def properties(section):
    both = section, section.swapped
    return [v for s in both for v in (s.area, s.centroid_y, s.Ixx, s.modulus, plastic_of(s).modulus)]


def test_a_tee_by_hand():
    # Flange 60 × 20 on a web 10 × 80. y = (1200 × 90 + 800 × 40) / 2000 = 70.
    # I = 40 000 + 1200 × 20² + 426 667 + 800 × 30² = 1 666 667.
    # Half the area, 1000, is the flange's top 16.67. Wpl = 1000 × 8.333 + 200 × 1.667 + 800 × 43.33 = 43 333.
    tee = section_of([box(60, 20, 0, 80), box(10, 80, 25, 0)])
    assert [(row.offset, row.transfer) for row in tee.rows] == [(20, 480_000), (-30, 720_000)]
    assert (tee.Ixx, tee.modulus_top, tee.modulus) == pytest.approx((5e6 / 3, 5e6 / 90, 5e6 / 210))
    assert (plastic_of(tee).axis, plastic_of(tee).modulus) == pytest.approx((250 / 3, 130_000 / 3))


@pytest.mark.parametrize(
    ("shapes", "factor"),
    [
        ([box(3, 7)], 1.5),
        ([Circle(5, 1, 2)], 16 / (3 * math.pi)),
        ([Circle(10, 0, 0), Circle(8, 0, 0, True)], 16 * 10 * (10**3 - 8**3) / (3 * math.pi * (10**4 - 8**4))),
        ([Polygon(((0, 0), (2, 9), (6, 0)))], 4 * (2 - math.sqrt(2))),
        ([Polygon(((0, -1), (1, 0), (0, 1), (-1, 0)))], 2),
    ],
)
def test_known_shape_factors(shapes, factor):
    section = section_of(shapes)
    assert plastic_of(section).modulus / section.modulus == pytest.approx(factor, rel=1e-12)


@pytest.mark.parametrize("seed", range(4))
def test_a_circle_cut_off_centre_agrees_with_a_fine_polygon(seed):
    draw = random.Random(seed).uniform
    x, y, radius = draw(45, 55), draw(50, 70), draw(25, 40)
    turns = [2 * math.pi * k / 120 for k in range(120)]
    same_area = radius * math.sqrt(turns[1] / math.sin(turns[1]))
    ring = Polygon(tuple((x + same_area * math.cos(t), y + same_area * math.sin(t)) for t in turns), True)
    exact, near = (section_of([box(100, 120), hole]) for hole in (Circle(2 * radius, x, y, True), ring))
    assert properties(exact) == pytest.approx(properties(near), rel=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_an_angle_is_the_same_however_it_is_built(seed):
    draw = random.Random(seed).uniform
    b, h, t = draw(50, 200), draw(50, 200), draw(3, 40)
    corners = ((0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h))
    plates = section_of([box(t, h), box(b - t, t, t, 0)])
    assert plates.skew
    for shapes in ([Polygon(corners)], [Polygon(corners[::-1])], [box(b, h), box(b - t, h - t, t, t, True)]):
        assert properties(section_of(shapes)) == pytest.approx(properties(plates), rel=1e-9)


def test_a_hole_that_takes_an_edge_moves_the_extreme_fibre():
    assert section_of([box(10, 30), box(10, 10, 0, 20, True)]).modulus_top == pytest.approx(10 * 20**2 / 6)


def test_the_plastic_axis_is_in_the_middle_of_a_gap():
    plastic = plastic_of(section_of([box(10, 2), box(5, 4, 0, 8)]))
    assert (plastic.axis, plastic.gap, plastic.modulus) == (5, True, 20 * 9)


@pytest.mark.parametrize(
    "shapes",
    [
        [box(0.1 + 0.2, 1), box(1, 1, 0.3, 0)],
        [Circle(10, 0, 0), Circle(10, 6, 8), box(4, 4, -9, -2)],
        [box(10, 10), box(10, 10, 10, 0), Circle(10, 10, 5, True)],
        [Circle(10, 0, 0), Circle(8, 1, 0, True), Circle(2, 0, 0)],
        [Profile(10, 20, 0, 0, listed=(40, 2500, 200)), box(2, 2, 2, 0), Circle(1, 0, 0, True)],
    ],
)
def test_shapes_may_touch_and_nest(shapes):
    assert section_of(shapes).area == pytest.approx(sum(-s.area if s.hole else s.area for s in shapes))


@pytest.mark.parametrize(
    ("shapes", "cause"),
    [
        ([box(10, 2, 0, 4), box(2, 10, 4, 0)], "shapes 1 and 2 overlap"),
        ([box(10, 10), box(10, 10)], "overlap"),
        ([Circle(10, 0, 0), Circle(10, 6, 7.999)], "overlap"),
        ([Circle(10, 0, 0), Polygon(((0, 7.07), (7.07, 0), (9, 9)))], "overlap"),
        ([box(10, 10), Circle(4, 8.001, 5, True)], "outside the material"),
        ([box(10, 10), Circle(4, 4, 5, True), Circle(4, 6, 5, True)], "holes that are shapes 2 and 3 overlap"),
        ([box(10, 10), box(10, 10, hole=True)], "no material"),
        ([Polygon(((0, 0), (4, 4), (4, 0), (0, 4)))], "crosses itself"),
        ([Polygon(((0, 10), (6, -8), (-10, 3), (10, 3), (-6, -8)))], "crosses itself"),
        ([Polygon(((0, 0), (1, 1), (3, 3)))], "no area"),
        ([Profile(10, 20, 0, 0, listed=(40, 25e6, 200))], "check the units"),
    ],
)
def test_refusals(shapes, cause):
    with pytest.raises(ShapeError, match=cause):
        section_of(shapes)


def test_a_plastic_axis_may_miss_a_profile_but_not_cut_it():
    profile = Profile(10, 20, 0, 0, listed=(40, 2500, 200))
    assert plastic_of(section_of([profile, box(20, 4, -10, 10)])).modulus == pytest.approx(40 * 11 + 10 + 90)
    with pytest.raises(StructureError, match="catalogue profile"):
        plastic_of(section_of([profile]))
