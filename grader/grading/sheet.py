"""A variant as a page shows it. Only the fields named here reach a template, and keys and hints only when asked for."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from exercises.drawing.figure import Figure
from exercises.problems.variant import Prose, Question
from exercises.solutions.steps import Step
from grader.assignments.models import StudentVariant
from grader.grading.attempts import Attempts, attempts_by_part
from grader.grading.grids import in_one_line
from grader.grading.models import Answer
from grader.jobs import State


@dataclass(frozen=True)
class Carried:
    """An earlier answer that a later one was worked from."""

    letter: str
    name: str  # as messages call the part
    text: str


@dataclass(frozen=True)
class Entry:
    answer: Answer
    text: str  # as typed, or the options chosen
    hint: str  # empty while it is held back
    carried: tuple[Carried, ...]


@dataclass(frozen=True)
class Box:
    letter: str
    question: Question
    accuracy: str  # under the set's rules
    attempts: Attempts
    entries: tuple[Entry, ...]  # oldest first
    key: str | None
    key_cells: tuple[str, ...] = ()  # of a matrix or table

    @property
    def latest(self) -> Entry | None:
        return self.entries[-1] if self.entries else None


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
    def history(self) -> list[tuple[Box, Entry]]:
        """Newest submission first."""
        entries = [(box, entry) for box in self.boxes for entry in box.entries]
        return sorted(entries, key=lambda pair: -pair[1].answer.submission_id)

    @property
    def waiting_since(self) -> datetime | None:
        pending = (entry.answer for _, entry in self.history if entry.answer.status == State.PENDING)
        return max((answer.submission.owed_since for answer in pending), default=None)


def student_sheet(variant: StudentVariant, now: datetime, *, with_solution: bool = True) -> Sheet:
    released = variant.problem.problem_set.keys_are_out(now)
    return _sheet(variant, keys=released, solution=released and with_solution)


def staff_sheet(variant: StudentVariant) -> Sheet:
    return _sheet(variant, keys=True, solution=True, every_hint=True)


def _sheet(variant: StudentVariant, *, keys: bool, solution: bool, every_hint: bool = False) -> Sheet:
    content, history, problem_set = variant.load(), attempts_by_part(variant), variant.problem.problem_set
    letters = {part.question.name: _letter(index) for index, part in enumerate(content.parts)}
    rules, boxes = problem_set.rules, []
    for part in content.parts:
        question, attempts = part.question, history[part.question.name]
        hints = every_hint or problem_set.shows_hints(finished=attempts.is_finished, released=keys)
        entries = tuple(
            Entry(each, _shown(question, each.text), each.hint if hints else "", _carried(each, letters, history))
            for each in attempts.answers
        )
        accuracy = content.accuracy(question.name, rules)
        key, cells = (part.answer, part.cells) if keys else (None, ())
        boxes.append(Box(letters[question.name], question, accuracy, attempts, entries, key, cells))
    steps = variant.load_solution() if solution else ()
    return Sheet(variant.pk, content.title, content.statement, content.figure, tuple(boxes), steps)


def _shown(question: Question, text: str) -> str:
    if question.grid:
        return in_one_line(question.grid, text)
    return text.replace(",", ", ") if question.options else text


def _carried(answer: Answer, letters: Mapping[str, str], history: Mapping[str, Attempts]) -> tuple[Carried, ...]:
    return tuple(Carried(letters[name], name, history[name].text_at(answer.submission_id)) for name in answer.carried)


def _letter(index: int) -> str:
    """a to z, then aa, ab ..."""
    before, last = divmod(index, 26)
    return (_letter(before - 1) if before else "") + chr(ord("a") + last)
