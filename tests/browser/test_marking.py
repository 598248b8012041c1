"""What a student sees of marking, in a real browser."""

import pytest
from playwright.sync_api import expect

from grader.grading.models import Submission
from tests.browser.test_journey import PASSWORD, PHONE, check, click, sign_in, tab_to
from tests.grader.cast import BEAM, CHOICES, Cast
from tests.grader.servers import eventually

FORMULAS = """\
title: Cantilever
symbols: {P: 10 kN, L: 4 m}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed}
  loads:
    - {node: B, fy: -P}
parts:
  MA: reaction_m(A)
"""


@pytest.fixture
def open_problem(new_page):
    cast = Cast.create()
    for user in (cast.student, cast.instructor):
        user.set_password(PASSWORD)
        user.save()

    def open_problem(source, **options):
        variant, page = cast.variant(source, attempts=3), new_page(**options)
        sign_in(page, "student")
        page.goto(f"/problems/{variant.problem_id}/")
        return page

    return open_problem


def submit(page, **answers):
    for part, text in answers.items():
        page.locator(f"[name=answer-{part}]").fill(text)
    page.get_by_role("button", name="Submit").click()


def test_a_carried_error_and_a_named_mistake(open_problem, new_page):
    page = open_problem(BEAM)
    submit(page, Ay="-20", Cy="50")  # Cy = 30 − Ay
    expect(page.locator("#status-a .advice")).to_contain_text("sign")
    expect(page.locator("#status-b")).to_contain_text("Partly correct")
    expect(page.locator("#status-b")).to_contain_text("Ay is part (a), where the answer was -20.")
    expect(page.locator("#score")).to_have_text("1 / 3")
    check(page)
    submit(page, Ay="20", Cy="10")
    expect(page.locator("#score")).to_have_text("3 / 3")

    staff = new_page(viewport=PHONE)
    sign_in(staff, "instructor")
    for name in ("Structures", "Week 1"):
        click(staff, name)
    expect(staff.get_by_role("row", name="sign")).to_contain_text("1")
    check(staff)
    click(staff, "Edit")
    staff.get_by_text("Marking and feedback").click()
    expect(staff.get_by_label("A carried error earns")).to_be_disabled()
    check(staff)


def test_a_formula_is_typeset_as_it_is_typed_and_nothing_moves(open_problem):
    page = open_problem(FORMULAS, viewport=PHONE)
    box, echo = page.locator("#box-a"), page.locator("#echo-a")
    height = page.locator("#answers").bounding_box()["height"]
    for text, shown in (("2PL^2/(2L)", "mfrac"), ("3/16PL", ".unread")):
        box.fill(text)
        expect(echo.locator(shown)).to_be_visible()
        assert page.locator("#answers").bounding_box()["height"] == height
        check(page)
        box.blur()
        assert echo.locator(shown).bounding_box()["height"] <= echo.locator("p").bounding_box()["height"]
    assert not Submission.objects.exists()


def test_a_slow_reading_is_abandoned_for_a_newer_one(open_problem):
    page, held = open_problem(BEAM), []
    page.route("**/echo/", lambda route: route.continue_() if held else held.append(route))
    page.locator("#box-a").fill("111")
    eventually(lambda: page.title() and held)
    with page.expect_event("requestfailed"):
        page.locator("#box-a").fill("222")
    expect(page.locator("#echo-a")).to_contain_text("222")


def test_choices_by_keyboard_without_javascript(open_problem):
    page = open_problem(CHOICES, java_script_enabled=False, viewport=PHONE)
    for label in ('value="determinate"', 'value="none"'):
        tab_to(page, label)
        page.keyboard.press("Space")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    eventually(lambda: not Submission.pending().exists())
    page.reload()
    expect(page.locator("#score")).to_have_text("2 / 2")
    expect(page.get_by_label("None of them")).to_be_checked()
