"""The table of standard cases. Each formula is data, so that what is printed is what is worked out.

Each gives EI times the downward deflection at x, under a downward load or a couple that turns clockwise when x runs to
the right. The load acts at a, or spreads from x = 0 to a; a triangle peaks at x = 0. On a span, b = L - a.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

Kind = Literal["point", "couple", "uniform", "triangle"]


@dataclass(frozen=True)
class Product:
    number: int
    powers: Mapping[str, int]

    def value(self, lengths: Mapping[str, float]) -> float:
        return self.number * math.prod(lengths[letter] for letter, power in self.powers.items() for _ in range(power))


@dataclass(frozen=True)
class Formula:
    """load × front × (the sum of terms) / below"""

    front: Product
    terms: tuple[Product, ...]
    below: Product

    def value(self, lengths: Mapping[str, float]) -> float:
        return self.front.value(lengths) * sum(term.value(lengths) for term in self.terms) / self.below.value(lengths)

    @property
    def letters(self) -> list[str]:
        used = {letter for one in (self.front, *self.terms, self.below) for letter, n in one.powers.items() if n}
        return [letter for letter in "Labx" if letter in used]

    def slope(self) -> "Formula":
        """Its derivative along x."""
        outer = self.front.powers.get("x", 0)
        terms = [replace(term, number=term.number * (outer + term.powers.get("x", 0))) for term in self.terms]
        common = math.gcd(self.below.number, *(term.number for term in terms))
        terms = [replace(term, number=term.number // common) for term in terms if term.number]
        below = replace(self.below, number=self.below.number // common)
        if outer:
            return Formula(_lowered(self.front), tuple(terms), below)
        return Formula(self.front, tuple(map(_lowered, terms)), below)

    def familiar(self, lengths: Mapping[str, float], letter: str) -> "Formula":
        """As a multiple of one length alone, such as L³/48, where every other is none, half or all of it."""
        halves = {name: round(2 * float(lengths[name] / lengths[letter])) for name in self.letters}
        if any(n > 2 or 2 * lengths[name] != n * lengths[letter] for name, n in halves.items()):
            return self

        def part(product: Product) -> Fraction:
            return Fraction(int(product.value(halves)), 2 ** _degree(product))

        share = part(self.front) * sum(map(part, self.terms)) / part(self.below)
        power = _degree(self.front) + _degree(self.terms[0]) - _degree(self.below)
        return Formula(Product(share.numerator, {letter: power}), (Product(1, {}),), Product(share.denominator, {}))


def _degree(product: Product) -> int:
    return int(sum(product.powers.values()))


def _lowered(product: Product) -> Product:
    return Product(product.number, {k: n - (k == "x") for k, n in product.powers.items() if n - (k == "x")})


def _product(text: str) -> Product:
    number = re.split("[Labx]", text)[0]
    powers = {letter: int(power or 1) for letter, power in re.findall(r"([Labx])(\d?)", text)}
    return Product(int(number + "1" if number in ("", "-") else number), powers)


def _formula(front: str, terms: str, below: str) -> Formula:
    """A digit after a letter is its power."""
    return Formula(_product(front), tuple(map(_product, terms.split())), _product(below))


# For x up to a, then for x beyond it. x runs from the fixed end.
CANTILEVER: dict[Kind, tuple[Formula, Formula]] = {
    "point": (_formula("x2", "3a -x", "6"), _formula("a2", "3x -a", "6")),
    "couple": (_formula("x2", "1", "2"), _formula("a", "2x -a", "2")),
    "uniform": (_formula("x2", "6a2 -4ax x2", "24"), _formula("a3", "4x -a", "24")),
    "triangle": (_formula("x2", "10a3 -10a2x 5ax2 -x3", "120a"), _formula("a3", "5x -a", "120")),
}
# Up to a, with x from the left-hand support; then beyond it, with x from the right-hand one.
SPAN: dict[Kind, tuple[Formula, Formula]] = {
    "point": (_formula("bx", "L2 -b2 -x2", "6L"), _formula("ax", "L2 -a2 -x2", "6L")),
    "couple": (_formula("x", "x2 3b2 -L2", "6L"), _formula("x", "L2 -3a2 -x2", "6L")),
    "uniform": (
        _formula("x", "4a2L2 -4a3L a4 -4aLx2 2a2x2 Lx3", "24L"),
        _formula("a2x", "2L2 -a2 -2x2", "24L"),
    ),
    "triangle": (
        _formula("x", "20a3L2 -15a4L 3a5 -30a2Lx2 10a3x2 15aLx3 -3Lx4", "360aL"),
        _formula("a2x", "10L2 -3a2 -10x2", "360L"),
    ),
}
WHOLE_SPAN: dict[Kind, Formula] = {
    "uniform": _formula("x", "L3 -2Lx2 x3", "24"),
    "triangle": _formula("x", "8L4 -20L2x2 15Lx3 -3x4", "360L"),
}
