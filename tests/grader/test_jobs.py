from datetime import timedelta

import pytest
import time_machine
from django.db import transaction
from django.utils import timezone

from exercises import Variant
from grader import jobs
from grader.assignments.draws import draw_variant
from grader.assignments.models import Solution, StudentVariant
from grader.celery import app
from grader.grading.actions import mark_submission
from grader.grading.models import Answer, Grade, Submission
from tests.grader.cast import answer, at_once, left, score, send, work

committing = pytest.mark.django_db(transaction=True)


def later(**wait):
    return time_machine.travel(timezone.now() + timedelta(**wait))


@committing
def test_one_message_leaves_on_commit_and_none_before(variant, queued):
    with transaction.atomic():
        submission = send(variant, Ay="20").submission
        assert queued("marking") == []
    assert queued("marking") == [("mark_submission", submission.pk)]


@committing
def test_no_message_leaves_after_a_rollback(variant, queued):
    with transaction.atomic():
        send(variant, Ay="20")
        transaction.set_rollback(True)
    assert queued("marking") == []


@committing
@pytest.mark.parametrize(
    "claim", [timedelta(minutes=1), timedelta(minutes=-1)], ids=["claim holds", "claim has expired"]
)
def test_marking_at_once_and_again_changes_nothing(variant, monkeypatch, claim):
    monkeypatch.setattr(Submission, "claim_lasts", claim)
    submission = send(variant, Ay="20", Cy="1").submission
    at_once(*[lambda: mark_submission(submission.pk)] * 3)
    grade = Grade.objects.values().get()
    mark_submission(submission.pk)
    assert (score(variant), left(variant, "Cy"), Answer.objects.count()) == (1, 1, 2)
    assert Grade.objects.values().get() == grade


@committing
@pytest.mark.parametrize(
    "claim", [timedelta(minutes=1), timedelta(minutes=-1)], ids=["claim holds", "claim has expired"]
)
def test_drawing_at_once_and_again_gives_one_variant(cast, monkeypatch, claim):
    monkeypatch.setattr(StudentVariant, "claim_lasts", claim)
    variants = cast.publish().variants.filter(student=cast.student)
    variant_id = variants.get().pk
    at_once(*[lambda: draw_variant(variant_id)] * 3)
    drawn = variants.values().get()
    draw_variant(variant_id)
    assert (variants.values().get(), drawn["state"], Solution.objects.count()) == (drawn, "done", 1)


@committing
def test_workers_marking_different_parts_at_once_reach_the_full_total(variant):
    submissions = [send(variant, Ay="20").submission, send(variant, Cy="10").submission]
    at_once(*(lambda each=each: mark_submission(each.pk) for each in submissions))
    assert score(variant) == 3


@pytest.mark.django_db
@pytest.mark.parametrize("kind", [Submission, StudentVariant])
def test_a_task_ends_before_its_claim_does(kind):
    app.loader.import_default_modules()
    task = app.tasks[kind.task]
    soft = task.soft_time_limit or app.conf.task_soft_time_limit
    assert soft < (task.time_limit or app.conf.task_time_limit) < kind.claim_lasts.total_seconds()


def test_the_sweep_sends_what_is_overdue_and_does_not_flood_the_queue(variant, queued):
    answer(variant, Cy="10")
    submission = send(variant, Ay="20").submission
    jobs.sweep()
    assert queued("marking") == []
    with later(seconds=11):
        jobs.sweep()
        jobs.sweep()
    assert queued("marking") == [("mark_submission", submission.pk)]


def test_a_dead_workers_claim_expires(variant):
    submission = send(variant, Ay="20").submission
    Submission.claim(submission.pk)
    work()
    assert score(variant) == 0
    with later(seconds=91):
        work()
    assert score(variant) == 1


def test_a_job_that_always_kills_its_worker_ends_as_a_failure_while_the_rest_finish(variant, staff, cast):
    fatal = send(variant, Ay="20").submission
    for turn in range(jobs.MAX_TRIES):
        with later(minutes=2 * turn):
            assert Submission.claim(fatal.pk)
    with later(minutes=10):
        answer(variant, Cy="10")
    assert (score(variant), left(variant, "Ay")) == (2, 2)
    assert "could not be marked" in staff.get(f"/courses/{cast.course.pk}/gradebook/").text


@pytest.fixture
def failed(variant, monkeypatch):
    answer(variant, Cy="10")
    with monkeypatch.context() as broken:
        broken.setattr(Variant, "mark", lambda *_: 1 / 0)
        return answer(variant, Ay="20").submission


def test_a_marking_failure_is_shown_keeps_earlier_marks_and_gives_the_attempt_back(variant, failed, student):
    page = student.get(f"/variants/{variant.pk}/").text
    assert "Marking failed" in page
    assert 'value="20"' in page
    assert (score(variant), left(variant, "Ay")) == (2, 2)


def test_the_same_answer_can_be_sent_again_after_a_failure(variant, failed):
    answer(variant, Ay="20")
    assert score(variant) == 3


def test_staff_can_have_a_failure_marked_again_and_it_is_still_on_time(variant, failed, staff):
    with later(days=2):
        assert "ZeroDivisionError" in staff.get(f"/problems/{variant.problem_id}/students/{variant.student_id}/").text
        staff.post(f"/submissions/{failed.pk}/retry/")
        work()
    assert score(variant) == 3


def test_health_is_the_age_of_the_oldest_pending_row(variant, client):
    send(variant, Ay="20")
    assert client.get("/healthz").status_code == 200
    with later(minutes=5):
        send(variant, Cy="10")
        stalled = client.get("/healthz")
        work()
        assert client.get("/healthz").status_code == 200
    assert stalled.status_code == 503
    assert stalled.json()["oldest_pending_seconds"]["mark_submission"] >= 300
