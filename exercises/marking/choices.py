"""Reading and marking a choice among options."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction

from exercises.marking.characters import plain_text
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Choice, Mark

NONE = "none"  # "none of them", which only a multiple choice offers
MAX_LENGTH = 25_000  # room for every bar of the largest truss
MOST_LISTED = 30
ONE = "Choose one."
SEVERAL = "Choose all that apply. Each right choice earns a share, and each wrong one cancels at least one share."
_NOTHING = ("none", "noneofthem", "noneofthese")


def read_choice(answer: object, choice: Choice) -> frozenset[str] | None:
    """None if it is blank, and the empty set for "none of them". Raises NotUnderstood."""
    text = _as_text(answer)
    if not text.strip(",; "):
        return None
    names = _Names(choice)
    chosen = names.in_text(text)
    if NONE in chosen and len(chosen) > 1:
        raise NotUnderstood("“None of them” cannot go with another choice.")
    if len(chosen) > 1 and not choice.multiple:
        raise NotUnderstood(f"Choose only one of {_listed(choice)}.")
    return frozenset(chosen - {NONE})


def share_of(chosen: frozenset[str], choice: Choice) -> Fraction:
    """A wrong choice cancels a right one, or more where the wrong options are too few to cancel them all."""
    right, chosen = set(choice.right), chosen - set(choice.either)
    fewer = min(len(right), len(choice.options) - len(choice.either) - len(right))
    if not fewer:
        return Fraction(chosen == right)
    return max(Fraction(len(chosen & right), len(right)) - Fraction(len(chosen - right), fewer), Fraction(0))


def mark_choice(chosen: frozenset[str], choice: Choice, points: float) -> Mark:
    share = share_of(chosen, choice)
    if share == 1:
        return Mark("correct", float(points))
    if share:
        return Mark("partial", float(share * Fraction(points)), "Partly right: a choice is missing, or one is wrong.")
    return Mark("incorrect", 0.0, f"Your answer was read as {in_words(chosen, choice)}.")


def in_words(chosen: Iterable[str], choice: Choice) -> str:
    return ", ".join(option for option in choice.options if option in chosen) or "none of them"


class _Names:
    """An option's own name comes before any other spelling, and a spelling that fits two options fits neither."""

    def __init__(self, choice: Choice) -> None:
        self.choice = choice
        nothing = dict.fromkeys(_NOTHING, NONE) if choice.multiple else {}
        self.folded = nothing | _unique(choice.aliases) | _unique((option, option) for option in choice.options)

    def in_text(self, text: str) -> set[str]:
        if whole := self._one(text):
            return {whole}
        pieces = [piece.strip() for piece in re.split(r"[,;&]|\band\b", text, flags=re.IGNORECASE)]
        return {option for piece in dict.fromkeys(pieces) if piece for option in self._in_piece(piece)}

    def _in_piece(self, piece: str) -> list[str]:
        found = [whole] if (whole := self._one(piece)) else [self._one(word) for word in piece.split()]
        if not all(found):
            raise NotUnderstood(f"“{piece[:40]}” is not one of the options: {_listed(self.choice)}.")
        return found

    def _one(self, name: str) -> str:
        return name if name in self.choice.options else self.folded.get(_folded(name), "")


def _unique(spellings: Iterable[tuple[str, str]]) -> dict[str, str]:
    found: dict[str, str] = {}
    for spelling, option in spellings:
        folded = _folded(spelling)
        found[folded] = option if found.get(folded, option) == option else ""
    return found


def _folded(name: str) -> str:
    """A hyphen is dropped inside a name, as in A-B; in front it is a sign."""
    return re.sub(r"[\s()]|(?<=\w)\s*-|\.$", "", plain_text(name).casefold())


def _listed(choice: Choice) -> str:
    more = ["…"] * (len(choice.options) > MOST_LISTED)
    return ", ".join([*choice.options[:MOST_LISTED], *more, *[NONE] * choice.multiple])


def _as_text(answer: object) -> str:
    if isinstance(answer, str) and answer.lstrip().startswith("[") and len(answer) <= MAX_LENGTH:
        with suppress(ValueError, RecursionError):
            answer = json.loads(answer)
    items = answer if isinstance(answer, list | tuple) else [] if answer is None else [answer]
    if not all(isinstance(item, str) or (type(item) is int and abs(item) < 10**20) for item in items):
        raise NotUnderstood("A choice is given by the name of its option, or by a list of names.")
    text = ",".join(map(str, items))
    if len(text) > MAX_LENGTH:
        raise NotUnderstood(f"A choice may have at most {MAX_LENGTH:,} characters.")
    return " ".join(text.replace("，", ",").encode(errors="replace").decode().split())
