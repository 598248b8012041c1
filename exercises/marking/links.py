"""How a problem's quantities follow from one another, as plain data that marking can work through with other values."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from exercises.analysis.extremes import Extreme, extreme, place_of_extreme
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.terms import FUNCTIONS

# In postfix order: numbers, operations, symbols such as $L, link 3's value as #3, and its error as ~3.
Term = tuple[float | str, ...]
Point = Mapping[str, float]
Reading = Literal["value", "solve", "peak", "peak_at", "turning", "turning_at", "zero", "ordinate"]

UNARY: Mapping[str, Callable[[float], float]] = {
    **FUNCTIONS,
    "abs": abs,
    "negative": operator.neg,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
BINARY: Mapping[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "min": min,
    "max": max,
}


@dataclass(frozen=True)
class Route:
    """One way to a quantity. `reading` says what the term's values are:

    value: the quantity. solve: the rows of simultaneous equations, in which it is the first unknown.
    Otherwise: an intercept and slope to add to each curve of the diagram; then, for an ordinate, its position.
    """

    term: Term
    reading: Reading = "value"

    @property
    def inputs(self) -> list[int]:
        return list({int(step[1:]): None for step in self.term if isinstance(step, str) and step[0] in "#~"})


@dataclass(frozen=True)
class Curve:
    breaks: Term
    pieces: tuple[Term, ...]  # the coefficients of each


@dataclass(frozen=True)
class Diagram:
    curves: tuple[Curve, ...]
    which: Extreme = "max"


@dataclass(frozen=True)
class Link:
    """A quantity, asked for or not."""

    value: Term
    routes: tuple[Route, ...] = ()
    parts: Mapping[str, Term] = field(default_factory=dict)  # it is each of these answers times its factor
    diagram: Diagram | None = None
    redundant: bool = False


@dataclass(frozen=True)
class Links:
    links: tuple[Link, ...] = ()
    answers: Mapping[str, int] = field(default_factory=dict)  # the link that is each part's answer, in its own unit


NO_LINKS = Links()


def work_out(term: Term, point: Point, inputs: Mapping[str, float] | None = None) -> list[float]:
    """A symbol that the point lacks is one that cancels, such as EI in a force."""
    stack: list[float] = []
    for step in term:
        if not isinstance(step, str):
            stack.append(step)
        elif step in BINARY:
            right = stack.pop()
            stack[-1] = BINARY[step](stack[-1], right)
        elif step in UNARY:
            stack[-1] = UNARY[step](stack[-1])
        else:
            stack.append(point.get(step[1:], 1.0) if step[0] == "$" else (inputs or {})[step])
    return stack


def follow(route: Route, link: Link, point: Point, inputs: Mapping[str, float]) -> float:
    """Raises ArithmeticError, ValueError or StructureError where the inputs lead nowhere."""
    values = work_out(route.term, point, inputs)
    if route.reading == "value":
        return values[0]
    if route.reading == "solve":
        return _first_unknown(values)
    assert link.diagram
    which = link.diagram.which
    fields = [_field(curve, point).plus_line(*values[2 * k : 2 * k + 2]) for k, curve in enumerate(link.diagram.curves)]
    match route.reading:
        case "peak":
            return extreme(fields, which)
        case "peak_at":
            return place_of_extreme(fields, which)
        case "zero":
            right = work_out(link.value, point)[0]
            return min(fields[0].sign_changes(), key=lambda s: abs(s - right))
        case "ordinate":
            return _as_asked(fields[0].at(values[-1]), which)
    turns = [(_as_asked(each.at(s), which), s) for each in fields for _, s in each.places() if s not in each.breaks]
    value, place = min(turns) if which == "min" else max(turns)
    return value if route.reading == "turning" else place


def _as_asked(value: float, which: Extreme) -> float:
    return abs(value) if which == "max_abs" else value


def _field(curve: Curve, point: Point) -> Piecewise:
    pieces = tuple(tuple(work_out(piece, point)) for piece in curve.pieces)
    return Piecewise(tuple(work_out(curve.breaks, point)), pieces)


def _first_unknown(rows: Sequence[float]) -> float:
    count = math.isqrt(len(rows))
    equations, right = Elimination[int](tolerance=1e-13), {}
    for k in range(count):
        *row, right[k] = rows[k * (count + 1) : (k + 1) * (count + 1)]
        if not equations.add(k, dict(enumerate(row))):
            raise ZeroDivisionError("the equations are singular")
    return equations.solve(dict(right.items())).get(0, 0.0)
