"""The forces that can be asked for, each as a value that can be read from any state of the structure."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol

from exercises.analysis.errors import StructureError
from exercises.analysis.model import Action, Direction, Structure, Support
from exercises.analysis.numbers import difference
from exercises.analysis.piecewise import Piecewise

FieldName = Literal["axial", "shear", "moment", "ux", "uy", "uz", "rotation"]


class Forces(NamedTuple):
    """The internal forces at one section."""

    axial: float = 0.0
    shear: float = 0.0
    moment: float = 0.0


class State(Protocol):
    """A structure in equilibrium, by whichever method."""

    @property
    def structure(self) -> Structure: ...

    def reaction(self, node: str, direction: Direction) -> float: ...

    def displacement(self, node: str, direction: Direction) -> float: ...

    def spring_force(self, node: str, direction: Direction) -> float: ...

    def movement(self, member: str, s: float, name: FieldName) -> float: ...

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
        return difference(x * normal[0], -y * normal[1])


@dataclass(frozen=True)
class Internal:
    member: str
    action: Action
    s: float
    before: bool = False  # at a jump, the value just before s

    def read(self, state: State) -> float:
        return self.of(state.field(self.member, self.action))

    def of(self, field: Piecewise) -> float:
        return field.before(self.s) if self.before else field.at(self.s)


Effect = Reaction | Internal


def check_direction(structure: Structure, direction: Direction | FieldName) -> None:
    if structure.space and direction in ("m", "rotation"):
        raise StructureError("a space truss has no couples or rotations")
    if not structure.space and direction in ("z", "uz"):
        raise StructureError("a plane structure has no z direction")


def support_at(structure: Structure, node: str) -> Support:
    if node not in structure.support:
        raise StructureError(f"node {node} has no support, so it has no reaction")
    return structure.support[node]


def member_at_pin(structure: Structure, node: str) -> tuple[str, float]:
    """A pinned node has no rotation of its own, but one member's end there does."""
    member, *others = structure.members_at(node)
    s = 0 if member.start.name == node else member.length
    if others:
        raise StructureError(
            f"every member is pinned at node {node}, so each turns by its own amount; "
            f"name one, as in rotation({member.name}, {s:.10g})"
        )
    return member.name, s
