from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    svg: str  # one self-contained <svg> element, safe to place in a page as it is
    title: str
    description: tuple[str, ...]  # paragraphs of plain text that say all that the picture shows
