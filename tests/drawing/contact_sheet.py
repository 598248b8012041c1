"""Draws every reference case, for looking over: python -m tests.drawing.contact_sheet

Writes build/figures.html and build/diagrams.html.
"""

from html import escape
from pathlib import Path

from exercises.analysis.errors import StructureError
from exercises.analysis.force.method import force_method
from exercises.analysis.stiffness import solve
from exercises.drawing.collisions import collisions
from exercises.drawing.diagrams import draw_diagrams
from exercises.drawing.structure import draw_structure
from tests.reference import drawable_cases

STYLE = """
body { display: flex; flex-wrap: wrap; gap: 6px; font: 14px sans-serif; margin: 6px }
figure { margin: 0; padding: 4px; border: 1px solid #ccc }
mark { display: block }
"""


def diagrams(structure, notation):
    try:
        state = force_method(structure).final if structure.exact else solve(structure)
    except StructureError:
        return ()
    return draw_diagrams(state, notation)


def sheet(named_figures):
    cells = []
    for name, figure in named_figures:
        faults = "".join(f"<mark>{escape(fault)}</mark>" for fault in collisions(figure))
        cells.append(f"<figure><figcaption>{escape(name)}{faults}</figcaption>{figure.svg}</figure>")
    return f"<!doctype html><meta charset=utf-8><title>Contact sheet</title><style>{STYLE}</style>{''.join(cells)}"


def main():
    cases = drawable_cases()
    pages = {
        "figures": [(name, draw_structure(*case)) for name, *case in cases],
        "diagrams": [(name, figure) for name, *case in cases for figure in diagrams(*case)],
    }
    Path("build").mkdir(exist_ok=True)
    for page, figures in pages.items():
        Path(f"build/{page}.html").write_text(sheet(figures), encoding="utf-8")
        print(f"build/{page}.html: {len(figures)} figures")


if __name__ == "__main__":
    main()
