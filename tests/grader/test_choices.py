import re

import pytest

from grader.grading.models import Answer
from tests.grader.cast import CHOICES, form, left, score, work


@pytest.fixture
def variant(cast):
    return cast.variant(CHOICES)


def choose(student, variant, **answers):
    page = student.post(f"/variants/{variant.pk}/", form(**answers), follow=True).text
    work()
    return re.findall(r'value="(\w+)" checked', page)


def test_ticked_options_are_one_answer_and_stay_ticked(variant, student):
    assert choose(student, variant, kind="unstable", idle=["AB", "BC"]) == ["unstable", "AB", "BC"]
    assert Answer.objects.get(part="idle").text == "AB,BC"


def test_ticking_nothing_is_blank_but_none_of_them_is_an_answer(variant, student):
    choose(student, variant, kind="determinate")
    assert (score(variant), left(variant, "idle")) == (1, 2)
    choose(student, variant, idle=["none"])
    assert score(variant) == 2


@pytest.mark.parametrize("ticked", [["AB", "none"], ["ZZ"]])
def test_an_impossible_choice_costs_no_attempt(variant, student, ticked):
    choose(student, variant, idle=ticked)
    assert (Answer.objects.get().outcome, left(variant, "idle")) == ("invalid", 2)


def test_staff_see_the_options_in_the_work_and_the_preview(cast, variant, staff):
    for path in (
        f"/problems/{variant.problem_id}/students/{cast.student.pk}/",
        f"/bank/versions/{variant.version_id}/",
    ):
        assert ">None of them</li>" in staff.get(path).text
