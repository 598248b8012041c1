import secrets
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from exercises.marking.marker import MAX_LENGTH
from grader.assignments.access import problem_for_student, problems_for_student, variant_for_student
from grader.assignments.actions import open_problem
from grader.assignments.models import StudentVariant
from grader.courses.access import courses_taken, courses_taught
from grader.errors import Refused
from grader.grading import actions
from grader.grading.attempts import attempts_by_part
from grader.grading.chosen import as_chosen
from grader.grading.gradebook import rows_of
from grader.grading.grids import tables_in
from grader.grading.practice import revealed
from grader.grading.releases import choices_in
from grader.grading.sheet import Box, Sheet, student_sheet
from grader.grading.sketches import drawings_in
from grader.jobs import State
from grader.web import Request

FIELD = "answer-"  # before a part's name, which could otherwise be that of another field


def home(request: Request) -> HttpResponse:
    [row] = rows_of([request.user], list(problems_for_student(request.user)))
    sets = row.by_set()
    context = {
        "taught": courses_taught(request.user).order_by("title"),
        "taken": courses_taken(request.user).order_by("title"),
        "open_sets": [pair for pair in sets if not pair[0].is_late(request.arrived_at)],
        "past_sets": [pair for pair in reversed(sets) if pair[0].is_late(request.arrived_at)],
    }
    return render(request, "grading/home.html", context)


@never_cache
def problem(request: Request, problem_id: int) -> HttpResponse:
    problem = problem_for_student(request.user, problem_id)
    if request.htmx:  # the waiting page, asking whether to reload
        waiting = StudentVariant.pending().filter(problem=problem, student=request.user, version=problem.version)
        return HttpResponse(status=204) if waiting.exists() else HttpResponseClientRefresh()
    variant = open_problem(request.user, problem)
    if variant.state != State.DONE:
        context = {"problem": problem, "failed": variant.state == State.FAILED}
        return render(request, "grading/preparing.html", context)
    return _page(request, variant)


@never_cache
def variant(request: Request, variant_id: int) -> HttpResponse:
    """Answers go to the variant that was on the page, even if the problem has since moved to a new version."""
    variant = variant_for_student(request.user, variant_id)
    if request.method == "POST":
        return _submit(request, variant)
    return _update(request, variant) if request.htmx else _page(request, variant)


@never_cache
@require_POST
def echo(request: Request, variant_id: int) -> HttpResponse:
    """How one box is being read. Nothing is marked or stored."""
    variant = variant_for_student(request.user, variant_id)
    content, typed = variant.load(), _typed(request)
    if content.origin:
        content, chosen = as_chosen(variant, attempts_by_part(variant), solution=False)
        typed = {name: text for name, text in typed.items() if not (chosen and name in chosen.waiting)}
    if content.stepwise:
        in_view = revealed(variant, content, attempts_by_part(variant), request.arrived_at)
        typed = {name: text for name, text in typed.items() if name in in_view}
    name = next((part.question.name for part in content.parts if part.question.name in typed), None)
    shown = name and content.echo(name, actions.tidy(typed[name]), variant.problem.problem_set.rules)
    return render(request, "grading/echo.html", {"echo": shown})


@never_cache
@require_POST
def hint(request: Request, variant_id: int, number: int) -> HttpResponse:
    variant, notice = variant_for_student(request.user, variant_id), ""
    try:
        actions.take_hint(variant, number, request.arrived_at)
    except Refused as refusal:
        notice = str(refusal)
    if request.htmx:
        context = _context(request, variant, student_sheet(variant, request.arrived_at))
        return render(request, "grading/hint_taken.html", context | {"hint_notice": notice, "just_taken": not notice})
    if notice:
        messages.warning(request, notice)
    return redirect(reverse("variant", args=[variant.pk]) + ("#answers" if notice else "#hints"))


def _typed(request: Request) -> dict[str, str]:
    """By part. Ticked boxes share a name, and their values are joined."""
    fields = request.POST.lists()
    boxes = {name.removeprefix(FIELD): ",".join(values) for name, values in fields if name.startswith(FIELD)}
    return boxes | tables_in(request.POST) | choices_in(request.POST)


def _submit(request: Request, variant: StudentVariant) -> HttpResponse:
    typed = _typed(request) | drawings_in(request.POST, variant.load())
    try:
        receipt = actions.submit(variant, typed, request.POST.get("token", ""), request.arrived_at)
        notice = _notice(receipt)
    except Refused as refusal:
        receipt, notice = actions.Receipt(None), str(refusal)
    if request.htmx:
        return _update(request, variant, notice=notice, token=secrets.token_urlsafe())
    if notice:
        messages.warning(request, notice)
    if receipt.submission is None:
        return _page(request, variant, typed)
    return redirect(reverse("variant", args=[variant.pk]) + "#answers")


def _notice(receipt: actions.Receipt) -> str:
    if receipt.closed:
        return _("A part that is already correct, or has no attempts left, was not marked again.")
    if receipt.submission is None:
        return _("There is nothing new to mark, so no attempt was used.")
    return ""


def _page(request: Request, variant: StudentVariant, typed: dict[str, str] | None = None) -> HttpResponse:
    sheet = student_sheet(variant, request.arrived_at)
    if typed is None:
        typed = {box.question.name: box.attempts.latest.text for box in sheet.boxes if box.attempts.latest}
    problem = variant.problem
    earlier = request.user.variants.filter(problem=problem, submissions__isnull=False).exclude(pk=variant.pk)
    context = _context(request, variant, sheet) | {
        "fields": [(box, FIELD + box.question.name, typed.get(box.question.name, "")) for box in sheet.boxes],
        "token": secrets.token_urlsafe(),
        "max_length": MAX_LENGTH,
        "siblings": problem.problem_set.problems.all(),
        "is_current": variant.is_current,
        "earlier": earlier.order_by("pk").values_list("pk", flat=True).distinct(),
    }
    return render(request, "grading/problem.html", context)


def _update(request: Request, variant: StudentVariant, **extra: str) -> HttpResponse:
    """The marks alone. A box that the page has is never sent, so nothing typed in them can be wiped."""
    rekeyed = variant.load().origin is not None  # so a released solution may have changed
    sheet = student_sheet(variant, request.arrived_at, with_solution=rekeyed)
    fields = _newly_revealed(request, sheet)
    new = {"fields": fields, "just_revealed": bool(fields), "max_length": MAX_LENGTH}
    return render(request, "grading/update.html", _context(request, variant, sheet) | new | extra)


def _newly_revealed(request: Request, sheet: Sheet) -> list[tuple[Box, str, str]]:
    """A page with parts still to come says how many it has."""
    shown = request.POST.get("shown") or request.GET.get("shown", "")
    boxes = sheet.boxes[int(shown) :] if shown.isdecimal() and len(shown) < 4 else ()
    return [(box, FIELD + box.question.name, box.attempts.latest.text if box.attempts.latest else "") for box in boxes]


def _context(request: Request, variant: StudentVariant, sheet: Sheet) -> dict[str, Any]:
    problem_set = variant.problem.problem_set
    waited = (request.arrived_at - (sheet.waiting_since or request.arrived_at)).total_seconds()
    return {
        "sheet": sheet,
        "problem": variant.problem,
        "set": problem_set,
        "course": problem_set.course,
        "past_due": problem_set.is_late(request.arrived_at),
        "poll_ms": int(min(max(waited * 500, 300), 10_000)),  # the longer the queue, the less it is asked
    }
