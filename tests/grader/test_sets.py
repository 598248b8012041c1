from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.utils import timezone

from grader.assignments import actions, draws
from grader.assignments.models import ProblemSet, StudentVariant
from grader.bank.actions import add_template
from grader.errors import Refused
from tests.grader.cast import BEAM, browser_of, enrol, work


def new_set(cast, staff, **changes):
    template = add_template(cast.instructor, BEAM).template
    fields = {"title": "Week 1", "due_at": "2099-07-01T17:00", "attempts": 3, "templates": [template.pk]} | changes
    return staff.post(f"/courses/{cast.course.pk}/sets/new/", fields, follow=True).text


def test_the_due_date_is_typed_and_shown_in_the_courses_zone(cast, staff):
    assert "17:00 BST" in new_set(cast, staff)
    problem_set = ProblemSet.objects.get()
    assert problem_set.due_at == datetime(2099, 7, 1, 16, tzinfo=UTC)
    assert 'value="2099-07-01T17:00"' in staff.get(f"/sets/{problem_set.pk}/edit/").text


@pytest.mark.parametrize("due_at", ["2020-01-01T09:00", "2099-03-29T01:30", "2099-10-25T01:30", "9999-12-31T23:59"])
def test_a_past_skipped_repeated_or_absurd_time_is_queried_and_the_form_kept(cast, staff, due_at):
    page = new_set(cast, staff, due_at=due_at)
    assert not ProblemSet.objects.exists()
    assert f'value="{due_at}"' in page
    assert " checked>" in page


def test_someone_elses_template_cannot_be_picked(cast, staff):
    new_set(cast, staff, templates=[add_template(cast.outsider, BEAM).template_id])
    assert not ProblemSet.objects.exists()


def test_students_cannot_see_a_draft(cast, student):
    problem = cast.draft().problems.get()
    assert "Week 1" not in student.get("/").text
    assert student.get(f"/problems/{problem.pk}/").status_code == 404


def test_a_drafts_problems_can_change_and_it_can_be_deleted(cast, staff):
    draft = cast.draft(problems=2)
    kept = draft.problems.last().version
    fields = {"title": "New", "due_at": "2099-07-01T17:00", "attempts": 1, "templates": [kept.template_id]}
    staff.post(f"/sets/{draft.pk}/edit/", fields)
    assert [(problem.number, problem.version) for problem in draft.problems.all()] == [(1, kept)]
    staff.post(f"/sets/{draft.pk}/delete/")
    assert not ProblemSet.objects.exists()


def test_a_published_set_cannot_be_deleted(cast):
    with pytest.raises(Refused):
        actions.delete_draft(cast.instructor, cast.publish().problem_set)


def test_a_draft_past_its_due_date_cannot_be_published(cast):
    with pytest.raises(Refused):
        actions.publish_set(cast.instructor, cast.draft(), timezone.now() + timedelta(days=2))


def test_publishing_twice_gives_each_student_one_variant_with_its_own_long_seed(cast):
    actions.publish_set(cast.instructor, cast.publish().problem_set, timezone.now())
    first, second = StudentVariant.objects.values_list("seed", flat=True)
    assert first != second
    assert min(first, second) > 2**32


def test_publishing_draws_on_the_bulk_queue(cast, queued, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        problem = cast.publish()
    assert queued("bulk") == [("queue_variants", problem.pk)]
    draws.queue_variants(problem.pk)
    assert sorted(queued("bulk")) == sorted(("draw_variant", each.pk) for each in problem.variants.all())
    assert queued("marking") == []


def test_a_late_joiner_waits_for_a_worker_ahead_of_bulk_work(cast, variant, queued, django_capture_on_commit_callbacks):
    joiner = enrol(cast.instructor, cast.course, "joiner")
    browser, path = browser_of(joiner), f"/problems/{variant.problem_id}/"
    with django_capture_on_commit_callbacks(execute=True):
        assert "being prepared" in browser.get(path).text
    assert queued("opening") == [("draw_variant", joiner.variants.get(content__isnull=True).pk)]
    assert browser.get(path, headers={"HX-Request": "true"}).status_code == 204
    work()
    assert browser.get(path, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    assert "<svg" in browser.get(path).text


def test_a_set_whose_answers_are_out_can_still_be_renamed(cast):
    problem_set = cast.publish().problem_set
    with time_machine.travel(problem_set.due_at + timedelta(hours=1)):
        staff, path = browser_of(cast.instructor), f"/sets/{problem_set.pk}/edit/"
        due_at = f"{problem_set.due_at.astimezone(cast.course.zone):%Y-%m-%dT%H:%M}"
        staff.post(path, {"title": "Renamed", "due_at": due_at, "attempts": 2, "release_when_due": "on"})
    assert ProblemSet.objects.get().title == "Renamed"
