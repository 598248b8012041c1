"""Print the keys of problem files."""

import argparse
import json
import sys
from fractions import Fraction
from typing import Any

from exercises.commands.files import CommandError, add_seed, variant_from
from exercises.language.numerals import numeral
from exercises.marking.key import Key
from exercises.problems.variant import Part, Variant


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    add_seed(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON line for each file")


def run(options: argparse.Namespace) -> int:
    failed = False
    for file in options.files:
        try:
            variant = variant_from(file, options.seed)
        except CommandError as error:
            failed = True
            if options.json:
                print(json.dumps({"file": file, "error": error.cause}))
            else:
                print(error, file=sys.stderr)
        else:
            print(json.dumps(_as_json(file, variant)) if options.json else _for_a_person(file, variant))
    return int(failed)


def _as_json(file: str, variant: Variant) -> dict[str, Any]:
    parameters = {name: _plain(value) for name, value in variant.parameters.items()}
    answers = {part.question.name: _drawing(part) or _answer(part.key) | _options(part) for part in variant.parts}
    return {"file": file, **({"parameters": parameters} if parameters else {}), "answers": answers}


def _drawing(part: Part) -> dict[str, Any]:
    sketch = part.question.sketch
    return {"value": json.loads(part.answer), "unit": None if sketch.qualitative else part.key.unit} if sketch else {}


def _answer(key: Key) -> dict[str, Any]:
    if grid := key.grid:
        rows = grid.in_rows([_answer(cell) for cell in key.cells])
        values = {field: [[cell[field] for cell in row] for row in rows] for field in ("value", "unit")}
        return values | {"rows": grid.rows, "columns": grid.columns}
    if choice := key.choice:
        return {"value": list(choice.right) if choice.multiple else choice.right[0], "unit": None}
    if key.formula or key.value is None:
        return {"value": key.formula, "unit": None if key.over else key.unit}
    return {"value": _plain(key.value), "unit": None if key.over else key.unit}


def _options(part: Part) -> dict[str, Any]:
    labels = {option.value: option.label.markdown for option in part.question.options}
    return {"options": labels} if labels else {}


def _with_labels(part: Part) -> str:
    """A letter says little without its option's text."""
    labels = [option.label.markdown for option in part.question.options if f"({option.value})" in part.answer]
    return "; ".join(labels) or part.answer


def _in_lines(part: Part, indent: int) -> str:
    """A matrix has a line for each row, and a drawing for each member."""
    if part.question.sketch:
        return f"\n{' ' * indent}".join(part.drawing_in_words())
    if not (grid := part.question.grid):
        return _with_labels(part)
    rows = [
        ("", *grid.columns),
        *((f"{label}:", *row) for label, row in zip(grid.rows, grid.in_rows(part.cells), strict=True)),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return f"\n{' ' * indent}".join("  ".join(map(str.rjust, row, widths)) for row in rows)


def _plain(value: Fraction) -> float:
    return int(value) if value.denominator == 1 and abs(value) < 2**53 else float(value)


def _for_a_person(file: str, variant: Variant) -> str:
    lines = [f"{file}: {variant.title}"]
    if variant.parameters:
        values = ", ".join(f"{name} = {numeral(value, 10)}" for name, value in variant.parameters.items())
        lines.append(f"  seed {variant.seed}: {values}")
    width = max(len(part.question.name) for part in variant.parts)
    return "\n".join(
        lines + [f"  {part.question.name:{width}} = {_in_lines(part, width + 5)}" for part in variant.parts]
    )
