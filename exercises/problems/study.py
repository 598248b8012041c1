"""One draw's structure, with its analysis."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from exercises.analysis.exact import Exact
from exercises.analysis.model import ImposedStrain, Structure, SupportMovement
from exercises.analysis.solution import Solution
from exercises.analysis.stiffness import solve
from exercises.drawing.notation import Notation
from exercises.language.arithmetic import Real
from exercises.language.units import UnitSystem

STIFFNESSES = ("EI", "EI_end", "EA")


@dataclass(frozen=True)
class Study:
    structure: Structure
    notation: Notation
    stiffness: Real = Fraction(1)  # the structure's stiffnesses are multiples of this, such as the symbol EI

    @cached_property
    def solution(self) -> Solution:
        return solve(self.structure)


def study_of(structure: Structure, units: UnitSystem) -> Study | None:
    """A structure that can be worked in floats, or None if its symbols need more than a common factor.

    When every stiffness is a multiple of one symbol, forces do not depend on it, and movements are numbers over it.
    """
    values = [value for member in structure.members for key in STIFFNESSES if (value := getattr(member, key))]
    symbolic = [value for value in values if isinstance(value, Exact)]
    others = [
        value
        for item in (*structure.nodes, *structure.supports, *structure.loads, *structure.members)
        for key, field in vars(item).items()
        for value in (field.values() if isinstance(field, dict) else [field])
        if key not in STIFFNESSES
    ]
    if any(isinstance(value, Exact) for value in others):
        return None
    if not symbolic:
        return Study(structure, Notation(units))
    name = min(symbolic[0].symbols)
    symbol = Exact.symbol(name, 1)
    imposed = any(isinstance(load, SupportMovement | ImposedStrain) for load in structure.loads)
    sprung = any(support.springs for support in structure.supports)
    if imposed or sprung or len(symbolic) < len(values) or any((value / symbol).symbols for value in symbolic):
        return None

    def multiple(value: float | None) -> float | None:
        return value and float(value / symbol)

    members = [replace(m, EI=multiple(m.EI), EI_end=multiple(m.EI_end), EA=multiple(m.EA)) for m in structure.members]
    return Study(replace(structure, members=tuple(members)), Notation(units, frozenset({name})), symbol)
