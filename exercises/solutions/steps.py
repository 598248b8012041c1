"""The blocks that a printed problem or a solution is made of. Text is Markdown, with LaTeX between dollar signs."""

from dataclasses import dataclass
from typing import Literal

from exercises.drawing.figure import Figure


@dataclass(frozen=True)
class Text:
    markdown: str
    kind: Literal["text"] = "text"


@dataclass(frozen=True)
class Equation:
    """A displayed line of working. A narrow page may break it between terms, which are LaTeX."""

    terms: tuple[str, ...]
    kind: Literal["equation"] = "equation"


@dataclass(frozen=True)
class Table:
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    foot: tuple[str, ...] = ()  # a row of totals
    kind: Literal["table"] = "table"


@dataclass(frozen=True)
class Picture:
    figure: Figure
    caption: str = ""
    continues: bool = False  # it belongs with the picture before it, on the same printed page
    kind: Literal["picture"] = "picture"


Block = Text | Equation | Table | Picture


@dataclass(frozen=True)
class Step:
    heading: str  # plain text
    blocks: tuple[Block, ...]
