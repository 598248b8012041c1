"""Numbers as an engineer writes them."""

from decimal import Decimal
from fractions import Fraction

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")


def numeral(value: float | Fraction, figures: int) -> str:
    """To so many significant figures at most, with a true minus sign, and a power of ten where it is large or small."""
    # Rounding twice drops the noise first; a half then goes up, as it does by hand.
    number = Decimal(f"{float(value):.11g}")
    if not number:
        return "0"
    number = number.quantize(Decimal(1).scaleb(number.adjusted() - figures + 1), "ROUND_HALF_UP")
    power = 0 if -4 <= number.adjusted() < 6 else number.adjusted() // 3 * 3
    digits = f"{number.scaleb(-power).normalize():f}".replace("-", "−")
    return f"{digits}×10{str(power).translate(SUPERSCRIPTS)}" if power else digits


def latex_numeral(text: str) -> str:
    """A numeral, in LaTeX."""
    digits, _, power = text.translate(_LOWERED).partition("×10")
    return digits + (rf" \times 10^{{{power}}}" if power else "")
