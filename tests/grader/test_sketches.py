import json
import re
from datetime import timedelta

import pytest
from django.utils import timezone

from grader.assignments.models import ProblemSet
from grader.courses.models import Course
from grader.grading.models import Answer
from tests.grader.cast import answer, form, left, score, work

# By statics: Ay = 20 kN, the shear steps from 12 to 3.6 kN, and the moment peaks at 33.62 kN·m, 2.9 m from A.
DRAWN = """\
title: Drawn beam
structure:
  nodes: {A: [0, 0], B: [7, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, wy: -4}
    - {member: AB, at: 2, fy: -8.4}
parts:
  V: shear_diagram()
  M: moment_diagram()
"""
SKETCHED = DRAWN.partition("parts:")[0] + "parts:\n  M: {answer: moment_diagram(), qualitative: true}\n"
SHEAR = {"value": ["20", "12", "-16,4"], "jump": ["3.6"], "shape": ["straight"] * 2}
MOMENT = {"value": ["", "32", ""], "jump": [""], "shape": ["convex"] * 2, "at": ["", "2.9"], "peak": ["", "33.62"]}


@pytest.fixture
def variant(cast):
    return cast.variant(DRAWN)


def draw(student, variant, **parts):
    boxes = {f"sketch-{column}-0-{part}": texts for part, table in parts.items() for column, texts in table.items()}
    student.post(f"/variants/{variant.pk}/", form() | boxes)
    work()
    return student.get(f"/variants/{variant.pk}/").text


def boxes(page, column, part):
    return re.findall(rf'name="sketch-{column}-0-{part}"[^>]* value="([^"]*)"', page)


def release(variant):
    ProblemSet.objects.filter(pk=variant.problem.problem_set_id).update(due_at=timezone.now() - timedelta(seconds=1))


def test_the_table_alone_earns_full_marks_and_comes_back_as_it_was_sent(variant, student):
    page = draw(student, variant, V=SHEAR, M=MOMENT)
    assert score(variant) == 2
    assert (boxes(page, "value", "V"), boxes(page, "jump", "V")) == (SHEAR["value"], SHEAR["jump"])
    assert boxes(page, "peak", "M") == ["", "33.62", "", ""]
    assert page.count('value="convex" selected') == 2


def test_a_table_sent_again_after_a_reload_uses_no_attempt(variant, student):
    wrong = MOMENT | {"value": ["", "5", ""]}
    page = draw(student, variant, M=wrong)
    draw(student, variant, M=wrong | {column: boxes(page, column, "M") for column in ("value", "jump", "at", "peak")})
    assert Answer.objects.count() == 1


def test_an_untouched_table_is_no_answer(variant, student):
    draw(student, variant, V={"value": ["", " ", "0"], "jump": [""], "shape": ["straight"] * 2})
    assert not Answer.objects.exists()


def test_a_drawing_that_is_not_understood_is_kept_and_costs_no_attempt(variant, student):
    page = draw(student, variant, V=SHEAR | {"value": ["20", '"><b>', "1"]})
    assert boxes(page, "value", "V") == ["20", "&quot;&gt;&lt;b&gt;", "1"]
    assert (Answer.objects.get().outcome, left(variant, "V")) == ("invalid", 2)


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[" * 5000,
        '{"AB": {"points": [1, {"s": 0, "after": "\\ud800"}], "peaks": 3}}',
        json.dumps({"AB": {"points": [{"s": s, "after": "1e99"} for s in (0, 2, 7)]}}),
    ],
    ids=["broken", "deep", "misshapen", "huge"],
)
def test_no_stored_answer_breaks_the_page(variant, student, text):
    answer(variant, V=text)
    release(variant)
    assert len(boxes(student.get(f"/variants/{variant.pk}/").text, "value", "V")) == 3


def test_a_drawing_may_be_longer_than_one_box(variant, student):
    draw(student, variant, V=SHEAR | {"value": [text + "0" * 150 for text in ("20.", "12.", "-16.4")]})
    assert score(variant) == 1


def test_signs_are_enough_for_a_qualitative_sketch(cast, student):
    variant = cast.variant(SKETCHED)
    page = draw(student, variant, M={"value": ["0", "+", "0"], "jump": [""], "shape": ["convex"] * 2})
    assert score(variant) == 1
    assert page.count('value="+" selected') == 1
    assert "sketch-peak" not in page


def test_history_gives_a_drawing_in_words(variant, student):
    page = draw(student, variant, V=SHEAR)
    assert "20 kN at A" in page
    assert "&quot;points" not in page


def test_the_key_is_laid_over_the_drawing_for_staff_and_after_release(cast, variant, student, staff):
    before = draw(student, variant, M=MOMENT | {"peak": ["", "50"]})
    assert "33.6" not in before and 'class="overlay"' not in before
    pages = [staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/").text]
    release(variant)
    pages.append(student.get(f"/variants/{variant.pk}/").text)
    assert all(variant.load().overlay("M", Answer.objects.get().text).svg in page for page in pages)
    assert variant.load().overlay("M", None).svg in staff.get(f"/bank/versions/{variant.version_id}/").text


def test_the_course_turns_moments_over_and_leaves_shear_alone(cast, variant, student, staff):
    def downwards():
        page = student.get(f"/variants/{variant.pk}/").text
        return [float(numbers.split()[5]) for numbers in re.findall(r'data-member="([^"]+)"', page)]

    assert downwards() == [-1, 1]
    settings = {"title": "Structures", "time_zone": "UTC", "number_style": "either", "moment_side": "compression"}
    staff.post(f"/courses/{cast.course.pk}/settings/", settings)
    assert downwards() == [-1, -1]
    release(variant)
    assert (
        variant.load().overlay("M", None, moment_side="compression").svg in student.get(f"/variants/{variant.pk}/").text
    )


def test_the_worked_solution_takes_the_courses_side(cast, student):
    Course.objects.filter(pk=cast.course.pk).update(moment_side="compression")
    variant = cast.variant(DRAWN)
    release(variant)
    solution = student.get(f"/variants/{variant.pk}/").text.partition('class="card solution"')[2]
    assert "Drawn on the compression side." in solution
