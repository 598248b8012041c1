"""A matrix or table's question and key, gathered from those of its cells."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace

from exercises.marking.key import Key
from exercises.marking.rules import USUAL
from exercises.marking.tables import table_accuracy
from exercises.problems.draws import Draw
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.statement import fill, prose
from exercises.problems.variant import Part, Question

_JSON_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?")


def with_tables(parts: Sequence[Part], spec: ProblemSpec, draw: Draw) -> tuple[Part, ...]:
    """`parts` has one for each cell, and `spec` is the problem as it was written."""
    made = {part.question.name: part for part in parts}
    return tuple(
        _table(str(name), part, [made[cell] for cell in draw.tables[name].cells], draw)
        if name in draw.tables
        else made[name]
        for name, part in spec.parts.items()
    )


def _table(name: str, part: PartSpec, cells: list[Part], draw: Draw) -> Part:
    table = draw.tables[name]
    grid = replace(table.grid, units=tuple(cell.question.unit for cell in cells))
    key = Key(None, grid=grid, cells=tuple(cell.key for cell in cells))
    if part.prompt:
        prompt = fill(part.prompt, draw.scope, draw.shown, inline=True)
    else:
        prompt = prose(table.noun[0].upper() + table.noun[1:], part.line, inline=True)
    signs = " ".join(dict.fromkeys(cell.question.sign for cell in cells if cell.question.sign))
    question = Question(name, prompt, "", signs, table_accuracy(key, USUAL), part.points, grid=grid)
    rows = grid.in_rows([_as_json(cell) for cell in cells])
    written = "[" + ", ".join(f"[{', '.join(row)}]" for row in rows) + "]"
    return Part(question, key, written, tuple(cell.answer.replace(" 1/", " /") for cell in cells))


def _as_json(cell: Part) -> str:
    """Without the unit that stands beside its box."""
    text = cell.answer.removesuffix(f" {cell.question.unit}")
    number = text.replace("\N{MINUS SIGN}", "-")
    return number if _JSON_NUMBER.fullmatch(number) else json.dumps(text, ensure_ascii=False)
