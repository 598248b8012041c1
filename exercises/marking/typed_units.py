"""Units as students type them: any case, plurals, words, marks and loose punctuation."""

import re
from functools import cache, lru_cache
from itertools import product

from exercises.language.dimensions import NUMBER
from exercises.language.units import Unit, UnitError, describe, nearest_unit, parse_unit, unit_words
from exercises.marking.errors import ONE_VALUE, NotUnderstood, ambiguous

MAX_UNIT_WORDS = 6

_MASSES = {"kg", "kgs", "kilogram", "kilograms", "g", "ton", "tons", "tonne", "tonnes", "lbm"}
_OTHER_SPELLINGS = {"millirad": "mrad", "microrad": "urad", "radn": "rad", "centigrade": "degC", "mkn": "kNm"}
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"^[* ]+", ""),
        (r"^\(([^()]*(?:\([^()]*\)[^()]*)*)\)$", r"\1"),
        (r"(?<=[a-z])\.(?![a-z])|_", " "),
        (r"°", " deg "),
        (r"'", " ft "),
        (r'"', " in "),
        (r"#", " lb "),
        (r"\bdeg(?:ree)?s? +(?:c|celsius)\b", "degC"),
        (r"\bdeg(?:ree)?s? +(?:f|fahrenheit)\b", "degF"),
        (r"\b(kilo|mega|giga|milli|centi|micro)[- ]", r"\1"),
        (r"\bk n", "kN"),
        (r"\b(?:pounds?|lbs?)[- ]force\b", "lb"),
        (r"\bper cent\b|%", "percent"),
        (r"\bper\b", "/"),
        (r"\b(?:linear|lineal|run)\b", ""),
        (r"\b(?:square|sq)[ .]*([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu)[ .]+([a-z]+)", r"\1^3"),
        (r" +squared\b", "^2"),
        (r" +cubed\b", "^3"),
        (r" *(?:[-*·.]|\bx\b) *(?=[a-z])", "*"),
    )
]
_WORD = re.compile(r"([A-Za-z]+)")
_UNKNOWN = "The unit could not be read. Type a number, then its unit if you wish."


@lru_cache(maxsize=4096)
def read_unit(text: str, wanted: str) -> Unit:
    """The unit that `text` names, which must measure the same thing as the box's unit, `wanted`.

    Letter case is followed where that fits. Otherwise every case is tried, and just one may fit.
    """
    box = parse_unit(wanted)
    readings = _readings(text)
    fitting = [unit for unit in readings if _fits(unit, box)]
    if not fitting:
        raise NotUnderstood(_wrong_dimension(readings[0], box))
    others = [unit for unit in fitting if unit.factor != fitting[0].factor]
    if others and _has_doubtful_word(text):
        raise ambiguous(text, fitting[0].label, others[0].label)
    return fitting[0]


def _readings(text: str) -> list[Unit]:
    """The unit in every letter case that makes sense, as typed first."""
    pieces = _pieces(text)
    if len(pieces) // 2 > MAX_UNIT_WORDS:
        raise NotUnderstood(_UNKNOWN)
    choices = [_spellings(piece) if index % 2 else [piece] for index, piece in enumerate(pieces)]
    try:
        return [parse_unit("".join(choice)) for choice in product(*choices)]
    except UnitError:
        two_values = re.search(r"[;±]|[ ,/*]\d", text)
        raise NotUnderstood(f"{ONE_VALUE} Put its unit at the end." if two_values else _UNKNOWN) from None


def _pieces(text: str) -> list[str]:
    """The words, at the odd places, and what stands between them."""
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if not re.search("[A-Za-z]", text):
        raise NotUnderstood(_UNKNOWN)
    return _WORD.split(text)


def _has_doubtful_word(text: str) -> bool:
    return any(not _as_typed(word) and len(_spellings(word)) > 1 for word in _pieces(text)[1::2])


def _as_typed(word: str) -> list[str]:
    return [form for form in (word, _singular(word)) if form in unit_words()][:1]


def _singular(word: str) -> str:
    """After a single letter an s is more likely seconds: ms, Ns."""
    return word.removesuffix("s") if len(word) > 2 else word


def _spellings(word: str) -> list[str]:
    lower = word.lower()
    known = _by_lower_case().get(lower) or _by_lower_case().get(_singular(lower))
    if known:
        return list(dict.fromkeys(_as_typed(word) + known))
    if lower in ("or", "and", "to"):
        raise NotUnderstood(ONE_VALUE)
    if lower in _MASSES:
        raise NotUnderstood(f"“{word}” is a mass. Please use the unit shown beside the box.")
    nearest = nearest_unit(word)
    raise NotUnderstood(
        f"“{word}” is not a unit that is known here." + (f" Did you mean {nearest}?" if nearest else "")
    )


@cache
def _by_lower_case() -> dict[str, list[str]]:
    spellings = {other: [word] for other, word in _OTHER_SPELLINGS.items()}
    for word in unit_words():
        spellings.setdefault(word.lower(), []).append(word)
    forces, lengths = ("newton", "kilonewton", "pound", "kip"), ("metre", "meter", "millimetre", "foot", "feet", "inch")
    for force, length in product(forces, lengths):
        spellings[force + length] = spellings[length + force] = [f"{force}*{length}"]
    return spellings


def _fits(unit: Unit, box: Unit) -> bool:
    if unit.dimension == box.dimension:
        return True
    # Beside other units a radian may be left out or put in: kN·m for kN·m/rad.
    in_radians = all(symbol == "rad" or not parse_unit(symbol).dimension.angle for symbol, _ in unit.terms + box.terms)
    return in_radians and unit.dimension.without_angle() == box.dimension.without_angle() != NUMBER


def _wrong_dimension(unit: Unit, box: Unit) -> str:
    if not box.terms:
        return "This answer is a pure number, so it takes no unit."
    return (
        f"Your unit, {unit.label or 'as typed'}, is for {describe(unit.dimension)}, "
        f"but this answer is {describe(box.dimension)}, in a unit such as {box.label}."
    )
