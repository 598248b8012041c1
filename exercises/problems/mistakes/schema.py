"""The `mistakes` key of a part."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator

from exercises.problems.fields import Section, Value, up_to
from exercises.problems.source import Text

MAX_MISTAKES = 20
MAX_MESSAGE = 500
MAX_MISTAKE_NAME = 40


def _stable_name(name: Any) -> Any:
    if not re.fullmatch(r"[\w-]+( [\w-]+)*", name):
        raise ValueError("may hold only letters, digits, hyphens and spaces, as in wrong-lever-arm")
    return name


def _not_empty(message: Any) -> Any:
    if not message.strip():
        raise ValueError("needs some words for the student")
    return message


class MistakeSpec(Section):
    example = "{answer: P*L/8, message: The ends are not fixed.}"
    answer: Value
    message: Annotated[Text, up_to(MAX_MESSAGE), AfterValidator(_not_empty)]
    name: Annotated[Text, up_to(MAX_MISTAKE_NAME), AfterValidator(_stable_name)] | None = None
