"""The names of unknown forces, and products as they stand in a line of statics."""

import math
from collections.abc import Iterable

from exercises.analysis.bodies.forces import Unknown
from exercises.analysis.bodies.layout import Piece
from exercises.analysis.model import Action
from exercises.drawing.free_body import name_parts
from exercises.drawing.notation import is_formula
from exercises.language.dimensions import FORCE, MOMENT, Dimension
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, factor, name

LETTERS: dict[Action, str] = {"axial": "N", "shear": "V", "moment": "M"}


def symbol(unknown: Unknown) -> str:
    """Such as A_y, M_A or N_AB."""
    letter, below = name_parts(unknown)
    if unknown.kind == "reaction" and unknown.way in ("x", "y"):
        return f"{name(letter)}_{below}"
    return f"{letter}_{{{name(below)}}}" + (f"^{{{name(unknown.member)}}}" if unknown.kind == "joint" else "")


def result(unknown: Unknown, value: float, maths: Maths) -> str:
    return f"{symbol(unknown)} = {maths.quantity(value, MOMENT if unknown.is_couple else FORCE)}"


def product(maths: Maths, factors: Iterable[float], tail: str = "") -> str:
    """With its sign in front and factors of 1 left out. `tail` is a last factor, already in LaTeX."""
    factors = list(factors)
    sign = "-" if math.prod(-1 if value < 0 else 1 for value in factors) < 0 else ""
    sizes = [factor(size) for value in factors if (size := maths.number(abs(value))) != "1"]
    numbers = r" \times ".join(sizes)
    return sign + (rf"{numbers}\,{tail}" if numbers and tail else numbers or tail or "1")


def piece_name(piece: Piece) -> str:
    member = piece.member
    whole = piece.ends == (member.start.name, member.end.name)
    return escape(member.name if whole else "–".join(piece.ends))


def heading(text: str, dimension: Dimension, maths: Maths, values: Iterable[float]) -> str:
    """A column's heading. Formulas carry their own units."""
    unit = maths.notation.unit(dimension)
    return f"{text} ({unit})" if unit and not any(map(is_formula, values)) else text
