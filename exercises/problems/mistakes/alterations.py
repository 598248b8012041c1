"""The structure as a student would have it, after one mistake about its supports, stiffness or imposed movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from exercises.analysis.effects import Reaction
from exercises.analysis.model import ImposedStrain, Load, Structure, Support, SupportMovement

MOST_STIFFNESSES = 3
T = TypeVar("T")


@dataclass(frozen=True)
class Alteration:
    name: str
    structure: Structure
    subject: str = ""  # for the hint, such as "the 20 kN load at B"
    released: frozenset[Reaction] = frozenset()  # the restraints that it does away with


def misread_structures(structure: Structure) -> Iterator[Alteration]:
    yield from _imposed_ignored(structure)
    yield from _pinned(structure)
    yield from _springs_ignored(structure)
    yield from _equal_stiffness(structure)


def all_then_each(items: Sequence[T]) -> list[Sequence[T]]:
    return [items, *([item] for item in items)] if len(items) > 1 else [items] if items else []


def _imposed_ignored(structure: Structure) -> Iterator[Alteration]:
    def loaded(*loads: Load) -> Structure:
        return replace(structure, loads=tuple(load for load in (*forces, *loads) if not _is_nothing(load)))

    moves = [load for load in structure.loads if isinstance(load, SupportMovement)]
    strains = [load for load in structure.loads if isinstance(load, ImposedStrain)]
    forces = [load for load in structure.loads if not isinstance(load, SupportMovement | ImposedStrain)]
    if moves:
        yield Alteration("settlement-ignored", loaded(*strains))
    if any(strain.misfit for strain in strains):
        yield Alteration("misfit-ignored", loaded(*moves, *(replace(strain, misfit=0) for strain in strains)))
    if any(strain.temperature or strain.gradient for strain in strains):
        misfits = [ImposedStrain(strain.member, strain.misfit) for strain in strains]
        yield Alteration("temperature-ignored", loaded(*moves, *misfits))


def _is_nothing(load: Load) -> bool:
    return isinstance(load, ImposedStrain) and not (load.misfit or load.temperature or load.gradient)


def _pinned(structure: Structure) -> Iterator[Alteration]:
    for group in all_then_each([support for support in structure.supports if support.holds >= {"x", "y", "m"}]):
        pins = [replace(support, holds=support.holds - {"m"}) for support in group]
        released = frozenset(Reaction(support.node, "m") for support in group)
        yield Alteration("fixed-as-pinned", _supported(structure, pins), _at("the fixed support", group), released)


def _springs_ignored(structure: Structure) -> Iterator[Alteration]:
    for group in all_then_each([support for support in structure.supports if support.springs]):
        springs = _at("the spring", group)
        rigid = [replace(support, holds=support.holds.union(support.springs), springs={}) for support in group]
        if not any(support.angle for support in group):  # a spring acts along the global axes
            yield Alteration("spring-ignored", _supported(structure, rigid), f"taking {springs} as rigid")
        gone = [replace(support, springs={}) for support in group]
        released = frozenset(Reaction(support.node, way) for support in group for way in support.springs)
        yield Alteration("spring-ignored", _supported(structure, gone), f"leaving out {springs}", released)


def _equal_stiffness(structure: Structure) -> Iterator[Alteration]:
    """Forces are the same whichever EI is taken, but movements are not."""
    beams = [member for member in structure.members if member.EI and not member.bar]
    values = sorted({value for beam in beams for value in (beam.EI, beam.EI_end) if value})
    for value in values[:MOST_STIFFNESSES] if len(values) > 1 else ():
        members = [
            replace(member, EI=value, EI_end=None) if member in beams else member for member in structure.members
        ]
        yield Alteration("equal-ei", replace(structure, members=tuple(members)))


def _supported(structure: Structure, changed: Sequence[Support]) -> Structure:
    supports = {**structure.support, **{support.node: support for support in changed}}
    kept = {node: support for node, support in supports.items() if support.holds or support.springs}
    loads = [load for load in structure.loads if not isinstance(load, SupportMovement) or load.node in kept]
    return replace(structure, supports=tuple(kept.values()), loads=tuple(loads))


def _at(noun: str, supports: Sequence[Support]) -> str:
    return f"{noun}{'s' * (len(supports) > 1)} at {listed([support.node for support in supports])}"


def listed(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else names[0]
