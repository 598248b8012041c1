"""The figures in the programs that show them."""

import shutil

import pytest
import typst
from playwright.sync_api import sync_playwright

from exercises.drawing.collisions import label_boxes
from exercises.drawing.structure import draw_structure
from tests.drawing.contact_sheet import diagrams
from tests.drawing.samples import AWKWARD, PORTAL, SI, renamed

MEASURE = """() => [...document.querySelectorAll('text')].map(text => {
    const box = text.getBBox();
    return [box.width, box.height];
})"""


def figures():
    structures = [*AWKWARD.values(), renamed(PORTAL, lambda name: f"{name}_wmWM@%ilÅЖ1")]
    return [figure for one in structures for figure in (draw_structure(one, SI), *diagrams(one, SI))]


def test_chromium_draws_no_label_larger_than_it_is_reckoned():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        pytest.skip("Chromium is not on PATH")
    drawn = figures()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.set_content("".join(figure.svg for figure in drawn))
        sizes = page.evaluate(MEASURE)
    reckoned = [label for figure in drawn for label in label_boxes(figure)]
    too_large = [
        (text, width, height)
        for (text, box), (width, height) in zip(reckoned, sizes, strict=True)
        if width > 2 * box.half.real + 1 or height > 2 * box.half.imag + 1  # Chromium rounds up to whole pixels
    ]
    assert too_large == []


def test_typst_draws_the_text_even_on_a_machine_with_no_fonts():
    def picture(svg):
        source = b'#image(bytes(sys.inputs.svg), format: "svg")'
        return typst.compile(source, format="png", ppi=40, ignore_system_fonts=True, sys_inputs={"svg": svg})

    svg = draw_structure(PORTAL, SI).svg
    assert picture(svg) != picture(svg.replace("15 kN", "99 kN"))
