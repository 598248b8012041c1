"""A variant as a page shows it. Only the fields named here reach a template, and keys only when asked for."""

from dataclasses import dataclass
from datetime import datetime

from exercises.drawing.figure import Figure
from exercises.problems.variant import Prose, Question
from exercises.solutions.steps import Step
from grader.assignments.models import StudentVariant
from grader.grading.attempts import Attempts, attempts_by_part
from grader.grading.models import Answer
from grader.jobs import State


@dataclass(frozen=True)
class Box:
    letter: str
    question: Question
    attempts: Attempts
    key: str | None


@dataclass(frozen=True)
class Sheet:
    variant_id: int
    title: str
    statement: Prose
    figure: Figure | None
    boxes: tuple[Box, ...]
    solution: tuple[Step, ...]

    @property
    def score(self) -> float:
        return sum(box.attempts.score for box in self.boxes)

    @property
    def points(self) -> float:
        return sum(box.question.points for box in self.boxes)

    @property
    def history(self) -> list[tuple[Box, Answer]]:
        """Newest submission first."""
        answers = [(box, answer) for box in self.boxes for answer in box.attempts.answers]
        return sorted(answers, key=lambda pair: -pair[1].submission_id)

    @property
    def waiting_since(self) -> datetime | None:
        pending = (answer for _, answer in self.history if answer.status == State.PENDING)
        return max((answer.submission.owed_since for answer in pending), default=None)


def student_sheet(variant: StudentVariant, now: datetime, *, with_solution: bool = True) -> Sheet:
    released = variant.problem.problem_set.keys_are_out(now)
    return _sheet(variant, keys=released, solution=released and with_solution)


def staff_sheet(variant: StudentVariant) -> Sheet:
    return _sheet(variant, keys=True, solution=True)


def _sheet(variant: StudentVariant, *, keys: bool, solution: bool) -> Sheet:
    content, history = variant.load(), attempts_by_part(variant)
    boxes = tuple(
        Box(_letter(index), part.question, history[part.question.name], part.answer if keys else None)
        for index, part in enumerate(content.parts)
    )
    steps = variant.load_solution() if solution else ()
    return Sheet(variant.pk, content.title, content.statement, content.figure, boxes, steps)


def _letter(index: int) -> str:
    """a to z, then aa, ab ..."""
    before, last = divmod(index, 26)
    return (_letter(before - 1) if before else "") + chr(ord("a") + last)
