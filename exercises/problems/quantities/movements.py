"""Displacements, rotations and lengths."""

from functools import partial

from exercises.analysis.effects import FieldName, State
from exercises.analysis.model import Direction, Member, Node
from exercises.language.dimensions import ANGLE, LENGTH
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import Asked, Quantity
from exercises.problems.quantities.wording import axis_sign, place
from exercises.problems.study import Study

_NOUNS = {"x": "horizontal displacement", "y": "vertical displacement", "m": "rotation"}


def _movement(name: FieldName, direction: Direction, study: Study, where: Node | Member, s: float = 0) -> Asked:
    def read(state: State) -> float:
        if isinstance(where, Node):
            return state.displacement(where.name, direction)
        return state.field(where.name, name).at(s)

    by_axis = direction == "z" or (study.structure.space and direction != "m")
    noun = f"displacement along {direction}" if by_axis else _NOUNS[direction]
    subject = escape(where.name) if isinstance(where, Node) else place(study, where, s)
    dimension = ANGLE if direction == "m" else LENGTH
    return Asked(f"{noun} of {subject}", dimension, read, axis_sign(study, direction), "displacement", elastic=True)


def _length(_: Study, member: Member) -> Asked:
    return Asked(f"length of {escape(member.name)}", LENGTH, lambda _: member.length, kind="position")


_ANYWHERE = ("node", "member, s")
QUANTITIES = (
    Quantity("ux", _ANYWHERE, "displacement along x", partial(_movement, "ux", "x")),
    Quantity("uy", _ANYWHERE, "displacement along y", partial(_movement, "uy", "y")),
    Quantity("uz", _ANYWHERE, "displacement along z", partial(_movement, "uz", "z")),
    Quantity("rotation", _ANYWHERE, "rotation in radians, anticlockwise", partial(_movement, "rotation", "m")),
    Quantity("length", ("member",), "the member's length", _length),
)
