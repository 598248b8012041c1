"""The keys of a part that offers the author's own options."""

from typing import Annotated, Any

from exercises.marking.choices import NONE
from exercises.problems.errors import ProblemError
from exercises.problems.fields import Section, Value, up_to
from exercises.problems.source import Fields, Items, Text, text_at

MAX_OPTIONS = 26  # a letter each
MAX_LABEL = 500


class OptionSpec(Section):
    short_form = "label"
    example = "{label: It sags, right: moment(AB, 2) > 0}"
    label: Annotated[Text, up_to(MAX_LABEL)]
    right: Value | None = None


def with_one_answer(data: Any) -> Any:
    """A list of right options becomes `a and b`. Where conditions pick them, the answer itself names none."""
    if not isinstance(data, Fields) or (options := data.get(text_at(0, "options"))) is None:
        return data
    if not isinstance(options, Fields):
        raise ProblemError(
            "'options' needs a name and a label for each, such as {up: It rises, down: It sinks}", data.line
        )
    key = text_at(data.line, "answer")
    conditions = any(isinstance(option, Fields) and "right" in option for option in options.values())
    if conditions == (key in data):
        raise ProblemError("say which options are right either by `answer` or by `right` on the options", data.line)
    answer = data.get(key, text_at(data.line, NONE))
    if isinstance(answer, Items) and all(isinstance(name, Text) for name in answer):
        answer = text_at(answer.line, " and ".join(answer) or NONE)
    data[key] = answer
    return data
