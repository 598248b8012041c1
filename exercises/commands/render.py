"""Write one variant as a web page or a PDF, or its figure as SVG."""

import argparse
from pathlib import Path

from exercises.commands.files import CommandError, add_seed, variant_from
from exercises.problems.paper import paper_steps
from exercises.problems.variant import Variant
from exercises.solutions.html import page_html
from exercises.solutions.pdf import page_pdf


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    add_seed(parser)
    parser.add_argument("--solution", action="store_true", help="add the answers and the solution")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="a .html, .pdf or .svg file")


def run(options: argparse.Namespace) -> int:
    output = Path(options.output)
    suffix = output.suffix.lower()
    if suffix not in (".html", ".pdf", ".svg"):
        raise CommandError(options.output, "the output's name must end in .html, .pdf or .svg")
    if suffix == ".svg" and options.solution:
        raise CommandError(options.output, "an .svg holds only the figure; write the solution as .html or .pdf")
    variant = variant_from(options.file, options.seed, figure=True, solution=options.solution)
    content = _figure(variant, options.file) if suffix == ".svg" else _page(variant, suffix, options.solution)
    try:
        output.write_bytes(content)
    except OSError as error:
        raise CommandError(options.output, f"cannot write the file: {error.strerror}") from None
    return 0


def _figure(variant: Variant, file: str) -> bytes:
    if variant.figure is None:
        raise CommandError(file, "the problem has no structure, so it has no figure")
    return variant.figure.svg.encode()


def _page(variant: Variant, suffix: str, solution: bool) -> bytes:
    steps = paper_steps(variant, solution)
    return page_pdf(variant.title, steps) if suffix == ".pdf" else page_html(variant.title, steps).encode()
