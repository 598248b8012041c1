"""A drawn diagram's table on the page, and the one answer that its boxes make, as JSON."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from exercises.marking.drawn.reading import MAX_PEAKS
from exercises.marking.errors import NotUnderstood
from exercises.marking.rules import Rules
from exercises.problems.drawn.showing import in_words
from exercises.problems.drawn.sketch import KeyPoint, Sketch, SketchMember
from exercises.problems.variant import Part, Variant

COLUMNS = ("value", "jump", "shape", "at", "peak")  # a column's boxes share a name: sketch-value-0-M, for member 0 of M
UNTOUCHED = {"", "0", "straight"}


@dataclass(frozen=True)
class Peak:
    at: str = ""
    value: str = ""


@dataclass(frozen=True)
class Row:
    """A key point, and the segment that follows it."""

    point: KeyPoint
    value: str
    jump: str  # the value just after the point, if that is another
    following: KeyPoint | None
    shape: str
    peak: Peak


@dataclass(frozen=True)
class Table:
    member: SketchMember
    suffix: str  # of its boxes' names
    rows: tuple[Row, ...]
    more_peaks: tuple[Peak, ...]  # for a segment that turns twice

    @property
    def geometry(self) -> str:
        member = self.member
        return " ".join(map(str, (*member.start, *member.end, *member.positive, member.length)))

    @property
    def has_more_peaks(self) -> bool:
        return any(peak != Peak() for peak in self.more_peaks)


def drawings_in(form: QueryDict, variant: Variant) -> dict[str, str]:
    """By part, for those whose tables were sent. One that nobody has touched is blank."""
    questions = (part.question for part in variant.parts if f"sketch-value-0-{part.question.name}" in form)
    return {question.name: _drawing(form, question.name, question.sketch) for question in questions if question.sketch}


def _drawing(form: QueryDict, part: str, sketch: Sketch) -> str:
    tables = [
        {column: [text.strip() for text in form.getlist(f"sketch-{column}-{index}-{part}")] for column in COLUMNS}
        for index in range(len(sketch.members))
    ]
    if all(text in UNTOUCHED for table in tables for texts in table.values() for text in texts):
        return ""
    members = zip(sketch.members, tables, strict=True)
    return json.dumps({member.name: _member(member, table) for member, table in members}, ensure_ascii=False)


def _member(member: SketchMember, table: Mapping[str, Sequence[str]]) -> dict[str, Any]:
    """An empty value is zero, as the picture shows it. Empty peaks keep the others in their rows."""
    jumps = ["", *table["jump"]]
    points = [
        {"s": point.s, "before": _nth(table["value"], k) or "0", "after": _nth(jumps, k) or None}
        for k, point in enumerate(member.points)
    ]
    peaks = [{"s": at, "value": value} for at, value in zip_longest(table["at"], table["peak"], fillvalue="")]
    while peaks and not any(peaks[-1].values()):
        peaks.pop()
    return {"points": points, "shapes": table["shape"], "peaks": peaks}


def sketch_tables(sketch: Sketch, part: str, text: str) -> list[Table]:
    """Each member's boxes, holding what was drawn, whether or not it was understood."""
    try:
        drawing = json.loads(text)
    except (ValueError, RecursionError):
        drawing = None
    return [_table(member, f"{k}-{part}", _field(drawing, member.name)) for k, member in enumerate(sketch.members)]


def _table(member: SketchMember, suffix: str, drawn: object) -> Table:
    points, shapes, entries = (_field(drawn, name) for name in ("points", "shapes", "peaks"))
    segments = len(member.points) - 1
    given = {_text(_field(point, "s")): point for point in (points if isinstance(points, list) else ())}
    slots = [_nth(entries, k) for k in range(max(min(2 * segments, MAX_PEAKS), segments))]
    peaks = [Peak(_text(_field(slot, "s")), _text(_field(slot, "value"))) for slot in slots]
    rows = []
    for k, (point, following) in enumerate(zip_longest(member.points, member.points[1:])):
        before, after = (_text(_field(given.get(_text(point.s)), side)) for side in ("before", "after"))
        value = (after or before) if k == 0 else (before or after)
        peak = peaks[k] if following else Peak()
        rows.append(Row(point, value, after if before else "", following, _text(_nth(shapes, k)), peak))
    return Table(member, suffix, tuple(rows), tuple(peaks[segments:]))


def drawing_in_words(part: Part, text: str, rules: Rules) -> str:
    assert part.question.sketch
    try:
        return "\n".join(in_words(part.question.sketch, part.key, text, rules))
    except NotUnderstood:
        return _("A drawing that could not be read.")


def _field(data: object, name: str) -> object:
    return data.get(name) if isinstance(data, dict) else None


def _nth(items: object, index: int) -> object:
    return items[index] if isinstance(items, list) and index < len(items) else None


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.12g}"
    return str(value).encode(errors="replace").decode() if isinstance(value, str | int) else ""
