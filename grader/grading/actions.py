import logging
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.marking import choices, tables
from exercises.marking.marker import MAX_LENGTH
from exercises.problems.variant import Question
from grader import jobs
from grader.accounts.models import User
from grader.assignments.models import ProblemSet, StudentVariant
from grader.courses.actions import log
from grader.errors import Refused
from grader.grading.attempts import attempts_by_part
from grader.grading.models import Answer, Grade, Submission

logger = logging.getLogger(__name__)

MAX_TOKEN = 64
MAX_FREE_ANSWERS = 200  # to one part, beyond its attempts


@dataclass(frozen=True)
class Receipt:
    submission: Submission | None  # none if there was nothing to mark
    closed: tuple[str, ...] = ()  # changed parts that were not taken: already correct, or out of attempts


def submit(variant: StudentVariant, answers: Mapping[str, str], token: str, received_at: datetime) -> Receipt:
    """Stores the answers that have changed, reserving an attempt for each, and has a worker mark them."""
    if not (0 < len(token) <= MAX_TOKEN and token.isprintable()):
        raise Refused(_("The page was out of date, so nothing was sent. Press Submit again."))
    limits = {part.question.name: _longest(part.question) for part in variant.load().parts}
    typed = {name: tidy(answers.get(name, ""), limit) for name, limit in limits.items()}
    with transaction.atomic():
        _lock_grade(variant.problem_id, variant.student_id)
        if first := variant.submissions.filter(token=token).first():
            if first.typed != typed:
                raise Refused(_("This page was submitted before. Check its marks, then press Submit again."))
            return Receipt(first)
        taken, closed = _reserve(variant, typed)
        if not taken:
            transaction.set_rollback(True)  # a student who has sent nothing has no grade
            return Receipt(None, closed)
        submission = Submission.objects.create(variant=variant, token=token, received_at=received_at, typed=typed)
        for answer in taken:
            answer.submission = submission
        Answer.objects.bulk_create(taken)
        jobs.send_on_commit(Submission.task, submission.pk, Submission.queue)
    return Receipt(submission, closed)


def _longest(question: Question) -> int:
    return tables.MAX_LENGTH if question.grid else choices.MAX_LENGTH if question.options else MAX_LENGTH


def tidy(text: str, limit: int = MAX_LENGTH) -> str:
    """Fit to store. What is too long stays so by one character, for the marker to refuse."""
    text = text.replace("\0", "\N{REPLACEMENT CHARACTER}").strip()
    return text if len(text) <= limit else text[:limit] + "…"


def _reserve(variant: StudentVariant, typed: Mapping[str, str]) -> tuple[list[Answer], tuple[str, ...]]:
    history = attempts_by_part(variant)
    taken, closed = [], []
    for part, text in typed.items():
        attempts = history[part]
        if not text or attempts.is_unchanged(text):
            continue
        flooded = len(attempts.answers) >= attempts.problem_set.attempts + MAX_FREE_ANSWERS
        if attempts.is_solved or not attempts.left or flooded:
            closed.append(part)
        else:
            taken.append(Answer(part=part, text=text, charged=not attempts.is_paid_for(text)))
    return taken, tuple(closed)


def mark_submission(submission_id: int) -> None:
    if not Submission.claim(submission_id):
        return
    submission = Submission.objects.select_related("variant__problem__problem_set").get(pk=submission_id)
    variant = submission.variant
    # Errors are carried only from answers on record: a closed box can hold anything.
    so_far = list(Answer.objects.filter(submission__variant=variant, submission__lte=submission_id))
    latest = {answer.part: answer.text for answer in so_far}
    answers = [answer for answer in so_far if answer.submission_id == submission_id]
    try:
        marks = variant.load().mark(latest, variant.problem.problem_set.rules)
        for answer in answers:
            answer.take(marks[answer.part])
    except Exception as error:  # our own fault, whatever it is: never the student's zero
        logger.exception("Could not mark submission %s", submission_id)
        Submission.fail(submission_id, repr(error))
        return
    with transaction.atomic():
        grade = _lock_grade(variant.problem_id, variant.student_id)
        if Submission.finish(submission_id):
            Answer.objects.bulk_update(
                answers, ["outcome", "score", "message", "hint", "mistake", "carried", "charged"]
            )
            _total(grade)


@transaction.atomic
def retry_marking(actor: User, submission: Submission) -> None:
    """Its arrival time stands, and the attempts that were given back stay with the student."""
    if Submission.reopen(pk=submission.pk):
        submission.answers.update(charged=False)
        jobs.send_on_commit(Submission.task, submission.pk, Submission.queue)
        problem = submission.variant.problem
        values = {"name": submission.variant.student.name, "number": problem.number, "set": problem.problem_set.title}
        summary = _("Sent the answers of %(name)s to problem %(number)d of “%(set)s” for marking again.") % values
        log(actor, problem.problem_set.course, "retry_marking", summary)


def follow_due_date(problem_set: ProblemSet, was: datetime, **signal: Any) -> None:
    """Counts the answers that a new due date has made on time."""

    @transaction.atomic
    def total_again() -> None:
        late = Submission.objects.filter(variant__problem__problem_set=problem_set, received_at__gt=was)
        for problem_id, student_id in sorted(set(late.values_list("variant__problem", "variant__student"))):
            _total(_lock_grade(problem_id, student_id))

    total_again()
    transaction.on_commit(total_again)  # for any that a worker marked meanwhile, under the old date


def _lock_grade(problem_id: int, student_id: int) -> Grade:
    return Grade.objects.select_for_update().get_or_create(problem_id=problem_id, student_id=student_id)[0]


def _total(grade: Grade) -> None:
    """Each part's best answer that came on time; and the best variant, if the problem has moved version."""
    on_time = Answer.objects.filter(
        submission__variant__problem=grade.problem_id,
        submission__variant__student=grade.student_id,
        submission__received_at__lte=F("submission__variant__problem__problem_set__due_at"),
    )
    best = on_time.values_list("submission__variant", "submission__variant__version__points", "part")
    scores: defaultdict[tuple[int, float], float] = defaultdict(float)
    for variant_id, points, _part, score in best.annotate(Max("score")).order_by("part"):
        scores[variant_id, points] += score
    share = max((score / points for (_variant, points), score in scores.items() if points), default=0)
    if share != grade.share:
        grade.share, grade.changed_at = share, timezone.now()
        grade.save(update_fields=["share", "changed_at"])
