"""The quantity whose influence line is being worked, and how its values are written."""

from collections.abc import Iterable
from dataclasses import dataclass

from exercises.analysis.effects import Effect, Internal, Reaction
from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Path
from exercises.drawing.influence import LineDrawing
from exercises.drawing.notation import is_formula
from exercises.language.dimensions import FORCE, Dimension
from exercises.solutions.maths import Maths, name, signed
from exercises.solutions.steps import Equation

_LETTERS = {"axial": "N", "shear": "V", "moment": "M"}


@dataclass(frozen=True)
class Subject:
    noun: str  # Markdown
    hint: str  # its sign convention
    dimension: Dimension
    effect: Effect | None
    elastic: bool
    maths: Maths

    @property
    def letter(self) -> str:
        if isinstance(self.effect, Reaction):
            return "M" if self.effect.direction == "m" else "R"
        return _LETTERS[self.effect.action] if isinstance(self.effect, Internal) else "Q"

    @property
    def symbol(self) -> str:
        return reaction_symbol(self.effect) if isinstance(self.effect, Reaction) else self.letter

    @property
    def label(self) -> str:
        """The symbol, for a figure."""
        if not isinstance(effect := self.effect, Reaction):
            return self.letter
        return f"M_{{{effect.node}}}" if effect.direction == "m" else f"{effect.node}_{{{effect.direction}}}"

    @property
    def over(self) -> str:
        """EI or EA, where its values are numbers over that."""
        return self.maths.stiffness if self.elastic else ""

    def value(self, value: float, dimension: Dimension | None = None) -> str:
        write = self.maths.movement if self.elastic else self.maths.quantity
        return write(value, self.dimension if dimension is None else dimension)

    def unit(self, values: Iterable[float]) -> str:
        """Of the ordinates. Formulas carry their own."""
        if self.over:
            return f"× 1/{self.over}"
        return "" if any(map(is_formula, values)) else self.maths.notation.unit(self.dimension / FORCE)

    def heading(self, text: str, values: Iterable[float]) -> str:
        return f"{text} ({unit})" if (unit := self.unit(values)) else text

    def drawing(self, line: Line, path: Path) -> LineDrawing:
        return LineDrawing(
            line, path, self.maths.notation, self.unit([path.length, *(value for _, value in line.points)])
        )


def reaction_symbol(reaction: Reaction) -> str:
    node = name(reaction.node)
    return f"M_{{{node}}}" if reaction.direction == "m" else f"{node}_{reaction.direction}"


def equation(left: str, *sides: Iterable[str]) -> Equation:
    """Each side is a sum. One that only repeats the side before it is left out."""
    terms = [left]
    last: tuple[str, ...] = ()
    for side in map(signed, sides):
        if side != last:
            terms += [f"= {side[0]}", *side[1:]]
        last = side
    return Equation(tuple(terms))
