"""Carried errors and hints."""

from datetime import timedelta

import pytest
import time_machine
from django.utils.html import escape

from grader.assignments.actions import open_problem
from grader.assignments.progress import commonest_mistakes
from grader.assignments.scoring import Scoring
from grader.grading.actions import mark_submission
from grader.grading.models import Answer
from tests.grader.cast import BEAM, answer, score, send

HTMX = {"HX-Request": "true"}
CHAIN = BEAM + "  twice: {answer: 2*reaction_y(C), unit: kN, points: 4, follows: 2*Cy}\n"


def hint_is_sent(browser, variant):
    hint = escape(Answer.objects.exclude(hint="").first().hint)
    path = f"/variants/{variant.pk}/"
    [shown] = {hint in browser.get(path, headers=headers).text for headers in ({}, HTMX)}
    return shown


@pytest.mark.parametrize(("percent", "points"), [(50, 2), (75, 3), (0, 0)])
def test_a_carried_error_earns_the_sets_share(cast, percent, points):
    variant = cast.variant(CHAIN, scoring=Scoring(carry_percent=percent))
    answer(variant, Cy="13")
    answer(variant, twice="26")
    assert score(variant) == points


def test_the_student_is_told_which_answer_was_carried_even_after_changing_it(cast, student):
    variant = cast.variant(CHAIN, feedback="marks-only")
    answer(variant, Cy="13", twice="26")
    answer(variant, Cy="10")
    assert Answer.objects.get(part="twice").carried == ["Cy"]
    assert 'part (b), where the answer was <span class="typed">13<' in student.get(f"/variants/{variant.pk}/").text


def test_nothing_is_carried_from_a_closed_box(cast):
    variant = cast.variant(CHAIN, attempts=1)
    answer(variant, Cy="13")
    answer(variant, Cy="17", twice="34")
    assert score(variant) == 0


def test_a_later_answer_does_not_change_what_is_carried_whichever_is_marked_first(cast):
    variant = cast.variant(CHAIN)
    for receipt in reversed([send(variant, Cy="13", twice="26"), send(variant, Cy="17")]):
        mark_submission(receipt.submission.pk)
    assert score(variant) == 2


@pytest.mark.parametrize(
    ("feedback", "expected"),
    [
        ("at-once", [True, True, True]),
        ("last-attempt", [False, True, True]),
        ("release", [False, False, True]),
        ("marks-only", [False, False, False]),
    ],
)
def test_a_hint_reaches_the_browser_only_when_the_set_says(cast, student, feedback, expected):
    variant, shown = cast.variant(feedback=feedback), []
    for text in ("-20", "77"):
        answer(variant, Ay=text)
        shown.append(hint_is_sent(student, variant))
    with time_machine.travel(variant.problem.problem_set.due_at + timedelta(seconds=1)):
        shown.append(hint_is_sent(student, variant))
    assert shown == expected


def test_a_last_attempt_that_may_be_given_back_shows_no_hint(cast, student):
    variant = cast.variant(feedback="last-attempt")
    answer(variant, Ay="-20")
    send(variant, Ay="what")
    assert not hint_is_sent(student, variant)


def test_staff_always_see_hints(cast, staff):
    variant = cast.variant(feedback="marks-only")
    answer(variant, Ay="-20")
    page = staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/").text
    assert Answer.objects.get().hint
    assert escape(Answer.objects.get().hint) in page


def test_mistakes_are_counted_once_for_each_student_commonest_first(cast, variant, staff):
    problem = variant.problem
    answer(variant, Ay="-20", Cy="-10")
    answer(open_problem(cast.classmate, problem), Ay="-20", Cy="10000")
    [(_, tallies)] = commonest_mistakes(problem.problem_set, [problem])
    assert [students for _, students in tallies] == [2, 1]
    assert tallies[0][0].lower() in staff.get(f"/sets/{problem.problem_set_id}/").text.lower()
