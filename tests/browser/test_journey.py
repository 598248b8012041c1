"""The main job, in a real browser."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from exercises.library import bundled
from grader.accounts.access import first_account_path
from grader.bank.actions import load_library
from grader.grading.models import Submission
from tests.grader.cast import BEAM, Cast
from tests.grader.servers import eventually

PASSWORD = "three hinged arch"
PHONE = {"width": 360, "height": 740}
RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


def check(page):
    """Accessible, and no wider than the screen."""
    results = Axe().run(page, options={"runOnly": RULES, "resultTypes": ["violations"], "preload": False})
    assert results.violations_count == 0, results.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth <= window.innerWidth")


def click(page, name):
    """Follows a link or submits a form, and waits for the next page."""
    with page.expect_navigation():
        page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def sign_in(page, login):
    page.goto("/")
    page.get_by_label("Email or login name").fill(login)
    page.get_by_label("Password").fill(PASSWORD)
    click(page, "Sign in")


def create_course(page):
    page.goto(first_account_path())
    page.get_by_label("Full name").fill("Instructor")
    page.get_by_label("Email").fill("instructor@example.edu")
    page.get_by_label("Password").fill(PASSWORD)
    click(page, "Make the account")
    click(page, "Sign out")
    check(page)
    sign_in(page, "Instructor@example.edu")
    click(page, "New course")
    page.get_by_label("Title").fill("Structures")
    expect(page.get_by_label("Time zone")).to_have_value("America/Chicago")
    click(page, "Create course")


def invite(instructor, login, student):
    click(instructor, "People")
    instructor.get_by_label("Full name").fill(login.title())
    instructor.get_by_label("Login name").fill(login)
    click(instructor, "Add to course")
    student.goto(instructor.get_by_label("Send this link").input_value())
    for box in student.locator("[type=password]").all():
        box.fill(PASSWORD)
    click(student, "Save and sign in")


def publish(page):
    click(page, "Problem bank")
    check(page)
    click(page, "Add a template")
    page.get_by_label("Problem file").fill(BEAM.replace("step: 0.01", "step: 0.001").replace("to: 9", "to: 900"))
    click(page, "Check and save")
    check(page)
    for name in ("Courses", "Structures", "New set"):
        click(page, name)
    page.get_by_label("Title").fill("Week 1")
    page.get_by_label("Due", exact=True).fill("2099-07-01T17:00")
    page.get_by_label("Simple beam", exact=True).check()
    page.locator("[name=templates]:not(:checked)").first.check()
    check(page)
    click(page, "Save draft")
    click(page, "Publish")
    expect(page.get_by_text("2 variants ready")).to_have_count(2)
    check(page)


def test_from_an_empty_site_to_a_score_in_the_gradebook(new_page):
    load_library(bundled()[:3])
    instructor, first, second = new_page(timezone_id="America/Chicago"), new_page(), new_page()
    create_course(instructor)
    invite(instructor, "first", first)
    invite(instructor, "second", second)
    check(instructor)
    publish(instructor)

    for student in (first, second):
        student.reload()
        click(student, "Simple beam")
    figures = [student.locator("figure svg") for student in (first, second)]
    assert figures[0].inner_html() != figures[1].inner_html()
    figure, box = figures[0].bounding_box(), first.locator("[name=answer-Ay]").bounding_box()
    assert figure["x"] + figure["width"] < box["x"]

    first.evaluate("window.notReloaded = true")
    first.locator("[name=answer-Ay]").fill("25")
    first.locator("[name=answer-Cy]").fill("10 kN")
    first.get_by_role("button", name="Submit").click()
    expect(first.locator("#score")).to_have_text("2 / 3")
    expect(first.locator("#status-a")).to_contain_text(re.compile("Incorrect.*2 attempts left", re.S))
    assert first.evaluate("window.notReloaded")
    check(first)

    click(instructor, "Gradebook")
    check(instructor)
    instructor.get_by_role("row", name="First").get_by_role("link", name="2", exact=True).click()
    expect(instructor.get_by_role("cell", name="10 kN")).to_be_visible()
    check(instructor)


@pytest.fixture
def cast(site):
    cast = Cast.create()
    for user in (cast.student, cast.instructor):
        user.set_password(PASSWORD)
        user.save()
    cast.variant(attempts=3)
    return cast


def tab_to(page, text):
    for _ in range(30):
        page.keyboard.press("Tab")
        if text in page.evaluate("document.activeElement.outerHTML.slice(0, 200)"):
            return
    raise AssertionError(f"the keyboard cannot reach {text}")


def test_on_a_phone_by_keyboard_with_nothing_typed_ever_lost(cast, new_page):
    page = new_page(viewport=PHONE)
    page.goto("/")
    expect(page.get_by_label("Email or login name")).to_be_focused()
    with page.expect_navigation():
        page.keyboard.type("student")
        page.keyboard.press("Tab")
        page.keyboard.type(PASSWORD + "\n")
    check(page)
    tab_to(page, "Simple beam")
    with page.expect_navigation():
        page.keyboard.press("Enter")

    tab_to(page, "answer-Ay")
    page.keyboard.type("20\n")
    page.keyboard.press("Tab")
    page.keyboard.type("1")
    expect(page.locator("#score")).to_have_text("1 / 3")
    page.keyboard.type("0")  # the result arrived in the middle of this answer
    expect(page.locator("[name=answer-Cy]")).to_have_value("10")
    check(page)

    Session.objects.all().delete()
    page.keyboard.press("Enter")
    expect(page.get_by_text("did not confirm")).to_be_visible()
    sign_in(page.context.new_page(), "student")
    page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("3 / 3")
    expect(page.get_by_text("did not confirm")).to_be_hidden()

    staff = new_page(viewport=PHONE)
    sign_in(staff, "instructor")
    for name in ("Structures", "New set", "People", "Gradebook"):
        click(staff, name)
        check(staff)


def test_without_javascript(cast, new_page):
    page = new_page(java_script_enabled=False)
    sign_in(page, "student")
    click(page, "Simple beam")
    page.locator("[name=answer-Cy]").fill("10")
    click(page, "Submit")
    eventually(lambda: not Submission.pending().exists())
    if page.get_by_role("link", name="Check for the result").count():
        click(page, "Check for the result")
    expect(page.locator("#score")).to_have_text("2 / 3")


def test_a_second_submit_on_a_slow_connection_is_not_dropped(cast, new_page):
    page, held = new_page(), []
    sign_in(page, "student")
    click(page, "Simple beam")
    page.route("**/variants/*/", lambda route: route.continue_() if held else held.append(route))
    for part, text in (("Ay", "20"), ("Cy", "10")):
        page.locator(f"[name=answer-{part}]").fill(text)
        page.keyboard.press("Enter")
    eventually(lambda: page.title() and held)
    held[0].continue_()
    expect(page.locator("#score")).to_have_text("3 / 3")


def test_long_or_empty_units_and_long_hints_fit_a_phone_and_the_keyboard_has_letters(cast, new_page):
    variant = cast.student.variants.get()
    first, second = (part["question"] for part in variant.content["parts"])
    first.update(unit="kN·m³/EI", sign="Upwards is positive, as seen from the left of the member. " * 3)
    second.update(unit="")
    variant.save()
    page = new_page(viewport=PHONE)
    sign_in(page, "student")
    click(page, "Simple beam")
    check(page)
    expect(page.locator(".unit")).to_have_text(["kN·m³/EI"])
    expect(page.locator(".entry [type=text]:not([inputmode], [pattern])")).to_have_count(2)
