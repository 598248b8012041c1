from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import AuthenticationForm
from django.core.validators import RegexValidator
from django.utils.translation import gettext_lazy as _


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": _("That name and password do not match an account."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Email or login name")


class PersonForm(forms.Form):
    name = forms.CharField(label=_("Full name"), max_length=150)
    email = forms.EmailField(label=_("Email"), max_length=254, required=False)
    login = forms.CharField(
        label=_("Login name"),
        max_length=150,
        required=False,
        validators=[RegexValidator(r"^[\w.@+'-]+\Z", _("Use letters, digits and . @ + ' - _ with no spaces."))],
        help_text=_("Give an email address, a login name, or both."),
        widget=forms.TextInput({"autocapitalize": "none", "spellcheck": "false"}),
    )


class FirstAccountForm(PersonForm):
    password = forms.CharField(
        label=_("Password"),
        strip=False,
        max_length=1000,
        validators=[password_validation.validate_password],
        help_text=_("At least 8 characters."),
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
