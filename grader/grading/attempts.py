"""The rules on attempts, read from a part's history."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.assignments.models import ProblemSet, StudentVariant
from grader.grading.models import Answer, Outcome
from grader.grading.releases import NO_CHOICE
from grader.jobs import State


@dataclass(frozen=True)
class Attempts:
    problem_set: ProblemSet
    answers: list[Answer]  # oldest first
    elsewhere: list[Answer] = field(default_factory=list)  # under the student's other choices of redundants

    @property
    def every(self) -> list[Answer]:
        return sorted(self.answers + self.elsewhere, key=lambda answer: answer.pk)

    def under(self, choice: str) -> "Attempts":
        own = [answer for answer in self.every if answer.under in ("", choice)]
        other = [answer for answer in self.every if answer.under not in ("", choice)]
        return replace(self, answers=own, elsewhere=other)

    @property
    def latest(self) -> Answer | None:
        return self.answers[-1] if self.answers else None

    @property
    def left(self) -> int:
        """A change of redundants gives back the attempts that were right, and no others."""
        counted = self.answers + [answer for answer in self.elsewhere if answer.outcome != Outcome.CORRECT]
        return max(self.problem_set.attempts - sum(answer.uses_attempt for answer in counted), 0)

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
        return any(answer.text == text and answer.uses_attempt for answer in self.every)

    def is_brought_over(self, text: str) -> bool:
        """Paid for under another choice of redundants, and new to this one."""
        return self.is_paid_for(text) and not any(answer.text == text and answer.outcome for answer in self.answers)


def attempts_by_part(variant: StudentVariant) -> defaultdict[str, Attempts]:
    parts: defaultdict[str, Attempts] = defaultdict(lambda: Attempts(variant.problem.problem_set, []))
    for answer in Answer.objects.filter(submission__variant=variant).select_related("submission"):
        parts[answer.part].answers.append(answer)
    choice = choice_in_force(choices_made(parts))
    parts.update({name: attempts.under(choice) for name, attempts in parts.items()})
    return parts


def choices_made(history: Mapping[str, Attempts]) -> list[Answer]:
    return [answer for attempts in history.values() for answer in attempts.answers if answer.chooses]


def choice_in_force(choices: Sequence[Answer]) -> str:
    """The last valid one, or else the last."""
    valid = [answer for answer in choices if answer.outcome == Outcome.CORRECT]
    return (valid or choices)[-1].text if choices else NO_CHOICE


def choice_answered_to(choices: Sequence[Answer], ticked: str) -> str:
    """For answers that arrive now: the last that is not known to be wrong, which may still await its mark."""
    wrong = {answer.text for answer in choices if answer.outcome not in ("", Outcome.CORRECT)}
    texts = [answer.text for answer in choices if answer.status != State.FAILED] + [ticked] * bool(ticked)
    return ([text for text in texts if text not in wrong] or texts or [NO_CHOICE])[-1]
