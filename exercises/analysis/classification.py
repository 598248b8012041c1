"""Whether a structure is determinate, indeterminate or unstable, by each of the two methods. Loads play no part."""

from dataclasses import fields, replace
from typing import Literal, TypeVar

from exercises.analysis.errors import MechanismError
from exercises.analysis.exact import Exact
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import Member, Node, Structure, Support
from exercises.analysis.stiffness import solve

Verdict = Literal["determinate", "indeterminate", "unstable"]
T = TypeVar("T", Node, Member, Support)


def classify_by_stiffness(structure: Structure) -> Verdict:
    try:
        return "indeterminate" if solve(bare(structure)).indeterminacy else "determinate"
    except MechanismError:
        return "unstable"


def classify_by_forces(structure: Structure) -> Verdict:
    try:
        return "indeterminate" if Statics(replace(structure, loads=())).indeterminacy else "determinate"
    except MechanismError:
        return "unstable"


def free_movement(structure: Structure) -> str:
    """What can move, in words. It is empty for a stable structure."""
    try:
        solve(bare(structure))
    except MechanismError as error:
        return error.movement
    return ""


def bare(structure: Structure) -> Structure:
    """Unloaded and in floats, with each symbol at its typical value."""
    nodes = {node.name: _in_floats(node) for node in structure.nodes}
    members = [replace(_in_floats(m), start=nodes[m.start.name], end=nodes[m.end.name]) for m in structure.members]
    supports = [
        replace(_in_floats(support), springs={way: float(k) for way, k in support.springs.items()})
        for support in structure.supports
    ]
    return replace(structure, nodes=tuple(nodes.values()), members=tuple(members), supports=tuple(supports), loads=())


def _in_floats(item: T) -> T:
    values = {field.name: getattr(item, field.name) for field in fields(item)}
    return replace(item, **{name: float(value) for name, value in values.items() if isinstance(value, Exact)})  # type: ignore[arg-type]
