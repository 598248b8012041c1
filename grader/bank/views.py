import logging
import secrets

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from exercises import ProblemError
from grader.accounts.access import require_teacher
from grader.bank import access, actions
from grader.bank.forms import TemplateForm
from grader.bank.models import TemplateVersion, UnsavedText
from grader.web import Request, posted

logger = logging.getLogger(__name__)

SEED_DIGITS = 19
PREVIEW_SEEDS = 10**6


def bank(request: Request) -> HttpResponse:
    require_teacher(request.user)
    return render(request, "bank/bank.html", {"versions": access.latest_versions(request.user)})


def preview(request: Request, version_id: int) -> HttpResponse:
    version = access.version_for_staff(request.user, version_id)
    typed = request.GET.get("seed", "")
    seed = int(typed) if typed.isdecimal() and len(typed) <= SEED_DIGITS else 1
    context = {
        "version": version,
        "versions": version.template.versions.defer("source").order_by("-number"),
        "seed": seed,
        "next_seed": secrets.randbelow(PREVIEW_SEEDS),
    }
    try:
        context["variant"] = version.read().draw(seed)
    except ProblemError as error:
        context["error"] = error
    return render(request, "bank/preview.html", context)


def new_template(request: Request) -> HttpResponse:
    require_teacher(request.user)
    return _editor(request, None)


def edit_template(request: Request, version_id: int) -> HttpResponse:
    return _editor(request, access.version_for_staff(request.user, version_id))


def _editor(request: Request, start: TemplateVersion | None) -> HttpResponse:
    unsaved = None
    if request.method == "GET" and "afresh" not in request.GET:
        unsaved = UnsavedText.objects.filter(owner=request.user, start=start).order_by("pk").last()
    shown = unsaved or start
    form = TemplateForm(posted(request), request.FILES or None, initial={"source": shown.source if shown else ""})
    excerpt, line = [], None
    if form.is_valid():
        source = form.cleaned_data["source"]
        try:
            version = actions.save_text(request.user, start, source)
        except ProblemError as error:
            form.add_error("source", str(error))
            if line := error.line:
                excerpt = list(enumerate(source.split("\n"), start=1))[max(line - 3, 0) : line + 2]
        except Exception:  # our own fault: the author must still get their text back
            logger.exception("Could not check a template")
            form.add_error("source", _("This could not be checked. The fault is ours, and it has been logged."))
        else:
            messages.success(request, _("Saved as version %d.") % version.number)
            return redirect("preview", version.pk)
    own = start and start.template.owner_id == request.user.pk
    context = {"form": form, "start": start, "own": own, "unsaved": unsaved, "excerpt": excerpt, "line": line}
    return render(request, "bank/editor.html", context)
