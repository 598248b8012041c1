"""Displacements, rotations and lengths."""

from functools import partial

from exercises.analysis.effects import FieldName, State, check_direction, member_at_pin
from exercises.analysis.model import Direction, Load, Member, Node, Structure
from exercises.analysis.unit_loads import unit_load_at, unit_load_on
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
        return state.movement(where.name, s, name)

    by_axis = direction == "z" or (study.structure.space and direction != "m")
    noun = f"displacement along {direction}" if by_axis else _NOUNS[direction]
    subject = escape(where.name) if isinstance(where, Node) else place(study, where, s)
    dimension = ANGLE if direction == "m" else LENGTH
    sign, loads = axis_sign(study, direction), _unit_loads(study.structure, where, s, name, direction)
    return Asked(f"{noun} of {subject}", dimension, read, sign, "displacement", elastic=True, unit_loads=loads)


def _unit_loads(
    structure: Structure, where: Node | Member, s: float, name: FieldName, direction: Direction
) -> tuple[Load, ...]:
    check_direction(structure, direction)
    if isinstance(where, Member):
        return unit_load_on(structure, where.name, s, name)
    if direction == "m" and where.name not in structure.turning:
        return unit_load_on(structure, *member_at_pin(structure, where.name), name)
    return unit_load_at(structure, where.name, direction)


def _length(_: Study, member: Member) -> Asked:
    return Asked(f"length of {escape(member.name)}", LENGTH, lambda _: member.length, kind="position", linear=False)


_ANYWHERE = ("node", "member, s")
QUANTITIES = (
    Quantity("ux", _ANYWHERE, "displacement along x", partial(_movement, "ux", "x")),
    Quantity("uy", _ANYWHERE, "displacement along y", partial(_movement, "uy", "y")),
    Quantity("uz", _ANYWHERE, "displacement along z", partial(_movement, "uz", "z")),
    Quantity("rotation", _ANYWHERE, "rotation in radians, anticlockwise", partial(_movement, "rotation", "m")),
    Quantity("length", ("member",), "the member's length", _length),
)
