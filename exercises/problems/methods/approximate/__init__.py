"""The approximate methods. Each is one entry in `estimates`."""

from typing import Annotated

from pydantic import Field

from exercises.analysis.exact import Exact
from exercises.language.arithmetic import NeedsExact
from exercises.language.dimensions import LENGTH
from exercises.language.evaluation import Scope
from exercises.problems.fields import Formula, Value, Word
from exercises.problems.methods.approximate import intermediate
from exercises.problems.methods.approximate.estimates import ESTIMATES
from exercises.problems.methods.approximate.working import NAMED, steps
from exercises.problems.methods.declaration import Input, Method, Request
from exercises.problems.source import Text
from exercises.problems.structure_schema import MAX_MEMBERS
from exercises.problems.values import number
from exercises.solutions.approximate.contraflexure import pin_places

MOST_PINS = 4  # in one member
_Places = Annotated[tuple[Value, ...], Field(min_length=1, max_length=MOST_PINS)]
_Pins = Annotated[dict[Word, _Places], Field(min_length=1, max_length=MAX_MEMBERS)]


def _pins(held: dict[Text, tuple[Formula, ...]], scope: Scope) -> dict[str, list[float]]:
    pins = {str(name): [number(s, scope, LENGTH, "a pin's position") for s in own] for name, own in held.items()}
    if not scope.exact and any(isinstance(s, Exact) for own in pins.values() for s in own):
        raise NeedsExact
    return pins


def _note(request: Request) -> str:
    notes = []
    if request.study and "pins" in request.inputs:
        places = pin_places(request.study.once(ESTIMATES["with_pins"].find), request.maths)
        notes.append(f"Assume that the bending moment is zero {places}.")
    if any(asked.name == "gravity_frame" for asked in request.asks):
        notes.append(
            "The columns at a joint share its unbalanced moment by $EI/L$. "
            "Take the moment at a fixed foot as equal to that at the head of its column."
        )
    return " ".join(notes)


METHOD = Method(
    "Approximate methods",
    tuple(NAMED),
    (*(estimate.quantity for estimate in ESTIMATES.values()), *intermediate.QUANTITIES),
    steps,
    inputs={"pins": Input(_Pins, _pins)},
    check=lambda study, name: study.once(NAMED[name].find),
    note=_note,
)
