"""How far from its key an answer may be. Numbers are compared exactly, and the edge is included."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction

from exercises.marking.key import Band, Key, Samples, Tolerance

FLOOR_SHARE_OF_SCALE = Fraction(5, 1000)
FLOOR_CAP_SHARE_OF_KEY = Fraction(20, 100)
# Sample values are rounded, and that must not decide an answer on the very edge.
SAMPLE_ROUNDING = Decimal("1e-10")
COUNTS = {"significant": range(1, 11), "decimals": range(16)}  # the rules that count digits, and how many
IN_UNITS = ("absolute", "decimals")  # the rules that mean nothing for a formula


def fallen_back(key: Key, general: Tolerance) -> Tolerance:
    """The key's tolerance, with that of its problem or set filling in what it does not state.

    The box decides whether a rule in units applies, and not the key: the student is told the result.
    """
    own = key.tolerance
    if own.rule != "default" or key.choice:
        return own
    unfit = IN_UNITS if key.samples and not key.over else ()
    if general.rule in unfit:
        return own
    band = own.partial or (general.partial if general.partial and general.partial.rule not in unfit else None)
    chosen = own if general.rule == "default" else general
    return replace(chosen, partial=band if band and is_wider(band, chosen) else None)


def is_wider(band: Band, tolerance: Tolerance) -> bool:
    """Under different rules it depends on the key, so the band is given the benefit of the doubt."""
    if band.rule != ("relative" if tolerance.rule == "default" else tolerance.rule):
        return True
    return band.amount < tolerance.amount if band.rule in COUNTS else band.amount > tolerance.amount


def is_within(value: Fraction, key: Key) -> bool:
    """Whether `value`, in the key's unit, is close enough."""
    error = abs(value - (key.value or 0))
    return error <= allowance(key) or (key.tolerance.rule == "default" and error <= _floor(key))


def agrees_at_samples(values: Sequence[Decimal], key: Key, samples: Samples) -> bool:
    """Whether a formula's values are close enough at every point."""
    if not all(map(Decimal.is_finite, values)):
        return False
    if key.value is None:
        share = _share(key.tolerance) + SAMPLE_ROUNDING
        return all(
            abs(value - right) <= share * abs(right) for value, right in zip(values, samples.values, strict=True)
        )
    if key.over:
        column = samples.symbols.index(key.over)
        values = [value * point[column] for value, point in zip(values, samples.points, strict=True)]
    return all(is_within(Fraction(value), key) for value in set(map(Context(prec=20).plus, values)))


def _share(tolerance: Tolerance) -> Decimal:
    """A formula's coefficient may start with any digit, so a figure is taken at its largest: the third is 1%."""
    amount = tolerance.amount
    return (
        Decimal(10) ** (1 - int(amount))
        if tolerance.rule == "significant"
        else Decimal(amount.numerator) / amount.denominator
    )


def _floor(key: Key) -> Fraction:
    """What lets a small key survive hand rounding."""
    floor = FLOOR_SHARE_OF_SCALE * abs(key.scale)
    return min(floor, FLOOR_CAP_SHARE_OF_KEY * abs(key.value)) if key.value else floor


def allowance(key: Key) -> Fraction:
    size, amount = abs(key.value or Fraction(0)), key.tolerance.amount
    match key.tolerance.rule:
        case "default" | "relative":
            return amount * size
        case "absolute":
            return amount
        case "significant":
            return Fraction(10) ** (_leading_place(size) + 1 - int(amount)) if size else Fraction(0)
        case "decimals":
            return Fraction(10) ** -int(amount)


def accuracy_of(key: Key, unit_label: str) -> str:
    """All that the student is told about the form and accuracy of a typed answer."""
    if key.whole:
        return "A whole number."
    sentences = [describe_accuracy(key.tolerance, unit_label)]
    if key.samples and not key.over:
        sentences.insert(0, f"Use the symbols {', '.join(key.samples.symbols)} as needed.")
    if band := key.tolerance.partial:
        wider = describe_accuracy(Tolerance(band.rule, band.amount), unit_label).removesuffix(".")
        sentences.append(f"{wider} earns {with_unit(100 * band.credit, '%')} of the points.")
    return " ".join(sentences)


def describe_accuracy(tolerance: Tolerance, unit_label: str | None) -> str:
    """What the student is told beside the box. It is the same whatever the key."""
    amount = tolerance.amount
    match tolerance.rule:
        case "significant":
            return f"To {amount} significant figure{'' if amount == 1 else 's'}."
        case "decimals" if amount == 0:
            return "To the nearest whole number."
        case "decimals":
            return f"To {amount} decimal place{'' if amount == 1 else 's'}."
        case _ if amount == 0:
            return "Exactly."
        case "absolute":
            return f"Within {with_unit(amount, unit_label)}."
        case _:
            return f"Within {with_unit(100 * amount, '%')}."


def with_unit(amount: Fraction, unit_label: str | None) -> str:
    """An amount for a message, to ten significant figures at most."""
    rounded = Context(prec=10).divide(amount.numerator, amount.denominator).normalize()
    number = f"{rounded:f}" if -9 <= rounded.adjusted() <= 12 else f"{rounded:e}"
    return f"{number}{unit_label}" if unit_label in ("°", "%") else f"{number} {unit_label or ''}".rstrip()


def _leading_place(size: Fraction) -> int:
    """The power of ten of the first significant figure: 1 for 87.3, −2 for 0.05."""
    place = len(str(size.numerator)) - len(str(size.denominator))
    return place if size >= Fraction(10) ** place else place - 1
