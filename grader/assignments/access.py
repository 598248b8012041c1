from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from grader.accounts.models import User
from grader.assignments.models import Problem, ProblemSet, StudentVariant
from grader.courses.access import courses_taken, courses_taught
from grader.jobs import State


def _problems() -> QuerySet[Problem]:
    return Problem.objects.select_related("problem_set__course", "version").defer("version__source")


def published_problems() -> QuerySet[Problem]:
    problems = _problems().filter(problem_set__published_at__isnull=False)
    return problems.order_by("problem_set__due_at", "problem_set_id", "number")


def set_for_staff(user: User, set_id: int) -> ProblemSet:
    return get_object_or_404(ProblemSet.objects.select_related("course"), course__in=courses_taught(user), pk=set_id)


def problem_for_staff(user: User, problem_id: int) -> Problem:
    return get_object_or_404(_problems(), problem_set__course__in=courses_taught(user), pk=problem_id)


def problems_for_student(user: User) -> QuerySet[Problem]:
    return published_problems().filter(problem_set__course__in=courses_taken(user))


def problem_for_student(user: User, problem_id: int) -> Problem:
    return get_object_or_404(problems_for_student(user), pk=problem_id)


def variant_for_student(user: User, variant_id: int) -> StudentVariant:
    own = user.variants.filter(state=State.DONE, problem__problem_set__course__in=courses_taken(user))
    return get_object_or_404(own.select_related("problem__problem_set__course"), pk=variant_id)
