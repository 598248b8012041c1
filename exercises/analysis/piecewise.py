"""A field along a member. Keys, diagrams and solutions all read from this one form."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.analysis import polynomials
from exercises.analysis.exact import Exact
from exercises.analysis.polynomials import Polynomial
from exercises.analysis.roots import exact_root

# Positions closer than this share of a member's length are one position.
SAME_PLACE = 1e-9


@dataclass(frozen=True)
class Piecewise:
    """`pieces[k]` holds from `breaks[k]` to `breaks[k + 1]`, with x measured from `breaks[k]`."""

    breaks: tuple[float, ...]
    pieces: tuple[Polynomial, ...]
    noise: float = 0  # a value no larger than this is zero but for rounding

    @staticmethod
    def over(length: float, *coefficients: float) -> "Piecewise":
        return Piecewise((0, length), (coefficients,))

    @property
    def length(self) -> float:
        return self.breaks[-1]

    def segments(self) -> Iterator[tuple[float, float, Polynomial]]:
        """Each piece, after its start and end."""
        return zip(self.breaks, self.breaks[1:], self.pieces, strict=False)

    def at(self, s: float) -> float:
        """The value just after s; at the far end, just before."""
        return self._value(self._piece_at(float(s) + SAME_PLACE * float(self.length)), s)

    def before(self, s: float) -> float:
        """The value just before s; at the start, just after."""
        return self._value(self._piece_at(float(s) - SAME_PLACE * float(self.length)), s)

    @property
    def exact(self) -> bool:
        return isinstance(self.length, Exact)

    def approximate(self) -> "Piecewise":
        """In floats, at the symbols' typical values."""
        if not self.exact:
            return self
        rough = Piecewise(tuple(map(float, self.breaks)), tuple(tuple(map(float, piece)) for piece in self.pieces))
        sizes = [polynomials.evaluate(tuple(map(abs, piece)), end - start) for start, end, piece in rough.segments()]
        return rough.with_noise(1e-12 * max(sizes))

    def stations(self) -> list[tuple[float, float]]:
        """(s, value) at both ends of every piece and at every turning point. The extremes are among these."""
        return [self.station(k, s) for k, s in self.approximate().places()]

    def places(self) -> list[tuple[int, float]]:
        """The piece and position of each station of a field in floats."""
        found = []
        margin = SAME_PLACE * self.length
        for k, (start, end, piece) in enumerate(self.segments()):
            turns = [start + x for x in polynomials.crossings(polynomials.derivative(piece), end - start)]
            found += [(k, s) for s in (start, *(s for s in turns if start + margin < s < end - margin), end)]
        return found

    def station(self, k: int, s: float) -> tuple[float, float]:
        """The position and value at one of `places`; for an exact field, their formulas."""
        s = self._exact_place(k, s, polynomials.derivative(self.pieces[k])) if self.exact else s
        return s, self._value(k, s)

    def exact_zero(self, s: float) -> float:
        """The formula for one of the approximate field's `sign_changes`."""
        k = self._piece_at(s)
        return self._exact_place(k, s, self.pieces[k]) if self.exact else s

    def sign_changes(self) -> list[float]:
        """Where the sign changes, through zero or at a jump. A stretch of zero between two signs gives its start."""
        if self.exact:
            return [self.exact_zero(s) for s in self.approximate().sign_changes()]
        changes, last, zero_from = [], 0.0, None
        stations = self.stations()
        for (before, _), (s, value) in pairwise([stations[0], *stations]):
            if not value:
                zero_from = s if zero_from is None else zero_from
                continue
            if last and (last > 0) != (value > 0):
                changes.append(self._zero_between(before, s) if zero_from is None else zero_from)
            last, zero_from = value, None
        return changes

    @property
    def is_zero(self) -> bool:
        return not any(map(any, self.pieces if self.exact else self.cleaned().pieces))

    def __add__(self, other: "Piecewise") -> "Piecewise":
        return self._combine(other, polynomials.add)

    def __mul__(self, other: "Piecewise") -> "Piecewise":
        return self._combine(other, polynomials.multiply)

    def scaled(self, factor: float) -> "Piecewise":
        return Piecewise(self.breaks, tuple([polynomials.scale(piece, factor) for piece in self.pieces]))

    def plus_line(self, intercept: float, slope: float = 0) -> "Piecewise":
        pieces = [polynomials.add(piece, (intercept + slope * start, slope)) for start, _, piece in self.segments()]
        return Piecewise(self.breaks, tuple(pieces))

    def derivative(self) -> "Piecewise":
        return Piecewise(self.breaks, tuple([polynomials.derivative(piece) for piece in self.pieces]))

    def integral(self) -> "Piecewise":
        """The area from the start up to s."""
        area: float = 0
        pieces = []
        for start, end, piece in self.segments():
            pieces.append(polynomials.integral(piece, area))
            area = polynomials.evaluate(pieces[-1], end - start)
        return Piecewise(self.breaks, tuple(pieces))

    def with_noise(self, noise: float) -> "Piecewise":
        return replace(self, noise=noise)

    def cleaned(self) -> "Piecewise":
        """With every term that is no more than noise set to zero."""
        if not self.noise:
            return self
        pieces = [
            tuple([c if abs(c) * (end - start) ** k > self.noise else 0.0 for k, c in enumerate(piece)])
            for start, end, piece in self.segments()
        ]
        return Piecewise(self.breaks, tuple(pieces), self.noise)

    def cut_at(self, breaks: tuple[float, ...]) -> "Piecewise":
        """The same field in more pieces. `breaks` includes its own."""
        if len(breaks) == len(self.breaks):
            return self
        pieces = []
        for start, end in pairwise(breaks):
            k = self._piece_at((float(start) + float(end)) / 2)
            pieces.append(polynomials.shift(self.pieces[k], start - self.breaks[k]))
        return Piecewise(breaks, tuple(pieces), self.noise)

    def _combine(self, other: "Piecewise", operation: Callable[[Polynomial, Polynomial], Polynomial]) -> "Piecewise":
        breaks = breaks_at([*self.breaks, *other.breaks], self.length)
        return Piecewise(breaks, tuple(map(operation, self.cut_at(breaks).pieces, other.cut_at(breaks).pieces)))

    def _piece_at(self, s: float) -> int:
        return bisect_right(self.breaks, s, 1, len(self.pieces)) - 1

    def _value(self, k: int, s: float) -> float:
        value = polynomials.evaluate(self.pieces[k], s - self.breaks[k])
        return 0.0 if self.noise and abs(value) <= self.noise else value

    def _exact_place(self, k: int, s: float, vanishing: Polynomial) -> float:
        start, end = self.breaks[k : k + 2]
        for place in (start, end):
            if abs(s - float(place)) <= SAME_PLACE * float(self.length):
                return place
        return start + exact_root(vanishing, s - float(start), float(self.length))

    def _zero_between(self, low: float, high: float) -> float:
        if low == high:
            return low
        k = self._piece_at((low + high) / 2)
        roots = polynomials.crossings(polynomials.shift(self.pieces[k], low - self.breaks[k]), high - low)
        return low + roots[0]


def breaks_at(places: Iterable[float], length: float) -> tuple[float, ...]:
    """The ends of a member and the distinct places between them, in order."""
    gap = SAME_PLACE * float(length)
    breaks: list[float] = [0]
    for s in sorted(places, key=float):
        if float(breaks[-1]) + gap < float(s) < float(length) - gap:
            breaks.append(s)
    return (*breaks, length)
