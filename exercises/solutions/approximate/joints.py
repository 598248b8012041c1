"""One line of working for each force in a frame whose points of contraflexure are known."""

from dataclasses import dataclass

from exercises.analysis.approximate.grid import Grid, Span, joint_loads
from exercises.analysis.effects import State
from exercises.analysis.model import Action, Direction, Node
from exercises.language.dimensions import FORCE, MOMENT
from exercises.solutions.maths import Maths, factor, name, signed
from exercises.solutions.statics_words import chain
from exercises.solutions.steps import Equation

MOST_SPANS_WORKED = 30
SIGNS = (
    r"$M_{\mathrm{AB}}$ is the moment on AB at its end A, clockwise positive. A shear $V$ is positive when it turns "
    "the member clockwise, and an axial force $N$ in tension."
)


@dataclass(frozen=True)
class Lines:
    grid: Grid
    state: State
    maths: Maths

    def moment_from_shear(self, span: Span) -> Equation:
        ends = [node for node in span.ends if not self.grid.is_pinned(node)]
        shear, length = self._number(span.force(self.state, "shear")), factor(self.maths.number(span.length))
        formula, numbers = f"{_force(span, 'shear')} L", rf"{shear} \times {length}"
        sides = [f"-{side}" if len(ends) == 1 else rf"-\frac{{{side}}}{{2}}" for side in (formula, numbers)]
        value = self.maths.quantity(span.end_moment(self.state, ends[0]), MOMENT)
        return chain([" = ".join(_moment(span, node) for node in ends)], *([side] for side in (*sides, value)))

    def shear_from_moment(self, span: Span) -> Equation:
        ends = [node for node in span.ends if not self.grid.is_pinned(node)]
        moment, length = self._number(span.end_moment(self.state, ends[-1])), self.maths.number(span.length)
        twice, times = ("2", r"2 \times ") if len(ends) == 2 else ("", "")
        return chain(
            [_force(span, "shear")],
            [rf"-\frac{{{twice}{_moment(span, ends[-1])}}}{{L}}"],
            [rf"-\frac{{{times}{moment}}}{{{length}}}"],
            [self.maths.quantity(span.force(self.state, "shear"), FORCE)],
        )

    def by_balance(self, span: Span, node: Node, way: Direction) -> Equation:
        """The span's force, from the balance of the joint in that direction."""
        symbol, sign, value = self._on_joint(span, node, way)
        others = [self._on_joint(other, node, way) for other in self.grid.at(node) if other != span]
        terms = [(text, -sign * sense, size) for text, sense, size in (*others, *self._outside(node, way)) if size]
        result = self.maths.quantity(value, MOMENT if way == "m" else FORCE)
        if not terms:
            return chain([symbol], [result])
        fine = [self.maths.number(sense * size) for _, sense, size in terms]
        symbols = signed("-" * (sense < 0) + text for text, sense, _ in terms)
        return chain([symbol], symbols, *([signed(fine)] if terms[1:] else []), [result])

    def _on_joint(self, span: Span, node: Node, way: Direction) -> tuple[str, int, float]:
        """The symbol, the sense in which it acts on the joint, and the value."""
        if way == "m":
            return _moment(span, node), 1, span.end_moment(self.state, node)
        action: Action = "axial" if span.upright == (way == "y") else "shear"
        sense = (1 if node == span.first else -1) * (-1 if action == "shear" and way == "y" else 1)
        return _force(span, action), sense, span.force(self.state, action)

    def _outside(self, node: Node, way: Direction) -> list[tuple[str, int, float]]:
        loads = [load for load in joint_loads(self.grid, "") if load.node == node.name]
        load = sum({"x": load.fx, "y": load.fy}.get(way, 0) for load in loads)
        held = self.state.reaction(node.name, way) if node.name in self.grid.structure.support else 0
        return [(f"F_{way}", 1, load), (f"M_{{{name(node.name)}}}" if way == "m" else f"R_{way}", 1, held)]

    def _number(self, value: float) -> str:
        return factor(self.maths.number(value))


def _moment(span: Span, node: Node) -> str:
    far = span.last if node == span.first else span.first
    return f"M_{{{name(node.name + far.name)}}}"


def _force(span: Span, action: Action) -> str:
    return f"{'N' if action == 'axial' else 'V'}_{{{name(span.name)}}}"
