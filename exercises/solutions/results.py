"""The results of an analysis: its reactions and its diagrams."""

from exercises.analysis.model import Direction
from exercises.analysis.solution import Solution
from exercises.drawing.diagrams import draw_diagrams
from exercises.drawing.notation import Notation
from exercises.language.dimensions import FORCE, MOMENT
from exercises.language.prose import escape
from exercises.solutions.steps import Picture, Step, Table, Text


def result_steps(solution: Solution, notation: Notation) -> tuple[Step, ...]:
    figures = draw_diagrams(solution, notation, deflection_values=not notation.symbols)
    return _reactions(solution, notation.results), Step("Diagrams", tuple(Picture(figure) for figure in figures))


def _reactions(solution: Solution, notation: Notation) -> Step:
    space = solution.structure.space
    ways: tuple[Direction, ...] = ("x", "y", "z" if space else "m")
    head = [f"$M$ ({notation.unit(MOMENT)})" if way == "m" else f"$R_{way}$ ({notation.unit(FORCE)})" for way in ways]
    rows = [
        (escape(support.node), *(notation.number(solution.reaction(support.node, way)) for way in ways))
        for support in solution.structure.supports
    ]
    signs = "Forces are positive along the axes" + ("." if space else ", and moments anticlockwise.")
    return Step("Reactions", (Text(signs), Table(("Support", *head), tuple(rows))))
