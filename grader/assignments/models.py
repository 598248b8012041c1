import secrets
from dataclasses import fields
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Any

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from exercises import Variant
from exercises.marking.rules import Rules
from exercises.solutions.steps import Step
from grader import jobs
from grader.accounts.models import User
from grader.assignments.scoring import HALF, Scoring, ToleranceRule
from grader.bank.models import TemplateVersion
from grader.courses.models import Course, NumberStyle

AMOUNT_DIGITS, AMOUNT_PLACES = 15, 9  # SQLite keeps 15 digits exactly


class Feedback(models.TextChoices):
    AT_ONCE = "at-once", _("Marks, with hints at once")
    LAST_ATTEMPT = "last-attempt", _("Marks, with hints after a part's last attempt")
    RELEASE = "release", _("Marks, with hints once answers are released")
    MARKS_ONLY = "marks-only", _("Marks only")


class ProblemSet(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="sets")
    title = models.CharField(max_length=150)
    due_at = models.DateTimeField()
    attempts = models.PositiveSmallIntegerField()  # for each part
    release_when_due = models.BooleanField()
    published_at = models.DateTimeField(null=True)
    released_at = models.DateTimeField(null=True)  # by hand
    feedback = models.CharField(max_length=12, choices=Feedback, default=Feedback.AT_ONCE)

    # These affect scores, so publishing fixes them.
    tolerance_rule = models.CharField(max_length=12, choices=ToleranceRule, blank=True)
    tolerance_amount = models.DecimalField(max_digits=AMOUNT_DIGITS, decimal_places=AMOUNT_PLACES, null=True)
    band_amount = models.DecimalField(max_digits=AMOUNT_DIGITS, decimal_places=AMOUNT_PLACES, null=True)
    band_percent = models.PositiveSmallIntegerField(default=HALF)
    carry_percent = models.PositiveSmallIntegerField(default=HALF)
    hint_percent = models.PositiveSmallIntegerField(null=True)  # of a problem's points; with none, no hints are sold
    number_style = models.CharField(max_length=6, choices=NumberStyle, default=NumberStyle.EITHER)  # from the course

    class Meta:
        ordering = ["due_at", "pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def scoring(self) -> Scoring:
        return Scoring(**{field.name: getattr(self, field.name) for field in fields(Scoring)})

    @property
    def rules(self) -> Rules:
        """For marking, for the accuracy that is asked, and for showing how an answer is read."""
        style: Any = self.number_style
        return Rules(self.scoring.tolerance(), Fraction(self.carry_percent, 100), style)

    def shows_hints(self, *, finished: bool, released: bool) -> bool:
        """To a student, on a part that they may have `finished`, with keys that may be `released`."""
        match self.feedback:
            case Feedback.LAST_ATTEMPT:
                return finished or released
            case Feedback.RELEASE:
                return released
            case _:
                return self.feedback == Feedback.AT_ONCE

    def is_late(self, moment: datetime) -> bool:
        return moment > self.due_at

    def keys_are_out(self, now: datetime) -> bool:
        """The one check on showing keys and solutions to students. It never holds while an answer could be on time."""
        wanted = self.release_when_due or self.released_at is not None
        return self.published_at is not None and wanted and self.is_late(now)


class Problem(models.Model):
    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="problems")
    number = models.PositiveSmallIntegerField()
    version = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="problems")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["problem_set", "number"], name="one_problem_per_number")]

    def __str__(self) -> str:
        return f"{self.number}. {self.version.title}"


def new_seed() -> int:
    return secrets.randbits(63)


class StudentVariant(jobs.Job):
    """One student's own problem. Once drawn it never changes."""

    task = "draw_variant"
    queue = jobs.BULK
    claim_lasts = timedelta(minutes=5)
    stalled_after = timedelta(minutes=30)

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="variants")
    student = models.ForeignKey(User, models.PROTECT, related_name="variants")
    version = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    seed = models.BigIntegerField(default=new_seed)
    fingerprint = models.CharField(max_length=64, blank=True)  # of its parameters
    content = models.JSONField(null=True)  # the whole variant, keys included, but for its solution

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "student", "version"], name="one_variant_per_version")
        ]
        indexes = [
            models.Index(fields=["resend_at"], condition=Q(state="pending"), name="variants_owed"),
            models.Index(fields=["problem", "fingerprint"], name="variants_alike"),
        ]

    def __str__(self) -> str:
        return f"variant {self.pk}"

    @property
    def is_current(self) -> bool:
        return self.version_id == self.problem.version_id

    def load(self) -> Variant:
        return Variant.from_json(self.content or {})

    def load_solution(self) -> tuple[Step, ...]:
        return Variant.from_json({**(self.content or {}), "solution": self.solution.steps}).solution


class Solution(models.Model):
    """Apart from its variant because it is large, and marking never needs it."""

    variant = models.OneToOneField(StudentVariant, models.CASCADE, primary_key=True, related_name="solution")
    steps = models.JSONField()

    def __str__(self) -> str:
        return f"solution {self.pk}"


class FailedDraw(models.Model):
    """A seed that gave no variant. It points to a fault in the template or the solver, even if the next seed worked."""

    variant = models.ForeignKey(StudentVariant, models.CASCADE, related_name="failed_draws")
    seed = models.BigIntegerField()
    reason = models.TextField()  # for staff only: it may quote a key

    def __str__(self) -> str:
        return self.reason
