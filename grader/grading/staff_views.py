from itertools import groupby

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.assignments.access import published_problems
from grader.courses.access import course_for_staff
from grader.grading import access, actions
from grader.grading.gradebook import rows_of
from grader.grading.models import Submission
from grader.grading.sheet import staff_sheet
from grader.jobs import State
from grader.web import Request

PAGE = 100
FAILURES_LISTED = 20


@never_cache
def gradebook(request: Request, course_id: int) -> HttpResponse:
    course = course_for_staff(request.user, course_id)
    problems = list(published_problems().filter(problem_set__course=course))
    page = Paginator(course.students().order_by("name", "pk"), PAGE).get_page(request.GET.get("page"))
    failed = Submission.objects.filter(state=State.FAILED, variant__problem__problem_set__course=course)
    failed = failed.select_related("variant__student", "variant__problem__problem_set").defer("variant__content")
    context = {
        "course": course,
        "page": page,
        "problems": problems,
        "sets": [(each, len(list(group))) for each, group in groupby(problems, lambda problem: problem.problem_set)],
        "total": sum(problem.version.points for problem in problems),
        "rows": rows_of(list(page), problems),
        "failed": failed.order_by("pk")[:FAILURES_LISTED],
    }
    return render(request, "grading/gradebook.html", context)


@never_cache
def work(request: Request, problem_id: int, student_id: int) -> HttpResponse:
    problem, student = access.work_for_staff(request.user, problem_id, student_id)
    variants = problem.variants.filter(student=student).select_related("version").order_by("-pk")
    context = {
        "course": problem.problem_set.course,
        "set": problem.problem_set,
        "problem": problem,
        "student": student,
        "cell": rows_of([student], [problem])[0].cells[0],
        "variants": [(each, staff_sheet(each) if each.state == State.DONE else None) for each in variants],
        "failed": Submission.objects.filter(variant__in=variants, state=State.FAILED).order_by("pk"),
    }
    return render(request, "grading/work.html", context)


@require_POST
def retry_marking(request: Request, submission_id: int) -> HttpResponse:
    submission = access.submission_for_staff(request.user, submission_id)
    actions.retry_marking(request.user, submission)
    messages.success(request, _("Sent for marking again."))
    return redirect("work", submission.variant.problem_id, submission.variant.student_id)
