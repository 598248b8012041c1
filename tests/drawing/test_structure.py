import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from exercises.analysis.exact import Exact
from exercises.analysis.model import DistributedLoad, ImposedStrain, NodeLoad, PointLoad, SupportMovement
from exercises.drawing.notation import Notation
from exercises.drawing.structure import draw_structure
from exercises.language.units import UnitSystem
from tests.drawing.reading import arrowheads, labels, place_of, says, shapes, words
from tests.drawing.samples import AWKWARD, LINE, PORTAL, SI, build, random_structure, renamed, simple_beam, support

SAMPLES = AWKWARD | {f"random {seed}": random_structure(seed) for seed in range(40)}
del SAMPLES["load that changes sign"]  # its force is given by size and angle, which has its own test


def given_values(structure):
    for member in structure.members:
        yield from ((write, getattr(member, name)) for name, write in (("EI", SI.EI), ("EI_end", SI.EI), ("EA", SI.EA)))
        yield from ((SI.expansion, member.alpha), (SI.length, member.depth))
    for one in structure.supports:
        yield from ((SI.rotational_spring if way == "m" else SI.spring, k) for way, k in one.springs.items())
        yield SI.angle, one.angle % 90 and one.angle
    writers = dict.fromkeys(("fx", "fy", "fz", "fn"), SI.force) | dict.fromkeys(("dx", "dy", "misfit"), SI.movement)
    writers |= {"m": SI.moment, "first": SI.intensity, "last": SI.intensity, "rotation": SI.rotation}
    writers |= {"temperature": SI.temperature, "gradient": SI.temperature}
    for load in structure.loads:
        yield from ((write, getattr(load, name, 0)) for name, write in writers.items())


@pytest.mark.parametrize("name", SAMPLES)
def test_every_given_value_is_in_the_picture_and_in_the_description(name):
    figure = draw_structure(SAMPLES[name], SI)
    values = {write(abs(value)) for write, value in given_values(SAMPLES[name]) if value}
    assert values
    for text in (" ".join(labels(figure)), words(figure)):
        assert [value for value in values if not says(text, value)] == []


def test_the_description_of_a_portal_is_enough_to_solve_it():
    assert draw_structure(PORTAL, SI).description == (
        "A plane frame. With x to the right and y upwards, the nodes are at (x, y): "
        "A (0 m, 0 m); B (0 m, 4 m); C (6 m, 4 m); D (6 m, 0 m).",
        "Members: AB from A to B, vertical, 4 m long; BC from B to C, horizontal, 6 m long; "
        "CD from C to D, vertical, 4 m long.",
        "The members are rigidly joined.",
        "Bending stiffness: EI = 5000 kN·m² for every member. Axial deformation is neglected in every member.",
        "At A there is a fixed support, which prevents movement and rotation. "
        "At D there is a fixed support, which prevents movement and rotation.",
        "On BC, over its whole length: a uniform load of 12 kN/m downwards.",
        "At B: a force of 15 kN to the right.",
        "A dashed line marks the side that a positive bending moment puts in tension: "
        "the right face of AB, the lower face of BC and the left face of CD.",
    )


def test_a_problem_shows_only_what_was_given():
    figure = draw_structure(simple_beam(PointLoad("AB", 3, fy=-20)), SI)
    assert sorted(labels(figure)) == ["20 kN", "3 m", "5 m", "A", "B", "EI = 5000 kN·m²"]


@pytest.mark.parametrize(
    ("load", "way", "phrase"),
    [
        (NodeLoad("B", fx=-5), -1, "5 kN to the left"),
        (NodeLoad("B", fy=5), -1j, "5 kN upwards"),
        (NodeLoad("A", fy=5), -1j, "5 kN upwards"),
        (PointLoad("BC", 2, fx=5), 1, "5 kN to the right"),
        (PointLoad("AB", 2, fn=5), -1, "5 kN to the left"),
        (PointLoad("CD", 2, fn=5), 1, "5 kN to the right"),
        (DistributedLoad("BC", "y", -5, -5, 0, 6), 1j, "5 kN/m downwards"),
        (DistributedLoad("BC", "x", -5, -5, 0, 6), -1, "5 kN/m to the left"),
        (DistributedLoad("CD", "n", -5, 0, 0, 4), -1, "5 kN/m to the left at C to zero at D"),
        (SupportMovement("A", dy=-0.005), 1j, "moves 5 mm downwards"),
    ],
)
def test_arrows_and_words_go_the_way_of_the_load(load, way, phrase):
    figure = draw_structure(replace(PORTAL, loads=(load,)), SI)
    heads = arrowheads(figure) + arrowheads(figure, "movement")
    assert heads
    assert all(direction == pytest.approx(way, abs=0.03) for _, direction in heads)
    assert phrase in words(figure)


@pytest.mark.parametrize(("size", "word"), [(9, " anticlockwise"), (-9, " clockwise")])
def test_a_couple_turns_the_way_of_its_sign(size, word):
    figure = draw_structure(simple_beam(PointLoad("AB", 4, m=size)), SI)
    ((tip, way),) = arrowheads(figure)
    ((start, end),) = shapes(figure, "member")
    anticlockwise = (way / (tip - (start + end) / 2)).imag < 0
    assert anticlockwise == (size > 0)
    assert word in words(figure)


def test_a_force_given_by_size_and_angle_is_drawn_that_way():
    figure = draw_structure(AWKWARD["load that changes sign"], SI)
    assert {"20 kN", "60°", "12 kN/m", "7 kN/m"} <= set(labels(figure))
    assert "20 kN downwards and to the right, at 60° to the horizontal" in words(figure)


def test_a_varying_load_follows_a_member_drawn_right_to_left():
    beam = build({"A": (0, 0), "B": (7, 0)}, "BA", [support("A", "fixed")], [DistributedLoad("BA", "y", -4, -15, 0, 7)])
    figure = draw_structure(beam, SI)
    assert place_of(figure, "15 kN/m").real < place_of(figure, "4 kN/m").real
    assert all(point.imag < 0 for line in shapes(figure, "dashed side") for point in line)
    assert "the upper face of BA" in words(figure)


def test_equal_loads_on_neighbouring_members_are_one_band():
    loads = [DistributedLoad(name, "y", -6, -6, 0, length) for name, length in (("AB", 4), ("BC", 3))]
    assert labels(draw_structure(build(LINE, "AB BC CD", [support("A", "fixed")], loads), SI)).count("6 kN/m") == 1


def test_dimensions_fix_each_load_in_order():
    figure = draw_structure(simple_beam(PointLoad("AB", 1.25, fy=-1), DistributedLoad("AB", "y", -2, -2, 3, 5.2)), SI)
    places = [place_of(figure, text).real for text in ("1.25 m", "1.75 m", "2.2 m", "2.8 m")]
    assert places == sorted(places)


def test_a_load_on_a_slope_says_what_it_is_spread_over():
    assert "Vertical load on BC is per unit of horizontal projection." in labels(draw_structure(AWKWARD["gable"], SI))
    assert "Vertical load on BC is per unit of sloping length." in labels(draw_structure(AWKWARD["rafters"], SI))


def test_a_roller_s_surface_rises_the_way_its_angle_says():
    figure = draw_structure(replace(simple_beam(), supports=(support("B", "roller", 30),)), SI)
    ((start, end),) = shapes(figure, "support", **{"stroke-width": "1.8"})
    assert -(end - start).imag / (end - start).real == pytest.approx(3**-0.5, abs=0.01)
    assert "rises to the right at 30°" in words(figure)


def test_a_positive_gradient_warms_the_underside():
    assert "15 °C warmer on the lower face" in labels(draw_structure(simple_beam(ImposedStrain("AB", gradient=15)), SI))


def test_stiffnesses_that_differ_are_beside_their_members():
    beam = build(LINE, "AB BC CD", [support("A", "fixed")], defaults={"EI": 1}, CD={"EI": 2})
    figure = draw_structure(beam, Notation(UnitSystem(), frozenset({"EI"})))
    assert place_of(figure, "C").real < place_of(figure, "2EI").real < place_of(figure, "D").real
    assert labels(figure).count("EI") == 2


def test_a_space_truss_has_axes_and_coordinates():
    text = " ".join(labels(draw_structure(AWKWARD["tripod"], SI))).replace("\u00a0", " ")
    assert "D (2.5, 4.5, 1.5)" in text
    assert "x y z" in text


def test_labelled_values_keep_their_formulas():
    span, a, w = Exact.symbol("L", 7), Exact.symbol("a", 2.3), Exact.symbol("w", 1.1)
    loads = [PointLoad("AB", a, fy=-w * a), DistributedLoad("AB", "y", -w, 2 * w, 0, span)]
    beam = build({"A": (0, 0), "B": (span, 0)}, "AB", [support("A", "fixed")], loads)
    assert {"a", "L − a", "wa", "w", "2w"} <= set(labels(draw_structure(beam, SI)))


@pytest.mark.parametrize("hostile", ["<script>", '"onload="x', "&amp;]]>", "'/><a>"])
def test_hostile_names_stay_text(hostile):
    figure = draw_structure(renamed(PORTAL, lambda name: name + hostile), SI)
    root = ElementTree.fromstring(figure.svg)
    assert {element.tag.split("}")[1] for element in root.iter()} == {"svg", "title", "rect", "path", "text"}
    assert f"A{hostile}" in labels(figure)
    assert root.get("aria-label") == figure.title
    assert hostile in figure.title


def test_characters_that_xml_cannot_hold_are_replaced():
    assert "A\ufffd" in labels(draw_structure(renamed(PORTAL, lambda name: name + "\x00"), SI))


def test_the_svg_has_nothing_that_a_page_s_policy_or_other_figures_could_clash_with():
    svg = draw_structure(AWKWARD["gable"], SI).svg
    assert not re.search(r"\b(style|id|class|href)\b", svg)
    assert {"width", "height", "viewBox", "role"} <= ElementTree.fromstring(svg).attrib.keys()


def test_drawing_again_gives_the_same_figure():
    assert draw_structure(random_structure(7), SI) == draw_structure(random_structure(7), SI)
