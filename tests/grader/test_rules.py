"""A set's tolerance and shares, and a course's number style."""

from dataclasses import replace
from decimal import Decimal

import pytest
from django.utils import timezone

from grader.assignments.actions import Terms, edit_set
from grader.assignments.models import ProblemSet
from grader.assignments.scoring import Scoring
from grader.errors import Refused
from grader.grading.models import Answer
from tests.grader.cast import answer, form, left, score
from tests.grader.test_sets import new_set

BANDED = Scoring("relative", Decimal(2), Decimal(10), band_percent=25)
EDIT = {"title": "Week 1", "due_at": "2099-07-01T17:00", "attempts": 2}


def set_style(cast, staff, style):
    fields = {"title": "Structures", "time_zone": "UTC", "number_style": style, "moment_side": "tension"}
    staff.post(f"/courses/{cast.course.pk}/settings/", fields)


def echo(student, variant, **answers):
    return student.post(f"/variants/{variant.pk}/echo/", form(**answers)).text


@pytest.mark.parametrize(("text", "points"), [("10.2", 2), ("10.21", 0.5), ("11", 0.5), ("11.01", 0)])
def test_the_sets_tolerance_and_band_mark_to_their_edges(cast, text, points):
    variant = cast.variant(scoring=BANDED)
    answer(variant, Cy=text)
    assert score(variant) == points


def test_a_partly_correct_part_stays_open_and_the_accuracy_is_the_sets(cast, student):
    variant = cast.variant(scoring=BANDED)
    answer(variant, Cy="10.5")
    page = student.get(f"/variants/{variant.pk}/").text
    assert all(text in page for text in ("Partly correct", "0.5 / 2 points", "1 attempt left", "Within 2%"))
    answer(variant, Cy="10")
    assert score(variant) == 2


def test_the_rules_are_saved_logged_and_shown_again(cast, staff):
    new_set(cast, staff, tolerance_rule="absolute", tolerance_amount="0.05", carry_percent="0", feedback="release")
    draft = ProblemSet.objects.get()
    assert (draft.scoring, draft.feedback) == (Scoring("absolute", Decimal("0.05"), carry_percent=0), "release")
    assert "within 0.05 of the key. A carried error earns 0%." in cast.course.log.latest("pk").summary
    assert 'value="0.05"' in staff.get(f"/sets/{draft.pk}/edit/").text


@pytest.mark.parametrize(
    ("rule", "amount", "band"),
    [
        ("", "2", ""),
        ("relative", "", "5"),
        ("relative", "100", ""),
        ("relative", "5", "5"),
        ("absolute", "-1", ""),
        ("absolute", "1e99", ""),
        ("absolute", "nan", ""),
        ("significant", "2.5", ""),
        ("significant", "3", "4"),
        ("decimals", "16", ""),
    ],
)
def test_a_senseless_tolerance_is_queried_with_the_section_open_and_kept(cast, staff, rule, amount, band):
    page = new_set(cast, staff, tolerance_rule=rule, tolerance_amount=amount, band_amount=band, carry_percent=37)
    assert not ProblemSet.objects.exists()
    assert all(text in page for text in ('class="card" open>', "errorlist", 'value="37"'))


def test_publishing_fixes_the_scoring(cast):
    problem_set = cast.publish(scoring=BANDED).problem_set
    terms = Terms("Week 1", problem_set.due_at, 2, True, scoring=replace(BANDED, carry_percent=100))
    with pytest.raises(Refused):
        edit_set(cast.instructor, problem_set, terms, timezone.now())


def test_a_form_opened_before_publishing_is_told_that_it_is_too_late(cast, staff):
    path = f"/sets/{cast.publish().problem_set_id}/edit/"
    assert "can no longer change" in staff.post(path, EDIT | {"carry_percent": 80}).text


def test_feedback_can_change_after_publishing_and_the_scoring_stays(cast, staff):
    staff.post(f"/sets/{cast.publish(scoring=BANDED).problem_set_id}/edit/", EDIT | {"feedback": "marks-only"})
    problem_set = ProblemSet.objects.get()
    assert (problem_set.feedback, problem_set.scoring) == ("marks-only", BANDED)
    assert cast.course.log.latest("pk").summary.endswith("Students see: marks only.")


def test_a_set_keeps_the_number_style_that_it_was_published_with(cast, staff, student):
    set_style(cast, staff, "comma")
    assert "Comma" in cast.course.log.latest("pk").summary
    variant = cast.variant()
    set_style(cast, staff, "point")
    answer(variant, Cy="10,000")
    assert score(variant) == 2
    assert "<mn>1,604</mn>" in echo(student, variant, Cy="1,604")


def test_the_echo_is_alike_for_right_and_wrong_and_stores_nothing(variant, student, django_assert_num_queries):
    with django_assert_num_queries(3):
        right = echo(student, variant, Ay="20")
    assert "Read as" in right
    assert right.replace("20", "37") == echo(student, variant, Ay="37")
    assert not Answer.objects.exists()
    assert left(variant, "Ay") == 2


@pytest.mark.parametrize("text", ["1,604", "9" * 100_000, "<script>", "1\0"], ids=range(4))
def test_the_echo_says_briefly_why_text_cannot_be_read(variant, student, text):
    shown = echo(student, variant, Ay=text)
    assert 'class="unread"' in shown
    assert len(shown) < 1000
    assert "<script>" not in shown


def test_there_is_no_echo_of_a_blank_or_an_unknown_part(variant, student):
    assert not (echo(student, variant, Ay=" ") + echo(student, variant, Zz="1")).strip()
