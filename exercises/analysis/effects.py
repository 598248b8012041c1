"""The forces that can be asked for, each as a value that can be read from any state of the structure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from exercises.analysis.errors import NoSingleValueError
from exercises.analysis.model import Action, Direction, Structure
from exercises.analysis.piecewise import SAME_PLACE, Piecewise

FieldName = Literal["axial", "shear", "moment", "ux", "uy", "uz", "rotation"]
Extreme = Literal["max", "min", "max_abs"]


class State(Protocol):
    """A structure in equilibrium, by whichever method."""

    @property
    def structure(self) -> Structure: ...

    def reaction(self, node: str, direction: Direction) -> float: ...

    def displacement(self, node: str, direction: Direction) -> float: ...

    def field(self, member: str, name: FieldName) -> Piecewise: ...


@dataclass(frozen=True)
class Reaction:
    node: str
    direction: Direction | Literal["n"]  # n is normal to a roller's surface

    def read(self, state: State) -> float:
        if self.direction != "n":
            return state.reaction(self.node, self.direction)
        x, y = state.reaction(self.node, "x"), state.reaction(self.node, "y")
        normal = state.structure.support[self.node].normal
        return x * normal[0] + y * normal[1]


@dataclass(frozen=True)
class Internal:
    member: str
    action: Action
    s: float
    before: bool = False  # at a jump, the value just before s

    def read(self, state: State) -> float:
        field = state.field(self.member, self.action)
        return field.before(self.s) if self.before else field.at(self.s)


Effect = Reaction | Internal


def extreme(fields: Sequence[Piecewise], which: Extreme) -> float:
    return _ranked(fields, which)[0][0]


def place_of_extreme(fields: Sequence[Piecewise], which: Extreme) -> float:
    (best, index, s), *others = _ranked(fields, which)
    size = max(abs(float(value)) for value in (best, others[-1][0]))
    for value, other, elsewhere in others:
        apart = other != index or abs(float(elsewhere) - float(s)) > 1000 * SAME_PLACE * float(fields[index].length)
        if apart and abs(float(value) - float(best)) <= 1e-12 * size + fields[index].noise:
            raise NoSingleValueError("the extreme value is reached at more than one place, so its position is a tie")
    return s


def _ranked(fields: Sequence[Piecewise], which: Extreme) -> list[tuple[float, int, float]]:
    """Every candidate's value, field and position, the most extreme first."""
    found = [
        (abs(value) if which == "max_abs" else value, index, s)
        for index, field in enumerate(fields)
        for s, value in field.stations()
    ]
    return sorted(found, key=lambda station: float(station[0]), reverse=which != "min")
