"""Units as a problem file spells them, with exact factors."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from functools import cache, lru_cache
from itertools import product

from exercises.language.dimensions import (
    ANGLE,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    NUMBER,
    RIGIDITY,
    STRESS,
    TEMPERATURE,
    Dimension,
)
from exercises.language.unit_table import named_units

MAX_UNIT_LENGTH = 60
MAX_UNIT_POWER = 12

Term = tuple[str, int]  # a unit's symbol and its power

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_LABELS = {"deg": "°", "degC": "°C", "degF": "°F", "um": "µm", "urad": "µrad", "percent": "%"}
_FACTOR = re.compile(r"\s*([A-Za-z_]+)(?:\s*\^\s*)?(-?\d+|\(-?\d+\))?\s*(?:[*.-](?=\s*[A-Za-z]))?")
_DESCRIPTIONS = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    MOMENT: "a moment",
    INTENSITY: "a force per length",
    STRESS: "a stress",
    RIGIDITY: "a flexural rigidity",
    LENGTH**2: "an area",
    LENGTH / FORCE: "a length per force",
    MOMENT / ANGLE: "a rotational stiffness",
}


class UnitError(ValueError):
    """A unit that cannot be used. The message is for a person."""


@dataclass(frozen=True)
class Unit:
    terms: tuple[Term, ...]
    text: str  # as a problem file spells it: kN*m^2
    label: str  # as a page shows it: kN·m²
    factor: Fraction  # its size in N, m, K and rad
    dimension: Dimension

    def without_radians(self) -> "Unit":
        return compose(term for term in self.terms if term[0] != "rad")


@dataclass(frozen=True)
class UnitSystem:
    """The units in which a problem's bare numbers are read."""

    force: str = "kN"
    length: str = "m"
    temperature: str = "degC"

    def __post_init__(self) -> None:
        for text, wanted in ((self.force, FORCE), (self.length, LENGTH), (self.temperature, TEMPERATURE)):
            found = parse_unit(text).dimension
            if found != wanted:
                raise UnitError(f"'{text}' measures {describe(found)}, but {describe(wanted)} is needed here")

    @property
    def customary(self) -> bool:
        return parse_unit(self.length).text in ("ft", "in", "yd")

    def unit(self, dimension: Dimension) -> Unit:
        return _system_unit(self, dimension)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Everything after a slash is below the line, so rad/kN*m is rad/(kN*m), as engineers mean it."""
    if len(text) > MAX_UNIT_LENGTH:
        raise UnitError(f"a unit may have at most {MAX_UNIT_LENGTH} characters")
    above, *below = _plain(text).split("/")
    terms = [] if above.strip() in ("", "1") else _terms(above, text)
    for divisor in below:
        terms += [(symbol, -power) for symbol, power in _terms(divisor, text)]
    return compose(terms)


def is_unit(name: str) -> bool:
    """Whether one word, such as GPa or kNm, names a unit."""
    return name in unit_words()


@cache
def unit_words() -> dict[str, tuple[str, ...]]:
    """Each word for a unit, with the symbols that it stands for: two for a moment run together, such as kNm."""
    words: dict[str, tuple[str, ...]] = {word: (unit.symbol,) for word, unit in named_units().items()}
    metric = product(("mN", "N", "daN", "kN", "MN", "GN", "kgf", "tf"), ("m", "cm", "mm"))
    pounds, feet = ("k", "kip", "kips", "lb", "lbs", "lbf"), ("ft", "in")
    for first, second in (*metric, *product(pounds, feet), *product(feet, pounds)):
        words[first + second] = words[first] + words[second]
    return words


def compose(terms: Iterable[Term]) -> Unit:
    """The product of named units, each raised to its power."""
    powers: dict[str, int] = {}
    for symbol, power in terms:
        powers[symbol] = powers.get(symbol, 0) + power
    kept = tuple((symbol, power) for symbol, power in powers.items() if power)
    factor, dimension = Fraction(1), NUMBER
    for symbol, power in kept:
        if abs(power) > MAX_UNIT_POWER:
            raise UnitError(f"a unit's power may be at most {MAX_UNIT_POWER}")
        factor *= named_units()[symbol].factor ** power
        dimension *= named_units()[symbol].dimension ** power
    labels = [(_LABELS.get(symbol, symbol), power) for symbol, power in kept]
    return Unit(kept, _written(kept, "*"), _typeset(_written(labels, "·")), factor, dimension)


def describe(dimension: Dimension) -> str:
    """What is measured, with its article: 'a force', 'a length⁴'."""
    if dimension in _DESCRIPTIONS:
        return _DESCRIPTIONS[dimension]
    text = _typeset(_written([(base, power) for base, power in vars(dimension).items() if power], "·"))
    return f"a quantity in {text}" if "/" in text or dimension.angle else f"a {text}"


def nearest_unit(word: str) -> str | None:
    """The unit that a misspelt word most probably means."""
    by_lower_case = {known.lower(): known for known in unit_words()}
    close = get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.6)
    return by_lower_case[close[0]] if close else None


@lru_cache(maxsize=1024)
def _system_unit(system: UnitSystem, dimension: Dimension) -> Unit:
    bases = (system.force, system.length, system.temperature, "rad")
    powers = (dimension.force, dimension.length, dimension.temperature, dimension.angle)
    if any(power.denominator != 1 for power in powers):
        raise UnitError(f"there is no unit for {describe(dimension)}")
    return compose(
        (symbol, own * int(power))
        for base, power in zip(bases, powers, strict=True)
        for symbol, own in parse_unit(base).terms
    )


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_LOWERED)).replace("**", "^")
    return re.sub("[·⋅×]", "*", text).replace("°", "deg").replace("%", "percent").replace("μ", "u").replace("−", "-")


def _terms(factors: str, whole: str) -> list[Term]:
    factors = factors.strip()
    if factors.startswith("(") and factors.endswith(")"):
        factors = factors[1:-1]
    if not factors or _FACTOR.sub("", factors):
        raise UnitError(f"'{whole}' is not a unit; write it like kN, kN*m, kN/m or mm^4")
    terms: list[Term] = []
    for word, power in _FACTOR.findall(factors):
        if not is_unit(word):
            nearest = nearest_unit(word)
            raise UnitError(f"unknown unit '{word}'" + (f"; did you mean '{nearest}'?" if nearest else ""))
        *leading, last = unit_words()[word]
        terms += [(symbol, 1) for symbol in leading] + [(last, int(power.strip("()") or 1))]
    return terms


def _written(terms: Iterable[tuple[str, int | Fraction]], times: str) -> str:
    above: list[str] = []
    below: list[str] = []
    for name, power in terms:
        size = abs(power) if power.denominator == 1 else f"({abs(power)})"
        (above if power > 0 else below).append(name if size == 1 else f"{name}^{size}")
    if not below:
        return times.join(above)
    divisor = below[0] if len(below) == 1 else f"({times.join(below)})"
    return f"{times.join(above) or 1}/{divisor}"


def _typeset(text: str) -> str:
    return re.sub(r"\^(\d+)", lambda power: power[1].translate(_RAISED), text)
