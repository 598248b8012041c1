from django import forms
from django.utils.translation import gettext_lazy as _

from grader.accounts.forms import PersonForm
from grader.courses.models import MomentSide, NumberStyle, Role, time_zones


def zone_choices() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in time_zones()]


class CourseForm(forms.Form):
    title = forms.CharField(label=_("Title"), max_length=150)
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=zone_choices, help_text=_("Due dates are typed and shown in this zone.")
    )


class SettingsForm(CourseForm):
    number_style = forms.ChoiceField(
        label=_("Decimal mark in answers"),
        choices=NumberStyle.choices,
        help_text=_("If both are allowed, 1,604 is queried as ambiguous. Published sets keep their style."),
    )
    moment_side = forms.ChoiceField(
        label=_("Moments are drawn on"),
        choices=MomentSide.choices,
        help_text=_("Signs and marks stay the same. Solutions that are already drawn keep their side."),
    )


class EnrolForm(PersonForm):
    name = forms.CharField(
        label=_("Full name"), max_length=150, required=False, help_text=_("Needed only for a new account.")
    )
    role = forms.ChoiceField(label=_("Role"), choices=Role.choices)
