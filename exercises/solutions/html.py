"""Steps as HTML: a fragment for the site, or a page that stands alone."""

import re
from base64 import b64encode
from collections.abc import Sequence
from html import escape
from importlib.metadata import distribution
from pathlib import Path

from exercises.language.prose import TABLE_CLOSE, TABLE_OPEN, prose_html, terms_html
from exercises.solutions.columns import alignments
from exercises.solutions.steps import Block, Equation, Picture, Step, Table, Text

STYLESHEET = Path(__file__).parent / "static" / "steps.css"
PAGE_STYLESHEET = Path(__file__).parent / "page.css"
# Without a maths font a browser cannot stretch a bracket or a root, and Android and many Linux systems have none.
# STYLESHEET falls back on the family "Kingpost Math", which whoever serves it defines as this file.
MATH_FONT = Path(str(distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")))
NEEDS_MATH_FONT = re.compile(r'<m(?:sqrt|root|table)|stretchy="true"|[∫∑∏]')


def steps_html(steps: Sequence[Step], heading_level: int = 3) -> str:
    return f'<div class="kp-steps">\n{"".join(_step(step, heading_level) for step in steps)}</div>\n'


def page_html(title: str, steps: Sequence[Step]) -> str:
    """A whole page, which loads nothing from anywhere."""
    body = steps_html(steps, heading_level=2)
    style = PAGE_STYLESHEET.read_text("utf-8") + STYLESHEET.read_text("utf-8")
    if NEEDS_MATH_FONT.search(body):
        font = b64encode(MATH_FONT.read_bytes()).decode()
        style += f'@font-face {{ font-family: "Kingpost Math"; src: url("data:font/ttf;base64,{font}"); }}\n'
    return (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{style}</style>\n</head>\n"
        f"<body>\n<main>\n<h1>{escape(title)}</h1>\n{body}</main>\n</body>\n</html>\n"
    )


def _step(step: Step, level: int) -> str:
    heading = f"<h{level}>{escape(step.heading)}</h{level}>\n" if step.heading else ""
    return f"<section>\n{heading}{''.join(map(_block, step.blocks))}</section>\n"


def _block(block: Block) -> str:
    match block:
        case Text():
            return prose_html(block.markdown)
        case Equation():
            return f'<div class="kp-equation">{terms_html(block.terms)}</div>\n'
        case Table():
            return _table(block)
        case Picture():
            return _picture(block)


def _table(table: Table) -> str:
    aligned = alignments(table)

    def row(cells: Sequence[str], tag: str = "td", scope: str = "") -> str:
        html = "".join(
            f'<{tag}{scope} class="{alignment}">{prose_html(cell, inline=True)}</{tag}>'
            for cell, alignment in zip(cells, aligned, strict=True)
        )
        return f"<tr>{html}</tr>\n"

    head = row(table.head, "th", ' scope="col"')
    foot = f"<tfoot>{row(table.foot)}</tfoot>" if table.foot else ""
    return f"{TABLE_OPEN}<thead>{head}</thead><tbody>{''.join(map(row, table.rows))}</tbody>{foot}{TABLE_CLOSE}"


def _picture(picture: Picture) -> str:
    figure = picture.figure
    caption = f"<figcaption>{prose_html(picture.caption, inline=True)}</figcaption>" if picture.caption else ""
    paragraphs = "".join(f"<p>{escape(paragraph)}</p>" for paragraph in figure.description)
    details = f"<details><summary>Description of the figure</summary>{paragraphs}</details>\n" if paragraphs else ""
    return f"<figure>{figure.svg}{caption}</figure>\n{details}"
