"""Mark submissions, one JSON object on each line, exactly as the site would."""

import argparse
import json
import re
from dataclasses import asdict
from fractions import Fraction
from typing import Any, get_args

from exercises.commands.files import CommandError, add_seed, read_bytes, variant_from
from exercises.language.names import unknown
from exercises.marking.key import Tolerance
from exercises.marking.rules import USUAL, NumberStyle, RuleError, Rules, set_tolerance, share_from
from exercises.marking.tolerance import with_unit
from exercises.problems.errors import ProblemError
from exercises.problems.source import decode
from exercises.problems.variant import Variant

MAX_BYTES = 50_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("submissions", metavar="SUBMISSIONS.jsonl", help='lines such as {"Cy": "15.6 kN"}')
    add_seed(parser)
    parser.add_argument(
        "--number-style", choices=get_args(NumberStyle), default=USUAL.number_style, help="the course's decimal mark"
    )
    parser.add_argument(
        "--carry-share",
        type=_carry_share,
        default=USUAL.carry_share,
        metavar="SHARE",
        help="what a carried error earns, such as 0.5 or 50%% (default: half)",
    )
    parser.add_argument(
        "--tolerance",
        type=_tolerance,
        metavar="RULE",
        help="for parts whose file states none, such as significant=3 or relative=2%%,partial=5%%,credit=50%%",
    )


def _carry_share(text: str) -> Fraction:
    try:
        return share_from(text)
    except RuleError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _tolerance(text: str) -> Tolerance | None:
    """As in a problem file, a share is 0.02 or 2%."""
    pairs = [re.split("[=:]", item, maxsplit=1) for item in text.strip("{} ").split(",")]
    values = {pair[0].strip(): pair[-1].strip() for pair in pairs if len(pair) == 2}
    rule, *others = [name for name in values if name not in ("partial", "credit")] or [""]
    if others or len(values) != len(pairs) or ("credit" in values and "partial" not in values):
        raise argparse.ArgumentTypeError("Give one rule, such as significant=3 or relative=2%,partial=5%,credit=50%.")
    shares = {"credit", "relative", *(["partial"] if rule in ("", "relative") else [])}
    try:
        values |= {name: with_unit(100 * share_from(values[name]), "%") for name in shares & values.keys()}
        return set_tolerance(rule, values.get(rule), values.get("partial"), values.get("credit", "50%"))
    except RuleError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def run(options: argparse.Namespace) -> int:
    variant = variant_from(options.file, options.seed, feedback=True)
    try:
        text = decode(read_bytes(options.submissions, MAX_BYTES), MAX_BYTES)
    except ProblemError as error:
        raise CommandError(options.submissions, error.cause) from None
    rules = Rules(options.tolerance, options.carry_share, options.number_style)
    failed = False
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        if line.strip():
            try:
                result = _marked(variant, line, rules)
            except ProblemError as error:
                result, failed = {"error": f"line {number}: {error.cause}"}, True
            print(json.dumps(result))
    return int(failed)


def _marked(variant: Variant, line: str, rules: Rules) -> dict[str, Any]:
    try:
        answers = json.loads(line)
    except (ValueError, RecursionError):
        answers = None
    if not isinstance(answers, dict):
        raise ProblemError('a submission is one JSON object on one line, such as {"Cy": "15.6 kN"}')
    marks = variant.mark(answers, rules)
    for name in answers:
        if name not in marks:
            raise ProblemError(unknown("part", name, marks))
    parts = {name: asdict(mark) for name, mark in marks.items()}
    return {"score": sum(mark.score for mark in marks.values()), "out_of": float(variant.points), "parts": parts}
