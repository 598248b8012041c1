"""Simultaneous equations in the redundants, solved as by hand: eliminate each in turn, then substitute back."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from exercises.analysis.numbers import difference
from exercises.solutions.maths import factor, times
from exercises.solutions.precision import Precise, added, multiplied
from exercises.solutions.steps import Block, Equation, Text


class Row(NamedTuple):
    coefficients: tuple[float, ...]
    right: float


def redundant_symbol(i: int) -> str:
    return f"X_{{{i + 1}}}"


def label(number: int) -> str:
    return rf"\quad\quad ({number})"


def left_side(constant: float, coefficients: Sequence[float], maths: Precise) -> tuple[str, ...]:
    unknowns = [times(maths.number(c), redundant_symbol(j)) for j, c in enumerate(coefficients) if c]
    return added([maths.number(constant), *unknowns])


def elimination_blocks(
    rows: Sequence[Row], values: Sequence[float], results: Sequence[str], maths: Precise
) -> Iterator[Block]:
    """`rows` are already on the page, numbered from 1. `results` are the `values` as they are finally written."""
    remaining, numbers = dict(enumerate(rows, 1)), count(len(rows) + 1)
    pivots: list[tuple[int, Row]] = []
    for k in range(len(rows)):
        first = _pivot(remaining, k)
        pivot = remaining.pop(first)
        pivots.append((first, pivot))
        for old, row in [item for item in remaining.items() if item[1].coefficients[k]]:
            ratio, new = row.coefficients[k] / pivot.coefficients[k], next(numbers)
            del remaining[old]
            remaining[new] = reduced = _reduced(row, pivot, ratio, k)
            yield Text(f"To remove ${redundant_symbol(k)}$, {_operation(ratio, first, old, maths)}:")
            yield Equation((*left_side(-reduced.right, reduced.coefficients, maths), "= 0", label(new)))
    for k, (number, row) in reversed(list(enumerate(pivots))):
        if any(row.coefficients[k + 1 :]):
            yield Text(f"Put what is known into ({number}):")
            yield Equation((*_substituted(row, k, values, maths), "= 0", _therefore(k, results[k])))
        else:
            yield from (Text(f"From ({number}):"), Equation((redundant_symbol(k), results[k])))


def _pivot(rows: dict[int, Row], k: int) -> int:
    """The first equation in which the unknown's coefficient is not tiny beside that in another."""
    sizes = {number: abs(float(row.coefficients[k])) for number, row in rows.items() if row.coefficients[k]}
    return next(number for number, size in sizes.items() if size >= 0.01 * max(sizes.values()))


def _reduced(row: Row, pivot: Row, ratio: float, k: int) -> Row:
    pairs = enumerate(zip(row.coefficients, pivot.coefficients, strict=True))
    coefficients = tuple(difference(own, ratio * other) if j > k else 0 for j, (own, other) in pairs)
    return Row(coefficients, difference(row.right, ratio * pivot.right))


def _operation(ratio: float, pivot: int, row: int, maths: Precise) -> str:
    size = factor(maths.number(abs(ratio)))
    multiple = f"({pivot})" if size == "1" else f"${size}$ times ({pivot})"
    return f"add {multiple} to ({row})" if ratio < 0 else f"take {multiple} from ({row})"


def _substituted(row: Row, k: int, values: Sequence[float], maths: Precise) -> tuple[str, ...]:
    known = [(c, value) for c, value in zip(row.coefficients[k + 1 :], values[k + 1 :], strict=True) if c and value]
    fine = maths.for_sum([row.right, *(c * value for c, value in known)], row.coefficients[k] * values[k])
    products = [" ".join(multiplied([fine.number(c), fine.number(value)])) for c, value in known]
    return added([fine.number(-row.right), times(fine.number(row.coefficients[k]), redundant_symbol(k)), *products])


def _therefore(k: int, result: str) -> str:
    return rf"\quad\Rightarrow\quad {redundant_symbol(k)} {result}"
