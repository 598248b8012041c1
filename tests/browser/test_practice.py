"""Placing the load, and step-by-step practice, by mouse and by keyboard alone."""

from playwright.sync_api import expect

from tests.browser.test_journey import PASSWORD, PHONE, check, sign_in
from tests.grader.cast import Cast
from tests.grader.test_practice import PRICED, STEPWISE
from tests.problems.test_spans import BEAM, asking

MOST_TABS = 40


def by_mouse(page, target):
    target.click()


def by_keyboard(page, target):
    for _ in range(MOST_TABS):
        if target.evaluate("element => element === document.activeElement"):
            break
        page.keyboard.press("Tab")
    expect(target).to_be_focused()
    if target.get_attribute("type") != "text":
        page.keyboard.press("Space")


def place_the_load(page, use):
    for span in ("AB", "BC", "DE"):
        use(page, page.get_by_role("checkbox", name=f"Span {span}"))
    use(page, page.get_by_role("button", name="Submit"))
    expect(page.locator("#score")).to_have_text("1 / 1")
    check(page)


def practise(page, use):
    first, second = page.locator("[name=answer-By]"), page.locator("[name=answer-MA]")
    expect(second).to_have_count(0)
    use(page, first)
    page.keyboard.type("26.25")
    use(page, page.get_by_text("See the next step of the solution, for 0.5 points"))
    use(page, page.get_by_role("button", name="Take hint 1"))
    expect(page.get_by_text("Hint 1 cost 0.5 points")).to_be_focused()
    use(page, page.get_by_role("button", name="Submit"))
    expect(page.locator("#progress")).to_contain_text("Part (b) is open.")
    use(page, second)
    page.keyboard.type("61.25")
    expect(page.locator("#echo-b")).to_contain_text("61.25")
    use(page, page.get_by_text("See the next step"))
    check(page)
    use(page, page.get_by_role("button", name="Submit"))
    expect(page.locator("#score")).to_have_text("9.5 / 10")
    expect(page.locator(".part")).to_have_count(2)


def test_placing_the_load_and_practising_by_mouse_and_by_keyboard(new_page):
    """One test, because the site is slow to start."""
    cast = Cast.create()
    placing = cast.variant(asking("spans_for_min(moment(BC, 0))", BEAM))
    stepwise = cast.variant(STEPWISE, scoring=PRICED)
    for user, use, options in ((cast.student, by_mouse, {}), (cast.classmate, by_keyboard, {"viewport": PHONE})):
        user.set_password(PASSWORD)
        user.save()
        page = new_page(**options)
        sign_in(page, user.name.lower())
        for variant, work_through in ((placing, place_the_load), (stepwise, practise)):
            page.goto(f"/problems/{variant.problem_id}/")
            work_through(page, use)
