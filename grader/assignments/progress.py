"""How far a set's problems have got, for its staff."""

from collections import defaultdict
from dataclasses import dataclass

from django.db.models import Count, F

from exercises.marking.mistakes import mistake_title
from grader.assignments.models import FailedDraw, Problem, ProblemSet, StudentVariant
from grader.bank.models import TemplateVersion
from grader.jobs import State

DRAWS_LISTED = 5
MISTAKES_LISTED = 5


@dataclass(frozen=True)
class Progress:
    problem: Problem
    newer: TemplateVersion | None
    ready: int
    pending: int
    failures: list[tuple[str, int]]  # each reason, and how many students it left without a variant
    failed_seeds: int  # after which another seed was tried
    examples: list[FailedDraw]  # the latest of those


def progress_of(problem_set: ProblemSet) -> list[Progress]:
    problems = list(problem_set.problems.select_related("version").defer("version__source"))
    versions = TemplateVersion.objects.filter(template__in=[problem.version.template_id for problem in problems])
    latest = {version.template_id: version for version in versions.defer("source").order_by("number")}
    variants = StudentVariant.objects.filter(
        problem__problem_set=problem_set, version=F("problem__version"), student__in=problem_set.course.students()
    )
    counts = list(variants.values_list("problem", "state", "failure").annotate(Count("pk")).order_by("failure"))
    failed = FailedDraw.objects.filter(
        variant__problem__problem_set=problem_set, variant__version=F("variant__problem__version")
    )
    failed_seeds = dict(failed.values_list("variant__problem").annotate(Count("pk")))

    def examples(problem: Problem) -> list[FailedDraw]:
        if problem.pk not in failed_seeds:
            return []
        return list(failed.filter(variant__problem=problem).order_by("-pk")[:DRAWS_LISTED])

    def in_state(problem: Problem, wanted: State) -> list[tuple[str, int]]:
        return [(reason, count) for pk, state, reason, count in counts if (pk, state) == (problem.pk, wanted)]

    return [
        Progress(
            problem,
            newer=newest if (newest := latest[problem.version.template_id]) != problem.version else None,
            ready=sum(count for _, count in in_state(problem, State.DONE)),
            pending=sum(count for _, count in in_state(problem, State.PENDING)),
            failures=in_state(problem, State.FAILED),
            failed_seeds=failed_seeds.get(problem.pk, 0),
            examples=examples(problem),
        )
        for problem in problems
    ]


def commonest_mistakes(problem_set: ProblemSet, problems: list[Problem]) -> list[tuple[Problem, list[tuple[str, int]]]]:
    """For each problem that has any: the mistakes' titles, and how many students have made each."""
    mistake = "submissions__answers__mistake"
    made = StudentVariant.objects.filter(
        problem__problem_set=problem_set, student__in=problem_set.course.students(), **{f"{mistake}__gt": ""}
    )
    counts = made.values_list("problem", mistake).annotate(students=Count("student", distinct=True))
    tallies = defaultdict(list)
    for problem_id, name, students in counts.order_by("-students", mistake):
        tallies[problem_id].append((mistake_title(name), students))
    return [(problem, tallies[problem.pk][:MISTAKES_LISTED]) for problem in problems if problem.pk in tallies]
