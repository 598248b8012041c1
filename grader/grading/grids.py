"""A matrix or table's boxes on the page, and the one answer that they make: a list of rows, as JSON."""

import json
from typing import NamedTuple

from django.http import QueryDict

from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Grid
from exercises.marking.tables import cells_in

ROW = "row-"  # a row's boxes share a name: row-0-K, row-1-K ...


class Cell(NamedTuple):
    column: str
    unit: str
    text: str
    number: int  # row by row, from 0


def tables_in(form: QueryDict) -> dict[str, str]:
    """By part. One with nothing in any box is blank."""
    tables: dict[str, list[list[str]]] = {}
    for name, values in form.lists():
        if name.startswith(ROW):
            part = name.removeprefix(ROW).partition("-")[2]
            tables.setdefault(part, []).append([value.strip() for value in values])
    return {part: json.dumps(rows, ensure_ascii=False) if any(map(any, rows)) else "" for part, rows in tables.items()}


def boxes_of(grid: Grid, text: str) -> list[tuple[str, list[Cell]]]:
    """Each row's label and boxes, holding what was typed."""
    texts = _texts(grid, text) or [""] * len(grid.units)
    cells = list(map(Cell, grid.columns * len(grid.rows), grid.units, texts, range(len(texts))))
    return [(label, list(row)) for label, row in zip(grid.rows, grid.in_rows(cells), strict=True)]


def in_one_line(grid: Grid, text: str) -> str:
    """Semicolons part the cells, since a comma may be a decimal mark."""
    rows = grid.in_rows([cell or "…" for cell in _texts(grid, text)])
    return " ".join(f"[{'; '.join(row)}]" for row in rows) or text


def _texts(grid: Grid, text: str) -> list[str]:
    try:
        cells = ["" if cell is None else str(cell) for cell in cells_in(text, grid)]
    except NotUnderstood:
        return []
    return [cell.encode(errors="replace").decode() for cell in cells]
