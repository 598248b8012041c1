"""Points of contraflexure at places that the author chooses, enough to leave the rest to statics."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from exercises.analysis.approximate.assumptions import by_statics, check_plain
from exercises.analysis.checks import lies_on, off_member
from exercises.analysis.effects import Effect, Internal
from exercises.analysis.errors import MisplacedError, StructureError
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Structure

NAME = "the method of assumed contraflexure"


@dataclass(frozen=True)
class Pinned:
    pins: tuple[Internal, ...]
    state: ForceState


def pinned(structure: Structure, places: Mapping[str, Sequence[float]]) -> Pinned:
    check_plain(structure, NAME)
    pins = tuple(Internal(name, "moment", s) for name, own in places.items() for s in own)
    if not pins:
        raise StructureError(f"{NAME} needs `pins`, such as `pins: {{AB: [2]}}`")
    for pin in pins:
        member = structure.member.get(pin.member)
        if member is None or member.bar:
            raise StructureError(f"`pins` names {pin.member}, which is not a member that bends")
        if not lies_on(member, pin.s):
            raise MisplacedError(off_member(member, pin.s))
    assumed: dict[Effect, float] = dict.fromkeys(pins, 0)
    return Pinned(pins, by_statics(structure, assumed, NAME))
