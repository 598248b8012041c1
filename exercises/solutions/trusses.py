"""The bar forces of a determinate truss, by joints, sections or tension coefficients."""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import replace
from itertools import count

from exercises.analysis.effects import Effect
from exercises.analysis.force.state import ForceState
from exercises.analysis.model import Node
from exercises.analysis.trusses.balance import About, Across, Solving
from exercises.analysis.trusses.inspection import Idle
from exercises.analysis.trusses.route import Stage
from exercises.analysis.trusses.truss import Unknown, bar_force
from exercises.analysis.trusses.vectors import rank
from exercises.analysis.trusses.working import TENSION_COEFFICIENTS, TrussWorking, needs_reactions, work_truss
from exercises.drawing.forces import axial_diagram
from exercises.drawing.truss_bodies import TrussBody
from exercises.drawing.wording import listed
from exercises.language.dimensions import LENGTH
from exercises.language.prose import escape
from exercises.solutions.maths import Maths
from exercises.solutions.steps import Block, Picture, Text
from exercises.solutions.truss_equations import TrussEquations
from exercises.solutions.truss_tables import bar_table, coefficient_table, projection_table, space_reaction_table

__all__ = ["bar_blocks", "bar_table", "needs_reactions", "unit_bar_blocks"]

MOST_BARS_WORKED = 45  # beyond this, a table stands for the working, unless only a few bars are wanted
MOST_BARS_CUT = 150
MOST_FIGURES = 12


def bar_blocks(
    state: ForceState, maths: Maths, known: Sequence[Effect] = (), wanted: Sequence[str] = (), method: str | None = None
) -> list[Block]:
    """`known` are the released forces, and `wanted` the bars asked for: all of them, if it is empty."""
    structure = state.structure
    fields = {bar.name: state.field(bar.name, "axial") for bar in structure.members}
    figure = Picture(axial_diagram(structure, fields, maths.notation))
    if len(wanted or fields) > MOST_BARS_WORKED or len(fields) > MOST_BARS_CUT:
        summary = "The equilibrium of each joint in turn gives these forces, with tension positive."
        reactions = [space_reaction_table(state, maths)] if structure.space else []
        return [Text(summary), bar_table(state, maths, wanted), *reactions, figure]
    working = work_truss(state, known, wanted, method)
    blocks = [*_opening(state, working, maths), *_inspection(working), *_stages(working, maths)]
    found = {unknown for stage in working.stages for unknown in stage.found}
    bars = [bar for bar in structure.members if not wanted or bar.name in wanted]
    if zeros := [bar.name for bar in bars if bar.name in found and not bar_force(state, bar.name)]:
        blocks.append(
            Text(f"So {_names(zeros)} turn{'s' * (len(zeros) == 1)} out to carry no force under these loads.")
        )
    if working.method == TENSION_COEFFICIENTS:
        blocks += [Text("Each force is then $N = tL$."), coefficient_table(state, maths, wanted)]
    else:
        blocks.append(bar_table(state, maths, wanted))
    if len(bars) < len(fields):
        figure = replace(figure, caption="The other bars' forces are found in the same way.")
    return [*blocks, figure]


def unit_bar_blocks(unit: ForceState, maths: Maths) -> list[Block]:
    """The joints' equations under a unit load, in n and without their figures."""
    working = work_truss(unit, unit.statics.redundants)
    blocks = [*_opening(unit, working, maths, "n"), *_inspection(working), *_stages(working, maths, "n")]
    return blocks + [Text("Each force is then $n = tL$.")] * (working.method == TENSION_COEFFICIENTS)


def _names(names: Iterable[object]) -> str:
    return escape(listed(map(str, names)))


def _opening(state: ForceState, working: TrussWorking, maths: Maths, letter: str = "N") -> Iterator[Block]:
    structure = state.structure
    if working.method == TENSION_COEFFICIENTS:
        along = (
            r"$t\,\Delta x$, $t\,\Delta y$ and $t\,\Delta z$" if structure.space else r"$t\,\Delta x$ and $t\,\Delta y$"
        )
        yield Text(
            f"A bar's tension coefficient is $t = {letter}/L$, positive in tension. The bar pulls on a joint with "
            f"components {along}, where the projections are measured from that joint to the bar's other end."
        )
        yield projection_table(structure, maths)
    elif letter == "n":
        yield Text("Take each bar force $n$ as a tension, pulling away from its joint.")
    else:
        yield Text(
            "Every bar force is drawn as a tension, pulling away from its joint, so a negative value is a compression. "
            "Forces are positive to the right and upwards."
        )
    if loaded := [name for name, free in state.forces.free.items() if any(free.end) or not free.axial.is_zero]:
        yield Text(
            f"The loads on {_names(loaded)} are passed to the joints: those across a bar as by a simple beam, "
            "and those along it to its second joint. The force found for such a bar is that at its first joint."
        )
    if given := [bar.name for bar in structure.members if bar.name in working.given]:
        equations = TrussEquations(maths, False, {}, letter)
        forces = (force for forces in working.truss.at.values() for force in forces if force.unknown in given)
        yield Text(f"Already known: {listed(dict.fromkeys(f'${equations.result(force)}$' for force in forces))}.")


def _inspection(working: TrussWorking) -> Iterator[Block]:
    if working.idle:
        yield Text("**Zero-force members.** These can be seen without any arithmetic.")
        yield Text("\n".join(f"- {_reason(idle)}" for idle in working.idle))


def _reason(idle: Idle) -> str:
    place = f"Joint {escape(idle.node)}" + (f", leaving out {_names(idle.without)}" if idle.without else "")
    bars, one = _names(idle.bars), len(idle.bars) == 1
    verdict = f"so **{bars}** {'carries' if one else 'carry'} no force."
    if not idle.others:
        apart = "not in one plane" if len(idle.bars) == 3 else "not in line"
        return f"{place}: there is no load and {f'only {bars} is left' if one else f'{bars} are {apart}'}, {verdict}"
    kinds = (
        str(force.unknown) if force.far else "the reaction" if force.unknown else "the load" for force in idle.others
    )
    others = list(dict.fromkeys(kinds))
    flat = rank(force.along for force in idle.others) == 2
    lie = f"{'lie' if len(others) > 1 else 'lies'} {'in one plane' if flat else 'along one line'}"
    across = f"{bars} alone {'has a component' if one else 'have components'} {'out of' if flat else 'across'} it"
    return f"{place}: {_names(others)} {lie}, and {across}{'' if one else ', in different directions'}, {verdict}"


def _stages(working: TrussWorking, maths: Maths, letter: str = "N") -> Iterator[Block]:
    truss = working.truss
    known: set[Unknown] = {*working.given, *(bar for idle in working.idle for bar in idle.bars)}
    equations = TrussEquations(maths, working.method == TENSION_COEFFICIENTS, _pivot_names(working), letter)
    drawn = letter == "N" and not equations.coefficients and len(working.stages) <= MOST_FIGURES
    for stage in working.stages:
        body = TrussBody(truss, stage.body, frozenset(known), maths.notation)
        yield Text(_introduction(stage, working))
        if drawn and len(stage.body) == 1:
            yield Picture(body.joint())
        elif drawn and stage.body:
            points = [each.way.point for each in stage.balances if isinstance(each.way, About)]
            yield Picture(body.section([replace(p, name=p.name or equations.pivots[p]) for p in points]))
        for solving in stage.solvings:
            if len(solving.balances) == 1 and (hint := _hint(solving, stage, body, equations, known)):
                yield Text(hint)
            yield from equations.blocks(solving, known, name_joints=not stage.body)
            known |= {force.unknown for force in solving.found if force.unknown}
    if check := working.check:
        yield from (Text("The equation that is left over at this joint is a check:"), equations.check(check))


def _pivot_names(working: TrussWorking) -> dict[Node, str]:
    ways = [each.way for stage in working.stages for each in stage.balances]
    points = dict.fromkeys(way.point for way in ways if isinstance(way, About) and not way.point.name)
    letters = (f"O{k or ''}" for k in count())
    return dict(zip(points, (letter for letter in letters if letter not in working.truss.at), strict=False))


def _introduction(stage: Stage, working: TrussWorking) -> str:
    if not stage.body:
        return (
            "**The remaining joints together.** None can be solved alone, so write their equations as one set, "
            "with as many equations as there are unknowns."
        )
    if len(stage.body) == 1:
        return f"**Joint {escape(stage.body[0])}.**"
    cut = [force.unknown for force in working.truss.on(stage.body) if force.far]
    if not cut:
        return "**The whole truss.**"
    kept = f"joints {_names(stage.body)}" if len(stage.body) <= 8 else f"joint {escape(stage.body[0])}"
    return f"**Section through {_names(cut)}.** Keep the part with {kept}."


def _hint(solving: Solving, stage: Stage, body: TrussBody, equations: TrussEquations, known: Set[Unknown]) -> str:
    """Why this equation was chosen, and the lever arm where the figure does not give it."""
    (balance,) = solving.balances
    way, maths = balance.way, equations.maths
    if len(stage.body) == 1 and not isinstance(way, Across):
        return ""
    absent = [f for f in body.forces if f.unknown and f.unknown not in balance.unknowns]
    absent = [f for f in absent if f.far or f.unknown not in known]
    names = listed(escape(str(f.unknown)) if f.far else f"${equations.symbol(f)}$" for f in absent) if absent else ""
    if not isinstance(way, About):
        how = f"at right angles to {names}" if isinstance(way, Across) else ("horizontally", "vertically")[way.axis]
        return f"Resolve {how}" + (f", which leaves out {names}:" if names and not isinstance(way, Across) else ":")
    point = escape(way.point.name or equations.pivots[way.point])
    if not way.point.name:
        point += f" at $({maths.quantity(way.point.x, LENGTH)},\\ {maths.quantity(way.point.y, LENGTH)})$"
    text = f"Take moments about {point}, anticlockwise positive"
    text += f"; {names} pass{'es' * (len(absent) == 1)} through it." if absent else "."
    for force, share in balance.terms:
        if force.far and all(force.along[:2]) and not equations.coefficients:
            arm = maths.quantity(abs(share) / force.length, LENGTH)
            text += f" The lever arm of {escape(str(force.unknown))} is ${arm}$."
    return text
