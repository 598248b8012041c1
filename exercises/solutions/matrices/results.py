"""From K d = F to the displacements, the members' end forces and the reactions."""

from collections.abc import Iterator, Sequence

from exercises.analysis.effects import State
from exercises.analysis.matrices.elements import Vector
from exercises.analysis.matrices.freedoms import WAYS, Coordinate
from exercises.analysis.matrices.system import Placed, System
from exercises.drawing.wording import listed
from exercises.language.prose import escape
from exercises.solutions.maths import name
from exercises.solutions.matrices.notation import (
    FORCES,
    combination,
    end_symbol,
    force_dimension,
    in_words,
    movement_dimension,
    table,
)
from exercises.solutions.precision import Precise, added, equals, multiplied
from exercises.solutions.steps import Block, Equation, Step, Text

MOST_EQUATIONS = 6


def displacements_step(system: System, state: State, maths: Precise, asked: Sequence[Coordinate]) -> Step:
    blocks: list[Block] = []
    if 0 < len(system.loads) <= MOST_EQUATIONS:
        blocks.append(Text(r"The joints balance when $\mathbf{K}\mathbf{d} = \mathbf{F}$:"))
        for row, load in zip(system.stiffness, system.loads, strict=True):
            blocks.append(Equation((*combination(dict(enumerate(row)), 0, maths), f"= {maths.over(load)}")))
    if system.loads:
        blocks.append(Text(r"Solving $\mathbf{K}\mathbf{d} = \mathbf{F}$ gives:"))
    for i, place in enumerate(system.freedoms.numbered, 1):
        blocks.append(Equation((f"d_{{{i}}}", f"= {_movement(state, place, maths)}")))
    if items := [f"the {in_words(place)} is ${_movement(state, place, maths)}$" for place in dict.fromkeys(asked)]:
        blocks.append(Text(f"So {listed(items)}."))
    return Step("Displacements", tuple(blocks))


def _movement(state: State, place: Coordinate, maths: Precise) -> str:
    return maths.movement(state.displacement(*place), movement_dimension(place.way == "m"))


def end_forces_step(system: System, state: State, maths: Precise) -> Step:
    text = "Each end force is its fixed-end value, plus its row of the member's matrix times the end movements."
    blocks: list[Block] = [Text(text + f" ${maths.stiffness}$ cancels." * bool(maths.stiffness))]
    displacements = system.displacements(state)
    for placed in system.members.values():
        blocks += _member(placed, placed.movements(displacements), placed.element.end_forces(state), maths)
    return Step("Member end forces", tuple(blocks))


def _member(placed: Placed, movements: Vector, forces: Vector, maths: Precise) -> Iterator[Block]:
    element = placed.element
    yield Text(f"**Member {escape(element.member.name)}**")
    results = [maths.quantity(force, force_dimension(r % 3 == 2)) for r, force in enumerate(forces)]
    for r in element.kept:
        pairs = [(k, moved) for k, moved in zip(element.stiffness[r], movements, strict=True) if k and moved]
        fine = maths.for_sum([element.fixed[r], *(k * moved for k, moved in pairs)], forces[r])
        products = [" ".join(multiplied([fine.number(k), fine.number(moved)])) for k, moved in pairs]
        working = equals(added([fine.number(element.fixed[r]), *products])) if pairs else []
        yield Equation((end_symbol(element, r, FORCES), *working, f"= {results[r]}"))
    others = [r for r, force in enumerate(forces) if force and r not in element.kept]
    if items := [f"${end_symbol(element, r, FORCES)} = {results[r]}$" for r in others]:
        yield Text(f"The matrix does not give the other end forces. By equilibrium, {listed(items)}.")


def reactions_step(state: State, maths: Precise) -> Step:
    rows = [
        [symbol, maths.quantity(force, force_dimension(way == "m"))]
        for support in state.structure.supports
        for way, symbol in zip(WAYS, _reaction_symbols(support.node), strict=True)
        if (force := state.reaction(support.node, way)) or way in support.holds
    ]
    text = (
        "A reaction is the sum of the end forces at its node, in the structure's axes, less any load on the node. "
        "To the right, upwards and anticlockwise are positive."
    )
    return Step("Reactions", (Text(text), table([r"\text{Reaction}", r"\text{Value}"], rows)))


def _reaction_symbols(node: str) -> tuple[str, str, str]:
    return f"{name(node)}_x", f"{name(node)}_y", f"M_{{{name(node)}}}"
