"""Grades laid out in rows: a class's for its staff, and a student's own."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from django.db.models import F, Q

from grader.accounts.models import User
from grader.assignments.models import Problem, ProblemSet
from grader.grading.models import Grade, Submission
from grader.jobs import State


@dataclass(frozen=True)
class Cell:
    problem: Problem
    score: float | None  # none until something is submitted
    flag: str  # "failed", "pending", "late" or empty


@dataclass(frozen=True)
class Row:
    student: User
    cells: list[Cell]

    @property
    def score(self) -> float:
        return sum(cell.score or 0 for cell in self.cells)

    @property
    def points(self) -> float:
        return sum(cell.problem.version.points for cell in self.cells)

    def by_set(self) -> list[tuple[ProblemSet, "Row"]]:
        groups = groupby(self.cells, key=lambda cell: cell.problem.problem_set)
        return [(problem_set, Row(self.student, list(cells))) for problem_set, cells in groups]


def rows_of(students: Sequence[User], problems: Sequence[Problem]) -> list[Row]:
    grades = Grade.objects.filter(student__in=students, problem__in=problems)
    shares = {
        (student, problem): share for student, problem, share in grades.values_list("student", "problem", "share")
    }
    flags = _flags(students, problems)

    def cell(student: User, problem: Problem) -> Cell:
        share = shares.get((student.pk, problem.pk))
        score = None if share is None else share * problem.version.points
        return Cell(problem, score, flags.get((student.pk, problem.pk), ""))

    return [Row(student, [cell(student, problem) for problem in problems]) for student in students]


def _flags(students: Iterable[User], problems: Iterable[Problem]) -> dict[tuple[int, int], str]:
    late = Q(received_at__gt=F("variant__problem__problem_set__due_at"))
    notable = Submission.objects.filter(
        late | ~Q(state=State.DONE), variant__student__in=students, variant__problem__in=problems
    )
    found = notable.values_list("variant__student", "variant__problem", "state").distinct()
    rising = [State.DONE, State.PENDING, State.FAILED]  # the most pressing is written last
    return {
        (student, problem): "late" if state == State.DONE else state
        for student, problem, state in sorted(found, key=lambda row: rising.index(State(row[2])))
    }
