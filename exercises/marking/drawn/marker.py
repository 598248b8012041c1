"""Mark the drawn diagrams of a problem, in order."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from exercises.marking.carrying import Earlier
from exercises.marking.drawn.carrying import EarlierDrawing, from_numbers, from_shears, with_carried
from exercises.marking.drawn.hints import hint_for
from exercises.marking.drawn.judging import Judged, judge
from exercises.marking.drawn.key import Trace
from exercises.marking.drawn.reading import Drawn, read_drawing
from exercises.marking.errors import NotUnderstood
from exercises.marking.key import Key, Mark
from exercises.marking.rules import Rules
from exercises.marking.tolerance import accuracy_of
from exercises.marking.typed import understand


def drawing_accuracy(key: Key, unit: str, rules: Rules) -> str:
    if key.diagram and key.diagram.qualitative:
        return "Only signs, zeros and shapes are marked."
    return f"{accuracy_of(rules.applied_to(key), unit)} Ordinates, shapes and peaks each earn a share."


class DrawingMarker:
    """Knows the other parts' marks, and remembers each drawing for those that come after it."""

    def __init__(
        self, keys: Mapping[str, Key], answers: Mapping[str, object], marks: Mapping[str, Mark], rules: Rules
    ) -> None:
        self.answers, self.rules = answers, rules
        self.drawings: dict[str, EarlierDrawing] = {}
        self.numbers: dict[str, Earlier] = {}
        traces = [trace for key in keys.values() if key.diagram for trace in key.diagram.traces]
        sources = {name for trace in traces for slip in trace.slips for name in (*slip.intercept, *slip.slope)}
        for name in (name for name in keys if name in sources):
            with suppress(NotUnderstood):
                if typed := understand(answers.get(name), keys[name], rules):
                    mark = marks[name]
                    self.numbers[name] = Earlier(typed, keys[name], mark.outcome == "correct", bool(mark.mistake))

    def mark(self, name: str, key: Key, points: float) -> Mark:
        key = self.rules.applied_to(key)
        assert key.diagram
        try:
            drawing = read_drawing(self.answers.get(name), key, self.rules)
        except NotUnderstood as error:
            return Mark("invalid", 0.0, str(error))
        values = [value for drawn in drawing.values() for value in drawn.values]
        curves = any(drawn.curves for drawn in drawing.values())
        if not values and not curves:
            return Mark("blank", 0.0)
        if not any(values) and not (curves and key.diagram.qualitative):
            return Mark("incorrect", 0.0, "A diagram with no value but zero earns nothing.")
        mark = self._judged(drawing, key, points)
        self.drawings[name] = EarlierDrawing(drawing, key.diagram, mark.outcome == "correct")
        return mark

    def _judged(self, drawing: Mapping[str, Drawn], key: Key, points: float) -> Mark:
        assert key.diagram
        traces = key.diagram.traces
        own = {trace.member: judge(drawing[trace.member], trace, key) for trace in traces}
        if not any(judged.lost for judged in own.values()):
            return Mark("correct", float(points))
        share = float(self.rules.carry_share)
        best = [self._best(own[trace.member], drawing[trace.member], trace, key) for trace in traces]
        carried = tuple(dict.fromkeys(part for _, _, parts in best for part in parts))
        if not carried and not any(judged.lost for judged, _, _ in best):
            return Mark("correct", float(points), "This follows from your rounded answers. Keep more figures.")
        items = [item for judged, _, _ in best for item in judged.items if item.counts]
        earned = sum(item.credit for item in items) / len(items)
        sentences = [_tally(own)]
        if carried:
            extent = "Some of the rest" if any(lost for _, lost, _ in best) else "The rest"
            verdict = "which is not right" if len(carried) == 1 else "which are not right"
            sentences.append(f"{extent} follows correctly from your {' and '.join(carried)}, {verdict}.")
            sentences += ["The error is carried forward."] * bool(share)
        mark = Mark("partial" if earned else "incorrect", earned * points, " ".join(sentences), carried=carried)
        if not any(lost for _, lost, _ in best):
            return mark
        hint = hint_for(drawing, own, key)
        return replace(mark, message=f"{mark.message} {hint.text}", hint=hint.text, mistake=hint.name)

    def _best(self, own: Judged, drawn: Drawn, trace: Trace, key: Key) -> tuple[Judged, float, tuple[str, ...]]:
        """By the line of working that explains most: the credit, what is left unexplained, and the parts carried."""
        assert key.diagram
        best: tuple[Judged, float, tuple[str, ...]] = (own, own.lost, ())
        ways = [*from_numbers(trace, self.numbers), *from_shears(trace, key.diagram, self.drawings)] if own.lost else []
        for way in sorted(ways, key=lambda way: len(way.wrong)):
            lost = with_carried(own, drawn, trace, way.error, key, 1).lost
            if lost < best[1]:
                share = float(self.rules.carry_share) if way.wrong else 1
                best = (with_carried(own, drawn, trace, way.error, key, share), lost, way.wrong)
        return best


def _tally(judged: Mapping[str, Judged]) -> str:
    """The peaks are not counted, since their number is part of the key."""
    ordinates = [item.right for each in judged.values() for item in each.ordinates]
    shapes = [item.right for each in judged.values() for item in each.shapes]
    return f"Ordinates right: {sum(ordinates)} of {len(ordinates)}. Shapes right: {sum(shapes)} of {len(shapes)}."
