"""The movements of any state, in floats, as the deflected shape needs them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, Literal

from exercises.analysis.effects import FieldName, State
from exercises.analysis.exact import Exact
from exercises.analysis.force.work import imposed_on
from exercises.analysis.model import Structure
from exercises.analysis.piecewise import Piecewise
from exercises.analysis.stiffness import solve
from exercises.analysis.terms import FormulaError
from exercises.drawing.plot import largest

Axis = Literal["x", "y", "z"]
FIELDS: dict[Axis, FieldName] = {"x": "ux", "y": "uy", "z": "uz"}
ROUNDING = 1e-10  # of the largest movement


@dataclass(frozen=True)
class Shape:
    structure: Structure
    members: Mapping[str, Mapping[Axis, Piecewise]]
    nodes: Mapping[str, dict[Axis, float]]  # the parts that are not zero

    @property
    def moves(self) -> bool:
        return not all(field.is_zero for member in self.members.values() for field in member.values())

    def parts(self, member: str, s: float) -> dict[Axis, float]:
        return {axis: part for axis, field in self.members[member].items() if (part := field.at(float(s)))}


def shape_of(state: State) -> Shape:
    """An exact state's is taken at the symbols' typical values."""
    try:
        return _read(state)
    except FormulaError:  # a tapered member's deflection is no polynomial
        return _read(solve(in_floats(state.structure)))


def _read(state: State) -> Shape:
    structure, axes = state.structure, list(FIELDS)[: 2 + state.structure.space]
    rough = {name: {axis: state.field(name, FIELDS[axis]).approximate() for axis in axes} for name in structure.member}
    sizes = [largest(field) for member in rough.values() for field in member.values()]
    noise = ROUNDING * max(*sizes, *_free_movements(structure))
    members = {
        name: {axis: field.with_noise(max(noise, field.noise)) for axis, field in member.items()}
        for name, member in rough.items()
    }
    nodes = {
        node: {axis: part for axis in axes if abs(part := float(state.displacement(node, axis))) > noise}
        for node in structure.node
    }
    return Shape(structure, members, nodes)


def _free_movements(structure: Structure) -> Iterator[float]:
    """What misfit and temperature would do unrestrained. Where they are wholly restrained, only rounding is left."""
    for member in structure.members:
        for cause, strain in imposed_on(member, structure).items():
            yield abs(float(strain)) * float(member.length) ** (2 if cause == "gradient" else 1)


def in_floats(item: Any) -> Any:
    if isinstance(item, tuple):
        return tuple(map(in_floats, item))
    if isinstance(item, Mapping):
        return {key: in_floats(value) for key, value in item.items()}
    if is_dataclass(item) and not isinstance(item, type):
        return replace(item, **{field.name: in_floats(getattr(item, field.name)) for field in fields(item)})
    return float(item) if isinstance(item, Exact) else item
