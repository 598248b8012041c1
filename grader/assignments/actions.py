"""What staff do to sets, and how a student comes by a variant."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any

from django.db import transaction
from django.dispatch import Signal
from django.utils.translation import gettext as _

from grader import jobs
from grader.accounts.models import User
from grader.assignments.models import Feedback, Problem, ProblemSet, StudentVariant, new_seed
from grader.assignments.scoring import Scoring
from grader.bank.models import TemplateVersion
from grader.courses.actions import log
from grader.courses.models import Course
from grader.errors import Refused

MAX_PROBLEMS = 50

due_date_changed = Signal()  # with `problem_set` and `was`; sent inside the transaction


@dataclass(frozen=True)
class Terms:
    title: str
    due_at: datetime
    attempts: int
    release_when_due: bool
    feedback: str = Feedback.AT_ONCE
    scoring: Scoring = field(default_factory=Scoring)

    def columns(self) -> dict[str, Any]:
        columns = asdict(self)
        columns.update(columns.pop("scoring"))
        return columns


@transaction.atomic
def create_set(
    actor: User, course: Course, terms: Terms, versions: Sequence[TemplateVersion], now: datetime
) -> ProblemSet:
    _require_future(terms.due_at, now)
    problem_set = ProblemSet.objects.create(course=course, **terms.columns())
    _fill(problem_set, versions)
    changes = _marking_changes(ProblemSet(), terms)
    log(actor, course, "create_set", " ".join([_("Drafted “%s”.") % terms.title, *changes]))
    return problem_set


@transaction.atomic
def edit_set(
    actor: User, problem_set: ProblemSet, terms: Terms, now: datetime, versions: Sequence[TemplateVersion] | None = None
) -> None:
    """With `versions`, a draft's problems are replaced too."""
    _lock(problem_set)
    was = problem_set.due_at
    if problem_set.keys_are_out(now):
        if (terms.due_at, terms.release_when_due) != (was, problem_set.release_when_due):
            raise Refused(_("Students can see the answers, so the due date and the release can no longer change."))
    elif terms.due_at != was:
        _require_future(terms.due_at, now)
    if problem_set.published_at and terms.scoring != problem_set.scoring:
        raise Refused(_("The set is published, so its tolerance and shares can no longer change."))
    changes = _marking_changes(problem_set, terms)
    if versions is not None:
        _require_draft(problem_set)
        _fill(problem_set, versions)
    ProblemSet.objects.filter(pk=problem_set.pk).update(**terms.columns())
    problem_set.refresh_from_db()
    if terms.due_at != was:
        due_date_changed.send(ProblemSet, problem_set=problem_set, was=was)
    summary = _("Edited “%(title)s”: due %(due)s, attempts %(attempts)d, answers released %(release)s.") % {
        "title": terms.title,
        "due": f"{terms.due_at.astimezone(problem_set.course.zone):%Y-%m-%d %H:%M %Z}",
        "attempts": terms.attempts,
        "release": _("when due") if terms.release_when_due else _("by hand"),
    }
    log(actor, problem_set.course, "edit_set", " ".join([summary, *changes]))


def _marking_changes(problem_set: ProblemSet, terms: Terms) -> list[str]:
    changes = [str(terms.scoring)] if terms.scoring != problem_set.scoring else []
    if terms.feedback != problem_set.feedback:
        changes.append(_("Students see: %s.") % Feedback(terms.feedback).label.lower())
    return changes


@transaction.atomic
def delete_draft(actor: User, problem_set: ProblemSet) -> None:
    _lock(problem_set)
    _require_draft(problem_set)
    log(actor, problem_set.course, "delete_draft", _("Deleted the draft “%s”.") % problem_set.title)
    problem_set.delete()


@transaction.atomic
def publish_set(actor: User, problem_set: ProblemSet, now: datetime) -> None:
    _lock(problem_set)
    if problem_set.published_at:
        return
    _require_future(problem_set.due_at, now)
    problem_set.published_at = now
    problem_set.number_style = Course.objects.get(pk=problem_set.course_id).number_style
    problem_set.save(update_fields=["published_at", "number_style"])
    for problem in problem_set.problems.all():
        _order_variants(problem, seeds={})
    log(actor, problem_set.course, "publish_set", _("Published “%s”.") % problem_set.title)


@transaction.atomic
def release_keys(actor: User, problem_set: ProblemSet, now: datetime) -> None:
    _lock(problem_set)
    if not (problem_set.published_at and problem_set.is_late(now)):
        raise Refused(_("Answers can be released only after a published set's due date."))
    if not problem_set.keys_are_out(now):
        problem_set.released_at = now
        problem_set.save(update_fields=["released_at"])
        log(actor, problem_set.course, "release_keys", _("Released the answers to “%s”.") % problem_set.title)


@transaction.atomic
def move_problem(actor: User, problem: Problem, version: TemplateVersion, now: datetime) -> None:
    """Gives every student a variant of a newer version. Their old variants, answers and marks all stay."""
    problem_set = problem.problem_set
    _lock(problem_set)
    old = TemplateVersion.objects.get(problems=problem)
    if version.template_id != old.template_id or version.number <= old.number:
        raise Refused(_("A problem can move only to a newer version of its own template."))
    if problem_set.is_late(now) and problem_set.published_at:
        raise Refused(_("The set is past its due date, so nobody could answer the new version in time."))
    problem.version = version
    problem.save(update_fields=["version"])
    if problem_set.published_at:
        # The same seed gives the same numbers when only the wording has changed.
        _order_variants(problem, seeds=dict(problem.variants.filter(version=old).values_list("student", "seed")))
    values = {"number": problem.number, "set": problem_set.title, "old": old.number, "new": version.number}
    summary = _("Moved problem %(number)d of “%(set)s” from version %(old)d to version %(new)d.") % values
    log(actor, problem_set.course, "move_problem", summary)


@transaction.atomic
def retry_draws(actor: User, problem: Problem) -> None:
    if StudentVariant.reopen(problem=problem, version=problem.version_id):
        jobs.send_on_commit("queue_variants", problem.pk, jobs.BULK)
        values = {"number": problem.number, "set": problem.problem_set.title}
        summary = _("Retried the failed draws of problem %(number)d of “%(set)s”.") % values
        log(actor, problem.problem_set.course, "retry_draws", summary)


def open_problem(student: User, problem: Problem) -> StudentVariant:
    """The student's variant. One that is not drawn yet, as for a late joiner, goes ahead of the bulk work."""
    variant, _created = StudentVariant.objects.get_or_create(
        problem=problem, student=student, version_id=problem.version_id
    )
    variant.problem = problem
    if variant.state == jobs.State.PENDING:
        jobs.send_on_commit(StudentVariant.task, variant.pk, jobs.OPENING)
    return variant


def _order_variants(problem: Problem, seeds: dict[int, int]) -> None:
    students = problem.problem_set.course.students().values_list("pk", flat=True)
    StudentVariant.objects.bulk_create(
        StudentVariant(
            problem=problem,
            student_id=student,
            version_id=problem.version_id,
            seed=seeds.get(student, new_seed()),
        )
        for student in students
    )
    jobs.send_on_commit("queue_variants", problem.pk, jobs.BULK)


def _fill(problem_set: ProblemSet, versions: Sequence[TemplateVersion]) -> None:
    if not 1 <= len(versions) <= MAX_PROBLEMS:
        raise Refused(_("A set has from 1 to %d problems.") % MAX_PROBLEMS)
    problem_set.problems.all().delete()
    Problem.objects.bulk_create(
        Problem(problem_set=problem_set, number=number, version=version) for number, version in enumerate(versions, 1)
    )


def _lock(problem_set: ProblemSet) -> None:
    problem_set.refresh_from_db(from_queryset=ProblemSet.objects.select_for_update(no_key=True))


def _require_future(due_at: datetime, now: datetime) -> None:
    if due_at <= now:
        raise Refused(_("The due date has passed. Choose one in the future."))


def _require_draft(problem_set: ProblemSet) -> None:
    if problem_set.published_at:
        raise Refused(_("The set is published, so it and its problems must stay."))
