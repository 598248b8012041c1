from datetime import timedelta

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter

from exercises import Variant
from exercises.drawing.figure import Figure
from exercises.marking.key import Mark
from grader import jobs
from grader.accounts.models import User
from grader.assignments.models import Problem, StudentVariant

_MARK, _FIGURE = TypeAdapter(Mark), TypeAdapter(Figure)


class Submission(jobs.Job):
    """One press of Submit."""

    task = "mark_submission"
    queue = jobs.MARKING
    claim_lasts = timedelta(seconds=90)
    stalled_after = timedelta(minutes=2)

    variant = models.ForeignKey(StudentVariant, models.PROTECT, related_name="submissions")
    token = models.CharField(max_length=64)  # from the form, so that a repeat is known for one
    received_at = models.DateTimeField()  # lateness comes from this alone
    typed = models.JSONField()  # every box as it stood, by part

    class Meta:
        constraints = [models.UniqueConstraint(fields=["variant", "token"], name="one_submission_per_token")]
        indexes = [models.Index(fields=["state", "resend_at"], condition=~Q(state="done"), name="submissions_owed")]

    def __str__(self) -> str:
        return f"submission {self.pk}"


class Outcome(models.TextChoices):
    CORRECT = "correct", _("Correct")
    PARTIAL = "partial", _("Partly correct")
    INCORRECT = "incorrect", _("Incorrect")
    INVALID = "invalid", _("Not understood")
    BLANK = "blank", _("Blank")


class Answer(models.Model):
    """A part that a submission put up for marking."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="answers")
    part = models.TextField()
    text = models.TextField()
    charged = models.BooleanField()  # an attempt is reserved for it
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True)  # empty until marked
    score = models.FloatField(default=0)
    message = models.TextField(blank=True)  # without its hint, which a set may hold back
    hint = models.TextField(blank=True)
    mistake = models.TextField(blank=True)  # the stable name of the one that the hint names
    carried = models.JSONField(default=list)  # the earlier parts whose wrong answers this one follows from
    chooses = models.BooleanField(default=False)  # it is the student's own choice of redundants
    under = models.TextField(blank=True)  # the choice that it answers to, if its part is keyed to one

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["submission", "part"], name="one_answer_per_part")]

    def __str__(self) -> str:
        return self.text

    def take(self, mark: Mark) -> None:
        self.outcome, self.score = mark.outcome, mark.score
        self.message, self.hint = mark.message.removesuffix(mark.hint).rstrip(), mark.hint
        self.mistake, self.carried = mark.mistake, list(mark.carried)
        self.charged &= mark.outcome not in (Outcome.INVALID, Outcome.BLANK)

    @property
    def status(self) -> str:
        """The outcome, else `pending` or `failed`."""
        return self.outcome or self.submission.state

    @property
    def uses_attempt(self) -> bool:
        return self.charged and self.status != jobs.State.FAILED


class Primary(models.Model):
    """A choice of redundants that a student has made, as a worker found it. It never changes."""

    variant = models.ForeignKey(StudentVariant, models.PROTECT, related_name="primaries")
    choice = models.TextField()
    mark = models.JSONField()
    figure = models.JSONField(null=True)  # the primary structure, or the mechanism
    content = models.JSONField(null=True)  # the variant keyed to a valid choice, but for its solution
    steps = models.JSONField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["variant", "choice"], name="one_primary_per_choice")]

    def __str__(self) -> str:
        return self.choice

    def load(self, *, solution: bool = False) -> Variant | None:
        if self.content is None:
            return None
        return Variant.from_json(self.content | {"solution": self.steps if solution else []})

    def load_mark(self) -> Mark:
        return _MARK.validate_python(self.mark)

    def load_figure(self) -> Figure | None:
        return _FIGURE.validate_python(self.figure) if self.figure else None


class Grade(models.Model):
    """A student's result for a problem. Its row is also the lock on their attempts at it."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="grades")
    student = models.ForeignKey(User, models.PROTECT, related_name="grades")
    share = models.FloatField(default=0)  # of the problem's points, which a new version may change
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "student"], name="one_grade_per_problem")]

    def __str__(self) -> str:
        return f"{self.share:.0%}"


class Hint(models.Model):
    """A step of the worked solution that a student has paid to see."""

    variant = models.ForeignKey(StudentVariant, models.PROTECT, related_name="hints")
    number = models.PositiveSmallIntegerField()  # of the step, from 1
    share = models.FloatField()  # of the problem's points, as it was priced
    taken_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["variant", "number"], name="one_hint_per_step")]

    def __str__(self) -> str:
        return f"hint {self.number}"
