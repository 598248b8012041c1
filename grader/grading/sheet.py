"""A variant as a page shows it. Only the fields named here reach a template, and keys and hints only when asked for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from exercises.drawing.figure import Figure
from exercises.marking.rules import Rules
from exercises.problems.variant import Part, Prose, Question, Variant
from exercises.solutions.steps import Step
from grader.assignments.models import StudentVariant
from grader.grading.attempts import Attempts, attempts_by_part
from grader.grading.chosen import Chosen, as_chosen
from grader.grading.grids import in_one_line
from grader.grading.models import Answer
from grader.grading.practice import Practice, practice_of
from grader.grading.releases import NO_CHOICE, choosing_part, following_parts, in_words, numbered
from grader.grading.sketches import drawing_in_words
from grader.jobs import State


@dataclass(frozen=True)
class Carried:
    """An earlier answer that a later one was worked from."""

    letter: str
    name: str  # as messages call the part
    text: str  # empty for a drawing, which is too long to quote


@dataclass(frozen=True)
class Entry:
    answer: Answer
    text: str  # as typed, or the options chosen
    hint: str  # empty while it is held back
    carried: tuple[Carried, ...]
    under: str = ""  # the redundants that it answers to, in words


@dataclass(frozen=True)
class Box:
    letter: str
    question: Question
    accuracy: str  # under the set's rules
    attempts: Attempts
    entries: tuple[Entry, ...]  # oldest first
    key: str | None
    key_cells: tuple[str, ...] = ()  # of a matrix or table
    follows: bool = False  # it is keyed to the student's own redundants
    overlay: Figure | None = None  # the key of a diagram, over the latest drawing

    @property
    def latest(self) -> Entry | None:
        """Under the redundants in force."""
        return next((entry for entry in self.entries if entry.answer is self.attempts.latest), None)


@dataclass(frozen=True)
class Sheet:
    variant_id: int
    title: str
    statement: Prose
    figure: Figure | None
    boxes: tuple[Box, ...]
    solution: tuple[Step, ...]
    practice: Practice = field(default_factory=Practice, kw_only=True)
    choice: Chosen | None = None  # where students choose their own redundants

    @property
    def score(self) -> float:
        return max(self.earned - self.practice.cost, 0)

    @property
    def earned(self) -> float:
        """Under the choice of redundants that has earned most."""
        choices = {entry.answer.under for _, entry in self.history}
        return max((sum(box.attempts.under(each).score for box in self.boxes) for each in choices), default=0)

    @property
    def earlier_choice_counts(self) -> bool:
        return self.earned > sum(box.attempts.score for box in self.boxes)

    @property
    def points(self) -> float:
        return sum(box.question.points for box in self.boxes) + self.practice.unrevealed_points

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
    return _sheet(variant, now, keys=released, solution=released and with_solution, bought=with_solution)


def staff_sheet(variant: StudentVariant) -> Sheet:
    return _sheet(variant, None, keys=True, solution=True, every_hint=True)


def _sheet(
    variant: StudentVariant,
    now: datetime | None,
    *,
    keys: bool,
    solution: bool,
    every_hint: bool = False,
    bought: bool = False,
) -> Sheet:
    """`bought` asks for the steps taken as hints, which a released solution makes needless."""
    history, problem_set = attempts_by_part(variant), variant.problem.problem_set
    content, choice = as_chosen(variant, history, solution=solution)
    choosing, following = choosing_part(content), following_parts(content)
    letters = {part.question.name: _letter(index) for index, part in enumerate(content.parts)}
    drawn = {part.question.name for part in content.parts if part.question.sketch}
    rules, boxes = problem_set.rules, []
    practice = practice_of(variant, content, history, now, bought and not keys)
    for part in content.parts[: len(content.parts) - practice.unrevealed]:
        question, attempts = part.question, history[part.question.name]
        hints = every_hint or problem_set.shows_hints(finished=attempts.is_finished, released=keys)
        entries = tuple(
            Entry(
                each,
                _shown(part, each.text, rules),
                each.hint if hints else "",
                _carried(each, letters, history, drawn),
                in_words(choosing, each.under) if choosing and each.under != NO_CHOICE else "",
            )
            for each in attempts.every
        )
        accuracy = content.accuracy(question.name, rules)
        key, cells = (_key(part), part.cells) if keys else (None, ())
        boxes.append(
            Box(
                letters[question.name],
                question,
                accuracy,
                attempts,
                entries,
                key,
                cells,
                follows=question.name in following,
                overlay=_overlay(content, question.name, attempts) if keys and question.sketch else None,
            )
        )
    return Sheet(
        variant.pk,
        content.title,
        content.statement,
        content.figure,
        tuple(boxes),
        content.solution,
        choice=choice,
        practice=practice,
    )


def _key(part: Part) -> str:
    if part.question.releases and part.key.choice:
        return numbered(part.question, part.key.choice.right)
    return part.answer


def _overlay(content: Variant, name: str, attempts: Attempts) -> Figure:
    problem_set = attempts.problem_set
    return content.overlay(name, attempts.latest and attempts.latest.text, problem_set.rules, problem_set.course.side)


def _shown(part: Part, text: str, rules: Rules) -> str:
    question = part.question
    if question.sketch:
        return drawing_in_words(part, text, rules)
    if question.releases:
        return in_words(question, text)
    if question.grid:
        return in_one_line(question.grid, text)
    return text.replace(",", ", ") if question.options else text


def _carried(
    answer: Answer, letters: Mapping[str, str], history: Mapping[str, Attempts], drawn: set[str]
) -> tuple[Carried, ...]:
    earlier = {name: history[name].under(answer.under).text_at(answer.submission_id) for name in answer.carried}
    return tuple(Carried(letters[name], name, "" if name in drawn else text) for name, text in earlier.items())


def _letter(index: int) -> str:
    """a to z, then aa, ab ..."""
    before, last = divmod(index, 26)
    return (_letter(before - 1) if before else "") + chr(ord("a") + last)
