"""One student's problem: solved once, and stored whole as plain JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from pydantic import TypeAdapter

from exercises.drawing.figure import Figure
from exercises.drawing.notation import MomentSide
from exercises.marking.drawn.marker import drawing_accuracy
from exercises.marking.key import Grid, Key, Mark
from exercises.marking.links import NO_LINKS, Links
from exercises.marking.marker import Box, mark_boxes
from exercises.marking.numerals import with_decimal_mark
from exercises.marking.preview import Echo, preview
from exercises.marking.rules import USUAL, Rules
from exercises.marking.tables import table_accuracy
from exercises.marking.tolerance import accuracy_of
from exercises.problems.drawn.showing import in_words, overlay
from exercises.problems.drawn.sketch import Sketch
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
class Release:
    """A force that the student may take as a redundant."""

    value: str  # what is submitted, such as reaction_m(A)
    label: str  # plain text
    kind: Literal["reaction", "bar", "hinge", "shear", "axial"]
    x: float  # in the figure's viewBox
    y: float


@dataclass(frozen=True)
class Origin:
    """What it takes to solve a variant again for a student's own redundants. As secret as the keys."""

    source: str
    ticket: str  # gives the same parameters, exactly
    arrangement: int
    part: str  # the one that takes the choice
    keyed: tuple[str, ...]  # the parts that depend on it
    count: int  # of the redundants that they may ask about
    feedback: bool
    moment_side: MomentSide = "tension"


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
    releases: tuple[Release, ...] = ()  # for the student's own choice of redundants
    sketch: Sketch | None = None  # for a diagram that the student draws


@dataclass(frozen=True)
class Part:
    question: Question
    key: Key
    answer: str  # the key as a person reads it, with its unit
    cells: tuple[str, ...] = ()  # the same for each cell of a matrix or table, row by row

    def drawing_in_words(self) -> list[str]:
        """The key of a drawn part, a line for each member; its `answer` is the drawing's JSON."""
        return in_words(self.question.sketch, self.key, self.answer) if self.question.sketch else []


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
    origin: Origin | None = None  # where the student chooses the redundants
    chosen: tuple[str, ...] = ()  # the student's redundants, once the parts are keyed to them
    stepwise: bool = False  # a site shows the parts one at a time
    hints: tuple[tuple[str, ...], ...] = ()  # for each step that may be a hint, the parts whose keys it first shows

    @property
    def points(self) -> float:
        return sum(part.question.points for part in self.parts)

    def mark(self, answers: Mapping[str, object], rules: Rules = USUAL) -> dict[str, Mark]:
        """A mark for every part, by name. A part with no answer is `blank`."""
        if self.origin:
            from exercises.problems.own_redundants.following import mark_own_path

            return mark_own_path(self, answers, rules)
        boxes = [Box(part.question.name, part.key, part.question.points) for part in self.parts]
        return mark_boxes(boxes, answers, rules, self.links)

    def following(self, answer: object) -> "Variant":
        """Keyed to a student's own redundants. It runs the solver, and raises ProblemError if they will not do."""
        from exercises.problems.own_redundants.following import following

        return following(self, answer)

    def choice_figure(self, answer: object) -> Figure | None:
        """The student's primary structure, or the mechanism as it moves. None if there is nothing to draw."""
        from exercises.problems.own_redundants.following import choice_figure

        return choice_figure(self, answer)

    def overlay(self, name: str, answer: object, rules: Rules = USUAL, moment_side: MomentSide = "tension") -> Figure:
        """A drawn part's key over the student's drawing, or alone if there is none. As secret as the keys."""
        part = self._part(name)
        assert part.question.sketch, "only a drawn part has an overlay"
        return overlay(part.question.sketch, part.key, part.answer, answer, rules, moment_side)

    def echo(self, name: str, answer: object, rules: Rules = USUAL) -> Echo:
        """How the answer is being read. It depends on the box alone, so it may be shown as the student types."""
        unchosen = self.origin and not self.chosen and name in self.origin.keyed
        if unchosen or self._part(name).question.releases:
            return Echo()
        return preview(answer, self._part(name).key, rules)

    def accuracy(self, name: str, rules: Rules = USUAL) -> str:
        """What the student is told, once the set's tolerance is applied."""
        part = self._part(name)
        if part.key.diagram:
            return with_decimal_mark(drawing_accuracy(part.key, part.question.unit, rules), rules.number_style)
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
