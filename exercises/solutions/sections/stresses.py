"""Stress, strain and moments of resistance, each in one line."""

from exercises.analysis.sections.section import CrossSection
from exercises.language.dimensions import MOMENT, STRESS
from exercises.solutions.precision import Precise, added
from exercises.solutions.sections.writing import fraction, line, product
from exercises.solutions.steps import Equation, Text

CONVENTION = Text("Tension is positive. A sagging moment is positive, and stretches the fibres below the centroid.")
BENDING = fraction(r"M (\bar{y} - y)", "I_{xx}")


def lead(noun: str) -> Text:
    return Text(f"The {noun}:")


def axial(section: CrossSection, force: float, maths: Precise) -> Equation:
    result = maths.quantity(force / section.area, STRESS)
    return line(r"\sigma", fraction("N", "A"), _axial(section, force, maths), result)


def bending(section: CrossSection, moment: float, level: float, maths: Precise) -> Equation:
    result = maths.quantity(section.bending_stress(moment, level), STRESS)
    return line(r"\sigma", BENDING, _bending(section, moment, level, maths), result)


def combined(section: CrossSection, force: float, moment: float, level: float, maths: Precise) -> Equation:
    parts, stress = (force / section.area, section.bending_stress(moment, level)), section.stress(force, moment, level)
    fine = maths.for_sum(parts, stress)
    numbers = f"{_axial(section, force, fine)} + {_bending(section, moment, level, fine)}"
    sides = numbers, " ".join(added(map(fine.number, parts))), maths.quantity(stress, STRESS)
    return line(r"\sigma", f"{fraction('N', 'A')} + {BENDING}", *sides)


def strain(stress: float, modulus: float, result: float, maths: Precise) -> Equation:
    numbers = fraction(maths.number(stress), maths.number(modulus))
    return line(r"\varepsilon", fraction(r"\sigma", "E"), numbers, maths.number(result))


def capacity(plastic: bool, strength: float, moment: float, maths: Precise) -> Equation:
    which = r"_{\text{pl}}" if plastic else r"_{\text{el}}"
    numbers = product(maths.number(strength), maths.number(moment / strength))
    return line(f"M{which}", f"f_y W{which}", numbers, maths.quantity(moment, MOMENT))


def _axial(section: CrossSection, force: float, maths: Precise) -> str:
    return fraction(maths.number(force), maths.number(section.area))


def _bending(section: CrossSection, moment: float, level: float, maths: Precise) -> str:
    arm = maths.number(section.tidy(section.centroid_y - level))
    return fraction(product(maths.number(moment), arm), maths.number(section.Ixx))
