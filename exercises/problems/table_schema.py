"""The keys of a part that asks for the author's own table."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from exercises.problems.errors import ProblemError
from exercises.problems.fields import OneOrMore, Section, Value, up_to
from exercises.problems.source import Fields, Text, text_at

MAX_ROWS, MAX_COLUMNS = 40, 12
Label = Annotated[Text, up_to(40)]


class TableSpec(Section):
    example = "{columns: [Force, Stretch], rows: {AB: [axial(AB), elongation(AB)]}}"
    columns: Annotated[OneOrMore[Label], Field(min_length=1, max_length=MAX_COLUMNS)]
    rows: Annotated[dict[Label, OneOrMore[Value]], Field(min_length=1, max_length=MAX_ROWS)]

    @model_validator(mode="after")
    def _is_a_rectangle(self) -> Self:
        if len(set(self.columns)) < len(self.columns):
            raise ProblemError("two columns have the same label", self.line)
        for label, cells in self.rows.items():
            if len(cells) != len(self.columns):
                cause = f"row {label} needs one answer for each column: {len(self.columns)}, not {len(cells)}"
                raise ProblemError(f"{cause}; put quotes round an answer that has a comma", label.line)
        return self


def with_no_answer(data: Any) -> Any:
    """A table's answers are its cells, so a zero stands in for the part's own."""
    if isinstance(data, Fields) and "table" in data:
        if "answer" in data or "options" in data:
            raise ProblemError("a part with a `table` has its answers there, and no `answer` or `options`", data.line)
        data[text_at(data.line, "answer")] = text_at(data.line, "0")
    return data
