"""A student's drawing, read from its JSON. The key's values are never looked at."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import Any, get_args

from exercises.marking.drawn.key import Shape, Trace
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Key
from exercises.marking.rules import Rules
from exercises.marking.typed import understand

MAX_LENGTH = 100_000
MAX_PEAKS = 40  # on one member
SAME_POINT = 1e-3  # of the member's length
SIGNS = {"+": 1, "-": -1, "\N{MINUS SIGN}": -1}
FORM = 'A drawing is written {"AB": {"points": [{"s": 0, "before": 0, "after": 5}], "shapes": [], "peaks": []}}.'

Value = Fraction | None


@dataclass(frozen=True)
class Drawn:
    """One member's diagram. None stands for what was left empty."""

    ordinates: tuple[tuple[Value, Value], ...]  # at the start and end of each segment
    shapes: tuple[Shape | None, ...]
    peaks: tuple[tuple[Fraction, Fraction], ...]  # position and value

    @property
    def values(self) -> list[Fraction]:
        ends = [value for pair in self.ordinates for value in pair if value is not None]
        return ends + [value for _, value in self.peaks]

    @property
    def curves(self) -> bool:
        return any(shape not in (None, "straight") for shape in self.shapes)


def read_drawing(answer: object, key: Key, rules: Rules) -> dict[str, Drawn]:
    """Every member, drawn or not. Raises NotUnderstood."""
    assert key.diagram
    traces = key.diagram.traces
    data = _from_text(answer) if isinstance(answer, str) else answer
    members = _fields({} if data is None else data, [trace.member for trace in traces], "The drawing")
    drawing = {}
    for trace in traces:
        try:
            drawing[trace.member] = _member(members.get(trace.member), trace, key, rules)
        except NotUnderstood as error:
            raise NotUnderstood(f"In {trace.member}: {error}") from None
    return drawing


def _member(data: object, trace: Trace, key: Key, rules: Rules) -> Drawn:
    assert key.diagram
    fields = _fields({} if data is None else data, ("points", "shapes", "peaks"), "A member")
    along = Key(None, key.diagram.length_unit)
    sides: dict[int, tuple[Value, Value]] = {}
    for entry in _list(fields, "points", len(trace.points)):
        point = _fields(entry, ("s", "before", "after"), "A point")
        k = _key_point(_number(point.get("s"), along, rules), trace)
        if k in sides:
            raise NotUnderstood("A point is given twice.")
        before, after = (_value(point.get(side), key, rules) for side in ("before", "after"))
        sides[k] = (after if before is None else before, before if after is None else after)
    points = [sides.get(k, (None, None)) for k in range(len(trace.points))]
    shapes = [_shape(shape) for shape in _list(fields, "shapes", len(trace.segments))]
    shapes += [None] * (len(trace.segments) - len(shapes))
    entries = [_fields(entry, ("s", "value"), "A peak") for entry in _list(fields, "peaks", MAX_PEAKS)]
    peaks = [] if key.diagram.qualitative else [_peak(entry, trace, key, along, rules) for entry in entries]
    ordinates = tuple((start[1], end[0]) for start, end in pairwise(points))
    return Drawn(ordinates, tuple(shapes), tuple(sorted({peak for peak in peaks if peak})))


def _key_point(s: Value, trace: Trace) -> int:
    if s is not None:
        gap, k = min((abs(s - Fraction(point)), k) for k, point in enumerate(trace.points))
        if gap <= SAME_POINT * trace.points[-1]:
            return k
    raise NotUnderstood(f"A point's s must be one of {', '.join(f'{point:.6g}' for point in trace.points)}.")


def _peak(
    entry: Mapping[str, Any], trace: Trace, key: Key, along: Key, rules: Rules
) -> tuple[Fraction, Fraction] | None:
    s, value = _number(entry.get("s"), along, rules), _value(entry.get("value"), key, rules)
    if s is None and value is None:
        return None
    if s is None or value is None:
        raise NotUnderstood("A peak needs both its position and its value.")
    if not 0 <= s <= trace.points[-1] * (1 + SAME_POINT):
        raise NotUnderstood(f"A peak must lie on the member; its position is measured from {trace.nodes[0]}.")
    return s, value


def _shape(shape: Any) -> Shape | None:
    if shape not in (None, "", *get_args(Shape)):
        raise NotUnderstood("A shape is straight, convex or concave.")
    return shape or None


def _value(typed: object, key: Key, rules: Rules) -> Value:
    if key.diagram and key.diagram.qualitative and isinstance(typed, str) and typed.strip() in SIGNS:
        return Fraction(SIGNS[typed.strip()])
    return _number(typed, replace(key, diagram=None), rules)


def _number(typed: object, box: Key, rules: Rules) -> Value:
    understood = understand(typed, box, rules)
    return understood.number if understood else None


def _fields(data: object, names: Sequence[str], what: str) -> Mapping[str, Any]:
    if not isinstance(data, dict):
        raise NotUnderstood(FORM)
    if not data.keys() <= set(names):
        raise NotUnderstood(f"{what} may have only {', '.join(names)}.")
    return data


def _list(fields: Mapping[str, Any], name: str, most: int) -> Sequence[object]:
    items = [] if fields.get(name) is None else fields[name]
    if not isinstance(items, list | tuple) or len(items) > most:
        raise NotUnderstood(f"The {name} must be a list of at most {most}.")
    return items


def _from_text(text: str) -> object:
    if len(text) > MAX_LENGTH:
        raise NotUnderstood(f"A drawing may have at most {MAX_LENGTH:,} characters.")
    try:
        return json.loads(text) if text.strip() else None
    except (ValueError, RecursionError):
        raise NotUnderstood(FORM) from None
