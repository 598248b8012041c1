"""Choosing redundants in a real browser."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import exercises
from tests.browser.test_journey import PASSWORD, PHONE, check, sign_in, tab_to
from tests.grader.cast import Cast
from tests.grader.test_own_redundants import PROPPED

BEAM = (Path(exercises.__file__).parent / "library/force-method/own-redundants-beam.yaml").read_text()


@pytest.fixture
def open_problem(new_page):
    def open_problem(source, **options):
        cast = Cast.create()
        cast.student.set_password(PASSWORD)
        cast.student.save()
        variant, page = cast.variant(source, attempts=3), new_page(**options)
        sign_in(page, "student")
        page.goto(f"/problems/{variant.problem_id}/")
        return page

    return open_problem


def pick(page, *values):
    offered = page.locator(".releases .options input").evaluate_all("boxes => boxes.map((box) => box.value)")
    for value in values:
        page.locator(".spot").nth(offered.index(value)).click()
    page.get_by_role("button", name="Submit").first.click()


def test_by_mouse_on_the_figure(open_problem):
    page = open_problem(BEAM)
    pick(page, "reaction_y(C)", "moment(BC, 0)")
    expect(page.locator("#status-b")).to_contain_text("leaves a mechanism")
    expect(page.locator("#status-b svg")).to_be_visible()
    pick(page, "reaction_y(C)", "reaction_m(A)")
    page.locator("[name=answer-X1]").fill("still typing")
    expect(page.locator("#status-b svg")).to_contain_text("Your primary structure")
    expect(page.locator(".picked")).to_contain_text("X₁: Hinge")
    expect(page.locator("#unit-h")).to_have_text("kN·m")
    expect(page.locator("[name=answer-X1]")).to_have_value("still typing")
    check(page)
    page.locator("[name=answer-X2]").fill("12")
    expect(page.locator("#echo-i")).to_contain_text("kN")
    pick(page, "moment(BC, 0)", "reaction_y(C)")
    expect(page.locator("#unit-i")).to_have_text("kN")
    expect(page.locator("#echo-i")).to_be_empty()


def test_by_keyboard_alone_on_a_phone(open_problem):
    page = open_problem(PROPPED, viewport=PHONE)
    tab_to(page, "reaction_m(A)")
    page.keyboard.press("Space")
    page.keyboard.press("Enter")
    expect(page.locator("#unit-c")).to_have_text("kN·m")
    for part, text in {"f11": "8/3", "X1": "12344", "Ay": "7715"}.items():
        tab_to(page, f"answer-{part}")
        page.keyboard.type(text)
    page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("4 / 4")
    check(page)
