"""The names and tables that both methods use."""

from collections.abc import Iterable, Mapping, Sequence

from exercises.analysis.distribution.frame import End, Frame, Span
from exercises.analysis.distribution.sway import Prop
from exercises.language.dimensions import MOMENT
from exercises.language.prose import escape
from exercises.solutions.maths import name
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Table

MOST_COLUMNS = 8  # of member ends, in one table
MOST_SPANS_WORKED = 12  # past this, tables take the place of equations
Row = tuple[str, Mapping[End, str]]


def label(frame: Frame, end: End) -> str:
    """AB is the end at A of the span that runs to B."""
    near, far = end.node, frame.far[end].node
    return near + far if len(near) == len(far) == 1 else f"{near},{far}"


def span_name(frame: Frame, span: Span) -> str:
    return escape(label(frame, span.ends[0]))


def symbol(letter: str, frame: Frame, end: End) -> str:
    return f"{letter}_{{{name(label(frame, end))}}}"


def indexed(letter: str, i: int, count: int) -> str:
    return f"{letter}_{{{i + 1}}}" if count > 1 else letter


def way(prop: Prop) -> str:
    return "to the right" if prop.axis == "x" else "upwards"


def in_units(maths: Precise) -> str:
    return f", in {unit}" if (unit := maths.notation.unit(MOMENT)) else ""


def cells(values: Mapping[End, float], maths: Precise) -> dict[End, str]:
    return {end: f"${maths.number(value)}$" for end, value in values.items()}


def by_ends(frame: Frame, rows: Sequence[Row], foot: Row | None = None) -> list[Table]:
    """A column for each member end, grouped by joint. A wide table is cut between joints."""
    groups: list[list[End]] = [[]]
    for ends in frame.joints.values():
        if groups[-1] and len(groups[-1]) + len(ends) > MOST_COLUMNS:
            groups.append([])
        groups[-1] += ends

    def line(row: Row, ends: Iterable[End]) -> tuple[str, ...]:
        return row[0], *(row[1].get(end, "") for end in ends)

    return [
        Table(
            ("Joint: end", *(f"{escape(end.node)}:\N{NO-BREAK SPACE}{escape(label(frame, end))}" for end in ends)),
            tuple(line(row, ends) for row in rows),
            line(foot, ends) if foot else (),
        )
        for ends in groups
    ]
