from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpResponse
from django.utils import timezone

from grader.web import Request


def stamp_arrival(respond: Callable[[Request], HttpResponse]) -> Callable[[Request], HttpResponse]:
    """Reads the clock once for each request, before it can wait on the database."""

    def middleware(request: Request) -> HttpResponse:
        # A request has arrived when its body has: else one could be held open until the keys are out.
        _ = request.body
        request.arrived_at = timezone.now()
        return respond(request)

    return middleware


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: Any, view_func: Any) -> Any:
        if request.htmx:  # the page stays, with what was typed on it
            return HttpResponse(status=403)
        return super().handle_no_permission(request, view_func)
