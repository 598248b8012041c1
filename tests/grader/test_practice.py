from datetime import timedelta

import pytest
from django.utils import timezone

from grader.assignments.models import ProblemSet
from grader.assignments.scoring import Scoring
from grader.errors import Refused
from grader.grading.actions import take_hint
from grader.grading.models import Answer, Grade, Hint
from grader.grading.sheet import student_sheet
from tests.grader.cast import Cast, answer, at_once, browser_of, form, score, send
from tests.grader.test_own_redundants import MOMENT, PROP, PROPPED
from tests.grader.test_rules import EDIT, new_set
from tests.grader.test_versions import move

HTMX = {"HX-Request": "true"}
# By = 3wL/8 = 26.25 kN and MA = wL²/8 = 61.25 kN·m.
STEPWISE = """\
title: Propped cantilever
reveal: stepwise
structure:
  nodes: {A: [0, 0], B: [7, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -10}]
redundants: [reaction_y(B)]
parts:
  By: {answer: reaction_y(B), points: 6}
  MA: {answer: reaction_m(A), points: 4, prompt: Moment at the wall}
"""
PRICED = Scoring(hint_percent=5)


@pytest.fixture
def variant(cast):
    return cast.variant(STEPWISE, scoring=PRICED)


def take(variant, *numbers):
    for number in numbers:
        take_hint(variant, number, timezone.now())


def offer(variant):
    return student_sheet(variant, timezone.now()).practice.offer


def test_a_later_part_is_neither_sent_nor_read_nor_marked(variant, student):
    path = f"/variants/{variant.pk}/"
    pages = [
        student.get(path),
        student.get(f"{path}?shown=0", headers=HTMX),
        student.post(path, form(By="26.25", MA="61.25"), headers=HTMX),
    ]
    assert not any("the wall" in page.text or "answer-MA" in page.text for page in pages)
    assert "0 / 10" in pages[0].text
    assert "61.25" not in student.post(f"{path}echo/", form(MA="61.25")).text
    assert [each.part for each in Answer.objects.all()] == ["By"]


@pytest.mark.parametrize(("tries", "opens"), [(["26.25"], True), (["1", "2"], True), (["1", "what"], False)])
def test_the_next_part_comes_once_this_one_is_right_or_out_of_attempts(variant, student, tries, opens):
    for text in tries:
        answer(variant, By=text)
    update = student.get(f"/variants/{variant.pk}/?shown=1", headers=HTMX).text
    assert ('name="answer-MA"' in update, 'name="answer-By"' in update) == (opens, False)
    assert (send(variant, MA="61.25").submission is not None) == opens


def test_an_answered_part_stays_when_attempts_are_added(variant, student):
    answer(variant, By="1"), answer(variant, By="2"), answer(variant, MA="3")
    ProblemSet.objects.update(attempts=5)
    assert "the wall" in student.get(f"/variants/{variant.pk}/").text


def test_a_hint_is_charged_once_and_shows_only_its_own_step(cast, variant, student, staff):
    first, second = (f">{step.heading}</h3>" for step in variant.load_solution()[:2])
    before = student.get(f"/variants/{variant.pk}/").text
    assert "Take hint 1 for 0.5 points" in before and first not in before
    for _ in range(2):
        page = student.post(f"/variants/{variant.pk}/hints/1/", follow=True).text
    assert first in page and second not in page
    assert score(variant) == 0
    answer(variant, By="26.25")
    assert (score(variant), student_sheet(variant, timezone.now()).score) == (5.5, 5.5)
    assert "Hint 1 cost 0.5 points" in staff.get(f"/problems/{variant.problem_id}/students/{cast.student.pk}/").text


def test_answers_copied_from_hints_earn_nothing(variant):
    while each := offer(variant):
        take(variant, each.number)
    assert sorted(round(hint.share, 9) for hint in Hint.objects.all())[-3:] == [0.05, 0.4, 0.6]
    assert Hint.objects.count() == len(variant.load_solution()) - 1
    answer(variant, By="26.25"), answer(variant, MA="61.25")
    assert score(variant) == 0


def test_a_key_that_was_already_found_adds_nothing_to_the_price(variant):
    answer(variant, By="26.25")
    take(variant, *range(1, variant.load().hints.index(("By",)) + 1))
    assert offer(variant).cost == 0.5


def test_a_hint_cannot_be_skipped_to(variant):
    with pytest.raises(Refused):
        take(variant, 2)
    assert not Grade.objects.exists()


def test_a_set_offers_no_hints_by_default(cast):
    with pytest.raises(Refused):
        take(cast.variant(STEPWISE), 1)


def test_a_classmate_cannot_take_the_hint(cast, variant):
    assert browser_of(cast.classmate).post(f"/variants/{variant.pk}/hints/1/").status_code == 404


def test_after_release_everything_shows_and_nothing_is_charged(variant, student):
    ProblemSet.objects.update(due_at=timezone.now() - timedelta(minutes=1))
    page = student.post(f"/variants/{variant.pk}/hints/1/", follow=True).text
    assert "the wall" in page and "Compatibility" in page
    assert not Hint.objects.exists()


def test_two_requests_at_once_buy_one_hint(transactional_db):
    variant = Cast.create().variant(STEPWISE, scoring=PRICED)
    at_once(*[lambda: take(variant, 1)] * 2)
    assert Hint.objects.count() == 1


def test_a_hint_still_costs_after_a_move_to_a_new_version(cast, variant):
    take(variant, 1)
    moved = move(cast, variant, STEPWISE.replace("Propped", "A propped"))
    answer(moved, By="26.25")
    assert (score(moved), student_sheet(moved, timezone.now()).score) == (5.5, 5.5)


def test_own_redundants_are_revealed_in_turn_with_no_hints_and_outlast_a_change(cast):
    variant = cast.variant(PROPPED + "reveal: stepwise", scoring=PRICED)
    counts = []
    for answers in ({"f11": "512/3"}, {"own": PROP}, {"f11": "512/3"}, {"X1": "1"}, {"own": MOMENT}):
        answer(variant, **answers)
        counts.append(len(student_sheet(variant, timezone.now()).boxes))
        assert offer(variant) is None
    assert counts == [1, 2, 3, 3, 3]


def test_the_price_is_set_in_the_form_and_fixed_by_publishing(cast, staff):
    new_set(cast, staff, hint_percent="10")
    assert ProblemSet.objects.get().hint_percent == 10
    path = f"/sets/{cast.publish(scoring=PRICED).problem_set_id}/edit/"
    assert "can no longer change" in staff.post(path, EDIT | {"hint_percent": 0}).text
