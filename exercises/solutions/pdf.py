"""Steps as a PDF. They reach Typst as a JSON tree that print/page.typ walks, so no text is ever read as markup."""

import json
from collections.abc import Sequence
from functools import cache
from itertools import zip_longest
from pathlib import Path

import typst

from exercises.language.prose import parse_terms
from exercises.solutions.columns import alignments
from exercises.solutions.print_tree import Tree, maths_tree, prose_tree
from exercises.solutions.steps import Block, Equation, Picture, Step, Table, Text

# Typst can read only this folder, which holds nothing but the layout.
LAYOUT = Path(__file__).parent / "print"


def page_pdf(title: str, steps: Sequence[Step]) -> bytes:
    document = {
        "title": title,
        "steps": [{"heading": step.heading, "blocks": _blocks(step.blocks)} for step in steps],
    }
    inputs = {"document": json.dumps(document)}
    return typst.compile(LAYOUT / "page.typ", root=LAYOUT, font_paths=_fonts(), sys_inputs=inputs)


@cache
def _fonts() -> typst.Fonts:
    """Typst's own fonts, and the system's for figures and for other scripts. Finding them is slow."""
    return typst.Fonts()


def _blocks(blocks: Sequence[Block]) -> list[Tree]:
    """Pictures that belong together become one block, and a sentence that leads into a block is tied to it."""
    trees: list[Tree] = []
    for block, after in zip_longest(blocks, blocks[1:]):
        if isinstance(block, Picture) and block.continues:
            trees[-1]["children"].append(_block(block))
        elif isinstance(block, Picture) and isinstance(after, Picture) and after.continues:
            trees.append({"kind": "pictures", "children": [_block(block)]})
        elif isinstance(block, Text) and after and not isinstance(after, Text):
            trees.append({"kind": "lead", "children": [_block(block)]})
        else:
            trees.append(_block(block))
    return trees


def _block(block: Block) -> Tree:
    match block:
        case Text():
            return prose_tree(block.markdown)
        case Equation():
            return {"kind": "equation", "terms": [maths_tree(term) for term in parse_terms(block.terms)]}
        case Table():
            return {
                "kind": "table",
                "align": alignments(block),
                "head": _cells(block.head),
                "rows": [_cells(row) for row in block.rows],
                "foot": _cells(block.foot),
            }
        case Picture():
            return {
                "kind": "picture",
                "svg": block.figure.svg,
                "alt": " ".join((block.figure.title, *block.figure.description)),
                "caption": prose_tree(block.caption, inline=True) if block.caption else None,
            }


def _cells(row: Sequence[str]) -> list[Tree]:
    return [prose_tree(cell, inline=True) for cell in row]
