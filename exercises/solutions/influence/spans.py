"""Each span's area under an influence line, and the pattern of load that follows from their signs."""

from collections.abc import Iterator, Sequence

from exercises.analysis.influence.lines import Line
from exercises.analysis.influence.moving import Moving, Path
from exercises.analysis.influence.placing import Placing
from exercises.analysis.influence.spans import Span, spans_of
from exercises.drawing.wording import listed
from exercises.language.dimensions import FORCE, LENGTH
from exercises.language.prose import escape
from exercises.solutions.influence.subject import Subject
from exercises.solutions.steps import Block, Picture, Table, Text


def pattern_blocks(subject: Subject, line: Line, path: Path, sign: int, udl: float) -> Iterator[Block]:
    """`udl` is the live load's intensity, or 0 if the problem gives none."""
    spans, part = spans_of(line, path), "positive" if sign > 0 else "negative"
    yield Text(
        r"A uniform load $w$ on a span adds $wA$, where $A = \int \eta\,du$ is the net area under the line over that "
        f"span. So load each span whose area is {part}."
    )
    verdicts, dimension = {sign: "Yes", -sign: "No", 0: "Either way"}, subject.dimension / FORCE * LENGTH
    rows = [(escape(s.name), f"${subject.value(s.region.area, dimension)}$", verdicts[s.sign]) for s in spans]
    yield Table(("Span", "$A$", "Load it?"), tuple(rows))
    loaded, idle = ([span for span in spans if span.sign == wanted] for wanted in (sign, 0))
    yield Text(f"Load **{_names(loaded)}**." if loaded else f"No span has a {part} area, so load **none of them**.")
    if idle:
        yield Text(f"A load on {_names(idle)} makes no difference, so either choice is right there.")
    if loaded:
        placing = Placing(Moving(path, udl=udl or 1, by_span=True), covered=tuple(span.region for span in loaded))
        title = "The load on the influence line" if udl else "A unit load on the influence line"
        yield Picture(subject.drawing(line, path).loaded(placing, title))


def _names(spans: Sequence[Span]) -> str:
    return escape(listed(span.name for span in spans))
