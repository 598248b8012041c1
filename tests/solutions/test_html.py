import re
import shutil
from dataclasses import replace

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

from exercises.solutions.columns import alignments
from exercises.solutions.html import page_html, steps_html
from exercises.solutions.steps import Picture, Step, Table, Text
from tests.solutions.sample import BEAM, STEPS


def test_headings_have_the_level_asked_for_and_an_empty_one_is_left_out():
    assert re.findall(r"<h(\d)>(.*?)<", steps_html(STEPS, 4)) == [("4", "Compatibility"), ("4", "Virtual work")]


def test_plain_text_stays_text():
    figure = replace(BEAM, description=("<b>",))
    page = page_html("<b>", [Step("<b>", (Picture(figure, "<b>"), Table(("<b>",), (("<b>",),))))])
    assert "<b>" not in page
    assert page.count("&lt;b&gt;") == 7


def test_a_figure_comes_with_its_description():
    assert re.search(f"</figure>\n<details>.*{BEAM.description[0]}", steps_html(STEPS))


def test_the_fragment_suits_a_strict_content_security_policy():
    assert "style" not in re.findall(r"[ <](\w+)[=>]", steps_html(STEPS))


@pytest.mark.parametrize(
    ("cells", "side"),
    [
        (("−1.5", "$-2$", r"$\frac{3}{5}$", "", "12 kN"), "right"),
        (("1.5", "AB"), "left"),
        (("2 hinges at the base",), "left"),
        ((), "left"),
    ],
)
def test_only_a_column_of_numbers_is_flush_right(cells, side):
    assert alignments(Table(("Head",), tuple((cell,) for cell in cells))) == [side]


def test_a_page_carries_the_maths_font_only_if_something_must_stretch():
    assert "@font-face" not in page_html("", [Step("", (Text("$R_A$"),))])
    assert "@font-face" in page_html("", [Step("", (Text(r"$\sqrt{2}$"),))])


@pytest.fixture(scope="module")
def phone():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 360, "height": 640}, offline=True)
        page.set_content(page_html("Propped cantilever", STEPS))
        page.evaluate("document.fonts.ready")
        yield page
        browser.close()


def test_on_a_phone_only_tables_scroll_sideways(phone):
    widths = "[...document.querySelectorAll('html, .kp-equation')].map(e => e.scrollWidth - e.clientWidth)"
    assert set(phone.evaluate(widths)) == {0}


def test_brackets_stretch_round_a_matrix(phone):
    bracket = phone.locator("mo:has(+ mtable)").first.bounding_box()
    matrix = phone.locator("mtable").first.bounding_box()
    assert bracket["height"] > 0.9 * matrix["height"]


def test_the_page_has_no_accessibility_faults(phone):
    results = Axe().run(phone, options={"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
    assert results.violations_count == 0, results.generate_report()
