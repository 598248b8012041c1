"""A set's rules that affect scores."""

from dataclasses import dataclass
from decimal import Decimal

from django.db import models
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

from exercises.marking.key import Tolerance
from exercises.marking.rules import set_tolerance

HALF = 50


class ToleranceRule(models.TextChoices):
    USUAL = "", _("The usual: about 1%")
    RELATIVE = "relative", _("Within a percentage")
    ABSOLUTE = "absolute", _("Within an amount, in each part's unit")
    SIGNIFICANT = "significant", _("To significant figures")
    DECIMALS = "decimals", _("To decimal places")


@dataclass(frozen=True)
class Scoring:
    """The amounts are as staff type them, so a relative one is a percentage."""

    tolerance_rule: str = ToleranceRule.USUAL
    tolerance_amount: Decimal | None = None
    band_amount: Decimal | None = None  # a wider tolerance under the same rule, for partial credit
    band_percent: int = HALF
    carry_percent: int = HALF
    hint_percent: int | None = None  # for each step of a solution taken as a hint; None offers none

    def tolerance(self) -> Tolerance | None:
        """Raises RuleError if the amounts make no sense together."""
        return set_tolerance(self.tolerance_rule, self.tolerance_amount, self.band_amount, self.band_percent)

    def __str__(self) -> str:
        if self.tolerance_amount is None:
            sentences = [gettext("The usual tolerance.")]
        else:
            sentences = [gettext("Right %s.") % self._accuracy(self.tolerance_amount)]
        if self.band_amount is not None:
            values = {"percent": self.band_percent, "accuracy": self._accuracy(self.band_amount)}
            sentences.append(gettext("An answer %(accuracy)s earns %(percent)d%%.") % values)
        sentences.append(gettext("A carried error earns %d%%.") % self.carry_percent)
        if self.hint_percent is not None:
            sentences.append(gettext("A step of the solution costs %d%%.") % self.hint_percent)
        return " ".join(sentences)

    def _accuracy(self, amount: Decimal) -> str:
        count = int(amount)
        match self.tolerance_rule:
            case ToleranceRule.USUAL | ToleranceRule.RELATIVE:
                return gettext("within %s%%") % plain(amount)
            case ToleranceRule.ABSOLUTE:
                return gettext("within %s of the key") % plain(amount)
            case ToleranceRule.SIGNIFICANT:
                return ngettext("to %d significant figure", "to %d significant figures", count) % count
            case _:
                return ngettext("to %d decimal place", "to %d decimal places", count) % count


def plain(amount: Decimal) -> str:
    """Without the zeros that the database adds."""
    return f"{amount.normalize():f}"
