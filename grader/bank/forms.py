from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises import ProblemError
from exercises.problems.source import MAX_BYTES, decode


class TemplateForm(forms.Form):
    source = forms.CharField(
        label=_("Problem file"),
        required=False,
        strip=False,  # line numbers must match the text on the page
        widget=forms.Textarea({"rows": 26, "spellcheck": "false", "autocapitalize": "none", "wrap": "off"}),
    )
    file = forms.FileField(
        label=_("Or upload one"), required=False, help_text=_("A YAML or JSON file. It replaces the text above.")
    )

    def clean(self) -> dict[str, Any]:
        source = self.cleaned_data.get("source", "")
        if upload := self.cleaned_data.get("file"):
            try:
                source = decode(upload.read(MAX_BYTES + 1))
            except ProblemError as error:
                raise forms.ValidationError({"file": str(error)}) from None
            self.data = {"source": source}  # shown in the box, to be mended there
        if not source.strip() and not self.errors:
            raise forms.ValidationError({"source": gettext("Paste a problem file, or choose one to upload.")})
        return {"source": source.replace("\r\n", "\n")}
