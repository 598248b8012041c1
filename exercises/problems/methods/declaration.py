"""How a method is declared: its quantities, its keys in the file, its scope, its figure and its worked solution."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from exercises.analysis.effects import Effect
from exercises.drawing.figure import Figure
from exercises.language.evaluation import Scope
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.study import Study
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Step


@dataclass(frozen=True)
class Input:
    """A top-level key of the problem file."""

    form: Any  # its type in the schema
    build: Callable[[Any, Scope], object]  # from what the file holds and one draw's values; may raise ProblemError
    late: bool = False  # it may read other inputs from the scope, so its method comes after theirs


@dataclass(frozen=True)
class Request:
    """What a method is asked to show."""

    name: str  # the file's `method`, if it is one of this method's names; else empty
    study: Study | None
    inputs: Mapping[str, Any]
    asks: Sequence[Asked]  # every quantity in the parts' answers
    maths: Precise


@dataclass(frozen=True)
class Method:
    title: str
    names: tuple[str, ...]  # the values of `method` that pick it
    quantities: tuple[Quantity, ...]  # asking for one of them picks it too
    steps: Callable[[Request], Sequence[Step]]
    inputs: Mapping[str, Input] = field(default_factory=dict)
    check: Callable[[Study, str], object] | None = None  # raises StructureError for a structure outside its scope
    figure: Callable[[Request], Figure | None] | None = None  # in place of the structure's plain one
    beneath: Callable[[Request, Figure | None], Figure | None] | None = None  # adds to the problem's figure
    note: Callable[[Request], str] | None = None  # Markdown for the end of the statement, such as a convention
    force_recipes: Callable[[Study, Effect], Iterable[str]] | None = None  # when named: as Asked.recipes, for a force
    movement_recipes: Callable[[Study, Asked], Iterable[str]] | None = None  # the same, for a core movement
    rough: tuple[str, ...] = ()  # those of its names that are iterated, rounded or read from tables: marked to 2%
    finds_forces: bool = False  # when named, its steps stand in for those by statics or the force method
    finds_movements: bool = False  # when named, its steps stand in for those by unit load
    gives: Callable[[Study, Asked], bool] = lambda _, __: False  # when named: a movement that its steps reach
