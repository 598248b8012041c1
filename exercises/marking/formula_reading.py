"""Read a typed formula: [name =] formula [unit], with a direction before or after it."""

import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import product

from exercises.language.units import parse_unit, unit_words
from exercises.marking.errors import SIGN_AGAINST_DIRECTION, STEPS_DIFFER, NotUnderstood
from exercises.marking.formula import UnknownWord, parse_formula, without_degree_marks
from exercises.marking.key import Key, Samples
from exercises.marking.reading import STEPS_AGREE_WITHIN, split_steps
from exercises.marking.senses import split_formula_sense
from exercises.marking.substitution import Values, values_of
from exercises.marking.symbols import vocabulary_of
from exercises.marking.tree import Negative, Node, Number, Operation, symbols_in
from exercises.marking.typed_units import read_unit

MOST_ENDS_OF_A_UNIT = 4
_EMPTY_BRACKETS = re.compile(r"\( ?\)")


@dataclass(frozen=True)
class Formula:
    tree: Node  # in the box's unit, with its sign
    values: Values
    direction: int = 0  # 1 or −1 where a letter, word or arrow gave the sign


def read_formula(text: str, key: Key, samples: Samples) -> Formula | None:
    """None where the text has no symbols, and so is to be read as a number."""
    working, last = split_steps(text, key.sense)
    reader = _Reader(key, samples)
    formula = reader.step(last)
    for step in working if formula else ():
        earlier = reader.step(step)
        if not (formula and earlier and all(map(_agree_in_size, earlier.values, formula.values))):
            raise NotUnderstood(STEPS_DIFFER)
    return formula


def _agree_in_size(first: Decimal, second: Decimal) -> bool:
    """Working often leaves its direction to the last step."""
    finite = first.is_finite() and second.is_finite()
    return finite and abs(abs(first) - abs(second)) <= Decimal(float(STEPS_AGREE_WITHIN)) * abs(first)


@dataclass(frozen=True)
class _Reader:
    key: Key
    samples: Samples

    def step(self, text: str) -> Formula | None:
        text, direction = split_formula_sense(text, self.key.sense, vocabulary_of(self.samples.symbols).spells)
        tree = self._with_unit(without_degree_marks(text))
        if not symbols_in(tree):
            return None
        values = values_of(tree, self.samples)
        if not direction:
            return Formula(tree, values)
        # Only a sign in front of the whole formula can repeat or contradict the direction: −P + Q has none.
        sign = text[0] if all(value.is_signed() == (text[0] == "-") for value in values) else ""
        if sign == ("-" if direction > 0 else "+"):
            raise NotUnderstood(SIGN_AGAINST_DIRECTION)
        if direction > 0 or sign == "-":
            return Formula(tree, values, direction)
        return Formula(Negative(tree), [value.copy_negate() for value in values], direction)

    def _with_unit(self, text: str) -> Node:
        try:
            return self._parse(text)
        except UnknownWord as error:
            before, rest = text[: error.start], text[error.start :]
            if before.rstrip()[-1:] in "+-/^" or not (found := self._unit(rest)):
                raise
        factor, after = found
        tree = self._parse(_EMPTY_BRACKETS.sub("", before.rstrip("* ") + after).replace("(/", "(1/"))
        return tree if factor == 1 else Operation("*", Number(factor), tree)

    def _unit(self, text: str) -> tuple[Fraction, str] | None:
        """The size of the unit at the start, and what follows it, as in kN·m³/3EI.

        A box for a number over EI takes the unit of that number, or of the whole.
        """
        ends = [found.start() for found in re.finditer("[/)]", text)][:MOST_ENDS_OF_A_UNIT]
        units = [self.samples.unit, self.key.unit or ""] if self.key.over else [self.samples.unit]
        for end, wanted in product((len(text), *reversed(ends)), units):
            with suppress(NotUnderstood):
                return read_unit(text[:end].strip(), wanted).factor / parse_unit(wanted).factor, text[end:]
        if self.key.over and re.split("[^A-Za-z]", text)[0] in unit_words():
            read_unit(text.partition("/")[0].strip(), units[-1])  # for its complaint
        return None

    def _parse(self, text: str) -> Node:
        return parse_formula(text, vocabulary_of(self.samples.symbols), self._is_divisor_of_key)

    def _is_divisor_of_key(self, product: Node) -> bool:
        """Whether the key is a number over this product, as in 640/3EI."""
        if self.key.over:
            return True
        divisors = values_of(product, self.samples)
        if not all(map(Decimal.is_finite, divisors)):
            return False
        first, *rest = (value * divisor for value, divisor in zip(self.samples.values, divisors, strict=True))
        return bool(first) and all(abs(other - first) <= abs(first).scaleb(-8) for other in rest)
