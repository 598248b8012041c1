"""The ways in which a problem's symbols may be typed: M0, M_0 and M₀; theta and θ; EI and E*I."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from exercises.language.formulas import GREEK
from exercises.marking.characters import plain_text
from exercises.marking.errors import NotUnderstood

FUNCTIONS = {name: name for name in ("sqrt", "ln", "sin", "cos", "tan", "atan")} | {"log": "ln", "arctan": "atan"}
MODULUS = "E"

_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
_INDEXED = re.compile(r"(.+?)(?:_(.+)|(\d+))|([A-Z])([a-z])")
_STIFFNESS = re.compile(r"E([IA](?:_\w+|\d+)?)")
_UNKNOWN = re.compile(r"[a-z]{3,}|.(?:_\(\w+\)|_\w|\d+)?")


@dataclass(frozen=True)
class Vocabulary:
    symbols: tuple[str, ...]
    sections: Mapping[str, str]  # I for EI, and A for EA, where only the product is a symbol
    meanings: Mapping[str, str]  # each spelling's symbol, half of a stiffness, function, or pi
    pattern: re.Pattern[str]

    def spells(self, word: str) -> bool:
        """Whether the word is nothing but the problem's symbols."""
        found = self.pattern.findall(word)
        return "".join(found) == word and all(self.meanings[spelling] in self.symbols for spelling in found)

    def unknown(self, text: str, start: int) -> NotUnderstood:
        """The complaint about what stands at `start`."""
        listing = f"Its symbols are: {', '.join(self.symbols)}."
        typed = [spelling for spelling, meaning in self.meanings.items() if meaning in self.symbols]
        for spelling in sorted(typed, key=len, reverse=True):
            word, rest = text[start : start + len(spelling)], text[start + len(spelling) :]
            if word == spelling and (power := re.match(r"\d+", rest)):
                hint = f"For a power, type {word}^{power[0]}."
                return NotUnderstood(f"“{word}{power[0]}” is not a symbol of this problem. {hint} {listing}")
            if word != spelling and word.lower() == spelling.lower():
                hint = f"Letter case matters: did you mean {spelling}?"
                return NotUnderstood(f"“{word}” is not a symbol of this problem. {hint} {listing}")
        found = _UNKNOWN.match(text, start)
        return NotUnderstood(f"“{found[0] if found else ''}” is not a symbol of this problem. {listing}")


@lru_cache(maxsize=512)
def vocabulary_of(symbols: tuple[str, ...]) -> Vocabulary:
    stiffnesses = {found[1]: name for name in symbols if (found := _STIFFNESS.fullmatch(name))}
    sections = {half: name for half, name in stiffnesses.items() if half not in symbols}
    others = {spelling: name for name in (*sections, *symbols) for spelling in _spellings(name)}
    if "w" in symbols:  # a handwritten w is often taken for omega
        others.setdefault("ω", "w")
    if sections and MODULUS not in symbols:
        others[MODULUS] = MODULUS
        for half, name in sections.items():
            for sign in ("", " ", "*", " * ", "·", " · "):
                for spelling in _spellings(half):
                    others[f"E{sign}{spelling}"] = others[f"{spelling}{sign}E"] = name
    words = FUNCTIONS | {"pi": "pi"}
    others |= {case(word): meaning for word, meaning in words.items() for case in (str.upper, str.title)}
    # Another spelling never takes the place of a product of the symbols themselves, as MA might for M_A.
    own = _any_of(symbols)
    others = {spelling: name for spelling, name in others.items() if "".join(own.findall(spelling)) != spelling}
    meanings = others | words | {plain_text(name): name for name in symbols}
    return Vocabulary(symbols, sections, meanings, _any_of(meanings))


def _spellings(name: str) -> Iterator[str]:
    found = _INDEXED.fullmatch(name)
    stem, index = (found[1] or found[4], found[2] or found[3] or found[5]) if found else (name, "")
    for letters in dict.fromkeys((stem, GREEK.get(stem, stem), _GREEK_NAMES.get(stem, stem))):
        for ending in (index, f"_{index}", f"_({index})") if index else ("",):
            yield plain_text(letters + ending)
    if greek := re.fullmatch(r"([Dd]elta)_?([A-Z])", name):  # a change, such as ΔT
        yield from ("Δ" + greek[2], GREEK[greek[1]] + greek[2])


def _any_of(spellings: Iterable[str]) -> re.Pattern[str]:
    """The longest first. A symbol is never the start of a longer one: L is not found in L2."""
    choices = [
        re.escape(spelling) + ("" if spelling.lower() in FUNCTIONS else r"(?![\d_])")
        for spelling in sorted(spellings, key=len, reverse=True)
    ]
    return re.compile("|".join(choices) or "(?!)")
