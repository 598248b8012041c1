import logging
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, Max, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises import Variant
from exercises.marking import choices, tables
from exercises.marking.drawn import reading as drawings
from exercises.marking.marker import MAX_LENGTH
from exercises.problems.variant import Question
from grader import jobs
from grader.accounts.models import User
from grader.assignments.models import ProblemSet, StudentVariant
from grader.courses.actions import log
from grader.errors import Refused
from grader.grading import releases
from grader.grading.attempts import Attempts, attempts_by_part, choice_answered_to, choices_made
from grader.grading.models import Answer, Grade, Hint, Submission
from grader.grading.practice import hints_taken, next_hint, revealed
from grader.grading.primaries import mark_under_choice

logger = logging.getLogger(__name__)

MAX_TOKEN = 64
MAX_FREE_ANSWERS = 200  # to one part, beyond its attempts
MAX_FREE_CHOICES = 30  # different sets of redundants, beyond the attempts: each is solved and stored


@dataclass(frozen=True)
class Receipt:
    submission: Submission | None  # none if there was nothing to mark
    closed: tuple[str, ...] = ()  # changed parts that were not taken: already correct, or out of attempts


def submit(variant: StudentVariant, answers: Mapping[str, str], token: str, received_at: datetime) -> Receipt:
    """Stores the answers that have changed, reserving an attempt for each, and has a worker mark them."""
    if not (0 < len(token) <= MAX_TOKEN and token.isprintable()):
        raise Refused(_("The page was out of date, so nothing was sent. Press Submit again."))
    content = variant.load()
    limits = {part.question.name: _longest(part.question) for part in content.parts}
    typed = {name: tidy(answers.get(name, ""), limit) for name, limit in limits.items()}
    with transaction.atomic():
        _lock_grade(variant.problem_id, variant.student_id)
        if first := variant.submissions.filter(token=token).first():
            if first.typed != typed:
                raise Refused(_("This page was submitted before. Check its marks, then press Submit again."))
            return Receipt(first)
        taken, closed = _reserve(variant, content, _in_view(variant, content, typed, received_at))
        if not taken:
            transaction.set_rollback(True)  # a student who has sent nothing has no grade
            return Receipt(None, closed)
        submission = Submission.objects.create(variant=variant, token=token, received_at=received_at, typed=typed)
        for answer in taken:
            answer.submission = submission
        Answer.objects.bulk_create(taken)
        solves = any(answer.chooses for answer in taken)  # which is slow, so it never holds up other marks
        jobs.send_on_commit(Submission.task, submission.pk, jobs.OPENING if solves else Submission.queue)
    return Receipt(submission, closed)


def _longest(question: Question) -> int:
    if question.sketch:
        return drawings.MAX_LENGTH
    if question.releases:
        return releases.MAX_LENGTH
    return tables.MAX_LENGTH if question.grid else choices.MAX_LENGTH if question.options else MAX_LENGTH


def tidy(text: str, limit: int = MAX_LENGTH) -> str:
    """Fit to store. What is too long stays so by one character, for the marker to refuse."""
    text = text.replace("\0", "\N{REPLACEMENT CHARACTER}").strip()
    return text if len(text) <= limit else text[:limit] + "…"


def _in_view(variant: StudentVariant, content: Variant, typed: Mapping[str, str], now: datetime) -> Mapping[str, str]:
    if not content.stepwise:
        return typed
    return {name: typed[name] for name in revealed(variant, content, attempts_by_part(variant), now)}


def _reserve(
    variant: StudentVariant, content: Variant, typed: Mapping[str, str]
) -> tuple[list[Answer], tuple[str, ...]]:
    history = attempts_by_part(variant)
    choosing, following = releases.choosing_part(content), releases.following_parts(content)
    choice = choice_answered_to(choices_made(history), typed.get(choosing.name, "")) if choosing else ""
    taken, closed = [], []
    for part, text in typed.items():
        attempts = history[part].under(choice)
        if not text or attempts.is_unchanged(text):
            continue
        if choosing and part == choosing.name:
            taken.append(_choice(part, text, attempts))
            continue
        flooded = len(attempts.every) >= attempts.problem_set.attempts + MAX_FREE_ANSWERS
        if attempts.is_solved or not (attempts.left or attempts.is_brought_over(text)) or flooded:
            closed.append(part)
        else:
            under = choice if part in following else ""
            taken.append(Answer(part=part, text=text, charged=not attempts.is_paid_for(text), under=under))
    return taken, tuple(closed)


def _choice(part: str, text: str, attempts: Attempts) -> Answer:
    """Redundants can be changed after a valid choice, and after the last attempt."""
    tried, allowed = {answer.text for answer in attempts.answers}, attempts.problem_set.attempts
    if text not in tried and len(tried) >= allowed + MAX_FREE_CHOICES:
        raise Refused(_("Nothing was sent: you have tried too many sets of redundants. Go back to one of them."))
    if len(attempts.answers) >= allowed + MAX_FREE_ANSWERS:
        raise Refused(_("Nothing was sent: you have changed your redundants too often. Keep the last ones."))
    free = attempts.is_solved or not attempts.left or attempts.is_paid_for(text)
    return Answer(part=part, text=text, charged=not free, chooses=True)


def mark_submission(submission_id: int) -> None:
    if not Submission.claim(submission_id):
        return
    submission = Submission.objects.select_related("variant__problem__problem_set").get(pk=submission_id)
    variant = submission.variant
    # Errors are carried only from answers on record: a closed box can hold anything.
    so_far = list(Answer.objects.filter(submission__variant=variant, submission__lte=submission_id))
    answers = [answer for answer in so_far if answer.submission_id == submission_id]
    try:
        marks = mark_under_choice(variant, so_far, answers)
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
def take_hint(variant: StudentVariant, number: int, now: datetime) -> None:
    """Charges for a step of the solution. Asking again for the same step changes nothing."""
    grade = _lock_grade(variant.problem_id, variant.student_id)
    taken = hints_taken(variant)
    if any((hint.variant_id, hint.number) == (variant.pk, number) for hint in taken):
        return
    content = variant.load()
    offer = next_hint(variant, content, attempts_by_part(variant), taken, now)
    if offer is None or offer.number != number:
        raise Refused(_("That hint is not on offer, so you were not charged. Reload the page."))
    Hint.objects.create(variant=variant, number=number, share=offer.cost / content.points, taken_at=now)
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
    """Each part's best answer that came on time; and the best variant, if the problem has moved version. Less hints."""
    on_time = Answer.objects.filter(
        submission__variant__problem=grade.problem_id,
        submission__variant__student=grade.student_id,
        submission__received_at__lte=F("submission__variant__problem__problem_set__due_at"),
    )
    best = on_time.values_list("submission__variant", "submission__variant__version__points", "part", "under")
    scores: defaultdict[tuple[int, float], defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for variant_id, points, _part, under, score in best.annotate(Max("score")).order_by("part"):
        scores[variant_id, points][under] += score
    share = max((_best_choice(sums) / points for (_variant, points), sums in scores.items() if points), default=0)
    hints = Hint.objects.filter(variant__problem=grade.problem_id, variant__student=grade.student_id)
    share = max(share - hints.aggregate(cost=Sum("share", default=0))["cost"], 0)
    if share != grade.share:
        grade.share, grade.changed_at = share, timezone.now()
        grade.save(update_fields=["share", "changed_at"])


def _best_choice(sums: Mapping[str, float]) -> float:
    """Points under different choices of redundants are never added together."""
    return sums.get("", 0) + max((score for under, score in sums.items() if under), default=0)
