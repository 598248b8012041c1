from django.shortcuts import get_object_or_404

from grader.accounts.models import User
from grader.assignments.access import problem_for_staff
from grader.assignments.models import Problem
from grader.courses.access import courses_taught
from grader.grading.models import Submission


def work_for_staff(user: User, problem_id: int, student_id: int) -> tuple[Problem, User]:
    problem = problem_for_staff(user, problem_id)
    return problem, get_object_or_404(User, enrolments__course=problem.problem_set.course, pk=student_id)


def submission_for_staff(user: User, submission_id: int) -> Submission:
    return get_object_or_404(
        Submission, variant__problem__problem_set__course__in=courses_taught(user), pk=submission_id
    )
