"""One student's problem: solved once, and stored whole as plain JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from pydantic import TypeAdapter

from exercises.drawing.figure import Figure
from exercises.marking.key import Grid, Key, Mark
from exercises.marking.links import NO_LINKS, Links
from exercises.marking.marker import Box, mark_boxes
from exercises.marking.numerals import with_decimal_mark
from exercises.marking.preview import Echo, preview
from exercises.marking.rules import USUAL, Rules
from exercises.marking.tables import table_accuracy
from exercises.marking.tolerance import accuracy_of
from exercises.solutions.steps import Step

FORMAT = 1


@dataclass(frozen=True)
class Prose:
    markdown: str
    html: str  # sanitised, with mathematics as MathML


@dataclass(frozen=True)
class Option:
    value: str  # what is submitted; several are joined by commas
    label: Prose


@dataclass(frozen=True)
class Question:
    """All that a student may see of a part before its key is released."""

    name: str
    prompt: Prose
    unit: str  # as it stands beside the box, such as kN·m; may be empty
    sign: str  # the sign convention, such as "Upwards is positive."; may be empty
    accuracy: str  # such as "Within 1%."
    points: float
    options: tuple[Option, ...] = ()  # for a choice, in place of a box to type in
    multiple: bool = False  # whether any number of the options may be chosen
    grid: Grid | None = None  # for a matrix or table, in place of one box


@dataclass(frozen=True)
class Part:
    question: Question
    key: Key
    answer: str  # the key as a person reads it, with its unit
    cells: tuple[str, ...] = ()  # the same for each cell of a matrix or table, row by row


@dataclass(frozen=True)
class Variant:
    title: str
    seed: int
    parameters: Mapping[str, Fraction]  # each in its declared unit
    statement: Prose
    figure: Figure | None
    parts: tuple[Part, ...]
    solution: tuple[Step, ...]  # as secret as the keys
    engine: str  # the release of Kingpost that solved it
    links: Links = NO_LINKS  # along which errors are carried; as secret as the keys
    format: int = FORMAT

    @property
    def points(self) -> float:
        return sum(part.question.points for part in self.parts)

    def mark(self, answers: Mapping[str, object], rules: Rules = USUAL) -> dict[str, Mark]:
        """A mark for every part, by name. A part with no answer is `blank`."""
        boxes = [Box(part.question.name, part.key, part.question.points) for part in self.parts]
        return mark_boxes(boxes, answers, rules, self.links)

    def echo(self, name: str, answer: object, rules: Rules = USUAL) -> Echo:
        """How the answer is being read. It depends on the box alone, so it may be shown as the student types."""
        return preview(answer, self._part(name).key, rules)

    def accuracy(self, name: str, rules: Rules = USUAL) -> str:
        """What the student is told, once the set's tolerance is applied."""
        part = self._part(name)
        if part.key.grid:
            return with_decimal_mark(table_accuracy(part.key, rules), rules.number_style)
        key = rules.applied_to(part.key)
        told = part.question.accuracy if key.tolerance == part.key.tolerance else accuracy_of(key, part.question.unit)
        return with_decimal_mark(told, rules.number_style)

    def _part(self, name: str) -> Part:
        return {part.question.name: part for part in self.parts}[name]

    def to_json(self) -> dict[str, Any]:
        data: dict[str, Any] = _JSON.dump_python(self, mode="json")
        return data

    @staticmethod
    def from_json(data: Mapping[str, Any]) -> "Variant":
        return _JSON.validate_python(data)


_JSON = TypeAdapter(Variant)
