"""Placing the load: the spans that a uniform live load must cover for the worst value of a quantity."""

from contextlib import suppress
from functools import partial

from exercises.analysis.analyses import Analysis
from exercises.analysis.errors import StructureError
from exercises.analysis.influence.moving import Path, path_of
from exercises.analysis.influence.spans import NEGLIGIBLE, Span, spans_of
from exercises.drawing.wording import kind
from exercises.language.dimensions import NUMBER
from exercises.language.expressions import ExpressionError
from exercises.language.prose import escape
from exercises.marking.key import Choice
from exercises.problems.quantities.declaration import Asked, Quantity, Sign
from exercises.problems.quantities.influence import DEGREES, response_of
from exercises.problems.study import Study

SIGNS = {"spans_for_max": 1, "spans_for_min": -1}


def load_path(study: Study) -> Path | None:
    """With none in the file, a beam's is its whole length."""
    if study.moving:
        return study.moving.path
    if kind(study.structure) == "beam":
        with suppress(StructureError):
            return path_of(study.structure, sorted(study.structure.members, key=lambda m: float(m.start.x + m.end.x)))
    return None


def _by_both(study: Study, inner: Asked, path: Path) -> list[Span]:
    """With symbols only the force method runs here; the trial with numbers brings in the other."""

    def by(analysis: Analysis) -> list[Span]:
        return spans_of(study.influences(analysis).line(response_of(inner), path), path)

    spans = by(study.analysis)
    for span, other in zip(spans, by(study.method), strict=True):
        if span.sign != other.sign and abs(span.share - other.share) > NEGLIGIBLE / 10:
            raise ExpressionError(f"the two methods disagree on whether to load span {span.name} for the {inner.noun}")
    return spans


def _spans_for(sign: int, study: Study, inner: Asked) -> Asked:
    def read(_: object) -> float:
        raise ExpressionError("a choice is not a number: it can only be a part's whole answer")

    if (path := load_path(study)) is None:
        raise StructureError("that needs the path of the load, such as `moving: {path: [AB, BC]}`")
    spans = _by_both(study, inner, path)
    choice = Choice(
        options=tuple(span.name for span in spans),
        right=tuple(span.name for span in spans if span.sign == sign),
        multiple=True,
        aliases=tuple((spelling, span.name) for span in spans for spelling in span.spellings),
        either=tuple(span.name for span in spans if not span.sign),
    )
    noun = f"spans that a uniform downward load must cover for the {DEGREES[sign]} {inner.noun}"
    labels = tuple(f"Span {escape(span.name)}" for span in spans)
    hint = Sign(inner.sign.hint)
    return Asked(noun, NUMBER, read, hint, "choice", of_state=False, linear=False, choice=choice, labels=labels)


QUANTITIES = tuple(
    Quantity(name, ("Q",), f"a multiple choice: the spans to load for the {word} Q", partial(_spans_for, sign))
    for (name, sign), word in zip(SIGNS.items(), ("greatest", "least"), strict=True)
)
