"""The rules on attempts, read from a part's history."""

from collections import defaultdict
from dataclasses import dataclass

from grader.assignments.models import ProblemSet, StudentVariant
from grader.grading.models import Answer, Outcome
from grader.jobs import State


@dataclass(frozen=True)
class Attempts:
    problem_set: ProblemSet
    answers: list[Answer]  # oldest first

    @property
    def latest(self) -> Answer | None:
        return self.answers[-1] if self.answers else None

    @property
    def left(self) -> int:
        return max(self.problem_set.attempts - sum(answer.uses_attempt for answer in self.answers), 0)

    @property
    def is_solved(self) -> bool:
        return any(answer.outcome == Outcome.CORRECT for answer in self.answers)

    @property
    def is_finished(self) -> bool:
        """An answer that is still being marked may yet give its attempt back."""
        return self.is_solved or not (self.left or any(answer.status == State.PENDING for answer in self.answers))

    @property
    def score(self) -> float:
        """The best of the answers that came on time."""
        on_time = (answer for answer in self.answers if not self.problem_set.is_late(answer.submission.received_at))
        return max((answer.score for answer in on_time), default=0)

    def text_at(self, submission_id: int) -> str:
        """The answer that was on record for that submission."""
        return next((each.text for each in reversed(self.answers) if each.submission_id <= submission_id), "")

    def is_unchanged(self, text: str) -> bool:
        return self.latest is not None and self.latest.text == text and self.latest.status != State.FAILED

    def is_paid_for(self, text: str) -> bool:
        return any(answer.text == text and answer.uses_attempt for answer in self.answers)


def attempts_by_part(variant: StudentVariant) -> defaultdict[str, Attempts]:
    parts: defaultdict[str, Attempts] = defaultdict(lambda: Attempts(variant.problem.problem_set, []))
    for answer in Answer.objects.filter(submission__variant=variant).select_related("submission"):
        parts[answer.part].answers.append(answer)
    return parts
