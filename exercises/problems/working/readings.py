"""The values that the parts ask for, each read from the solved structure."""

import re
from typing import cast

from exercises.analysis.effects import Internal, Reaction
from exercises.analysis.extremes import Extreme
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Action
from exercises.problems.draws import Draw
from exercises.problems.quantities.declaration import Asked
from exercises.problems.working.deflections import value_of
from exercises.solutions import readings
from exercises.solutions.fixed_ends import fixed_end_reading
from exercises.solutions.maths import Maths
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Block, Step, Text

_RESTATED = ("primary", "unit", "virtual", "prescribed", "zero_force_bars")
_EXTREME = re.compile(r"(max_abs|max|min)_(axial|shear|moment)(?:_at)?")


def reading_steps(draw: Draw, maths: Precise) -> tuple[Step, ...]:
    """An extreme and its position share their working, so it is given once."""
    if draw.study is None:
        return ()
    state, maths = draw.study.method.final, maths.on(draw.study.structure)
    wanted: dict[tuple[object, ...], Asked] = {}
    for answer in draw.answers.values():
        for asked in answer.needed:
            key = (asked.name.removesuffix("_at"), *asked.arguments)
            if key not in wanted or not asked.name.endswith("_at"):
                wanted[key] = asked
    blocks: list[Block] = []
    for asked in wanted.values():
        if working := _reading(asked, state, maths):
            title = f"**{asked.noun[0].upper()}{asked.noun[1:]}.**"
            first, *rest = working
            blocks += [Text(f"{title} {first.markdown}"), *rest] if isinstance(first, Text) else [Text(title), *working]
    asks = [asked for answer in draw.answers.values() for asked in answer.quantities if asked.name in _RESTATED]
    if lines := [f"- The {asked.noun}: ${value_of(asked, draw.study.method, maths)}$." for asked in asks]:
        blocks += [Text("From the working above:"), Text("\n".join(dict.fromkeys(lines)))]
    return (Step("Values asked for", tuple(blocks)),) if blocks else ()


def _reading(asked: Asked, state: ForceState, maths: Maths) -> list[Block]:
    if isinstance(asked.effect, Reaction):
        return readings.reaction_reading(state, asked.effect, maths)
    if isinstance(asked.effect, Internal):
        return readings.section_reading(state, asked.effect, maths)
    if found := _EXTREME.fullmatch(asked.name):
        members = asked.arguments or state.structure.members
        return readings.extreme_reading(state, members, cast(Action, found[2]), cast(Extreme, found[1]), maths)
    match asked.name, asked.arguments:
        case "end_moment", (member, node):
            return readings.end_moment_reading(state, member, node, maths)
        case "fixed_end_moment", (member, node):
            return fixed_end_reading(state.structure, member, node, maths)
        case "contraflexure", (member, *ordinal):
            return readings.contraflexure_reading(state, member, ordinal[0] if ordinal else 1, maths)
        case "length", (member,):
            return readings.length_reading(member, maths)
        case "tension_coefficient", (member,):
            return readings.coefficient_reading(state, member, maths)
    return []
