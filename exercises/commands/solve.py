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
    answers = {part.question.name: _answer(part.key) | _options(part) for part in variant.parts}
    return {"file": file, **({"parameters": parameters} if parameters else {}), "answers": answers}


def _answer(key: Key) -> dict[str, Any]:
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


def _plain(value: Fraction) -> float:
    return int(value) if value.denominator == 1 and abs(value) < 2**53 else float(value)


def _for_a_person(file: str, variant: Variant) -> str:
    lines = [f"{file}: {variant.title}"]
    if variant.parameters:
        values = ", ".join(f"{name} = {numeral(value, 10)}" for name, value in variant.parameters.items())
        lines.append(f"  seed {variant.seed}: {values}")
    width = max(len(part.question.name) for part in variant.parts)
    return "\n".join(lines + [f"  {part.question.name:{width}} = {_with_labels(part)}" for part in variant.parts])
