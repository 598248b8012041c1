"""What the views of every app share."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest
from django_htmx.middleware import HtmxDetails

from grader.accounts.models import User
from grader.errors import Refused


class Request(HttpRequest):
    """A signed-in person's request, as the middleware leaves it."""

    user: User
    htmx: HtmxDetails
    arrived_at: datetime


def posted(request: HttpRequest) -> Any:
    """The data to bind a form to: none unless this is a POST."""
    return request.POST if request.method == "POST" else None


@contextmanager
def refusal_as_message(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))


@contextmanager
def refusal_on_form(form: forms.BaseForm, field: str | None = None) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        form.add_error(field, str(refusal))
