"""A checked problem file, from which variants are drawn."""

from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.drawing.figure import Figure
from exercises.drawing.notation import MomentSide
from exercises.drawing.structure import draw_structure
from exercises.language.arithmetic import NeedsExact
from exercises.language.units import UnitSystem
from exercises.marking.links import NO_LINKS
from exercises.problems.asking import form_of
from exercises.problems.carrying.build import links_of
from exercises.problems.carrying.expressions import check_follows
from exercises.problems.choices import check_part, is_test
from exercises.problems.drawn.parts import drawn_parts
from exercises.problems.drawn.schema import check_drawn
from exercises.problems.draws import Draw, find_draw
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import read_as
from exercises.problems.hints import hints_of
from exercises.problems.isolation import Isolation
from exercises.problems.methods.registry import WholeSpec
from exercises.problems.mistakes.keys import with_mistakes
from exercises.problems.own_redundants.asking import choosing_parts, left_open, without_redundants
from exercises.problems.parameters import drawing_order, quantities_in
from exercises.problems.parts import make_parts
from exercises.problems.redundants import redundants_note
from exercises.problems.schema import ProblemSpec, UnitsSpec, check_format
from exercises.problems.source import load
from exercises.problems.statement import fill, prose
from exercises.problems.symbols import check_symbols
from exercises.problems.table_parts import with_tables
from exercises.problems.tables import cell_by_cell
from exercises.problems.variant import Prose, Variant
from exercises.problems.working.influence import overlay_of
from exercises.problems.working.plan import solution_of
from exercises.problems.working.requests import requests_of
from exercises.version import VERSION

MAX_SEED = 2**63 - 1
SYMBOLIC = Isolation()


@dataclass(frozen=True)
class Template:
    source: str | bytes
    spec: ProblemSpec
    units: UnitSystem

    @property
    def title(self) -> str:
        return " ".join(self.spec.title.split())

    @property
    def topic(self) -> str:
        return " ".join(self.spec.topic.split())

    @property
    def summary(self) -> str:
        return " ".join(self.spec.summary.split())

    def draw(
        self,
        seed: int,
        *,
        figure: bool = True,
        solution: bool = True,
        feedback: bool = True,
        moment_side: MomentSide = "tension",
    ) -> Variant:
        """The same on any machine. Leaving out the figure, the solution or the feedback saves their time.

        The feedback is what carries errors forward and names mistakes. `moment_side` turns the worked solution's
        moment diagrams, and nothing else: for a drawn part, see `Sketch.drawn_on` and `Variant.overlay`.
        """
        if not 0 <= seed <= MAX_SEED:
            raise ProblemError(f"a seed is a whole number from 0 to {MAX_SEED}")
        if not self.spec.symbols:
            with suppress(NeedsExact):
                return _variant(self, seed, figure, solution, feedback, moment_side, exact=False)
        return SYMBOLIC.run(_exact_variant, self.source, seed, figure, solution, feedback, moment_side)


def _exact_variant(
    source: str | bytes, seed: int, figure: bool, solution: bool, feedback: bool, side: MomentSide
) -> Variant:
    with at_line(None):
        return _variant(read_once(source), seed, figure, solution, feedback, side, exact=True)


def _variant(
    template: Template, seed: int, figure: bool, solution: bool, feedback: bool, side: MomentSide, exact: bool
) -> Variant:
    draw = find_draw(template.spec, template.units, seed, exact).drawn_on(side)
    variant = variant_of(template, draw, seed, figure, solution, feedback)
    return (
        left_open(variant, template.source, template.spec, draw, feedback) if choosing_parts(template.spec) else variant
    )


def variant_of(template: Template, draw: Draw, seed: int, figure: bool, solution: bool, feedback: bool) -> Variant:
    spec = cell_by_cell(template.spec, draw.tables)
    check_follows(spec, draw)
    parameters = {
        str(name): value if isinstance(value, Fraction) else rounded(value)
        for name in spec.parameters
        if not (isinstance(value := draw.shown[name], Exact) and value.symbols)
    }
    parts = make_parts(spec, draw)
    parts = with_mistakes(parts, spec, draw) if feedback else parts
    variant = Variant(
        title=template.title,
        seed=seed,
        parameters=parameters,
        statement=_statement(spec, draw),
        figure=_figure(spec, draw) if figure else None,
        parts=with_tables((*parts, *drawn_parts(template.spec, draw, feedback)), template.spec, draw),
        solution=solution_of(template.spec, draw) if solution else (),
        engine=VERSION,
        links=links_of(spec, draw) if feedback else NO_LINKS,
    )
    if spec.reveal != "stepwise":
        return variant
    return replace(variant, stepwise=True, hints=hints_of(variant.parts, variant.solution, template.units))


def _figure(spec: ProblemSpec, draw: Draw) -> Figure | None:
    figure = _main_figure(spec, draw)
    for method, request in requests_of(spec, draw):
        figure = method.beneath(request, figure) if method.beneath else figure
    return figure


def _main_figure(spec: ProblemSpec, draw: Draw) -> Figure | None:
    for method, request in requests_of(spec, draw):
        if method.figure and (figure := method.figure(request)):
            return figure
    return draw_structure(draw.study.structure, draw.study.notation, overlay_of(draw)) if draw.study else None


def _statement(spec: ProblemSpec, draw: Draw) -> Prose:
    statement = fill(spec.statement, draw.scope, draw.shown)
    notes = [method.note(request) for method, request in requests_of(spec, draw) if method.note]
    steps = any(asked.step for answer in draw.answers.values() for asked in answer.quantities)
    if draw.study and steps and not choosing_parts(spec):
        notes.append(redundants_note(draw.study))
    if not any(notes):
        return statement
    return prose("\n\n".join(filter(None, (statement.markdown.rstrip(), *notes))), spec.statement.line)


def read_template(source: str | bytes) -> Template:
    """Checks all that can be checked without a draw. Raises ProblemError."""
    data = load(source)
    check_format(data)
    spec = without_redundants(read_as(WholeSpec, data))
    check_symbols(spec)
    drawing_order(spec.parameters)
    for formula in (*spec.require, *(spec.redundants or ()), *(part.answer for part in spec.parts.values())):
        with at_line(formula.line):
            for call in quantities_in(formula.expression):
                form_of(call)
    for part in spec.parts.values():
        check_drawn(part)
        check_part(part)
    for requirement in spec.require:
        if not is_test(requirement.expression):
            raise ProblemError(
                f"the requirement `{requirement.text}` needs a comparison, such as > or !=", requirement.line
            )
    with at_line(spec.units.line):
        return Template(source, spec, _unit_system(spec.units))


def _unit_system(spec: UnitsSpec) -> UnitSystem:
    units = UnitSystem(spec.force.text if spec.force else "kN", spec.length.text if spec.length else "m")
    temperature = spec.temperature.text if spec.temperature else "degF" if units.customary else "degC"
    return UnitSystem(units.force, units.length, temperature)


read_once = lru_cache(maxsize=16)(read_template)
