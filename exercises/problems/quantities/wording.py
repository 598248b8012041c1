"""Places and signs in words, for prompts."""

from collections.abc import Sequence

from exercises.analysis.model import Member
from exercises.analysis.piecewise import SAME_PLACE
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import SIGNS, Sign
from exercises.problems.study import Study

AXIS_SIGNS = {
    "x": SIGNS["horizontal"],
    "y": SIGNS["vertical"],
    "z": Sign("Along the z axis is positive."),
    "m": SIGNS["rotational"],
}
SHEAR_SIGN = Sign("A shear that turns the piece it acts on clockwise is positive.")


def axis_sign(study: Study, axis: str) -> Sign:
    """In an oblique view, "to the right" could mean either level axis."""
    return Sign("Along the x axis is positive.") if study.structure.space and axis == "x" else AXIS_SIGNS[axis]


def moment_sign(members: Sequence[Member]) -> Sign:
    if all(member.end.x > member.start.x and member.end.y == member.start.y for member in members):
        return SIGNS["bending"]
    runs_right = all(member.end.x > member.start.x for member in members)
    return Sign("Tension on the dashed side is positive.", "bending" if runs_right else None)


def place(study: Study, member: Member, s: float) -> str:
    share = float(s) / float(member.length)
    if share < SAME_PLACE or share > 1 - SAME_PLACE:
        return f"{escape(member.name)} at {escape((member.start if share < 0.5 else member.end).name)}"
    return f"{escape(member.name)} at {escape(study.notation.length(s))} from {escape(member.start.name)}"


def listed(study: Study, members: Sequence[Member]) -> str:
    if len(members) == len(study.structure.members) > 1:
        return "the whole structure"
    *others, last = (escape(member.name) for member in members)
    return f"{', '.join(others)} and {last}" if others else last
