"""Static indeterminacy, outside and inside; and kinematic indeterminacy. Each comes from a rank, not from a count."""

from dataclasses import dataclass, replace

from exercises.analysis.effects import Reaction
from exercises.analysis.force.elimination import Elimination
from exercises.analysis.force.restraints import AXES, restraints_of
from exercises.analysis.force.statics import Statics
from exercises.analysis.model import Member, Structure


@dataclass(frozen=True)
class Indeterminacy:
    reactions: int
    external: int  # reactions that equilibrium does not fix
    internal: int  # member forces that it does not fix, even with every reaction known

    @property
    def total(self) -> int:
        return self.external + self.internal


@dataclass(frozen=True)
class Freedoms:
    coordinates: int  # two for each node, or three in space
    held: int
    constraints: int  # the independent ones, from axially rigid members
    slides: int  # at shear and axial releases
    turning: tuple[str, ...]  # the nodes that are free to turn
    pinned_ends: int  # beam ends that turn by themselves

    @property
    def translations(self) -> int:
        return self.coordinates - self.held - self.constraints + self.slides

    @property
    def rotations(self) -> int:
        return len(self.turning) + self.pinned_ends


def indeterminacy_of(structure: Structure) -> Indeterminacy:
    """The structure must be stable."""
    statics = Statics(replace(structure, loads=()))
    external = sum(statics.release(Reaction(support.node, axis)) for support in structure.supports for axis in AXES)
    return Indeterminacy(len(statics.restraints), external, statics.freedom)


def freedoms_of(structure: Structure) -> Freedoms:
    rows = Elimination[tuple[str, str]]()
    for support in structure.supports:
        for restraint in restraints_of(support):
            if not restraint.spring and restraint.direction != "m":
                shares = restraint.shares(support).items()
                rows.add(restraint, {(support.node, axis): share * structure.one for axis, share in shares})
    held, slides = len(rows), 0
    for member in structure.members:
        released = [action for end in structure.releases(member) for action in end]
        slides += released.count("shear") + (released.count("axial") if member.EA else 0)
        if member.EA is None and "axial" not in released:
            rows.add(member.name, _stretch(member))
    beams = [member for member in structure.members if not member.bar]
    fixed = {support.node for support in structure.supports if "m" in support.holds}
    return Freedoms(
        len(structure.nodes) * (3 if structure.space else 2),
        held,
        len(rows) - held,
        slides,
        tuple(node.name for node in structure.nodes if node.name in structure.turning - fixed),
        sum("moment" in end for beam in beams for end in structure.releases(beam)),
    )


def _stretch(member: Member) -> dict[tuple[str, str], float]:
    spans = {"x": member.end.x - member.start.x, "y": member.end.y - member.start.y}
    ends = ((member.start, -1), (member.end, 1))
    return {(node.name, axis): sign * span for node, sign in ends for axis, span in spans.items()}
