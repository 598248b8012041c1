"""Who someone is, and the links that let them in."""

from typing import Any

from django.contrib.auth.tokens import default_token_generator
from django.http import Http404, HttpRequest
from django.urls import reverse
from django.utils.crypto import salted_hmac
from django.utils.http import urlsafe_base64_encode

from grader.accounts.models import User, folded


def require_teacher(user: User) -> None:
    if not user.can_teach:
        raise Http404


def password_path(user: User) -> str:
    """Where `user` can choose a password. It stops working once they have, or have signed in."""
    encoded_id = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("set-password", args=[encoded_id, default_token_generator.make_token(user)])


def first_account_path() -> str | None:
    """Known only to whoever can read the server's output or its secret key, and only while there is no account."""
    if User.objects.exists():
        return None
    return reverse("first-account", args=[salted_hmac("first account", "", algorithm="sha256").hexdigest()])


def throttled_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """One count of failures for an account, however its name or address is typed."""
    typed = (credentials or request.POST).get("username") or ""
    user = User.objects.known_as(typed).first()
    return user.login if user else folded(typed).replace("\0", "")
