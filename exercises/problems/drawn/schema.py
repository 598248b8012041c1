"""Which parts are drawn, and the keys that they may have."""

from exercises.language.expressions import Call
from exercises.problems.errors import ProblemError
from exercises.problems.quantities.diagrams import DRAWN
from exercises.problems.schema import PartSpec

_FOR_SKETCHES = {"line", "answer", "prompt", "points", "qualitative"}
_FOR_VALUES = {"unit", "tolerance"}


def is_drawn(part: PartSpec) -> bool:
    return isinstance(call := part.answer.expression, Call) and call.name in DRAWN


def check_drawn(part: PartSpec) -> None:
    if not is_drawn(part):
        if part.qualitative:
            raise ProblemError("'qualitative' is for a diagram that the student draws", part.line)
    elif stray := part.model_fields_set - _FOR_SKETCHES - (set() if part.qualitative else _FOR_VALUES):
        raise ProblemError(f"'{min(stray)}' has no meaning for a {'qualitative ' * part.qualitative}drawing", part.line)
