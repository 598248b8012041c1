"""The releases ticked on the page, and the one answer that they make: {"choice": [...]}, as JSON."""

import json
from collections.abc import Sequence

from django.http import QueryDict

from exercises import Variant
from exercises.problems.variant import Question

FIELD = "release-"
ORDER = "order-"  # a hidden field, since checkboxes are sent in the order of the page
MAX_LENGTH = 2000  # over a hundred redundants, and within what an index holds
NO_CHOICE = "{}"  # what a part is answered under before any redundants are chosen


def choices_in(form: QueryDict) -> dict[str, str]:
    """By part. Any that the order leaves out, as without JavaScript, come last."""
    choices = {}
    for name, ticked in form.lists():
        if name.startswith(FIELD):
            part = name.removeprefix(FIELD)
            ordered = [value for value in released(form.get(ORDER + part, "")[:MAX_LENGTH]) if value in ticked]
            choices[part] = json.dumps({"choice": list(dict.fromkeys(ordered + ticked))}, ensure_ascii=False)
    return choices


def released(text: str) -> list[str]:
    """The releases in an answer, or none if it is malformed."""
    try:
        values = json.loads(text)["choice"]
    except (ValueError, TypeError, KeyError, RecursionError):
        return []
    return [value for value in values if isinstance(value, str)] if isinstance(values, list) else []


def in_words(question: Question, text: str) -> str:
    return numbered(question, released(text)) or text


def numbered(question: Question, values: Sequence[str]) -> str:
    labels = {release.value: release.label for release in question.releases}
    subscripts = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
    named = (
        f"X{str(number).translate(subscripts)}: {labels.get(value) or ascii(value)[1:-1]}"
        for number, value in enumerate(values, 1)
    )
    return "; ".join(named)


def choosing_part(content: Variant) -> Question | None:
    return next((part.question for part in content.parts if part.question.releases), None)


def following_parts(content: Variant) -> tuple[str, ...]:
    """Those that are keyed to the choice."""
    return content.origin.keyed if content.origin else ()
