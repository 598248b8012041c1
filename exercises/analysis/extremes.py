"""The greatest and least values of fields. With symbols, the typical values settle which station that is."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.piecewise import SAME_PLACE, Piecewise

Extreme = Literal["max", "min", "max_abs"]


class _Candidate(NamedTuple):
    value: float
    field: int
    piece: int
    s: float


def extreme(fields: Sequence[Piecewise], which: Extreme) -> float:
    best = _ranked(fields, which)[0]
    value = fields[best.field].station(best.piece, best.s)[1]
    return abs(value) if which == "max_abs" else value


def place_of_extreme(fields: Sequence[Piecewise], which: Extreme) -> float:
    best, *others = _ranked(fields, which)
    field = fields[best.field]
    level = 1e-12 * max(abs(best.value), abs(others[-1].value)) + field.noise
    for other in others:
        apart = other.field != best.field or abs(other.s - best.s) > 1000 * SAME_PLACE * float(field.length)
        if apart and abs(other.value - best.value) <= level:
            raise NoSingleValueError("the extreme value is reached at more than one place, so its position is a tie")
    return field.station(best.piece, best.s)[0]


def _ranked(fields: Sequence[Piecewise], which: Extreme) -> list[_Candidate]:
    found = []
    for index, field in enumerate(field.approximate() for field in fields):
        for piece, s in field.places():
            value = field.station(piece, s)[1]
            found.append(_Candidate(abs(value) if which == "max_abs" else value, index, piece, s))
    return sorted(found, key=lambda candidate: candidate.value, reverse=which != "min")
