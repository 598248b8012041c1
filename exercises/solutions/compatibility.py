"""The compatibility equations of the force method, and their solution."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from exercises.analysis.effects import Effect, Reaction
from exercises.analysis.force.flexibility import axial_area
from exercises.analysis.force.method import AxialCondition, ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.force.tidy import above
from exercises.analysis.model import Member
from exercises.analysis.numbers import difference, rounded
from exercises.drawing.notation import is_formula
from exercises.drawing.wording import listed
from exercises.language.dimensions import ANGLE, FORCE, LENGTH, MOMENT, Dimension
from exercises.language.prose import escape
from exercises.solutions.elimination import Row, elimination_blocks, label, left_side, redundant_symbol
from exercises.solutions.precision import MOST_FIGURES, Precise
from exercises.solutions.steps import Block, Equation, Step, Table, Text

MOST_EQUATIONS = 8  # past this, they are stated in general and only their solution is given
MOST_ELIMINATED = 4


def dimension_of(effect: Effect) -> Dimension:
    couple = effect.direction == "m" if isinstance(effect, Reaction) else effect.action == "moment"
    return MOMENT if couple else FORCE


def gap_dimension(method: ForceMethod, i: int, j: int | None = None) -> Dimension:
    movement = ANGLE if dimension_of(method.redundants[i]) == MOMENT else LENGTH
    return movement if j is None else movement / dimension_of(method.redundants[j])


def gap_symbol(i: int, j: int | None = None) -> str:
    if j is None:
        return rf"\Delta_{{{i + 1}0}}"
    return f"f_{{{i + 1}{',' * (max(i, j) > 8)}{j + 1}}}"


def carrying_enough(method: ForceMethod, maths: Precise) -> Precise:
    """With the fewest figures at which the printed equations still give the redundants."""
    if len(method.values) > MOST_EQUATIONS or any(map(is_formula, method.values)):
        return maths
    values = np.array([float(value) for value in method.values])
    room = 1.2e-3 * np.maximum(abs(values), 0.01 * abs(values).max())
    rows = _rows(method)
    for figures in range(maths.figures, MOST_FIGURES):
        matrix = np.array([[float(rounded(c, figures)) for c in row.coefficients] for row in rows])
        right = [
            float(rounded(movement - row.right, figures)) - float(movement)
            for row, movement in zip(rows, method.movements, strict=True)
        ]
        if np.linalg.det(matrix) and (abs(np.linalg.solve(matrix, right) + values) <= room).all():
            return replace(maths, figures=figures)
    return replace(maths, figures=MOST_FIGURES if values.any() else maths.figures)


def compatibility_step(method: ForceMethod, maths: Precise, fine: Precise) -> Step:
    """`fine` writes the coefficients."""
    count = len(method.redundants)
    blocks: list[Block] = [Text(_meaning(method, maths))]
    if count > MOST_ELIMINATED:
        blocks.append(
            Equation((r"\Delta_{i0}", r"+ \sum_j f_{ij}\,X_j", r"= \Delta_i" if any(method.movements) else "= 0"))
        )
    else:
        blocks += [_in_symbols(method, i) for i in range(count)]
    if count <= MOST_EQUATIONS:
        blocks += _in_numbers(method, fine)
        blocks += _solution(method, maths, fine)
    else:
        rows = [(f"${redundant_symbol(i)}$", f"${_value(method, i, maths)}$") for i in range(count)]
        blocks += [Text(f"Solved together, the {count} equations give:"), Table(("Redundant", "Value"), tuple(rows))]
    if any(value < 0 for value in method.values):
        blocks.append(Text("A negative redundant acts against the sense that was taken as positive."))
    return Step("Compatibility", tuple(blocks))


def _rows(method: ForceMethod) -> list[Row]:
    rows = [
        Row(row, difference(movement, delta))
        for row, delta, movement in zip(method.flexibility, method.deltas, method.movements, strict=True)
    ]
    for condition in method.axial_conditions:
        rows[condition.redundant] = Row(condition.coefficients, -condition.constant)
    return rows


def _meaning(method: ForceMethod, maths: Precise) -> str:
    moved = [
        rf"$\Delta_{{{i + 1}}} = {maths.quantity(movement, gap_dimension(method, i))}$"
        for i, movement in enumerate(method.movements)
        if movement
    ]
    which = "any" if method.redundants[1:] else "the"
    text = f"The real structure has no gap at {which} release, so the movements there must add up to zero"
    return text + (f", or to the released support's own movement: {listed(moved)}." if moved else ".")


def _in_symbols(method: ForceMethod, i: int) -> Equation:
    terms = [rf"+ {gap_symbol(i, j)}\,{redundant_symbol(j)}" for j in range(len(method.redundants))]
    return Equation((gap_symbol(i), *terms, rf"= \Delta_{{{i + 1}}}" if method.movements[i] else "= 0"))


def _label(method: ForceMethod, i: int) -> list[str]:
    return [label(i + 1)] if method.redundants[1:] else []


def _in_numbers(method: ForceMethod, maths: Precise) -> Iterator[Block]:
    axial = {condition.redundant for condition in method.axial_conditions}
    if len(axial) < len(method.redundants):
        yield Text("With the values put in" + (f", and multiplied by ${maths.stiffness}$:" if maths.stiffness else ":"))
    for i, row in enumerate(method.flexibility):
        if i not in axial:
            yield Equation(
                (*left_side(method.deltas[i], row, maths), f"= {maths.given(method.movements[i])}", *_label(method, i))
            )
    for condition in method.axial_conditions:
        yield from _axial_condition(method, condition, maths)


def _axial_condition(method: ForceMethod, condition: AxialCondition, maths: Precise) -> Iterator[Block]:
    forces = {name: start.axial for name, start in condition.forces.forces.starts.items() if start.axial}
    members = [member for member in method.structure.members if member.name in forces]
    states: dict[str, ForceState] = {"N_0": method.primary} | {f"n_{{{j}}}": u for j, u in enumerate(method.units, 1)}
    yield Text(
        f"Equation {condition.redundant + 1} tells us nothing, because the forces $n$ below are in equilibrium with no "
        "load and strain only members that are axially rigid. Give those members one common $EA$, however large. "
        r"It cancels, and leaves $\sum n \int N\,dx = 0$, where $N = N_0 + \sum n_j X_j$."
    )
    rows = [
        (
            escape(m.name),
            *(f"${maths.number(v)}$" for v in (forces[m.name], *(_area(s, m) for s in states.values()))),
        )
        for m in members
    ]
    yield Table(("Member", "$n$", *(rf"$\int {symbol}\,dx$" for symbol in states)), tuple(rows))
    yield Equation(
        (*left_side(condition.constant, condition.coefficients, maths), "= 0", *_label(method, condition.redundant))
    )


def _area(state: ForceState, member: Member) -> float:
    largest = max(abs(force) for _, force in state.field(member.name, "axial").approximate().stations())
    return above(axial_area(state, member), largest * float(member.length)) if largest else 0


def _value(method: ForceMethod, i: int, maths: Precise) -> str:
    return maths.quantity(method.values[i], dimension_of(method.redundants[i]))


def _solution(method: ForceMethod, maths: Precise, fine: Precise) -> Iterator[Block]:
    rows = _rows(method)
    results = [f"= {_value(method, i, maths)}" for i in range(len(rows))]
    if all(not c for i, row in enumerate(rows) for j, c in enumerate(row.coefficients) if i != j):
        yield Text("So")
        for i, row in enumerate(rows):
            quotient = [rf"= \frac{{{fine.number(row.right)}}}{{{fine.number(row.coefficients[i])}}}"] * bool(row.right)
            formulas = is_formula(row.right) or is_formula(row.coefficients[i])
            inline = [f"= {_enclose(fine.number(row.right))}", rf"\div {_enclose(fine.number(row.coefficients[i]))}"]
            yield Equation((redundant_symbol(i), *(inline if formulas and row.right else quotient), results[i]))
        return
    if len(rows) <= MOST_ELIMINATED:
        yield from elimination_blocks(rows, method.values, results, fine)
        return
    yield Text("Solve these together on a calculator:")
    yield from (Equation((redundant_symbol(i), result)) for i, result in enumerate(results))


def _enclose(latex: str) -> str:
    return rf"\left({latex}\right)"
