"""How a quantity is declared. Keys, prompts and the manual's table all come from the one declaration."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from exercises.analysis.analyses import Analysis
from exercises.analysis.effects import Effect, State
from exercises.analysis.errors import StructureError
from exercises.analysis.model import Load
from exercises.language.dimensions import Dimension
from exercises.language.expressions import Expression
from exercises.marking.key import Choice, Grid, Sense


@dataclass(frozen=True)
class Sign:
    hint: str = ""
    sense: Sense | None = None


SIGNS = {
    "vertical": Sign("Upwards is positive.", "vertical"),
    "horizontal": Sign("To the right is positive.", "horizontal"),
    "rotational": Sign("Anticlockwise is positive.", "rotational"),
    "clockwise": Sign("Clockwise is positive.", "clockwise"),
    "axial": Sign("Tension is positive.", "axial"),
    "bending": Sign("Sagging is positive.", "bending"),
}


@dataclass(frozen=True)
class Asked:
    """A quantity with its arguments filled in."""

    noun: str  # Markdown, such as "vertical reaction at C"
    dimension: Dimension
    read: Callable[[Any], float]  # from a State, or else from a whole Analysis
    sign: Sign = Sign()
    kind: str = ""  # keys of one kind and dimension share a tolerance floor; forces and plain numbers have none
    of_state: bool = True
    elastic: bool = False  # a movement, and so inversely proportional to the stiffnesses
    linear: bool = True  # in the loads, so that it has an influence line
    step: bool = False  # it depends on the choice of redundants, which the statement must then give
    sections: tuple[tuple[str, float], ...] = ()  # the places along members that it names
    effect: Effect | None = None  # for a force that can be released
    unit_loads: tuple[Load, ...] | None = None  # for a movement: the loads that do work on it alone
    gap: tuple[int, int | None] | None = None  # for delta or flexibility: the redundants, counted from 0
    # Ways to find it from other quantities, in the file's units, such as "Ixx() / (120 - centroid_y())".
    # A wrong answer to any of those is carried forward along them.
    recipes: Callable[[], Iterable[str]] = tuple
    known: float | None = None  # its value, where that needs no solved structure
    choice: Choice | None = None  # for a quantity whose value is a choice; both methods have agreed on it
    labels: tuple[str, ...] = ()  # of its options, in Markdown
    grid: Grid | None = None  # for a matrix or vector
    cells: tuple[str, ...] = ()  # its entries row by row, each written as an answer is
    name: str = ""  # of the quantity
    arguments: tuple[Any, ...] = ()
    # Each argument in capitals, as the file wrote it. A recipe calls the argument M `given_M`.
    values: tuple[tuple[str, Expression], ...] = ()
    unspoken: tuple[str, ...] = ()  # those of them that the noun leaves out, and so cannot give away

    def value(self, analysis: Analysis) -> float:
        return self.known if self.known is not None else self.read(analysis.final if self.of_state else analysis)

    def through(self, state: Callable[[Analysis], State], **changes: Any) -> "Asked":
        """The same quantity, in another state of the structure."""
        if not self.of_state:
            raise StructureError(f"{self.name} cannot stand inside another quantity")
        plain: dict[str, Any] = {"of_state": False, "effect": None, "unit_loads": None, "recipes": tuple}
        return replace(self, read=lambda analysis: self.read(state(analysis)), **(plain | changes))


@dataclass(frozen=True)
class Quantity:
    """Each form lists its arguments: node, member, members (any number), s (a position), i, j, k (whole numbers) or Q
    (a quantity). One in capitals, such as N, is any value, given as a Measure. One such as y/z is one of those words.
    """

    name: str
    forms: tuple[str, ...]
    meaning: str
    ask: Callable[..., Asked]  # takes the study, then the arguments
    subject: str = ""  # an input, such as "section", that it takes in place of the study; its value is then `known`
    table: bool = False  # it is a matrix or vector, and so a whole answer
