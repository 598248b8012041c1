"""The named units of `units.txt`, read once by Pint so that nothing after that waits for it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from exercises.language.dimensions import Dimension


@dataclass(frozen=True)
class NamedUnit:
    symbol: str
    factor: Fraction  # in N, m, K and rad
    dimension: Dimension


@cache
def named_units() -> dict[str, NamedUnit]:
    """Each unit under every one of its spellings."""
    import pint

    registry: Any = pint.UnitRegistry(Path(__file__).with_name("units.txt"), non_int_type=Fraction)
    table = {}
    for spelling in list(registry):
        factor, _ = registry.get_root_units(spelling)
        powers = {base.strip("[]"): int(power) for base, power in registry.get_dimensionality(spelling).items()}
        table[spelling] = NamedUnit(registry.get_symbol(spelling), Fraction(factor), Dimension(**powers))
    return table
