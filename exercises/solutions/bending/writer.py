"""What the solutions for a beam's deflection have in common: names, sums, results and the search for an extreme."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from exercises.analysis import polynomials
from exercises.analysis.bending.curve import Curve, Peak, Point
from exercises.analysis.extremes import Extreme
from exercises.analysis.model import Member
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import sense
from exercises.language.dimensions import ANGLE, LENGTH, MOMENT, RIGIDITY, Dimension
from exercises.language.prose import escape
from exercises.solutions.maths import name
from exercises.solutions.precision import Precise, added
from exercises.solutions.statics_words import chain, product
from exercises.solutions.steps import Block, Equation, Step, Text

Term = tuple[float, ...]  # the factors of a product
Working = Callable[[Point], Iterable[Block]]
_WORDS = {"max": "Most positive", "min": "Most negative", "max_abs": "Largest"}


@dataclass(frozen=True)
class Search:
    which: Extreme
    members: tuple[Member, ...]


@dataclass(frozen=True)
class Wanted:
    points: tuple[Point, ...] = ()
    searches: tuple[Search, ...] = ()


@dataclass(frozen=True)
class Writer:
    curve: Curve
    maths: Precise

    @property
    def EI(self) -> str:
        beam = self.curve.beam
        stiffness = self.maths.rigidity(beam.rigidity)
        return "EI" if beam.is_uniform and (stiffness == "EI" or "EI" not in stiffness) else "EI_0"

    @property
    def plain_EI(self) -> str:
        """For a figure."""
        return "EI" if self.maths.rigidity(self.curve.beam.rigidity) == "EI" else self.EI.replace("_0", "₀")

    @property
    def left(self) -> str:
        return escape(self.curve.beam.nodes[0].name)

    def conventions(self) -> str:
        beam, maths = self.curve.beam, self.maths
        text = rf"Measure ${maths.x}$ from {self.left}. Deflection $v$ is positive upwards, slope $\theta$ "
        text += "anticlockwise, and bending moment when it sags."
        value = maths.rigidity(beam.rigidity) if maths.stiffness else maths.quantity(beam.rigidity, RIGIDITY)
        if value == self.EI:
            return text
        return text + (
            f" Here ${self.EI} = {value}$." if beam.is_uniform else f" The least stiffness is $EI_0 = {value}$."
        )

    def where(self, x: float) -> str:
        node = self.curve.beam.node_at(x)
        return escape(node.name) if node else f"${self.maths.x} = {self.maths.quantity(x, LENGTH)}$"

    def symbol(self, point: Point, letters: tuple[str, str] = ("v", r"\theta")) -> str:
        node = self.curve.beam.node_at(point.x)
        side = rf"^{{\text{{{self._side(point)}}}}}" if self._side(point) else ""
        return letters[point.slope] + (f"_{{{name(node.name)}}}" if node else "") + side

    def _side(self, point: Point) -> str:
        at_hinge = point.slope and self.curve.beam.node_at(point.x) in self.curve.beam.hinges
        return ("left" if point.before else "right") if at_hinge else ""

    def scaled(self, symbol: str) -> str:
        return rf"{self.EI}\,{symbol}"

    def amount(self, value: float, lengths: int) -> str:
        """A moment times so many lengths, with its unit."""
        return self.maths.quantity(value, MOMENT * LENGTH**lengths)

    def over(self, value: float, dimension: Dimension) -> str:
        """Divided by EI at last."""
        return self.maths.movement(value / self.curve.beam.rigidity, dimension)

    def products(self, terms: Iterable[Term], total: float) -> tuple[str, ...]:
        kept = [term for term in terms if all(term)]
        values = [math.prod(term) for term in kept]
        fine = self.maths.for_sum(values, total)
        return added(product(fine, term) for term in kept)

    def equation(self, symbol: str, terms: Iterable[Term], total: float, lengths: int, *formula: str) -> Equation:
        sides = [*([formula] if formula else []), self.products(terms, total), (self.amount(total, lengths),)]
        return chain((symbol,), *sides)

    def result(self, point: Point) -> Iterator[Block]:
        value, dimension = self.curve.at(point), ANGLE if point.slope else LENGTH
        maths, rigidity = self.maths, self.curve.beam.rigidity
        in_numbers = value and rigidity != 1 and not (maths.stiffness or is_formula(value) or is_formula(rigidity))
        division = rf"= {'-' * (value < 0)}\frac{{{maths.number(abs(value))}}}{{{maths.number(rigidity)}}}"
        yield Equation((self.symbol(point), *[division] * bool(in_numbers), f"= {self.over(value, dimension)}"))
        if value and not is_formula(value):
            yield Text(f"The sign shows that it is {sense('m' if point.slope else 'y', value)}.")

    def point_steps(self, points: Sequence[Point], working: Working) -> Iterator[Step]:
        for point in points:
            node, side = self.curve.beam.node_at(point.x), self._side(point)
            place = node.name if node else f"{self.maths.x} = {self.maths.notation.results.length(point.x)}"
            heading = f"{'Slope' if point.slope else 'Deflection'} {f'just {side} of' if side else 'at'} {place}"
            yield Step(heading, tuple(self._worked(point, working)))

    def _worked(self, point: Point, working: Working) -> Iterator[Block]:
        beam = self.curve.beam
        if beam.node_at(point.x) in beam.held("m" if point.slope else "y") and not self.curve.at(point):
            yield Text(f"The support holds the beam there, so ${self.symbol(point)} = 0$.")
        else:
            yield from (*working(point), *self.result(point))

    def peak_steps(
        self, searches: Sequence[Search], slope: Callable[[Peak], Iterable[Block]], working: Working
    ) -> Iterator[Step]:
        """`slope` leads to an expression for the slope in the peak's segment, which is then set to zero."""
        worked: list[Peak] = []
        for search in searches:
            peak, word = self.curve.peak(search.members, search.which), _WORDS[search.which]
            value = self.curve.at(Point(peak.x))
            whole = len(search.members) == len(self.curve.beam.members)
            within = "" if whole else f" in {', '.join(member.name for member in search.members)}"
            blocks: list[Block] = [Text(f"It is the same point as above, where $v = {self.over(value, LENGTH)}$.")]
            if peak not in worked:
                blocks = [*self._located(peak, slope), *self._worked(Point(peak.x), working)]
            if search.which == "max_abs" and value < 0:
                blocks.append(Text(f"Its size is ${self.over(-value, LENGTH)}$."))
            worked.append(peak)
            yield Step(f"{word} deflection{within}", tuple(blocks))

    def _located(self, peak: Peak, slope: Callable[[Peak], Iterable[Block]]) -> Iterator[Block]:
        maths, curve = self.maths, self.curve
        s = curve.beam.along(peak.member, peak.x)
        along = f"${maths.quantity(s, LENGTH)}$ from {escape(peak.member.start.name)}"
        if not peak.turning:
            yield Text(
                "Compare the ends, any hinges, and the places where the slope is zero. "
                f"It is at {self.where(peak.x)}, which is {along} along {escape(peak.member.name)}."
            )
            return
        start, end = curve.slope.breaks[peak.piece : peak.piece + 2]
        segment = f"${maths.number(start)} < {maths.x} < {maths.number(end)}$"
        yield Text(f"It lies where the slope is zero, and the slope changes sign in {segment}.")
        yield from slope(peak)
        terms = [curve.tidy(c, 1 - k) for k, c in enumerate(polynomials.shift(curve.slope.pieces[peak.piece], -start))]
        fine = replace(maths, figures=maths.figures + 1)
        yield chain((self.scaled(r"\theta"),), (*fine.polynomial(tuple(terms), maths.x), "= 0"))
        again = "" if curve.beam.same(s, peak.x) else f", which is {along}"
        yield Text(f"The root in that segment is ${maths.x} = {maths.quantity(peak.x, LENGTH)}${again}.")
