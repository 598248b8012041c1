"""A sign given as a letter, a word or an arrow: 12 (C), 12 down, ↻ 12."""

import re
from collections.abc import Callable

from exercises.marking.errors import ONE_VALUE, NotUnderstood
from exercises.marking.key import Sense

MOST_DIRECTIONS = 4  # all agreeing, as in ↓ 12 kN (down)

# For each sense, the spellings of its positive and of its negative direction. The first is used in messages.
_SPELLINGS: dict[Sense, tuple[str, str]] = {
    "axial": ("tension t ten tens tensile tie", "compression c com comp compr compressive strut"),
    "vertical": ("up ↑ upward upwards", "down ↓ downward downwards dn"),
    "horizontal": ("right → -> --> rightward rightwards", "left ← <- <-- leftward leftwards"),
    "rotational": ("anticlockwise ↺ counterclockwise ccw acw anticw countercw", "clockwise ↻ cw"),
    "clockwise": ("clockwise ↻ cw", "anticlockwise ↺ counterclockwise ccw acw anticw countercw"),
    "bending": ("sagging sag", "hogging hog"),
}
_MEANINGS = {
    (sense, spelling): sign
    for sense, directions in _SPELLINGS.items()
    for sign, spellings in zip((1, -1), directions, strict=True)
    for spelling in spellings.split()
}
_WORDS = "|".join(dict.fromkeys(spelling for _, spelling in _MEANINGS if spelling.isalpha()))
_DIRECTION = rf"(?<![a-z])(?:(?:anti|counter)[- ](?:clockwise|cw)|(?:[ac]\.)?c\.w|{_WORDS})(?![a-z])|[↑↓←→↺↻]|--?>|<--?"
_ANY_DIRECTION = re.compile(_DIRECTION, re.IGNORECASE)
_PHRASE = re.compile(
    rf"""(?:(?<=.)[,;:-]\ ??)?? (?P<open>\(\ ?)?
         (?:(?:acting|pointing|directed)\ )? (?:(?:vertic|horizont)ally\ )?
         (?:in\ (?:the\ |an?\ |(?=tens|comp))|to(?:wards?)?\ (?:the\ )?)?
         (?P<direction>{_DIRECTION}) (?:\ (?:direction|force|moment))? (?:\.(?!\d))? (?(open)\ ?\)) (?:[,:](?!\d))?""",
    re.IGNORECASE | re.VERBOSE,
)


def split_sense(text: str, sense: Sense | None) -> tuple[str, int]:
    """The text without its direction, and that direction: 1, −1, or 0 where none is given."""
    if not _ANY_DIRECTION.search(text):
        return text, 0
    signs = set()
    for count, found in enumerate(_PHRASE.finditer(text)):
        if count == MOST_DIRECTIONS:
            raise NotUnderstood("Please give one direction.")
        signs.add(_sign(found["direction"], sense))
        if re.search(r"\d", text[: found.start()]) and re.search(r"(?<![a-zA-Z^])\d", text[found.end() :]):
            raise NotUnderstood(ONE_VALUE)
    if len(signs) > 1:
        raise NotUnderstood("That gives two opposite directions. Please give one.")
    return " ".join(_PHRASE.sub(" ", text).split()), signs.pop()


def split_formula_sense(text: str, sense: Sense | None, is_symbols: Callable[[str], bool]) -> tuple[str, int]:
    """As `split_sense`, but c, T and cw may be symbols. A direction stands at one end of a formula."""
    if not _ANY_DIRECTION.search(text):
        return text, 0
    candidates = list(_PHRASE.finditer(text))
    ending = len(text)  # where the directions at the end begin
    for found in reversed(candidates):
        if not text[found.end() : ending].strip():
            ending = found.start()
    phrases = [found for found in candidates if _is_direction(found, found.start() >= ending, sense, is_symbols)]
    _, direction = split_sense(" ".join(found["direction"] for found in phrases), sense)
    for found in reversed(phrases):
        text = text[: found.start()] + text[found.end() :]
    return text.strip(), direction


def _is_direction(found: re.Match[str], at_end: bool, sense: Sense | None, is_symbols: Callable[[str], bool]) -> bool:
    word, before = found["direction"], found.string[: found.start("direction")]
    letter = len(word) == 1 and word.isalpha()
    if letter and (before[-1:].isalpha() or before.rstrip("( ").endswith(tuple("+-*/^·_"))):
        return False
    if is_symbols(word):
        apart = before.endswith(" (") or (len(word) > 2 and before.endswith(" "))
        return at_end and apart and (sense, word.lower()) in _MEANINGS
    return at_end or (not found.start() and (not letter or bool(found["open"])))


def names_a_direction(name: str, sense: Sense | None) -> bool:
    """Whether what stands before an equals sign is a direction, as in 'compression = 12'. T may be either."""
    return name.lower() != "t" and (sense, name.lower()) in _MEANINGS


def direction_word(direction: int, sense: Sense | None) -> str:
    assert sense
    return _SPELLINGS[sense][direction < 0].split()[0]


def _sign(direction: str, sense: Sense | None) -> int:
    spelling = re.sub(r"(?<=[a-z])[-. ]", "", direction.lower())
    if sense is None:
        raise NotUnderstood(f"“{direction}” does not apply to this answer. Use a minus sign if it is negative.")
    if (sense, spelling) not in _MEANINGS:
        positive, negative = (spellings.split()[0] for spellings in _SPELLINGS[sense])
        raise NotUnderstood(f"“{direction}” does not apply to this answer. Use a sign, “{positive}” or “{negative}”.")
    return _MEANINGS[sense, spelling]
