"""The names of unknown forces, and products as they stand in a line of statics."""

import math
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from exercises.analysis.bodies.forces import Unknown
from exercises.analysis.bodies.layout import Piece
from exercises.analysis.exact import Exact
from exercises.analysis.model import Action
from exercises.drawing.free_body import name_parts
from exercises.drawing.notation import is_formula
from exercises.language.dimensions import FORCE, MOMENT, Dimension
from exercises.language.formulas import written
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, bracketed, factor, name
from exercises.solutions.steps import Equation

LETTERS: dict[Action, str] = {"axial": "N", "shear": "V", "moment": "M"}
UNBROKEN = 28  # characters of LaTeX in a sum that is kept on one line


def symbol(unknown: Unknown) -> str:
    """Such as A_y, M_A or N_AB."""
    letter, below = name_parts(unknown)
    if unknown.kind == "reaction" and unknown.way in ("x", "y"):
        return f"{name(letter)}_{below}"
    return f"{letter}_{{{name(below)}}}" + (f"^{{{name(unknown.member)}}}" if unknown.kind == "joint" else "")


def result(unknown: Unknown, value: float, maths: Maths) -> str:
    return f"{symbol(unknown)} = {maths.quantity(value, MOMENT if unknown.is_couple else FORCE)}"


def product(maths: Maths, factors: Iterable[float], tail: str = "", joiner: str = r"\,", exact: bool = False) -> str:
    """With its sign in front and factors of 1 left out. `tail` is a last factor, already in LaTeX.

    Beside a formula, or if `exact`, an exact number keeps its fractions and roots.
    """
    factors = list(factors)
    exact = exact or any(map(is_formula, factors))
    sign = "-" if math.prod(-1 if value < 0 else 1 for value in factors) < 0 else ""
    sizes = [written(abs(v), "latex") if exact and isinstance(v, Exact) else maths.number(abs(v)) for v in factors]
    numbers = r" \times ".join(factor(size) for size in sizes if size != "1")
    return sign + (numbers + joiner + tail if numbers and tail else numbers or tail or "1")


def raised(latex: str, power: int) -> str:
    if power == 1:
        return factor(latex)
    plain = len(latex) == 1 or latex.replace(".", "").isdigit()
    return f"{latex if plain else bracketed(latex)}^{{{power}}}"


def chain(first: Sequence[str], *others: Sequence[str]) -> Equation:
    """Sums that are equal. One that only repeats the next, but for its order or unit, is left out."""
    kept = [side for side, after in zip_longest(others, others[1:], fillvalue=()) if _bare(side) != _bare(after)]
    kept = [[" ".join(side)] if len("".join(side)) <= UNBROKEN else side for side in kept]
    return Equation((*first, *(term for lead, *rest in kept for term in (f"= {lead}", *rest))))


def _bare(terms: Sequence[str]) -> list[str]:
    return sorted(term.split(r"\ \text")[0].removeprefix("+ ").replace(" ", "") for term in terms)


def piece_name(piece: Piece) -> str:
    member = piece.member
    whole = piece.ends == (member.start.name, member.end.name)
    return escape(member.name if whole else "–".join(piece.ends))


def heading(text: str, dimension: Dimension, maths: Maths, values: Iterable[float]) -> str:
    """A column's heading. Formulas carry their own units."""
    unit = maths.notation.unit(dimension)
    return f"{text} ({unit})" if unit and not any(map(is_formula, values)) else text
