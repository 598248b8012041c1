"""What a count of indeterminacy counts."""

from dataclasses import dataclass

from exercises.analysis.force.restraints import restraints_of
from exercises.analysis.model import Structure


@dataclass(frozen=True)
class Count:
    beams: int  # three unknowns each
    bars: int  # one each
    reactions: int
    joints: int  # three equations each
    pins: int  # joints of bars alone: two equations each, or three in space
    conditions: int  # one for each hinge or release; a pin through k members gives k − 1


def count_of(structure: Structure) -> Count:
    beams = [member for member in structure.members if not member.bar]
    joints = {node.name for beam in beams for node in (beam.start, beam.end)} | structure.turning
    releases = sum(len(end) for member in structure.members for end in structure.releases(member))
    bars = len(structure.members) - len(beams)
    return Count(
        len(beams),
        bars,
        sum(len(restraints_of(support)) for support in structure.supports),
        len(joints),
        len(structure.nodes) - len(joints),
        releases - 2 * bars - len(joints - structure.turning),
    )
