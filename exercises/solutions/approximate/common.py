"""What the approximate solutions share: tables of numbers, the figure of the pins, and the closing comparison."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from exercises.analysis.effects import Effect, State
from exercises.analysis.model import Direction, Structure
from exercises.drawing.notation import is_formula
from exercises.drawing.primary import draw_released
from exercises.language.dimensions import FORCE, MOMENT, Dimension
from exercises.language.prose import escape
from exercises.solutions.maths import Maths
from exercises.solutions.statics_words import heading
from exercises.solutions.steps import Picture, Step, Table, Text

Column = tuple[str, Dimension, Sequence[float]]
_REACTIONS: dict[Direction, str] = {"x": "$R_x$", "y": "$R_y$", "m": "$M$"}


@dataclass(frozen=True)
class Compared:
    noun: str
    dimension: Dimension
    estimate: float
    exact: float | None  # None where the exact solution has no such value


def table(maths: Maths, title: str, names: Iterable[str], *columns: Column) -> Table:
    head = [heading(text, dimension, maths, values) for text, dimension, values in columns]
    rows = zip(map(escape, names), *([f"${maths.number(v)}$" for v in values] for _, _, values in columns), strict=True)
    return Table((title, *head), tuple(rows))


def pin_picture(structure: Structure, pins: Sequence[Effect], maths: Maths) -> Picture:
    return Picture(draw_released(structure, pins, maths.notation, title="Assumed points of contraflexure"))


def reaction_step(state: State, maths: Maths) -> Step:
    nodes = list(state.structure.support)
    columns = [
        (text, MOMENT if way == "m" else FORCE, values)
        for way, text in _REACTIONS.items()
        if any(values := [state.reaction(node, way) for node in nodes])
    ]
    text = "Each support balances the members that it holds. To the right, upwards and anticlockwise are positive."
    return Step("Reactions", (Text(text), table(maths, "Support", nodes, *columns)) if columns else ())


def comparison_step(structure: Structure, values: Sequence[Compared], maths: Maths) -> Step:
    text = "The exact values come from an elastic analysis of the whole structure, with no assumption about its forces."
    if all(member.bar for member in structure.members):
        text += " No bar buckles in it."
    if any(member.area for member in structure.members):
        text += " It ignores changes in the members' lengths."
    rows = dict.fromkeys(_row(value, maths) for value in values)
    return Step(
        "The estimate beside the exact answer", (Text(text), Table(("", "Estimate", "Exact", "Error"), tuple(rows)))
    )


def _row(value: Compared, maths: Maths) -> tuple[str, ...]:
    noun, estimate = value.noun[0].upper() + value.noun[1:], f"${maths.quantity(value.estimate, value.dimension)}$"
    if value.exact is None:
        return noun, estimate, "none", "–"
    return noun, estimate, f"${maths.quantity(value.exact, value.dimension)}$", _error(value.estimate, value.exact)


def _error(estimate: float, exact: float) -> str:
    if not exact or is_formula(estimate / exact):
        return "–"
    ratio = float(estimate / exact)
    if ratio < 0:
        return "wrong sign"
    percent = round(100 * (ratio - 1))
    return f"{abs(percent)}% too {'large' if percent > 0 else 'small'}" if percent else "under 1%"
