"""One member's drawing against one diagram, item by item."""

from dataclasses import dataclass, replace
from fractions import Fraction

from exercises.marking.drawn.key import Shape, Trace
from exercises.marking.drawn.reading import Drawn, Value
from exercises.marking.key import Key, Tolerance
from exercises.marking.tolerance import FLOOR_SHARE_OF_SCALE, is_within
from exercises.marking.typed import Typed

PEAK_PLACE = 1 / 3  # the share of a peak that its position earns


@dataclass(frozen=True)
class Item:
    credit: float  # from 0 to 1
    idle: bool = False  # a drawing of nothing has it right, so it can only lose marks

    @property
    def right(self) -> bool:
        return self.credit == 1

    @property
    def counts(self) -> bool:
        return not (self.idle and self.right)


@dataclass(frozen=True)
class Judged:
    ordinates: tuple[Item, ...]
    shapes: tuple[Item, ...]
    peaks: tuple[Item, ...]

    @property
    def items(self) -> tuple[Item, ...]:
        return (*self.ordinates, *self.shapes, *self.peaks)

    @property
    def lost(self) -> float:
        return sum(1 - item.credit for item in self.items)


def judge(drawn: Drawn, trace: Trace, key: Key) -> Judged:
    ordinates: list[Item] = []
    shapes = []
    for segment, given, true, shape in zip(trace.segments, drawn.ordinates, trace.ordinates, drawn.shapes, strict=True):
        ends = [Item(credit_for(*pair, key), idle=is_zero(pair[1], key)) for pair in zip(given, true, strict=True)]
        allowed = trace.shapes(*segment)
        right = shape in allowed and (all(end.right for end in ends) or _runs_rightly(shape, given, true, key))
        shapes.append(Item(float(right), idle=allowed == ("straight",) and all(end.idle for end in ends)))
        ordinates += ends
    return Judged(tuple(ordinates), tuple(shapes), () if _is_qualitative(key) else _peaks(drawn, trace, key))


def credit_for(given: Value, true: float, key: Key) -> float:
    if given is None:
        return 0.0
    if _is_qualitative(key):
        return float(given * true > 0 or (not given and abs(true) <= FLOOR_SHARE_OF_SCALE * key.scale))
    typed, own = Typed("", given), replace(key, value=stored(true))
    return 1.0 if typed.matches(own) else float(typed.band_credit(own))


def is_zero(true: float, key: Key) -> bool:
    return credit_for(Fraction(0), true, key) == 1


def is_same(first: float, second: float, key: Key) -> bool:
    """As far as the tolerance can tell."""
    return is_within(stored(first), replace(key, value=stored(second)))


def stored(value: float) -> Fraction:
    return Fraction(f"{value:.9e}")


def _is_qualitative(key: Key) -> bool:
    return bool(key.diagram and key.diagram.qualitative)


def _runs_rightly(shape: Shape | None, given: tuple[Value, Value], true: tuple[float, float], key: Key) -> bool:
    """Between wrong ordinates, a straight line must still rise, fall or stay level as it should."""
    first, last = given
    if shape != "straight":
        return True
    if first is None or last is None or not (first or last):
        return False
    if _is_qualitative(key):
        return True
    return (first == last and is_same(*true, key)) or (last - first) * (stored(true[1]) - stored(true[0])) > 0


def _peaks(drawn: Drawn, trace: Trace, key: Key) -> tuple[Item, ...]:
    """A peak that hardly stands above a key point may be left out. An extra one costs unless it lies on the curve."""
    tolerance = key.tolerance if key.tolerance.rule in ("default", "relative") else Tolerance()
    along = Key(None, tolerance=replace(tolerance, partial=None), scale=stored(trace.points[-1]))
    spare, items = list(drawn.peaks), []
    for s, value in trace.peaks():
        (start, end), ends = next(z for z in zip(trace.segments, trace.ordinates, strict=True) if s < z[0][1])
        near = [peak for peak in spare if start <= peak[0] <= end]
        if any(is_same(ordinate, value, key) for ordinate in ends):
            spare = [peak for peak in spare if peak not in near or credit_for(peak[1], value, key) < 1]
        elif near:
            spare.remove(own := min(near, key=lambda peak: abs(peak[0] - s)))
            placed, valued = credit_for(own[0], s, along), credit_for(own[1], value, key)
            items.append(Item(valued + PEAK_PLACE * (placed - valued)))
        else:
            items.append(Item(0.0))
    return (*items, *(Item(0.0) for peak in spare if not _lies_on(peak, trace, key)))


def _lies_on(peak: tuple[Fraction, Fraction], trace: Trace, key: Key) -> bool:
    s = float(peak[0])
    return any(credit_for(peak[1], value, key) == 1 for value in (trace.curve.before(s), trace.curve.at(s)))
