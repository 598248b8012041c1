"""The symbols, labels and conventions of direct stiffness."""

from collections.abc import Iterator, Sequence

from exercises.analysis.matrices.elements import Element
from exercises.analysis.matrices.freedoms import Coordinate, Freedoms
from exercises.drawing.freedoms import WORDS
from exercises.drawing.wording import listed
from exercises.language.dimensions import ANGLE, FORCE, LENGTH, MOMENT, Dimension
from exercises.language.prose import escape
from exercises.solutions.maths import name, times
from exercises.solutions.precision import Precise, added
from exercises.solutions.steps import Table

MOST_COLUMNS = 6  # a wider matrix is printed in slices
LOCAL, GLOBAL, FORCES = ("u", "v", "θ"), ("x", "y", "θ"), ("N", "V", "M")
MEMBER_AXES = (
    "A member's own axis $u$ runs from its first node to its second, and $v$ is a quarter turn anticlockwise from $u$. "
    "Its end forces $N$, $V$ and $M$ act on the member: along $u$, along $v$ and anticlockwise."
)


def force_dimension(turns: bool) -> Dimension:
    return MOMENT if turns else FORCE


def movement_dimension(turns: bool) -> Dimension:
    return ANGLE if turns else LENGTH


def end_label(element: Element, r: int, letters: Sequence[str]) -> str:
    """In plain text, such as "v at A"."""
    return f"{letters[r % 3]} at {element.coordinates[r].node}"


def end_symbol(element: Element, r: int, letters: Sequence[str]) -> str:
    letter = letters[r % 3].replace("θ", r"\theta")
    return f"{letter}_{{{name(element.coordinates[r].node)}}}"


def in_words(coordinate: Coordinate) -> str:
    return f"{WORDS[coordinate.way]} of {escape(coordinate.node)}"


def numbering(freedoms: Freedoms) -> str:
    if not freedoms.numbered:
        return "No joint is free to move, so there are no degrees of freedom."
    items = [f"$d_{{{i}}}$, the {in_words(place)}" for i, place in enumerate(freedoms.numbered, 1)]
    opening = "The degrees of freedom are" if items[1:] else "The one degree of freedom is"
    return f"{opening} {'; '.join(items)}. To the right, upwards and anticlockwise are positive."


def ties(freedoms: Freedoms, maths: Precise) -> str:
    """The movements that follow from the numbered ones."""
    items = [
        f"the {in_words(place)} is ${' '.join(combination(shares, freedoms.imposed.get(place, 0), maths))}$"
        for place, shares in freedoms.followers().items()
    ]
    return f"Other movements are tied to these: {listed(items)}." if items else ""


def combination(shares: dict[int, float], constant: float, maths: Precise) -> tuple[str, ...]:
    terms = [times(maths.number(share), f"d_{{{i + 1}}}") for i, share in shares.items() if share]
    return added([*terms, maths.number(constant)])


def matrix_tables(
    corner: str, labels: Sequence[str], matrix: Sequence[Sequence[float]], maths: Precise
) -> Iterator[Table]:
    """`corner` and the labels are LaTeX."""
    for first in range(0, len(labels), MOST_COLUMNS):
        shown = slice(first, first + MOST_COLUMNS)
        rows = [[label, *map(maths.number, row[shown])] for label, row in zip(labels, matrix, strict=True)]
        yield table([corner, *labels[shown]], rows)


def table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    """Of LaTeX."""
    return Table(tuple(f"${cell}$" for cell in head), tuple(tuple(f"${cell}$" for cell in row) for row in rows))


def over_stiffness(symbol: str, maths: Precise) -> str:
    return f"{symbol}/{maths.stiffness}" if maths.stiffness else symbol
