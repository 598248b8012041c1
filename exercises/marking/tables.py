"""A matrix or table answer: each cell is a box of its own, with an equal share of the points."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Grid, Key, Mark
from exercises.marking.rules import Rules
from exercises.marking.tolerance import accuracy_of
from exercises.marking.typed import understand

MAX_LENGTH = 100_000  # as text: room for the longest answer in every cell of the largest table


def cell_names(part: str, grid: Grid) -> list[str]:
    """Row by row. Errors are carried from and to cells by these names."""
    rows, columns = range(1, len(grid.rows) + 1), range(1, len(grid.columns) + 1)
    return [f"{part}[{i},{j}]" if len(columns) > 1 else f"{part}[{i}]" for i in rows for j in columns]


def places(grid: Grid) -> list[str]:
    """Each cell in words, row by row."""
    return [_in_row(grid, row, [column]) for row, column in product(grid.rows, grid.columns)]


def _in_row(grid: Grid, row: str, columns: Sequence[str]) -> str:
    if len(columns) == len(grid.columns):
        return f"row {row}" if len(columns) == 1 else f"all of row {row}"
    *others, last = columns
    return f"row {row}, columns {', '.join(others)} and {last}" if others else f"row {row}, column {last}"


def table_accuracy(key: Key, rules: Rules) -> str:
    told = dict.fromkeys(accuracy_of(rules.applied_to(cell), "") for cell in key.cells)
    return " ".join([*told, "Each cell earns an equal share; type 0 for a zero."])


def cells_in(answer: object, grid: Grid) -> list[object]:
    """Row by row, from a list of rows or that as JSON text. One row or column may be a flat list."""
    height, width = len(grid.rows), len(grid.columns)
    if answer is None or (isinstance(answer, str) and not answer.strip()):
        return [None] * (height * width)
    rows = _from_text(answer) if isinstance(answer, str) else answer
    if isinstance(rows, list | tuple):
        nested = [row for row in rows if isinstance(row, list | tuple)]
        if not nested and 1 in (height, width) and len(rows) == height * width:
            return list(rows)
        if len(rows) == len(nested) == height and all(len(row) == width for row in nested):
            return [cell for row in nested for cell in row]
    shape = f"{height} row{'s' * (height > 1)} of {width} cell{'s' * (width > 1)}"
    raise NotUnderstood(f"The answer must be a list of {shape}, with each row in square brackets.")


def read_cells(answer: object, key: Key, rules: Rules) -> list[object]:
    """Raises NotUnderstood if any cell is not, since an answer that costs no attempt must reveal no mark."""
    assert key.grid
    cells = cells_in(answer, key.grid)
    for cell, own, place in zip(cells, key.cells, places(key.grid), strict=True):
        try:
            understand(cell, own, rules)
        except NotUnderstood as error:
            raise NotUnderstood(f"In {place}: {error}") from None
    return cells


def mark_table(marks: Sequence[Mark], grid: Grid, points: float) -> Mark:
    """From the marks of its cells, each out of 1."""
    outcomes = {mark.outcome for mark in marks}
    if outcomes == {"blank"}:
        return Mark("blank", 0.0)
    if outcomes == {"correct"}:
        return Mark("correct", float(points))
    cells = dict(zip(places(grid), marks, strict=True))
    groups: dict[str, dict[str, list[str]]] = {}
    for (row, column), mark in zip(product(grid.rows, grid.columns), marks, strict=True):
        if mark.outcome != "correct":
            groups.setdefault(_verdict(mark), {}).setdefault(row, []).append(column)
    right = sum(mark.outcome == "correct" for mark in marks)
    sentences = [f"{right} of {len(marks)} cells {'is' if right == 1 else 'are'} right."]
    sentences += [
        f"{verdict}: {'; '.join(_in_row(grid, *row) for row in rows.items())}." for verdict, rows in groups.items()
    ]
    hint, mistake = next(((f"In {place}: {m.hint}", m.mistake) for place, m in cells.items() if m.hint), ("", ""))
    share = sum(mark.score for mark in marks) / len(marks)
    carried = tuple(source for mark in marks for source in mark.carried)
    message = " ".join([*sentences, hint]).rstrip()
    return Mark("partial" if share else "incorrect", share * points, message, hint, mistake, carried)


def from_whole_parts(name: str, mark: Mark, owners: Mapping[str, str]) -> Mark:
    """An error that is carried from a cell is carried from its table."""
    sources = dict.fromkeys(owners.get(source, source) for source in mark.carried)
    return replace(mark, carried=tuple(source for source in sources if source != name))


def _verdict(mark: Mark) -> str:
    if mark.carried:
        return "Wrong, but worked correctly from your earlier answers"
    return {"blank": "Empty", "partial": "Close"}.get(mark.outcome, "Wrong")


def _from_text(text: str) -> object:
    if len(text) > MAX_LENGTH:
        raise NotUnderstood(f"A table may have at most {MAX_LENGTH:,} characters.")
    try:
        return json.loads(text.replace("\N{MINUS SIGN}", "-"))
    except (ValueError, RecursionError):
        return None
