"""The keys of a problem file."""

import re
from typing import Annotated, Any, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from exercises.marking.key import Rule, Sense
from exercises.problems.errors import ProblemError
from exercises.problems.fields import NO_TEXT, OneOrMore, Section, UnitName, Value, Word, named, one_of, up_to
from exercises.problems.mistakes.schema import MAX_MISTAKES, MistakeSpec
from exercises.problems.moving import MovingSpec
from exercises.problems.option_schema import MAX_OPTIONS, OptionSpec, with_one_answer
from exercises.problems.source import Fields, Text, text_at
from exercises.problems.structure_schema import StructureSpec
from exercises.problems.table_schema import TableSpec, with_no_answer

FORMAT = 1
MAX_SYMBOLS = 20
MAX_REDUNDANTS = 100
MAX_PARAMETERS = 100
MAX_CHOICES = 1000
MAX_REQUIREMENTS = 50
MAX_PARTS = 200
MAX_FOLLOWS = 8
MAX_POINTS = 1000
MAX_STATEMENT = 10_000
MAX_PROMPT = 1000


class UnitsSpec(Section):
    example = "{force: kN, length: m}"
    force: UnitName | None = None
    length: UnitName | None = None
    temperature: UnitName | None = None


class ParameterSpec(Section):
    short_form = "value"
    example = "{from: 6, to: 12} or {choose: [6, 8]}"
    value: Value | None = None
    choose: Annotated[tuple[Value, ...], Field(min_length=1, max_length=MAX_CHOICES)] | None = None
    start: Value | None = Field(None, alias="from")
    end: Value | None = Field(None, alias="to")
    step: Value | None = None
    unit: UnitName | None = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        forms = (["value"], ["choose"], ["start", "end"], ["start", "end", "step"])
        if self.given("value", "choose", "start", "end", "step") not in forms:
            raise ValueError("needs either a value, or `choose`, or `from` and `to` with an optional `step`")
        if self.value and re.fullmatch(r"[\d.]+[-–][\d.]+", self.value.text):
            raise ValueError(f"looks like a range, which is written {self.example}")
        return self


def _from_percent(data: Any) -> Any:
    return text_at(data.line, f"{data[:-1]}/100") if isinstance(data, Text) and data.endswith("%") else data


Share = Annotated[Value, BeforeValidator(_from_percent)]


class RuleSpec(Section):
    relative: Share | None = None
    absolute: Value | None = None
    significant: Annotated[int, Field(ge=1, le=10)] | None = None
    decimals: Annotated[int, Field(ge=0, le=15)] | None = None

    @property
    def rules(self) -> list[str]:
        return self.given(*get_args(Rule))

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        if len(self.rules or self.given("partial")) != 1:
            raise ValueError("needs exactly one of relative, absolute, significant and decimals")
        return self


class BandSpec(RuleSpec):
    example = "{relative: 5%, credit: 0.5}"
    credit: Share | None = None


class ToleranceSpec(RuleSpec):
    example = "{relative: 2%} or {absolute: 0.1}"
    partial: BandSpec | None = None


class PartSpec(Section):
    short_form = "answer"
    example = "{answer: reaction_y(A), points: 2}"
    answer: Value
    prompt: Annotated[Text, up_to(MAX_PROMPT)] | None = None
    unit: UnitName | None = None
    points: float = Field(1, ge=0, le=MAX_POINTS)
    tolerance: ToleranceSpec | None = None
    sense: Annotated[Text, one_of("sense", get_args(Sense))] | None = None
    follows: Annotated[OneOrMore[Value], Field(max_length=MAX_FOLLOWS)] = ()
    whole: bool = False
    qualitative: bool = False
    options: Annotated[dict[Word, OptionSpec], Field(min_length=2, max_length=MAX_OPTIONS)] | None = None
    multiple: bool = False
    shuffle: bool = True
    table: TableSpec | None = None
    mistakes: Annotated[tuple[MistakeSpec, ...], Field(max_length=MAX_MISTAKES)] = ()


class ProblemSpec(Section):
    format: int = FORMAT
    title: Annotated[Text, up_to(200)] = text_at(0, "Untitled problem")
    topic: Annotated[Text, up_to(60)] = NO_TEXT
    summary: Annotated[Text, up_to(300)] = NO_TEXT
    method: Text | None = None  # methods.registry checks it, and adds the methods' own keys
    units: UnitsSpec = UnitsSpec.model_construct()
    symbols: Annotated[dict[Word, Value | None], Field(max_length=MAX_SYMBOLS), named()] = {}
    parameters: dict[Word, ParameterSpec] = Field({}, max_length=MAX_PARAMETERS)
    require: Annotated[OneOrMore[Value], Field(max_length=MAX_REQUIREMENTS)] = ()
    statement: Annotated[Text, up_to(MAX_STATEMENT)] = NO_TEXT
    structure: StructureSpec | None = None
    redundants: Annotated[OneOrMore[Value], Field(max_length=MAX_REDUNDANTS)] | None = None
    moving: MovingSpec | None = None
    reveal: Annotated[Text, one_of("reveal", ("together", "stepwise"))] | None = None
    tolerance: ToleranceSpec | None = None
    parts: dict[
        Annotated[Text, up_to(40)],
        Annotated[PartSpec, BeforeValidator(with_one_answer), BeforeValidator(with_no_answer)],
    ] = Field(min_length=1, max_length=MAX_PARTS)


def check_format(data: Fields) -> None:
    """First of all, since a later format's keys would otherwise be reported as misspelt."""
    version = data.get(text_at(0, "format"))
    if isinstance(version, Text) and version != str(FORMAT):
        raise ProblemError(f"this Kingpost reads format {FORMAT}, not format {version[:20]}", version.line)
