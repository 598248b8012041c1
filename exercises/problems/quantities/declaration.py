"""How a quantity is declared. Keys, prompts and the manual's table all come from the one declaration."""

from collections.abc import Callable
from dataclasses import dataclass

from exercises.analysis.effects import Effect, State
from exercises.language.dimensions import Dimension
from exercises.marking.key import Sense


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
    read: Callable[[State], float]
    sign: Sign = Sign()
    kind: str = ""  # keys of one kind and dimension share a tolerance floor; forces and plain numbers have none
    effect: Effect | None = None  # for a force that can be released, or given an influence line
    elastic: bool = False  # a movement, and so inversely proportional to the stiffnesses


@dataclass(frozen=True)
class Quantity:
    """Each form lists its arguments: node, member, members (any number), s (a position) or k (a whole number)."""

    name: str
    forms: tuple[str, ...]
    meaning: str
    ask: Callable[..., Asked]  # takes the study, then the arguments
