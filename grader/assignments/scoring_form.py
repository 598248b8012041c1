from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.marking.rules import RuleError
from grader.assignments.models import AMOUNT_DIGITS, AMOUNT_PLACES
from grader.assignments.scoring import HALF, Scoring, ToleranceRule, plain

MAX_PERCENT = 100
FIELD_OF = {"rule": "tolerance_rule", "amount": "tolerance_amount", "band": "band_amount", "credit": "band_percent"}


class AmountField(forms.DecimalField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, min_value=0, max_digits=AMOUNT_DIGITS, decimal_places=AMOUNT_PLACES, **kwargs)
        self.widget.attrs["step"] = "any"

    def prepare_value(self, value: Any) -> Any:
        return plain(value) if isinstance(value, Decimal) else value


class ShareField(forms.IntegerField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, min_value=0, max_value=MAX_PERCENT, initial=HALF, **kwargs)

    def clean(self, value: Any) -> Any:
        percent = super().clean(value)
        return HALF if percent is None else percent


class ScoringForm(forms.Form):
    tolerance_rule = forms.ChoiceField(
        label=_("Tolerance"),
        choices=ToleranceRule.choices,
        required=False,
        help_text=_("For the parts whose problem file states none."),
    )
    tolerance_amount = AmountField(label=_("Amount"), help_text=_("Such as 2 for 2%, or 3 for three figures."))
    band_amount = AmountField(
        label=_("Wider band for partial credit"), help_text=_("Optional. A looser amount, such as 5 for 5%.")
    )
    band_percent = ShareField(label=_("The band earns (%)"))
    carry_percent = ShareField(
        label=_("A carried error earns (%)"), help_text=_("For right working from an earlier wrong answer.")
    )
    hint_percent = forms.IntegerField(
        label=_("A step of the solution costs (%)"),
        required=False,
        min_value=0,
        max_value=MAX_PERCENT,
        help_text=_("Of a step-by-step problem's points, for each step taken as a hint. Leave it empty to offer none."),
    )

    def clean(self) -> None:
        if not self.errors.keys() & ScoringForm.base_fields.keys():
            try:
                self.scoring().tolerance()
            except RuleError as error:
                self.add_error(FIELD_OF[error.field], str(error))

    def scoring(self) -> Scoring:
        return Scoring(**{name: self.cleaned_data[name] for name in ScoringForm.base_fields})
