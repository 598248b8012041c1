"""How far a set's problems have got, for its staff."""

from dataclasses import dataclass

from django.db.models import Count, F

from grader.assignments.models import Problem, ProblemSet, StudentVariant
from grader.bank.models import TemplateVersion
from grader.jobs import State


@dataclass(frozen=True)
class Progress:
    problem: Problem
    newer: TemplateVersion | None
    ready: int
    pending: int
    failures: list[tuple[str, int]]  # each reason, and how many students it left without a variant


def progress_of(problem_set: ProblemSet) -> list[Progress]:
    problems = list(problem_set.problems.select_related("version").defer("version__source"))
    versions = TemplateVersion.objects.filter(template__in=[problem.version.template_id for problem in problems])
    latest = {version.template_id: version for version in versions.defer("source").order_by("number")}
    variants = StudentVariant.objects.filter(
        problem__problem_set=problem_set, version=F("problem__version"), student__in=problem_set.course.students()
    )
    counts = list(variants.values_list("problem", "state", "failure").annotate(Count("pk")).order_by("failure"))

    def in_state(problem: Problem, wanted: State) -> list[tuple[str, int]]:
        return [(reason, count) for pk, state, reason, count in counts if (pk, state) == (problem.pk, wanted)]

    return [
        Progress(
            problem,
            newer=newest if (newest := latest[problem.version.template_id]) != problem.version else None,
            ready=sum(count for _, count in in_state(problem, State.DONE)),
            pending=sum(count for _, count in in_state(problem, State.PENDING)),
            failures=in_state(problem, State.FAILED),
        )
        for problem in problems
    ]
