from django.contrib.auth import login, views
from django.contrib.auth.decorators import login_not_required
from django.contrib.messages.views import SuccessMessageMixin
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext_lazy as _

from grader.accounts import access, actions
from grader.accounts.forms import FirstAccountForm, SignInForm
from grader.web import posted, refusal_on_form

BACKEND = "django.contrib.auth.backends.ModelBackend"


class SignIn(views.LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm


class ChangePassword(SuccessMessageMixin, views.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/change_password.html"
    success_url = reverse_lazy("home")
    success_message = _("Your password is changed.")


class SetPassword(views.PasswordResetConfirmView):
    template_name = "accounts/set_password.html"
    success_url = reverse_lazy("home")
    post_reset_login = True
    post_reset_login_backend = BACKEND


@login_not_required
def first_account(request: HttpRequest, token: str) -> HttpResponse:
    if not constant_time_compare(request.path, access.first_account_path() or ""):
        raise Http404
    form = FirstAccountForm(posted(request))
    if form.is_valid():
        with refusal_on_form(form):
            login(request, actions.create_first_account(**form.cleaned_data), BACKEND)
            return redirect("home")
    return render(request, "accounts/first_account.html", {"form": form})
