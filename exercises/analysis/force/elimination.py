"""Gaussian elimination on sparse rows, one equation at a time, in any kind of number."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Generic, NamedTuple, TypeVar

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import difference

K = TypeVar("K", bound=Hashable)
Row = Mapping[K, float]


class _Pivot(NamedTuple, Generic[K]):
    equation: Hashable
    unknown: K
    coefficient: float
    others: dict[K, float]  # divided by the coefficient
    subtracted: list[tuple[int, float]]  # the earlier pivots taken from this equation, and how much of each


class Elimination(Generic[K]):
    """An equation that says nothing new is turned away, which is how ranks and redundants are found.

    A float that cancels to `tolerance` of its size is zero.
    """

    def __init__(self, tolerance: float = 1e-10) -> None:
        self._tolerance = tolerance
        self._pivots: list[_Pivot[K]] = []

    def __len__(self) -> int:
        return len(self._pivots)

    def add(self, equation: Hashable, row: Row[K]) -> bool:
        """Whether the equation was independent of those before, and so was kept."""
        rest = {unknown: coefficient for unknown, coefficient in row.items() if coefficient}
        subtracted = []
        for index, pivot in enumerate(self._pivots):
            if pivot.unknown in rest:
                factor = rest.pop(pivot.unknown)
                subtracted.append((index, factor))
                for unknown, coefficient in pivot.others.items():
                    if left := difference(rest.pop(unknown, 0), factor * coefficient, self._tolerance):
                        rest[unknown] = left
        if not rest:
            return False
        unknown = max(rest, key=lambda candidate: _merit(rest[candidate])) if len(rest) > 1 else next(iter(rest))
        coefficient = rest.pop(unknown)
        others = {other: value / coefficient for other, value in rest.items()}
        self._pivots.append(_Pivot(equation, unknown, coefficient, others, subtracted))
        return True

    def undetermined(self, unknowns: Iterable[K]) -> list[K]:
        determined = {pivot.unknown for pivot in self._pivots}
        return [unknown for unknown in unknowns if unknown not in determined]

    def solve(self, right: Mapping[Hashable, float], given: Row[K] | None = None) -> dict[K, float]:
        """The unknowns that are not zero. A right-hand side or an undetermined unknown that is left out is zero."""
        reduced: list[float] = []
        for pivot in self._pivots:
            value = right.get(pivot.equation, 0)
            for index, factor in pivot.subtracted:
                if reduced[index]:
                    value = difference(value, factor * reduced[index])
            reduced.append(value / pivot.coefficient if value else 0)
        found = dict(given or {})
        for pivot, value in zip(reversed(self._pivots), reversed(reduced), strict=True):
            for unknown, coefficient in pivot.others.items():
                if unknown in found:
                    value = difference(value, coefficient * found[unknown])
            if value:
                found[pivot.unknown] = value
        return found


def dot(row: Row[K], values: Row[K]) -> float:
    total: float = 0
    for unknown, coefficient in row.items():
        if unknown in values:
            total = difference(total, -coefficient * values[unknown])
    return total


def _merit(coefficient: float) -> float:
    """A large pivot keeps floats accurate; a short one keeps formulas short."""
    return -len(coefficient.top) - len(coefficient.bottom) if isinstance(coefficient, Exact) else abs(coefficient)
