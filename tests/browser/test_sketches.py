"""Drawing a diagram, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_journey import PASSWORD, PHONE, check, sign_in, tab_to
from tests.grader.cast import Cast
from tests.grader.test_sketches import DRAWN, SKETCHED, release

# The shear is 10 kN, then -5 kN; the moment rises to 20 kN·m under the load.
POINT_LOAD = DRAWN.replace("[7, 0]", "[6, 0]").replace("    - {member: AB, wy: -4}\n", "").replace("8.4", "15")


@pytest.fixture
def open_problem(new_page):
    cast = Cast.create()
    cast.student.set_password(PASSWORD)
    cast.student.save()

    def open_problem(source, **options):
        variant, page = cast.variant(source), new_page(**options)
        sign_in(page, "student")
        page.goto(f"/problems/{variant.problem_id}/")
        page.wait_for_selector(".sketch.live")
        return variant, page

    return open_problem


def centre(handle):
    handle.evaluate("handle => handle.scrollIntoView({block: 'center'})")
    box = handle.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(sketch, kind, index, heights):
    """Upwards, by a share of the height of the largest ordinate."""
    handle, mouse = sketch.locator(f".handle.{kind}").nth(index), sketch.page.mouse
    x, y = centre(handle)
    full = float(sketch.get_attribute("data-height")) * sketch.locator("svg").evaluate("svg => svg.getScreenCTM().a")
    mouse.move(x, y)
    mouse.down()
    mouse.move(x, y - heights * full, steps=2)
    mouse.up()


def values(sketch, column):
    return [box.input_value() for box in sketch.locator(f"[data-box={column}]").all()]


def test_by_mouse(open_problem):
    variant, page = open_problem(POINT_LOAD)
    shear, moment = page.locator(".sketch").all()
    drag(shear, "value", 0, 0.5)  # of the 20 that an empty drawing stands for; it then scales to the 10
    drag(shear, "value", 1, 1)
    drag(shear, "jump", 0, -1.5)
    drag(shear, "value", 2, -0.5)
    assert (values(shear, "value"), values(shear, "jump")) == (["10", "10", "-5"], ["-5"])
    drag(moment, "value", 1, -1)  # sagging is drawn below
    drag(moment, "middle", 1, -1)
    assert (values(moment, "at")[1], values(moment, "peak")[1], values(moment, "shape")[1]) == ("4", "30", "convex")
    for shape in ("concave", "straight"):
        page.mouse.click(*centre(moment.locator(".handle.middle").nth(1)))
        assert values(moment, "shape")[1] == shape
    drawn = shear.locator(".ink path").get_attribute("d")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#score")).to_have_text("2 / 2")
    assert shear.locator(".ink path").get_attribute("d") == drawn
    release(variant)
    page.reload()
    expect(shear.locator(".ink path")).to_have_attribute("d", drawn)
    expect(page.locator(".overlay svg")).to_have_count(2)
    check(page)


def test_by_keyboard_alone_on_a_phone(open_problem):
    _, page = open_problem(DRAWN, viewport=PHONE)
    for name, keys in [
        ("value-0-V", "20"),
        ("value-0-V", "12"),
        ("jump-0-V", "3.6"),
        ("value-0-V", "-16.4"),
        ("shape-0-M", "B"),
        ("value-0-M", "32"),
        ("shape-0-M", "B"),
        ("peak-0-M", "33.62"),
        ("at-0-M", "2.9"),
    ]:
        tab_to(page, f'name="sketch-{name}"')
        page.keyboard.type(keys)
    expect(page.locator(".ink text:not(.side)")).to_have_text(["20", "12", "3.6", "−16.4", "33.62", "32"])
    page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("2 / 2")
    check(page)


def test_a_qualitative_sketch_by_touch(open_problem):
    _, page = open_problem(SKETCHED, viewport=PHONE, has_touch=True)
    x, y = centre(page.locator(".handle.value").nth(1))
    screen = page.context.new_cdp_session(page)
    for kind, heights in (("Start", [0]), ("Move", [20]), ("Move", [40]), ("End", [])):
        touches = [{"x": x, "y": y + height} for height in heights]
        screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    for handle in page.locator(".handle.middle").all():
        page.touchscreen.tap(*centre(handle))
    page.get_by_role("button", name="Submit").tap()
    expect(page.locator("#score")).to_have_text("1 / 1")
