"""The movements that the parts ask for, and what they ask of the primary, unit and virtual problems."""

import re
from collections.abc import Iterator, Sequence
from typing import cast

from exercises.analysis.effects import FieldName
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.work import total, work_terms
from exercises.language.prose import escape
from exercises.problems.quantities.declaration import Asked
from exercises.solutions.curves import peak_of, peak_step
from exercises.solutions.elongations import length_blocks
from exercises.solutions.force_method import Gap
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Step, Table, Text
from exercises.solutions.unit_load import Movement, movement_step, principle_step
from exercises.solutions.work_sums import Marks

MOST_MOVEMENTS = 8  # that are worked; any more are tabulated
_MOVEMENTS = ("ux", "uy", "uz", "rotation")
_LENGTHS = ("elongation", "free_elongation", "axial_flexibility")
_EXTREME = re.compile(r"(max_abs|max|min)_(ux|uy)(?:_at)?")


def gaps_asked(asks: Sequence[Asked]) -> dict[Gap, list[str]]:
    gaps: dict[Gap, list[str]] = {asked.gap: [] for asked in asks if asked.gap}
    for asked in asks:
        if asked.name == "contribution" and (gap := asked.arguments[0].gap):
            gaps.setdefault(gap, []).append(asked.arguments[1].name)
    return gaps


def deflection_steps(method: ForceMethod, asks: Sequence[Asked], maths: Precise) -> Iterator[Step]:
    primary = [asked.arguments[0] for asked in asks if asked.name == "primary"]
    yield from _in_state(method.primary, primary, maths, Marks.of("MNR", 0), " in the primary structure")
    for i in sorted({asked.arguments[0] for asked in asks if asked.name == "unit"}):
        inner = [asked.arguments[1] for asked in asks if asked.name == "unit" and asked.arguments[0] == i]
        yield from _in_state(method.units[i - 1], inner, maths, Marks.of("mnr", i), f" in unit problem {i}")
    yield from _in_state(method.final, asks, maths, Marks.of("MNR"), "")


def value_of(asked: Asked, method: ForceMethod, maths: Precise) -> str:
    return (maths.movement if asked.elastic else maths.quantity)(asked.value(method), asked.dimension)


def _in_state(state: ForceState, asks: Sequence[Asked], maths: Precise, marks: Marks, setting: str) -> Iterator[Step]:
    searches = dict.fromkeys((found[2], found[1], a.arguments) for a in asks if (found := _EXTREME.fullmatch(a.name)))
    peaks = [
        peak_of(state, members or state.structure.members, cast(FieldName, field), cast(Extreme, which))
        for field, which, members in searches
    ]
    movements = _movements(state, asks)
    for needed in (movement for peak in peaks for movement in peak.needs(state)):
        movements.setdefault(needed.simplest(state.structure), [])
    worked, rest = list(movements)[:MOST_MOVEMENTS], list(movements)[MOST_MOVEMENTS:]
    worked += [movement for movement in rest if movements[movement]]
    if worked and not setting:
        yield principle_step(state, worked)
    for movement in worked:
        yield movement_step(state, movement, maths, list(dict.fromkeys(movements[movement])), marks, setting)
    if rows := [_row(state, movement, maths) for movement in rest if movement not in worked]:
        yield Step(f"Other movements{setting}", (Text("In the same way:"), Table(("Movement", "Value"), tuple(rows))))
    yield from (peak_step(state, peak, maths, setting) for peak in peaks)
    members = dict.fromkeys(asked.arguments[0] for asked in asks if asked.name in _LENGTHS)
    yield Step(f"Changes in length{setting}", tuple(b for m in members for b in length_blocks(state, m, maths)))


def _movements(state: ForceState, asks: Sequence[Asked]) -> dict[Movement, list[str]]:
    """Each with the members whose terms are asked for."""
    movements: dict[Movement, list[str]] = {}
    for asked in asks:
        inner = asked.arguments[0] if asked.name in ("virtual", "contribution") else asked
        if inner.name in _MOVEMENTS:
            movement = Movement(cast(FieldName, inner.name), *inner.arguments)
            # A member's own term depends on whether the unit load stands on it or on its node.
            members = movements.setdefault(movement.simplest(state.structure) if inner is asked else movement, [])
            members += [asked.arguments[1].name] if asked.name == "contribution" else []
    return movements


def _row(state: ForceState, movement: Movement, maths: Precise) -> tuple[str, str]:
    value = total(work_terms(movement.virtual(state), state))
    noun = f"{movement.noun(state.structure).capitalize()} of {escape(movement.subject(maths))}"
    return noun, f"${maths.movement(value, movement.dimension)}$"
