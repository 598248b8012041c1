"""The steps of a worked solution that may be taken as hints, and the keys that each is the first to show."""

import re
from collections.abc import Iterator, Sequence
from math import isclose

from exercises.language.units import UnitSystem, parse_unit
from exercises.marking.key import Key
from exercises.problems.variant import Part
from exercises.solutions.steps import Equation, Picture, Step, Table, Text

FOUR_FIGURES = 5.1e-4
_NUMBER = re.compile(r"(\d+\.?\d*)(?: \\times 10\^\{(-?\d{1,2})\})?")
_FRACTION = re.compile(r"\\frac\{(\d{1,15})\}\{([1-9]\d{0,14})")


def hints_of(parts: Sequence[Part], solution: Sequence[Step], units: UnitSystem) -> tuple[tuple[str, ...], ...]:
    """For each step but the last, the names of parts.

    Only a number can be looked for in the working, so a problem with any other kind of key has no hints.
    """
    keys = {part.question.name: part.key.cells or (part.key,) for part in parts}
    if any(key.value is None for own in keys.values() for key in own):
        return ()
    unseen = {name: [size for key in own for size in _sizes(key, units)] for name, own in keys.items()}
    hints = []
    for step in solution[:-1]:
        numbers = _numbers_in(step)
        hints.append(tuple(name for name, sizes in unseen.items() if any(_is_among(size, numbers) for size in sizes)))
        unseen = {name: sizes for name, sizes in unseen.items() if name not in hints[-1]}
    return tuple(hints)


def _sizes(key: Key, units: UnitSystem) -> set[float]:
    """In the part's unit and in the file's. A figure shows a sign by an arrow, so signs are left out."""
    size = abs(float(key.value or 0))
    if not key.unit:
        return {size}
    unit = parse_unit(key.unit)
    return {size, size * float(unit.factor) / float(units.unit(unit.dimension).factor)}


def _is_among(size: float, numbers: set[float]) -> bool:
    return float(f"{size:.3g}") in numbers or any(isclose(size, each, rel_tol=FOUR_FIGURES) for each in numbers)


def _numbers_in(step: Step) -> set[float]:
    text = " ; ".join(_texts(step))
    decimals = {float(f"{digits}e{power or 0}") for digits, power in _NUMBER.findall(text)}
    return decimals | {int(above) / int(below) for above, below in _FRACTION.findall(text)}


def _texts(step: Step) -> Iterator[str]:
    for block in step.blocks:
        match block:
            case Text():
                yield block.markdown
            case Equation():
                yield from block.terms
            case Table():
                yield from (cell for row in (*block.rows, block.foot) for cell in row)
            case Picture():
                yield from (block.caption, *block.figure.description)
