"""The diagrams that follow from a student's own reactions, end moments or shear diagram."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from exercises.analysis.piecewise import Piecewise
from exercises.marking.carrying import FARTHEST, Earlier
from exercises.marking.drawn.judging import Item, Judged, is_same, judge
from exercises.marking.drawn.key import DiagramKey, Trace, size_of
from exercises.marking.drawn.reading import Drawn
from exercises.marking.key import Key


@dataclass(frozen=True)
class EarlierDrawing:
    drawing: Mapping[str, Drawn]
    key: DiagramKey
    right: bool

    @property
    def may_be_carried(self) -> bool:
        size = max((abs(value) for drawn in self.drawing.values() for value in drawn.values), default=0)
        return self.key.largest / FARTHEST <= size <= self.key.largest * FARTHEST


@dataclass(frozen=True)
class Followed:
    error: Piecewise  # to add to the key
    wrong: tuple[str, ...]  # the parts that it comes from; none if it comes only from rounding


def from_numbers(trace: Trace, earlier: Mapping[str, Earlier]) -> Iterator[Followed]:
    """A student may go on from a right answer as they typed it, or with all its figures."""
    errors = {
        name: float(answer.typed.number - answer.key.value)
        for name, answer in earlier.items()
        if answer.typed.number is not None and answer.key.value is not None and answer.may_be_carried
    }
    for slip in trace.slips:
        used = [name for name in errors if errors[name] and (name in slip.intercept or name in slip.slope)]
        wrong = tuple(name for name in used if not earlier[name].right)
        for names in filter(None, dict.fromkeys((wrong, tuple(used)))):
            line = (sum(errors[name] * rates.get(name, 0) for name in names) for rates in (slip.intercept, slip.slope))
            yield Followed(Piecewise.over(trace.curve.length, *line), wrong)


def from_shears(trace: Trace, diagram: DiagramKey, earlier: Mapping[str, EarlierDrawing]) -> Iterator[Followed]:
    """The area under their shear, summed from either end of the member, or from any node in line with it."""
    for name, factor in diagram.shears:
        shear = earlier.get(name)
        if not (shear and shear.may_be_carried and trace.member in shear.drawing):
            continue
        traces = shear.key.traces
        areas = [_shear_error(shear.drawing[each.member], each).integral().scaled(factor) for each in traces]
        k = [each.member for each in traces].index(trace.member)
        for start in dict.fromkeys(_starts(traces, [area.at(area.length) for area in areas], k)):
            yield Followed(areas[k].plus_line(start), () if shear.right else (name,))


def with_carried(own: Judged, drawn: Drawn, trace: Trace, error: Piecewise, key: Key, share: float) -> Judged:
    """Each item keeps its own credit, or takes `share` of what it earns against the diagram that follows."""
    moved = replace(trace, curve=(trace.curve + error).with_noise(trace.curve.noise))
    if size_of(moved.curve) < size_of(trace.curve) / FARTHEST:
        return own
    theirs = judge(drawn, moved, key)
    new, old = ([value for pair in each.ordinates for value in pair] for each in (moved, trace))
    # An error that hardly moves an ordinate must not widen its tolerance.
    ordinates = [Item(0) if is_same(a, b, key) else item for item, a, b in zip(theirs.ordinates, new, old, strict=True)]
    if len(own.peaks) == len(theirs.peaks):
        peaks = _better(own.peaks, theirs.peaks, share)
    else:
        peaks = (Item(share),) * len(own.peaks) if all(item.right for item in theirs.peaks) else own.peaks
    return Judged(_better(own.ordinates, ordinates, share), _better(own.shapes, theirs.shapes, share), peaks)


def _better(own: Sequence[Item], theirs: Sequence[Item], share: float) -> tuple[Item, ...]:
    return tuple(replace(a, credit=max(a.credit, share * b.credit)) for a, b in zip(own, theirs, strict=True))


def _starts(traces: Sequence[Trace], areas: Sequence[float], k: int) -> Iterator[float]:
    first = last = k
    while traces[first].in_line:
        first -= 1
    while last + 1 < len(traces) and traces[last + 1].in_line:
        last += 1
    yield from (sum(areas[node:k]) for node in range(first, k + 1))
    yield from (-sum(areas[k : node + 1]) for node in range(k, last + 1))


def _shear_error(drawn: Drawn, trace: Trace) -> Piecewise:
    """A segment that is not straight, or is unfinished, is taken to bulge as the true one does."""
    own, true = [], trace.curve.cut_at(trace.points)
    for (start, end, piece), given, right, shape in zip(
        true.segments(), drawn.ordinates, trace.ordinates, drawn.shapes, strict=True
    ):
        first, last = (value if typed is None else float(typed) for typed, value in zip(given, right, strict=True))
        bulge = () if shape == "straight" else piece[2:]
        rise = last - first - sum(term * (end - start) ** power for power, term in enumerate(bulge, 2))
        own.append((first, rise / (end - start), *bulge))
    return Piecewise(trace.points, tuple(own)) + true.scaled(-1)
