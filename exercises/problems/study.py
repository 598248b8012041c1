"""One draw's structure, with its analysis by both methods."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeVar

from exercises.analysis.analyses import Analysis, ByStiffness
from exercises.analysis.effects import Effect
from exercises.analysis.errors import MechanismError
from exercises.analysis.exact import Exact
from exercises.analysis.force.method import ForceMethod, force_method
from exercises.analysis.force.tidy import tidy_method
from exercises.analysis.influence.absolute import Peak
from exercises.analysis.influence.lines import Influences
from exercises.analysis.influence.moving import Moving
from exercises.analysis.model import ImposedStrain, Structure, SupportMovement
from exercises.analysis.solution import Solution
from exercises.analysis.stiffness import solve
from exercises.drawing.notation import Notation
from exercises.language.arithmetic import NeedsExact, Real
from exercises.language.units import UnitSystem

T = TypeVar("T")
STIFFNESSES = ("EI", "EI_end", "EA")


@dataclass(frozen=True)
class Study:
    structure: Structure
    notation: Notation
    stiffness: Real = Fraction(1)  # the structure's stiffnesses are multiples of this, such as the symbol EI
    chosen: tuple[Effect, ...] | None = None  # the file's redundants
    moving: Moving | None = None
    loose: str = ""  # what can move, in a mechanism that is only to be classified
    inputs: Mapping[str, Any] = field(default_factory=dict)  # the hand methods' own keys in the file

    def once(self, find: Callable[..., T], *arguments: Hashable) -> T:
        """`find(study, *arguments)`, kept for the other parts and the solution."""
        if (find, arguments) not in self._found:
            self._found[find, arguments] = find(self, *arguments)
        found: T = self._found[find, arguments]
        return found

    @cached_property
    def _found(self) -> dict[Hashable, Any]:
        return {}

    @cached_property
    def solution(self) -> Solution:
        """By direct stiffness, which works only in floats."""
        return solve(self.structure)

    @cached_property
    def method(self) -> ForceMethod:
        if self.loose:
            raise MechanismError(self.loose)
        return tidy_method(force_method(self.structure, self.chosen))

    @cached_property
    def analysis(self) -> Analysis:
        """What gives the keys: numbers come from direct stiffness, and formulas from the force method."""
        return self.method if self.structure.exact else ByStiffness(self.solution, lambda: self.method)

    def influences(self, analysis: Analysis) -> Influences:
        """By one of the two methods."""
        return self._influences.setdefault(type(analysis), Influences(analysis))

    @cached_property
    def peaks(self) -> dict[Hashable, Peak]:
        """The peaks of envelopes found so far, since several parts and the solution may want the same one."""
        return {}

    @cached_property
    def _influences(self) -> dict[type, Influences]:
        return {}


def study_of(structure: Structure, units: UnitSystem, exact: bool) -> Study:
    """When every stiffness is a multiple of one symbol, forces do not depend on it and movements are numbers over it.

    Floats are then enough, however large the structure. Raises NeedsExact where they are not.
    """
    if exact:
        return Study(structure, Notation(units))
    others = [
        value
        for item in (*structure.nodes, *structure.supports, *structure.loads, *structure.members)
        for key, held in vars(item).items()
        for value in (held.values() if isinstance(held, dict) else [held])
        if key not in STIFFNESSES
    ]
    if any(isinstance(value, Exact) for value in others):
        raise NeedsExact
    values = [value for member in structure.members for key in STIFFNESSES if (value := getattr(member, key))]
    symbolic = [value for value in values if isinstance(value, Exact)]
    if not symbolic:
        return Study(structure, Notation(units))
    name = min(symbolic[0].symbols, default="EI")
    symbol = Exact.symbol(name, 1)
    imposed = any(isinstance(load, SupportMovement | ImposedStrain) for load in structure.loads)
    sprung = any(support.springs for support in structure.supports)
    if imposed or sprung or len(symbolic) < len(values) or any((value / symbol).symbols for value in symbolic):
        raise NeedsExact

    def multiple(value: float | None) -> float | None:
        return None if value is None else float(value / symbol)

    members = [replace(m, EI=multiple(m.EI), EI_end=multiple(m.EI_end), EA=multiple(m.EA)) for m in structure.members]
    return Study(replace(structure, members=tuple(members)), Notation(units, frozenset({name})), symbol)
