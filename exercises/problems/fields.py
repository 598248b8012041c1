"""The kinds of field that the problem file is made of, and how a fault in one is told."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, model_validator

from exercises.language.expressions import NAME, Expression, parse_expression
from exercises.language.names import unknown
from exercises.language.units import Unit, parse_unit
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.source import Fields, Items, Text, text_at

MAX_NAME = 20
T = TypeVar("T")
M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True)
class Formula:
    expression: Expression
    text: Text

    @property
    def line(self) -> int:
        return self.text.line


class Section(BaseModel):
    """A mapping in the file. Unknown keys are refused: a misspelt one would otherwise give plausible wrong answers."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)
    short_form: ClassVar[str] = ""  # the key that a lone value stands for
    example: ClassVar[str] = "{key: value}"
    line: int = 0

    @model_validator(mode="before")
    @classmethod
    def _with_known_keys(cls, data: Any) -> Any:
        if data is None:
            return {}
        if isinstance(data, Text) and cls.short_form:
            return {cls.short_form: data, "line": data.line}
        if not isinstance(data, Fields):
            raise ValueError(f"needs keys and values, such as {cls.example}")
        known = [field.alias or name for name, field in cls.model_fields.items() if name != "line"]
        for key, value in data.items():
            if key not in known:
                raise ProblemError(_unknown_key(key, value, known), key.line)
            if value is None and not cls._may_be_empty(key):
                raise ProblemError(f"'{key}' has no value", key.line)
        return {**{key: value for key, value in data.items() if value is not None}, "line": data.line}

    @classmethod
    def _may_be_empty(cls, key: str) -> bool:
        field = cls.model_fields.get(key)
        return field is not None and field.default is not None and not field.is_required()

    def given(self, *names: str) -> list[str]:
        """Those of the keys that the file gives."""
        return [name for name in names if name in self.model_fields_set]


def _unknown_key(key: str, value: Any, known: list[str]) -> str:
    if value is None and key[:1].isdigit():
        return f"'{key[:60]}' stands alone after a comma; write a decimal point, and no commas in numbers"
    if value is None and ":" in key:
        return f"'{key[:60]}' needs a space after its colon"
    return unknown("key", key, known)


def _text(data: Any) -> Text:
    if not isinstance(data, Text):
        raise ValueError("needs a single value")
    return data


def _formula(data: Any) -> Formula:
    text = _text(data)
    with at_line(text.line):
        return Formula(parse_expression(str(text)), text)


def _name(data: Any) -> Text:
    text = _text(data)
    if not re.fullmatch(f"{NAME}|0|[1-9][0-9]*", text) or len(text) > MAX_NAME:
        cause = f"'{text[:60]}' cannot be a name: use up to {MAX_NAME} letters, digits and underscores"
        raise ProblemError(cause, text.line)
    return text


def _unit(data: Any) -> Unit:
    text = _text(data)
    with at_line(text.line):
        return parse_unit(str(text))


def one_of(what: str, choices: Iterable[str]) -> PlainValidator:
    def check(data: Any) -> Text:
        text = _text(data)
        if text not in choices:
            raise ProblemError(unknown(what, text, choices), text.line)
        return text

    return PlainValidator(check)


def up_to(characters: int) -> PlainValidator:
    def check(data: Any) -> Text:
        if len(_text(data)) > characters:
            raise ValueError(f"may have at most {characters:,} characters")
        return _text(data)

    return PlainValidator(check)


def named(default: Callable[[Text], Any] = lambda _: None) -> BeforeValidator:
    """Lets a list of names stand for a mapping from each name to its default."""

    def as_mapping(data: Any) -> Any:
        if not isinstance(data, Items | Text):
            return data
        mapping: dict[Text, Any] = {}
        for item in [data] if isinstance(data, Text) else data:
            if not isinstance(item, Fields | Text):
                raise ValueError("needs a list of names, such as [AB, BC]")
            for name, value in item.items() if isinstance(item, Fields) else [(_text(item), default(item))]:
                if name in mapping:
                    raise ProblemError(f"'{name[:60]}' is given twice", name.line)
                mapping[name] = value
        return mapping

    return BeforeValidator(as_mapping)


Value = Annotated[Formula, PlainValidator(_formula)]
Word = Annotated[Text, PlainValidator(_name)]
UnitName = Annotated[Unit, PlainValidator(_unit)]
OneOrMore = Annotated[tuple[T, ...], BeforeValidator(lambda data: [data] if isinstance(data, Text) else data)]
NO_TEXT = text_at(0, "")


def read_as(model: type[M], data: Fields) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        error = failure.errors()[0]
    line, key = _place(data, error["loc"])
    kind, context = error["type"], error.get("ctx", {})
    if kind == "missing":
        raise ProblemError(f"{key} needs '{error['loc'][-1]}'", line)
    if kind == "value_error":
        raise ProblemError(f"{key} {context['error']}", line)
    if kind == "too_long":
        raise ProblemError(f"{key} may have at most {context['max_length']} entries", line)
    if kind == "too_short":
        raise ProblemError(f"{key} needs {context['min_length']} or more entries", line)
    if kind in _SHAPES:
        raise ProblemError(f"{key} needs {_SHAPES[kind]}", line)
    raise ProblemError(f"{key} {error['msg'].removeprefix('Input ')}", line)


_SHAPES = {
    "tuple_type": "a list, such as [a, b]",
    "dict_type": "names, each with a colon and its value",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "float_parsing": "a number",
}


def _place(data: Any, path: tuple[int | str, ...]) -> tuple[int, str]:
    """The line and the name of the deepest item on the path that the file has."""
    line, key = data.line, "the problem"
    for step in path:
        if isinstance(data, Fields) and step in data:
            line, key = next(name.line for name in data if name == step), f"'{step}'"
        elif isinstance(data, Items) and isinstance(step, int) and step < len(data):
            line, key = getattr(data[step], "line", line), f"entry {step + 1} of {key}"
        else:
            break
        data = data[step]
    return line, key
