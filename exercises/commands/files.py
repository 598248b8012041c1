"""What the commands share: the files that they read, and the seed."""

import argparse
from pathlib import Path

from exercises.problems.errors import ProblemError
from exercises.problems.source import MAX_BYTES
from exercises.problems.template import read_template
from exercises.problems.variant import Variant


class CommandError(Exception):
    def __init__(self, file: str, cause: str) -> None:
        super().__init__(f"{file}: {cause}")
        self.cause = cause


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="which variant of a template (default: 1)")


def read_bytes(file: str, limit: int) -> bytes:
    """One byte more than the limit at most, so that the caller can refuse a large file without reading it all."""
    try:
        with Path(file).open("rb") as stream:
            return stream.read(limit + 1)
    except OSError as error:
        raise CommandError(file, f"cannot read the file: {error.strerror}") from None


def variant_from(
    file: str, seed: int, *, figure: bool = False, solution: bool = False, feedback: bool = False
) -> Variant:
    try:
        return read_template(read_bytes(file, MAX_BYTES)).draw(
            seed, figure=figure, solution=solution, feedback=feedback
        )
    except ProblemError as error:
        raise CommandError(file, str(error)) from None
