"""What plastic analysis needs of a structure."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from exercises.analysis.errors import StructureError
from exercises.analysis.exact import Exact
from exercises.analysis.model import Member, Structure, Support
from exercises.analysis.plastic.moments import forces_on

T = TypeVar("T")
MOST_MEMBERS = 100


def strengths_of(structure: Structure, ratios: Mapping[str, float]) -> dict[str, float]:
    """Each beam's Mp or, where none is given, its multiple of the Mp that is to be found. Bars do not yield."""
    beams = [member for member in structure.members if not member.bar]
    if not beams:
        raise StructureError("plastic analysis is of bending, and every member here is a bar")
    if len(structure.members) > MOST_MEMBERS:
        raise StructureError(f"plastic analysis takes at most {MOST_MEMBERS} members")
    if strange := sorted(ratios.keys() - {member.name for member in beams}):
        raise StructureError(f"relative_Mp names {strange[0]}, which is not a member that bends")
    if ratios and not is_design(structure):
        raise StructureError("give the members their Mp, or give relative_Mp, but not both")
    strengths = {}
    for member in beams:
        Mp = ratios.get(member.name, 1.0) if is_design(structure) else member.Mp
        if Mp is None or Mp <= 0:
            raise StructureError(f"member {member.name} needs an Mp greater than zero", ("members", member.name))
        strengths[member.name] = Mp
    return strengths


def is_design(structure: Structure) -> bool:
    """Whether Mp is to be found, and not the load factor."""
    return all(member.Mp is None for member in structure.members if not member.bar)


def in_numbers(structure: Structure) -> Structure:
    """Stiffness plays no part, so its symbols can take any value."""
    nodes = {node.name: _plain(node) for node in structure.nodes}

    def member(old: Member) -> Member:
        stiffness = {key: float(value) for key in ("EI", "EI_end", "EA") if (value := getattr(old, key))}
        changes: dict[str, Any] = {"start": nodes[old.start.name], "end": nodes[old.end.name], **stiffness}
        return _plain(replace(old, alpha=None, depth=None, **changes))

    def support(old: Support) -> Support:
        return _plain(replace(old, springs={axis: float(k) for axis, k in old.springs.items()}))

    members, supports = tuple(map(member, structure.members)), tuple(map(support, structure.supports))
    loads = tuple(_plain(load) for load in forces_on(structure))
    return Structure(tuple(nodes.values()), members, supports, loads, structure.hinges, structure.space)


def plain_number(value: float) -> float:
    if isinstance(value, Exact) and value.symbols:
        symbol = min(value.symbols)
        raise StructureError(f"plastic analysis needs a number for {symbol}, to tell which mechanism governs")
    return float(value)


def _plain(item: T) -> T:
    keys = [key for key in item.__dataclass_fields__ if isinstance(getattr(item, key), Exact)]  # type: ignore[attr-defined]
    return replace(item, **{key: plain_number(getattr(item, key)) for key in keys})  # type: ignore[type-var]
