from dataclasses import replace

import pytest

from exercises.analysis.model import PointLoad
from exercises.drawing.collisions import collisions
from exercises.drawing.structure import draw_structure
from tests.drawing.contact_sheet import diagrams
from tests.drawing.reading import labels
from tests.drawing.samples import AWKWARD, SI, random_structure, renamed, simple_beam, tower
from tests.reference import drawable_cases


def faults(structure, notation=SI):
    figures = (draw_structure(structure, notation), *diagrams(structure, notation))
    return [f"{figure.title}: {fault}" for figure in figures for fault in collisions(figure)]


def with_text(x, y):
    figure = draw_structure(simple_beam(), SI)
    text = f'<text x="{x}" y="{y}" font-size="16" fill="red">stray</text>'
    return replace(figure, svg=figure.svg.replace("</svg>", f"{text}{text * (y < -50)}</svg>"))


def test_a_label_on_a_member_is_reported():
    assert collisions(with_text(200, 3)) == ['the label "stray" overlaps a member']


def test_a_label_on_a_label_is_reported():
    assert collisions(with_text(200, -90)) == ['the label "stray" overlaps the label "stray"']


def test_no_label_overlaps_anything_in_the_reference_cases():
    cases = drawable_cases()
    assert len(cases) > 100
    assert {name: found for name, *case in cases if (found := faults(*case))} == {}


@pytest.mark.parametrize("name", AWKWARD)
def test_no_label_overlaps_anything_in_awkward_cases(name):
    assert faults(AWKWARD[name]) == []


@pytest.mark.parametrize("seed", range(40))
def test_no_label_overlaps_anything_in_random_structures(seed):
    assert faults(random_structure(seed)) == []


@pytest.mark.parametrize("seed", range(6))
def test_the_longest_names_find_room(seed):
    assert faults(renamed(random_structure(seed), lambda name: name.ljust(20, "W"))) == []


def test_loads_close_together_are_all_labelled():
    beam = simple_beam(*(PointLoad("AB", 3 + step / 10, fy=-10 - step) for step in range(8)))
    assert faults(beam) == []
    assert {f"{10 + step} kN" for step in range(8)} <= set(labels(draw_structure(beam, SI)))


def test_a_large_frame_is_clear():
    assert faults(tower(5, 6)) == []


def test_a_figure_too_crowded_to_label_is_still_drawn_and_is_reported():
    beam = simple_beam(*(PointLoad("AB", 3 + step / 10_000, fy=-1 - step) for step in range(50)))
    assert collisions(draw_structure(beam, SI))
