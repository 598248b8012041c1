import re
from fractions import Fraction

import pint
import pytest

from exercises.language.dimensions import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, TEMPERATURE
from exercises.language.unit_table import named_units
from exercises.language.units import UnitError, UnitSystem, describe, is_unit, parse_unit


@pytest.mark.parametrize(
    ("written", "text", "label"),
    [
        ("kNm", "kN*m", "kN·m"),
        ("kN·m²", "kN*m^2", "kN·m²"),
        ("k-ft", "kip*ft", "kip·ft"),
        ("mm**4", "mm^4", "mm⁴"),
        ("kN m^-1", "kN/m", "kN/m"),
        ("rad/kN*m", "rad/(kN*m)", "rad/(kN·m)"),
        ("/degC", "1/degC", "1/°C"),
        ("degree", "deg", "°"),
        ("", "", ""),
    ],
)
def test_spellings_share_one_text_and_label(written, text, label):
    unit = parse_unit(written)
    assert (unit.text, unit.label) == (text, label)
    assert parse_unit(text) == parse_unit(label) == unit


@pytest.mark.parametrize(
    ("text", "factor", "dimension"),
    [
        ("kN/mm^2", 10**9, STRESS),
        ("lb", Fraction("4.4482216152605"), FORCE),
        ("in^4", Fraction("0.0254") ** 4, LENGTH**4),
        ("kN*m/rad", 1000, MOMENT / ANGLE),
        ("degF", Fraction(5, 9), TEMPERATURE),
        ("%", Fraction(1, 100), NUMBER),
    ],
)
def test_factors_are_exact(text, factor, dimension):
    assert (parse_unit(text).factor, parse_unit(text).dimension) == (factor, dimension)


def test_factors_agree_with_pints_own_definitions():
    stock = pint.UnitRegistry()
    stock_names = {"lb": "lbf", "psf": "lbf/ft^2", "ksf": "kip/ft^2", "plf": "lbf/ft", "klf": "kip/ft"}
    stock_names |= {"pcf": "lbf/ft^3", "kcf": "kip/ft^3", "degC": "delta_degC", "degF": "delta_degF"}
    for unit in set(named_units().values()):
        size = stock.Quantity(1, stock_names.get(unit.symbol, unit.symbol)).to_base_units().magnitude
        assert float(unit.factor) == pytest.approx(size, rel=1e-12), unit.symbol


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Gpa", "did you mean 'GPa'?"),
        ("kN/", "is not a unit"),
        ("2 kN", "is not a unit"),
        ("m^99", "at most 12"),
        ("m*" * 40, "at most 60"),
    ],
)
def test_a_bad_unit_is_explained(text, message):
    with pytest.raises(UnitError, match=re.escape(message)):
        parse_unit(text)


def test_only_listed_words_are_units():
    assert [word for word in ("GPa", "kNm", "k", "min", "EI", "L", "if") if is_unit(word)] == ["GPa", "kNm", "k"]


def test_dimensions_in_words():
    assert [describe(each) for each in (FORCE, MOMENT, LENGTH**4)] == ["a force", "a moment", "a length⁴"]


def test_a_system_gives_the_unit_of_any_dimension():
    system = UnitSystem("k", "ft", "degF")
    dimensions = (MOMENT, STRESS, ANGLE, NUMBER, TEMPERATURE**-1)
    assert [system.unit(each).text for each in dimensions] == ["kip*ft", "kip/ft^2", "rad", "", "1/degF"]


def test_feet_and_inches_are_customary():
    assert [UnitSystem(length=length).customary for length in ("ft", "in", "mm")] == [True, True, False]


def test_a_system_refuses_a_unit_of_the_wrong_dimension():
    with pytest.raises(UnitError, match="'m' measures a length, but a force is needed"):
        UnitSystem(force="m")


def test_a_fractional_power_has_no_unit():
    with pytest.raises(UnitError, match="no unit"):
        UnitSystem().unit(LENGTH ** Fraction(1, 2))
