"""The equations of a truss's joints and sections, with the numbers put in."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from exercises.analysis.model import Node
from exercises.analysis.trusses.balance import About, Across, Along, Balance, Solving, Way
from exercises.analysis.trusses.truss import Force, Unknown
from exercises.drawing.notation import axial_sense, is_formula
from exercises.drawing.truss_bodies import reaction_name
from exercises.language.dimensions import FORCE, INTENSITY
from exercises.solutions.maths import Maths, bracketed, factor, name, signed, times
from exercises.solutions.steps import Block, Equation, Text


@dataclass(frozen=True)
class TrussEquations:
    maths: Maths
    coefficients: bool  # a bar's unknown is its tension coefficient, not its force
    pivots: Mapping[Node, str]  # the names of the points, other than joints, that moments are taken about
    letter: str = "N"  # of a bar's force

    def symbol(self, force: Force) -> str:
        if force.far:
            return f"{'t' if self.coefficients else self.letter}_{{{name(str(force.unknown))}}}"
        letter, subscript = reaction_name(force)
        if subscript == force.node.name:
            return f"{letter}_{{{name(subscript)}}}"
        return f"{name(letter)}_{{{subscript}}}"

    def result(self, force: Force) -> str:
        if force.far and self.coefficients:
            return f"{self.symbol(force)} = {self.maths.quantity(force.value / force.length, INTENSITY)}"
        letter = {"tension": "T", "compression": "C"}.get(axial_sense(force.value)) if force.far else None
        mark = rf"\ \text{{({letter})}}" if letter else ""
        return f"{self.symbol(force)} = {self.maths.quantity(force.value, FORCE)}{mark}"

    def check(self, balance: Balance) -> Equation:
        *terms, last = signed(self._term(force, share, balance.way, balance.unknowns) for force, share in balance.terms)
        return Equation((f"{self._sum(balance.way)} =", *terms, f"{last} = 0"))

    def blocks(self, solving: Solving, known: Set[Unknown], name_joints: bool = False) -> Iterator[Block]:
        lines = [self._terms(balance, known, name_joints) for balance in solving.balances]
        if len(lines) == 1:
            result = self.result(solving.found[0])
            yield Equation(lines[0] if result == lines[0][-1] else (*lines[0], rf"\quad\Rightarrow\quad {result}"))
            return
        yield from map(Equation, lines)
        yield Text("Solving these together:")
        *results, last = map(self.result, solving.found)
        yield Equation((*(rf"{result},\quad" for result in results), last))

    def _terms(self, balance: Balance, known: Set[Unknown], name_joint: bool) -> tuple[str, ...]:
        """The unknowns come first."""
        ordered = sorted(balance.terms, key=lambda term: term[0].unknown is None or term[0].unknown in known)
        *terms, last = signed(self._term(force, share, balance.way, known) for force, share in ordered)
        joint = rf"{name(ordered[0][0].node.name)},\ " if name_joint else ""
        return rf"{joint}{self._sum(balance.way)} = 0:\quad", *terms, f"{last} = 0"

    def _sum(self, way: Way) -> str:
        match way:
            case Along():
                return rf"\Sigma F_{'xyz'[way.axis]}"
            case Across():
                return r"\Sigma F_{\perp}"
            case About():
                return rf"\Sigma M_{{{name(way.point.name or self.pivots[way.point])}}}"

    def _term(self, force: Force, share: float, way: Way, known: Set[Unknown]) -> str:
        """A bar's force keeps its sign, as in the figure; a known load or reaction is written by its size."""
        value = force.value / force.length if force.far and self.coefficients else force.value
        given = force.unknown is None or force.unknown in known
        if given and not force.far and value < 0:
            share, value = -share, -value
        sign, size = "-" * (share < 0), self._coefficient(force, abs(share), way)
        if not given:
            return sign + times(size, self.symbol(force))
        number = self.maths.number(value)
        if size == "1":
            return sign + factor(number)
        return sign + factor(size) + bracketed(number)

    def _coefficient(self, force: Force, share: float, way: Way) -> str:
        """A sloping bar's is its run or rise over its length."""
        number = self.maths.number
        if self.coefficients:
            return number(share)
        ratio = share / force.length
        cancels = number(ratio) == "1" or (is_formula(force.length) and not is_formula(ratio))
        if force.far and not cancels and (isinstance(way, Along) or r"\sqrt" in number(force.length)):
            return rf"\frac{{{number(share)}}}{{{number(force.length)}}}"
        return number(ratio)
