"""Staff pages for sets."""

from django.contrib import messages
from django.db.models import Count, F
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grader.accounts.models import User
from grader.assignments import access, actions
from grader.assignments.forms import SetForm
from grader.assignments.models import ProblemSet, StudentVariant
from grader.assignments.progress import commonest_mistakes, progress_of
from grader.bank.access import latest_versions, version_for_staff
from grader.bank.models import TemplateVersion
from grader.courses.access import course_for_staff
from grader.jobs import State
from grader.web import Request, posted, refusal_as_message, refusal_on_form


def course(request: Request, course_id: int) -> HttpResponse:
    course = course_for_staff(request.user, course_id)
    failed = StudentVariant.objects.filter(
        problem__problem_set__course=course,
        student__in=course.students(),
        state=State.FAILED,
        version=F("problem__version"),
    )
    context = {
        "course": course,
        "sets": course.sets.annotate(size=Count("problems")).order_by("due_at", "pk"),
        "troubled": set(failed.values_list("problem__problem_set", flat=True)),
        "has_students": course.students().exists(),
    }
    return render(request, "assignments/course.html", context)


def new_set(request: Request, course_id: int) -> HttpResponse:
    course = course_for_staff(request.user, course_id)
    with timezone.override(course.zone):
        form = SetForm(posted(request), course=course, offered=list(latest_versions(request.user)))
        if form.is_valid():
            with refusal_on_form(form):
                draft = actions.create_set(request.user, course, form.terms(), form.versions(), request.arrived_at)
                return redirect("set", draft.pk)
        return render(request, "assignments/edit.html", {"course": course, "form": form})


def edit_set(request: Request, set_id: int) -> HttpResponse:
    problem_set = access.set_for_staff(request.user, set_id)
    course = problem_set.course
    initial = {name: getattr(problem_set, name) for name in SetForm.base_fields}
    initial["templates"] = list(problem_set.problems.values_list("version__template", flat=True))
    offered = None if problem_set.published_at else _offered(request.user, problem_set)
    with timezone.override(course.zone):
        form = SetForm(posted(request), initial=initial, course=course, offered=offered)
        if form.is_valid():
            with refusal_on_form(form):
                versions = None if offered is None else form.versions()
                actions.edit_set(request.user, problem_set, form.terms(), request.arrived_at, versions)
                return redirect("set", problem_set.pk)
        return render(request, "assignments/edit.html", {"course": course, "set": problem_set, "form": form})


def _offered(user: User, draft: ProblemSet) -> list[TemplateVersion]:
    """The bank, and what the draft has already, which may be a colleague's or an older version."""
    chosen = TemplateVersion.objects.filter(problems__problem_set=draft).select_related("template")
    versions = {version.template_id: version for version in [*latest_versions(user), *chosen]}
    return sorted(versions.values(), key=lambda version: (version.topic, version.title))


def show_set(request: Request, set_id: int) -> HttpResponse:
    problem_set = access.set_for_staff(request.user, set_id)
    rows = progress_of(problem_set)
    context = {
        "course": problem_set.course,
        "set": problem_set,
        "rows": rows,
        "drawing": any(row.pending for row in rows),
        "past_due": problem_set.is_late(request.arrived_at),
        "keys_are_out": problem_set.keys_are_out(request.arrived_at),
    }
    if request.htmx:
        return render(request, "assignments/problems.html", context)
    mistakes = commonest_mistakes(problem_set, [row.problem for row in rows])
    return render(request, "assignments/set.html", context | {"mistakes": mistakes})


@require_POST
def publish(request: Request, set_id: int) -> HttpResponse:
    problem_set = access.set_for_staff(request.user, set_id)
    with refusal_as_message(request):
        actions.publish_set(request.user, problem_set, request.arrived_at)
        messages.success(request, _("Published. Each student gets their own variant of every problem."))
    return redirect("set", set_id)


@require_POST
def release(request: Request, set_id: int) -> HttpResponse:
    problem_set = access.set_for_staff(request.user, set_id)
    with refusal_as_message(request):
        actions.release_keys(request.user, problem_set, request.arrived_at)
        messages.success(request, _("Students can now see their answers and solutions."))
    return redirect("set", set_id)


@require_POST
def delete(request: Request, set_id: int) -> HttpResponse:
    problem_set = access.set_for_staff(request.user, set_id)
    with refusal_as_message(request):
        actions.delete_draft(request.user, problem_set)
        messages.success(request, _("The draft is deleted."))
    return redirect("course", problem_set.course_id)


def move(request: Request, problem_id: int, version_id: int) -> HttpResponse:
    problem = access.problem_for_staff(request.user, problem_id)
    version = version_for_staff(request.user, version_id)
    if request.method != "POST":
        context = {"course": problem.problem_set.course, "problem": problem, "version": version}
        return render(request, "assignments/move.html", context)
    with refusal_as_message(request):
        actions.move_problem(request.user, problem, version, request.arrived_at)
        messages.success(request, _("The problem now uses version %d.") % version.number)
    return redirect("set", problem.problem_set_id)


@require_POST
def retry_draws(request: Request, problem_id: int) -> HttpResponse:
    problem = access.problem_for_staff(request.user, problem_id)
    actions.retry_draws(request.user, problem)
    return redirect("set", problem.problem_set_id)
