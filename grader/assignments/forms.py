from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grader.assignments.actions import Terms
from grader.assignments.models import Feedback
from grader.assignments.scoring_form import ScoringForm
from grader.bank.models import TemplateVersion
from grader.courses.models import Course

MAX_ATTEMPTS = 100
LAST_YEAR = 2200


class SetForm(ScoringForm):
    """Validate and render it with the course's time zone active. A published set is `offered` no templates."""

    title = forms.CharField(label=_("Title"), max_length=150)
    due_at = forms.DateTimeField(
        label=_("Due"),
        widget=forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M"),
        error_messages={"invalid": _("Give a date and a time.")},
    )
    attempts = forms.IntegerField(label=_("Attempts for each part"), min_value=1, max_value=MAX_ATTEMPTS, initial=3)
    release_when_due = forms.BooleanField(
        label=_("Show answers and solutions as soon as the set is due"),
        required=False,
        initial=True,
        help_text=_("Once they are shown, the due date cannot move. Untick this to release them yourself."),
    )
    feedback = forms.TypedChoiceField(
        label=_("Students see"),
        choices=Feedback.choices,
        required=False,
        initial=Feedback.AT_ONCE,
        empty_value=Feedback.AT_ONCE,
        help_text=_("A hint names the likely mistake. It never gives the answer."),
    )

    def __init__(self, *args: Any, course: Course, offered: Sequence[TemplateVersion] | None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["due_at"].help_text = gettext("In the course's time zone, %s.") % course.time_zone
        self.offered = offered
        if offered is not None:
            self.fields["templates"] = forms.TypedMultipleChoiceField(
                coerce=int,
                choices=[(version.template_id, version.title) for version in offered],
                error_messages={"required": gettext("Choose at least one problem.")},
            )
        else:
            for name in ScoringForm.base_fields:
                # One that was sent, from a page opened before publishing, is refused rather than dropped.
                self.fields[name].disabled = name not in self.data

    def marking_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in (*ScoringForm.base_fields, "feedback")]

    def marking_needs_attention(self) -> bool:
        """Whether a refused form has an error or a change in the folded section."""
        return self.is_bound and any(field.errors or field.name in self.changed_data for field in self.marking_fields())

    def clean_due_at(self) -> Any:
        if not 2000 <= self.cleaned_data["due_at"].year <= LAST_YEAR:
            raise forms.ValidationError(gettext("Check the year."))
        return self.cleaned_data["due_at"]

    def ticked(self) -> list[str]:
        return [str(value) for value in self["templates"].value() or []]

    def terms(self) -> Terms:
        names = self.cleaned_data.keys() - {"templates", *ScoringForm.base_fields}
        return Terms(**{name: self.cleaned_data[name] for name in names}, scoring=self.scoring())

    def versions(self) -> list[TemplateVersion]:
        return [version for version in self.offered or [] if version.template_id in self.cleaned_data["templates"]]
