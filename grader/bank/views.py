import secrets

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from exercises import ProblemError
from grader.accounts.access import require_teacher
from grader.bank import access, actions, drawing
from grader.bank.forms import TemplateForm
from grader.bank.models import TemplateVersion
from grader.web import Request, posted

PREVIEW_SEEDS = 10**6


def bank(request: Request) -> HttpResponse:
    require_teacher(request.user)
    return render(request, "bank/bank.html", {"versions": access.latest_versions(request.user)})


def preview(request: Request, version_id: int) -> HttpResponse:
    version = access.version_for_staff(request.user, version_id)
    typed = request.GET.get("seed", "")
    seed = int(typed) if typed.isdecimal() and len(typed) < 19 else 1
    context = {
        "version": version,
        "versions": version.template.versions.defer("source").order_by("-number"),
        "seed": seed,
        "next_seed": secrets.randbelow(PREVIEW_SEEDS),
    }
    try:
        context["variant"] = drawing.read(version.source).draw(seed)
    except ProblemError as error:
        context["error"] = error
    return render(request, "bank/preview.html", context)


def new_template(request: Request) -> HttpResponse:
    require_teacher(request.user)
    return _editor(request, None)


def edit_template(request: Request, version_id: int) -> HttpResponse:
    return _editor(request, access.version_for_staff(request.user, version_id))


def _editor(request: Request, start: TemplateVersion | None) -> HttpResponse:
    """Saves a new version of the instructor's own template, or a copy of anyone else's."""
    own = start.template if start and start.template.owner_id == request.user.pk else None
    form = TemplateForm(posted(request), request.FILES or None, initial={"source": start.source if start else ""})
    excerpt, line = [], None
    if form.is_valid():
        source = form.cleaned_data["source"]
        try:
            version = actions.edit_template(own, source) if own else actions.add_template(request.user, source)
        except ProblemError as error:
            form.add_error("source", str(error))
            if line := error.line:
                excerpt = list(enumerate(source.split("\n"), start=1))[max(line - 3, 0) : line + 2]
        else:
            messages.success(request, _("Saved as version %d.") % version.number)
            return redirect("preview", version.pk)
    context = {"form": form, "start": start, "own": own, "excerpt": excerpt, "line": line}
    return render(request, "bank/editor.html", context)
