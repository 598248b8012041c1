"""Mark submissions, one JSON object on each line, exactly as the site would."""

import argparse
import json
import re
from dataclasses import asdict
from typing import Any

from exercises.commands.files import CommandError, add_seed, read_bytes, variant_from
from exercises.language.names import unknown
from exercises.problems.errors import ProblemError
from exercises.problems.source import decode
from exercises.problems.variant import Variant

MAX_BYTES = 50_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("submissions", metavar="SUBMISSIONS.jsonl", help='lines such as {"Cy": "15.6 kN"}')
    add_seed(parser)


def run(options: argparse.Namespace) -> int:
    variant = variant_from(options.file, options.seed)
    try:
        text = decode(read_bytes(options.submissions, MAX_BYTES), MAX_BYTES)
    except ProblemError as error:
        raise CommandError(options.submissions, error.cause) from None
    failed = False
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        if line.strip():
            try:
                result = _marked(variant, line)
            except ProblemError as error:
                result, failed = {"error": f"line {number}: {error.cause}"}, True
            print(json.dumps(result))
    return int(failed)


def _marked(variant: Variant, line: str) -> dict[str, Any]:
    try:
        answers = json.loads(line)
    except (ValueError, RecursionError):
        answers = None
    if not isinstance(answers, dict):
        raise ProblemError('a submission is one JSON object on one line, such as {"Cy": "15.6 kN"}')
    marks = variant.mark(answers)
    for name in answers:
        if name not in marks:
            raise ProblemError(unknown("part", name, marks))
    parts = {name: asdict(mark) for name, mark in marks.items()}
    return {"score": sum(mark.score for mark in marks.values()), "out_of": float(variant.points), "parts": parts}
