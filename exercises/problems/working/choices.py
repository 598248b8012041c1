"""The steps that settle a choice."""

from collections.abc import Iterator, Sequence

from exercises.drawing.wording import listed
from exercises.language.prose import escape
from exercises.problems.quantities.choices import UNSOLVED
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study
from exercises.solutions.indeterminacy import stability_step
from exercises.solutions.steps import Step, Text

_STATES = {
    "tension": "is positive, so it is in **tension**",
    "compression": "is negative, so it is in **compression**",
    "zero": "is **zero**",
}


def classifying_steps(study: Study, asks: Sequence[Asked]) -> tuple[Step, ...]:
    wanted = study.loose or any(asked.name in UNSOLVED for asked in asks)
    return (stability_step(study.structure, study.loose),) if wanted else ()


def choice_step(asks: Sequence[Asked]) -> Step:
    lines = dict.fromkeys(f"- {line}" for asked in asks for line in _conclusion(asked))
    return Step("What the forces show", (Text("\n".join(lines)),) if lines else ())


def _conclusion(asked: Asked) -> Iterator[str]:
    if asked.choice and asked.name == "axial_state":
        yield f"The axial force in {escape(asked.arguments[0].name)} {_STATES[asked.choice.right[0]]}."
    elif asked.choice and asked.name == "zero_force_members":
        idle = asked.choice.right
        bars = f"**{escape(listed(idle))}** {'carry' if idle[1:] else 'carries'} no force" if idle else ""
        yield f"Of the bars asked about, {bars or '**none** is without force'}."
