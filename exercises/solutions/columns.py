"""How a table's columns are aligned, on a page and in a PDF alike."""

import re

from exercises.solutions.steps import Table

# Opens with a number, perhaps signed or in mathematics, and holds no word longer than a unit.
NUMBER = re.compile(r"[*$\\(]*[-+−]?(?:\\[dt]?frac\{-?|\\sqrt\{)?\.?\d(?!.* [a-z]{4})")
EMPTY = re.compile(r"[-–—\\]*")


def alignments(table: Table) -> list[str]:
    """For each column, "right" if it holds only numbers and otherwise "left"."""
    return ["right" if _numeric([row[column] for row in table.rows]) else "left" for column in range(len(table.head))]


def _numeric(cells: list[str]) -> bool:
    filled = [cell for cell in cells if not EMPTY.fullmatch(cell)]
    return bool(filled) and all(NUMBER.match(cell) for cell in filled)
