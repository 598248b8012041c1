"""A choice's question and key."""

import hashlib
from string import ascii_lowercase

from exercises.marking.choices import NONE, ONE, SEVERAL
from exercises.marking.key import Choice, Key
from exercises.problems.draws import Draw
from exercises.problems.schema import PartSpec
from exercises.problems.statement import fill, prose
from exercises.problems.variant import Option, Part, Prose, Question


def choice_part(name: str, part: PartSpec, prompt: Prose, draw: Draw) -> Part:
    answer = draw.answers[name]
    assert answer.choice
    choice, labels = (
        (answer.choice, answer.asked.labels) if answer.asked else _lettered(name, part, answer.choice, draw)
    )
    offered = dict(zip(choice.options, labels, strict=True)) | ({NONE: "None of them"} if choice.multiple else {})
    options = tuple(Option(value, prose(label, part.line, inline=True)) for value, label in offered.items())
    advice = SEVERAL if choice.multiple else ONE
    sign = answer.asked.sign.hint if answer.asked else ""
    question = Question(str(name), prompt, "", sign, advice, part.points, options, choice.multiple)
    written = ", ".join(f"({value})" if part.options else value for value in choice.right)
    return Part(question, Key(None, choice=choice), written or "none of them")


def _lettered(name: str, part: PartSpec, own: Choice, draw: Draw) -> tuple[Choice, tuple[str, ...]]:
    """The student gets letters, shuffled by the draw: the author's names and order might give the key away."""
    assert part.options
    texts = {
        str(option): " ".join(fill(spec.label, draw.scope, draw.shown, inline=True).markdown.split())
        for option, spec in part.options.items()
    }
    order = list(texts)
    if part.shuffle:
        order.sort(key=lambda option: hashlib.sha256(f"{draw.ticket}/{name}/{option}".encode()).digest())
    lettered = dict(zip(ascii_lowercase, order, strict=False))
    right = tuple(letter for letter, option in lettered.items() if option in own.right)
    aliases = tuple((texts[option], letter) for letter, option in lettered.items())
    labels = tuple(f"({letter}) {texts[option]}" for letter, option in lettered.items())
    return Choice(tuple(lettered), right, own.multiple, aliases), labels
