"""The force method, from the choice of redundants to the final diagrams."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from exercises.analysis.effects import Effect, Reaction
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.restraints import sole_restraint
from exercises.analysis.force.state import ForceState
from exercises.analysis.symmetry import symmetry_of
from exercises.drawing.diagrams import axial_diagram
from exercises.drawing.primary import draw_released, draw_superposition, effect_in_words, subscript
from exercises.drawing.wording import kind, sense
from exercises.language.dimensions import FORCE
from exercises.language.prose import escape
from exercises.solutions.compatibility import (
    MOST_EQUATIONS,
    carrying_enough,
    compatibility_step,
    dimension_of,
    gap_dimension,
    gap_symbol,
)
from exercises.solutions.elimination import redundant_symbol
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.indeterminacy import count_step, symmetry_step
from exercises.solutions.integrals import LEGEND
from exercises.solutions.internal import force_blocks
from exercises.solutions.precision import Precise
from exercises.solutions.statics_words import heading
from exercises.solutions.steps import Block, Equation, Picture, Step, Table, Text
from exercises.solutions.superposition import superposition_blocks
from exercises.solutions.trusses import bar_blocks, bar_table, needs_reactions
from exercises.solutions.unit_load import MOST_MEMBERS_DRAWN, unit_problem_blocks
from exercises.solutions.work_sums import Marks, WorkSum, has_integrals, sum_blocks

Gap = tuple[int, int | None]  # of Δ_i0 or f_ij, counted from 0
MOST_WORKED = 4  # redundants; past this, the coefficients are tabulated and only those asked for are worked


def force_method_steps(method: ForceMethod, maths: Precise, asked: Mapping[Gap, Sequence[str]]) -> Iterator[Step]:
    """`asked` has the coefficients that the parts ask for, each with the members whose terms they ask for."""
    fine = carrying_enough(method, maths)
    yield count_step(method, maths)
    if symmetry := symmetry_of(method.structure):
        yield symmetry_step(method.structure, symmetry, maths)
    yield _redundants(method, maths)
    yield Step("The primary structure under the loads", tuple(_primary(method, maths)))
    if _is_worked(method):
        yield from (_unit_problem(method, i, maths) for i in range(len(method.redundants)))
    yield from _coefficients(method, maths, fine, asked)
    yield compatibility_step(method, maths, fine)
    final = Step("Final forces", tuple(_final(method, maths)))
    if method.structure.space:
        yield from (final, _space_reactions(method.final, maths))
    else:
        lead = Text("With the redundants known, equilibrium gives the rest.")
        yield from (Step("The other reactions", (lead, *reaction_blocks(method.final, maths, figure=False))), final)


def _is_worked(method: ForceMethod) -> bool:
    return len(method.redundants) <= MOST_WORKED and len(method.structure.members) <= MOST_MEMBERS_DRAWN


def _is_truss(state: ForceState) -> bool:
    return "truss" in kind(state.structure)


def _redundants(method: ForceMethod, maths: Precise) -> Step:
    structure, notation = method.structure, maths.notation
    lines = [
        f"- ${redundant_symbol(i)}$ is the {escape(effect_in_words(structure, effect, notation))}; "
        f"{_sign(method, effect)}."
        for i, effect in enumerate(method.redundants)
    ]
    these = "these forces" if lines[1:] else "this force"
    blocks: list[Block] = [
        Text(f"Release {these}, to leave a primary structure that is stable and statically determinate."),
        Text("\n".join(lines)),
    ]
    if _is_worked(method):
        blocks.append(Text("The actual structure is then the sum of problems that statics can solve."))
        figures = draw_superposition(structure, method.redundants, method.omitted, notation)
        blocks += [Picture(figure, continues=k > 0) for k, figure in enumerate(figures)]
    elif len(structure.members) <= MOST_MEMBERS_DRAWN:
        blocks.append(Picture(draw_released(structure, method.final.statics.redundants, notation)))
    return Step("Redundants", tuple(blocks))


def _sign(method: ForceMethod, effect: Effect) -> str:
    if isinstance(effect, Reaction):
        return "pushing is positive" if effect.direction == "n" else f"positive {sense(effect.direction, 1)}"
    sags = method.structure.member[effect.member].direction[0] == 1
    moment = "sagging is positive" if sags else "tension on the dashed side is positive"
    return {"axial": "tension is positive", "shear": "positive if it turns a piece clockwise", "moment": moment}[
        effect.action
    ]


def _primary(method: ForceMethod, maths: Precise) -> Iterator[Block]:
    primary, structure = method.primary, method.structure
    loaded = any(not primary.field(m.name, action).is_zero for m in structure.members for action in ("axial", "moment"))
    if not loaded and not any(primary.forces.restraints.values()):
        yield Text("No load acts. Being determinate, the primary structure follows any imposed movement with no force.")
        return
    yield Text(
        f"With no redundant acting, statics gives the {'forces $N_0$' if _is_truss(primary) else 'moments $M_0$'}."
    )
    if not _is_truss(primary) or needs_reactions(structure, primary.statics.redundants):
        yield from reaction_blocks(primary, maths)
    yield from (
        bar_blocks(primary, maths, primary.statics.redundants) if _is_truss(primary) else force_blocks(primary, maths)
    )


def _unit_problem(method: ForceMethod, i: int, maths: Precise) -> Step:
    applied, index = dimension_of(method.redundants[i]), subscript(i + 1)
    lead = Text(f"Take the loads off the primary structure, and apply ${redundant_symbol(i)} = 1$ alone.")
    return Step(
        f"Unit problem {i + 1}", (lead, *unit_problem_blocks(method.units[i], method.structure, maths, applied, index))
    )


def _work(method: ForceMethod, gap: Gap, wanted: Sequence[str]) -> WorkSum:
    i, j = gap
    virtual, effect = method.units[i], method.redundants[i]
    if j is None and isinstance(effect, Reaction):  # its own support's movement belongs on the right-hand side
        own, _ = sole_restraint(effect, method.structure)
        others = {restraint: force for restraint, force in virtual.forces.restraints.items() if restraint != own}
        virtual = replace(virtual, forces=replace(virtual.forces, restraints=others))
    real, marks = (method.primary, Marks.of("MNR", 0)) if j is None else (method.units[j], Marks.of("mnr", j + 1))
    return WorkSum(gap_symbol(i, j), gap_dimension(method, i, j), virtual, real, Marks.of("mnr", i + 1), marks, wanted)


def _coefficients(method: ForceMethod, maths: Precise, fine: Precise, asked: Mapping[Gap, Sequence[str]]) -> list[Step]:
    count = len(method.redundants)
    wanted: dict[Gap, list[str]] = {}
    if _is_worked(method):
        wanted = {(i, j): [] for i in range(count) for j in (None, *range(i, count))}
    for (row, column), members in asked.items():
        wanted.setdefault((row, None) if column is None else (min(row, column), max(row, column)), []).extend(members)
    sums = {gap: _work(method, gap, list(dict.fromkeys(members))) for gap, members in wanted.items()}
    one = count == 1
    i, j = ("1", "1") if one else ("i", "j")
    legend = f" {LEGEND}" if any(map(has_integrals, sums.values())) else ""
    deltas: list[Block] = [
        Text(
            rf"$\Delta_{{{i}0}}$ is the movement of the primary structure at $X_{i}$, in the sense of $X_{i}$, with no "
            f"redundant acting. Find it by virtual work, with the unit problem as the virtual load.{legend}"
        )
    ]
    own = " A redundant bar or spring is part of the sum." * any(_gives(method, e) for e in method.redundants)
    role = f" In the products, $m_{j}$ takes the place of $M$." * bool(legend)
    maxwell = "" if one else " By Maxwell's reciprocal theorem $f_{ij} = f_{ji}$, so each pair is found once."
    flexibilities: list[Block] = [
        Text(f"$f_{{{i}{j}}}$ is the movement at $X_{i}$ caused by $X_{j} = 1$.{own}{maxwell}{role}")
    ]
    for (row, column), work in sums.items():
        blocks = deltas if column is None else flexibilities
        blocks += sum_blocks(work, fine)
        if column is not None and row != column:
            value = fine.movement(method.flexibility[row][column], gap_dimension(method, column, row))
            blocks.append(Equation((gap_symbol(column, row), f"= {gap_symbol(row, column)}", f"= {value}")))
    if not _is_worked(method):
        flexibilities += _coefficient_table(method, fine)
    return [
        Step("Movements of the primary structure", tuple(deltas)),
        Step("Flexibility coefficients", tuple(flexibilities)),
    ]


def _gives(method: ForceMethod, effect: Effect) -> bool:
    if isinstance(effect, Reaction):
        return sole_restraint(effect, method.structure)[0].spring
    return effect.action == "axial" and bool(method.structure.member[effect.member].EA)


def _coefficient_table(method: ForceMethod, maths: Precise) -> list[Block]:
    count = len(method.redundants)
    whole = count <= MOST_EQUATIONS
    head = [f"$f_{{i{j + 1}}}$" for j in range(count)] if whole else ["$f_{ii}$"]
    rows = [
        (str(i + 1), *(f"${maths.over(value)}$" for value in (method.deltas[i], *(row if whole else [row[i]]))))
        for i, row in enumerate(method.flexibility)
    ]
    text = "The sums are many, so here are their results" + ("." if whole else ", with the leading coefficients only.")
    return [Text(text), Table(("$i$", r"$\Delta_{i0}$", *head), tuple(rows))]


def _space_reactions(final: ForceState, maths: Precise) -> Step:
    forces = {node: [final.reaction(node, axis) for axis in ("x", "y", "z")] for node in final.structure.support}
    head = [heading(f"$R_{axis}$", FORCE, maths, [f for row in forces.values() for f in row]) for axis in "xyz"]
    rows = [(escape(node), *(f"${maths.number(force)}$" for force in row)) for node, row in forces.items()]
    lead = Text("Along each axis, a reaction balances the bar forces and any load at its joint.")
    return Step("Reactions", (lead, Table(("Support", *head), tuple(rows))))


def _final(method: ForceMethod, maths: Precise) -> Iterator[Block]:
    final = method.final
    superposed = list(superposition_blocks(method, maths))
    yield from superposed
    if not _is_truss(final):
        yield from force_blocks(final, maths)
    else:
        yield from [] if superposed else [bar_table(final, maths)]
        forces = {bar.name: final.field(bar.name, "axial") for bar in final.structure.members}
        yield Picture(axial_diagram(final.structure, forces, maths.notation))
