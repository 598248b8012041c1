from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache

from grader import jobs


@login_not_required
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    """Healthy means that work is getting done, whatever the broker and workers say of themselves."""
    try:
        waits = {kind: kind.longest_wait(timezone.now()) for kind in jobs.kinds()}
    except DatabaseError:
        return JsonResponse({"status": "no database"}, status=503)
    stalled = any(wait > kind.stalled_after for kind, wait in waits.items())
    ages = {kind.task: round(wait.total_seconds(), 1) for kind, wait in waits.items()}
    return JsonResponse(
        {"status": "stalled" if stalled else "ok", "oldest_pending_seconds": ages}, status=503 if stalled else 200
    )
