"""From one entry of the file's `loads` to the model's loads."""

from collections.abc import Mapping
from typing import Literal

from exercises.analysis.model import (
    DistributedLoad,
    ImposedStrain,
    Load,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    SupportMovement,
)
from exercises.language.dimensions import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, TEMPERATURE
from exercises.language.evaluation import Scope
from exercises.problems.source import Text
from exercises.problems.structure_schema import LoadSpec
from exercises.problems.values import look_up, number

_DIMENSIONS = {
    **dict.fromkeys(("fx", "fy", "fz", "fn"), FORCE),
    **dict.fromkeys(("at", "dx", "dy", "dz", "misfit"), LENGTH),
    **dict.fromkeys(("temperature", "gradient"), TEMPERATURE),
    "m": MOMENT,
    "rotation": ANGLE,
}
_DIRECTIONS: tuple[Literal["x", "y", "n"], ...] = ("x", "y", "n")


def loads_of(spec: LoadSpec, nodes: Mapping[Text, Node], members: Mapping[Text, Member], scope: Scope) -> list[Load]:
    amounts = {key: number(getattr(spec, key), scope, _DIMENSIONS[key], key) for key in spec.given(*_DIMENSIONS)}
    if spec.node:
        return [NodeLoad(look_up("node", spec.node, nodes).name, **amounts)]
    if spec.support:
        return [SupportMovement(look_up("node", spec.support, nodes).name, **amounts)]
    assert spec.member
    member = look_up("member", spec.member, members)
    if amounts:
        return [PointLoad(member.name, **amounts) if spec.at else ImposedStrain(member.name, **amounts)]
    return [_distributed(spec, direction, member, scope) for direction in _DIRECTIONS if spec.given(f"w{direction}")]


def _distributed(spec: LoadSpec, direction: Literal["x", "y", "n"], member: Member, scope: Scope) -> DistributedLoad:
    ends = [number(formula, scope, INTENSITY, f"w{direction}") for formula in getattr(spec, f"w{direction}")]
    start = number(spec.start, scope, LENGTH, "from") if spec.start else 0
    end = number(spec.end, scope, LENGTH, "to") if spec.end else member.length
    return DistributedLoad(member.name, direction, ends[0], ends[-1], start, end, spec.per == "projection")
