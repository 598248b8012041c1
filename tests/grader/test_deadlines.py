import io
from datetime import timedelta
from urllib.parse import urlencode

import pytest
import time_machine

from grader.assignments.actions import Terms, edit_set, release_keys
from grader.errors import Refused
from grader.grading.models import Submission
from tests.grader.cast import answer, form, score, work

SECOND, HOUR = timedelta(seconds=1), timedelta(hours=1)


def change(cast, problem_set, now, due_at, release_when_due=False):
    edit_set(cast.instructor, problem_set, Terms(problem_set.title, due_at, 2, release_when_due), now)


@pytest.mark.parametrize(("offset", "earned"), [(-SECOND, 1), (timedelta(0), 1), (SECOND, 0)])
def test_lateness_comes_from_arrival_and_not_from_marking(variant, student, offset, earned):
    due_at = variant.problem.problem_set.due_at
    with time_machine.travel(due_at + offset, tick=False):
        student.post(f"/variants/{variant.pk}/", form(Ay="20"))
    with time_machine.travel(due_at + HOUR):
        work()
        page = student.get(f"/variants/{variant.pk}/").text
    assert Submission.objects.get().received_at == due_at + offset
    assert score(variant) == earned
    assert f'class="score">{earned} / 3' in page
    assert (">Late<" in page) == (not earned)


def test_a_request_held_open_past_the_deadline_is_late(variant, student):
    due_at, body = variant.problem.problem_set.due_at, urlencode(form(Ay="20")).encode()
    with time_machine.travel(due_at - SECOND, tick=False) as clock:

        class SlowBody(io.BytesIO):
            def read(self, size=-1):
                clock.move_to(due_at + HOUR)
                return super().read(size)

        kind, stream = "application/x-www-form-urlencoded", {"wsgi.input": SlowBody(body)}
        student.post(f"/variants/{variant.pk}/", body, content_type=kind, **stream)
    assert Submission.objects.get().received_at == due_at + HOUR


def test_a_later_due_date_counts_late_work_while_the_keys_are_held(cast):
    variant = cast.variant(release_when_due=False)
    problem_set = variant.problem.problem_set
    late = problem_set.due_at + HOUR
    answer(variant, at=late, Ay="20")
    assert score(variant) == 0
    change(cast, problem_set, now=late, due_at=late + HOUR)
    assert score(variant) == 1


@pytest.mark.parametrize("by_hand", [True, False])
def test_once_keys_are_out_nothing_can_make_an_answer_on_time(cast, by_hand):
    problem_set = cast.publish(release_when_due=not by_hand).problem_set
    due_at = problem_set.due_at
    release_keys(cast.instructor, problem_set, due_at + SECOND)
    for new_due_at, release_when_due in [(due_at + 2 * HOUR, not by_hand), (due_at, by_hand)]:
        with pytest.raises(Refused):
            change(cast, problem_set, due_at + HOUR, new_due_at, release_when_due)


def test_keys_cannot_be_released_while_an_answer_could_be_on_time(cast):
    problem_set = cast.publish().problem_set
    assert not problem_set.keys_are_out(problem_set.due_at)
    with pytest.raises(Refused):
        release_keys(cast.instructor, problem_set, problem_set.due_at)


def test_a_due_date_cannot_move_back_over_work_that_was_on_time(cast):
    problem_set = cast.publish().problem_set
    with pytest.raises(Refused):
        change(cast, problem_set, now=problem_set.due_at - HOUR, due_at=problem_set.due_at - 2 * HOUR)
