"""The order of a worked solution."""

from collections.abc import Iterator, Sequence

from exercises.analysis.effects import Internal, Reaction
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.force.state import ForceState
from exercises.analysis.trusses.working import TRUSS_METHODS
from exercises.drawing.deflection import draw_shape
from exercises.drawing.notation import Notation
from exercises.drawing.shape import shape_of
from exercises.problems.drawn.working import diagram_step
from exercises.problems.draws import Draw
from exercises.problems.methods.registry import named_method
from exercises.problems.quantities import CORE
from exercises.problems.quantities.choices import UNSOLVED
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study
from exercises.problems.tables import cell_by_cell
from exercises.problems.working.choices import choice_step, classifying_steps
from exercises.problems.working.combining import combining_steps
from exercises.problems.working.deflections import deflection_steps, gaps_asked
from exercises.problems.working.influence import influence_steps
from exercises.problems.working.readings import reading_steps
from exercises.problems.working.requests import maths_of, requests_of
from exercises.solutions.equilibrium import reaction_blocks
from exercises.solutions.force_method import force_method_steps
from exercises.solutions.indeterminacy import count_step
from exercises.solutions.internal import force_blocks
from exercises.solutions.precision import Precise
from exercises.solutions.steps import Picture, Step, Text
from exercises.solutions.trusses import bar_blocks, needs_reactions
from exercises.solutions.unit_load import MOST_MEMBERS_DRAWN

COUNTS = ("indeterminacy", "redundant_count")


def solution_of(spec: ProblemSpec, draw: Draw) -> tuple[Step, ...]:
    """A hand method's steps follow the elastic analysis, or stand in for the parts of it that they replace."""
    study, maths = draw.study, maths_of(spec, draw)
    asks = [asked for answer in draw.answers.values() for asked in answer.needed if asked.name in CORE]
    named = named_method(spec)
    own = [step for method, request in requests_of(spec, draw) for step in method.steps(request)]
    steps = list(classifying_steps(study, asks)) if study else []
    solved = [asked for asked in asks if asked.name not in UNSOLVED]
    if study is None or study.loose or (not solved and (own or steps)):
        steps += own
    elif named and named.finds_forces and not any(asked.step for asked in asks):
        left = [asked for asked in asks if not named.gives(study, asked)]
        steps += [*own, *_from_the_forces(study, draw, left, maths, not named.finds_movements)]
    else:
        in_place = bool(named and named.finds_movements)
        steps += [*_load_case(spec, study.method, asks, maths), *(own if in_place else ())]
        left = [asked for asked in asks if not (named and in_place and named.gives(study, asked))]
        by_unit_load = not (named and in_place and named.finds_forces)
        steps += [*_from_the_forces(study, draw, left, maths, by_unit_load), *(() if in_place else own)]
    if not (study and study.loose):
        steps.append(diagram_step(draw, steps))
        steps += combining_steps(cell_by_cell(spec, draw.tables), draw, maths)
    return tuple(step for step in steps if step.blocks)


def _from_the_forces(
    study: Study, draw: Draw, asks: Sequence[Asked], maths: Precise, movements: bool
) -> Iterator[Step]:
    yield from deflection_steps(study.method, asks, maths) if movements else ()
    yield from reading_steps(draw, maths)
    yield from influence_steps(draw, maths)
    yield choice_step(asks)


def _load_case(spec: ProblemSpec, method: ForceMethod, asks: Sequence[Asked], maths: Precise) -> Iterator[Step]:
    loaded = bool(method.structure.loads)
    if method.redundants and (loaded or any(asked.step for asked in asks)):
        yield from force_method_steps(method, maths, gaps_asked(asks))
    else:
        if (loaded and method.omitted) or any(asked.name in COUNTS for asked in asks):
            yield count_step(method, maths)
        if loaded and all(member.bar for member in method.structure.members):
            yield from _truss(method.final, spec.method if spec.method in TRUSS_METHODS else None, asks, maths)
        elif loaded:
            yield Step("Reactions", tuple(reaction_blocks(method.final, maths)))
            yield Step("Internal forces", tuple(force_blocks(method.final, maths)))
        elif any(asked.effect for asked in asks):
            yield Step("Forces", (Text("No load acts, so every reaction and internal force is zero."),))
    if loaded and (method.redundants or any(asked.elastic for asked in asks)):
        yield from _deflected_shape(method.final, maths.notation)


def _truss(state: ForceState, method: str | None, asks: Sequence[Asked], maths: Precise) -> Iterator[Step]:
    """Where the parts ask only for some bars, the working goes only as far as those."""
    structure, known = state.structure, state.statics.redundants
    bars = [asked.effect.member for asked in asks if isinstance(asked.effect, Internal)]
    reactions = [asked for asked in asks if isinstance(asked.effect, Reaction) and not structure.space]
    others = [asked for asked in asks if asked.name in COUNTS]
    wanted = list(dict.fromkeys(bars)) if len(bars) + len(reactions) + len(others) == len(asks) else []
    if reactions or needs_reactions(structure, known, wanted, method):
        yield Step("Reactions", tuple(reaction_blocks(state, maths)))
    yield Step("Bar forces", tuple(bar_blocks(state, maths, known, wanted, method)))


def _deflected_shape(state: ForceState, notation: Notation) -> Iterator[Step]:
    if len(state.structure.members) <= MOST_MEMBERS_DRAWN and (shape := shape_of(state)).moves:
        in_numbers = not notation.symbols and not state.structure.exact
        yield Step("Deflected shape", (Picture(draw_shape(shape, notation, values=in_numbers)),))
