"""Finding values for a template that meet its requirements."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from exercises.drawing.notation import MomentSide
from exercises.language.arithmetic import Real
from exercises.language.evaluation import Scope
from exercises.language.units import UnitSystem
from exercises.problems.answers import Answer, answer_of
from exercises.problems.asking import with_quantities
from exercises.problems.choices import check_labels
from exercises.problems.drawn.diagrams import Diagram, diagrams_of
from exercises.problems.errors import Misplaced, ProblemError, Redraw
from exercises.problems.fields import Formula
from exercises.problems.methods.registry import check_scope, with_inputs
from exercises.problems.parameters import draw_parameter, drawing_order, names_in, quantities_in
from exercises.problems.redundants import check_choice
from exercises.problems.schema import ProblemSpec
from exercises.problems.setting import set_up
from exercises.problems.study import Study
from exercises.problems.symbols import MAX_ARRANGEMENTS, STIFFNESS_SYMBOLS, can_rearrange, symbols_of
from exercises.problems.tables import Spread, cell_by_cell, spread_tables
from exercises.problems.trials import check_formulas, check_typical
from exercises.problems.values import measure

# Limits count work, not time, so that a seed has the same outcome on every machine.
MAX_DRAWS = 5000
MAX_MEMBERS_SOLVED = 3000


@dataclass(frozen=True)
class Draw:
    scope: Scope
    shown: Mapping[str, Real]  # each parameter in its own unit
    study: Study | None
    answers: Mapping[str, Answer]
    ticket: str = ""  # decides whatever else is drawn, such as the order of options
    tables: Mapping[str, Spread] = field(default_factory=dict)  # `answers` has their cells in their place
    arrangement: int = 0  # of the symbols' typical values
    diagrams: Mapping[str, Diagram] = field(default_factory=dict)  # of the drawn parts, which `answers` lacks

    def drawn_on(self, side: MomentSide) -> "Draw":
        """With its moment diagrams on that side."""
        if self.study is None or self.study.notation.moment_side == side:
            return self
        return replace(self, study=replace(self.study, notation=replace(self.study.notation, moment_side=side)))


def find_draw(spec: ProblemSpec, units: UnitSystem, seed: int, exact: bool = False) -> Draw:
    """Unless `exact`, raises NeedsExact for a problem that floats cannot work."""
    search = _Search(spec, units, exact)
    varies = any(parameter.value is None for parameter in spec.parameters.values())
    limit = MAX_DRAWS if varies else MAX_ARRANGEMENTS if can_rearrange(spec) else 1
    while len(search.refusals) < limit and search.members_solved < MAX_MEMBERS_SOLVED:
        try:
            return search.attempt(f"{seed}/{len(search.refusals)}")
        except ProblemError as error:
            if not isinstance(error, Redraw | Misplaced if can_rearrange(spec) else Redraw):
                raise ProblemError(error.cause + search.context(seed) * varies, error.line) from None
            search.refusals.append(error)
            search.arrangement += isinstance(error, Misplaced) or not varies
    raise search.failure() if varies else ProblemError(search.refusals[0].cause, search.refusals[0].line)


def draw_again(spec: ProblemSpec, units: UnitSystem, exact: bool, ticket: str, arrangement: int) -> Draw:
    """With exactly the parameters of an earlier draw."""
    return _Search(spec, units, exact, arrangement).attempt(ticket)


def scope_again(spec: ProblemSpec, units: UnitSystem, exact: bool, ticket: str, arrangement: int) -> Scope:
    return with_inputs(spec, _Search(spec, units, exact, arrangement).parameters(ticket))


class _Search:
    def __init__(self, spec: ProblemSpec, units: UnitSystem, exact: bool, arrangement: int = 0) -> None:
        self.spec, self.units, self.exact = spec, units, exact
        self.order = drawing_order(spec.parameters)
        self.refusals: list[ProblemError] = []
        self.met: set[str] = set()
        self.members_solved = 0
        self.arrangement = arrangement  # of the typical values that the file leaves out
        self.shown: dict[str, Real] = {}
        # Each is checked as soon as it can be, so that `a != b` guards a later `1 / (a - b)`.
        self.due: dict[str | None, list[Formula]] = {}
        for requirement in spec.require:
            used = [name for name in self.order if name in names_in(requirement.expression)]
            last = used[-1] if used and not quantities_in(requirement.expression) else None
            self.due.setdefault(last, []).append(requirement)

    def attempt(self, ticket: str) -> Draw:
        spec, scope = self.spec, with_inputs(self.spec, self.parameters(ticket))
        self.members_solved += len(spec.structure.members) if spec.structure else 0
        if self.exact:
            check_typical(spec, scope)
        study = set_up(spec, scope)
        self._require(None, with_quantities(scope, study, checked=False))
        if study and not self.exact:
            check_choice(spec, study)
        check_scope(spec, study)
        scope = with_quantities(scope, study, checked=not self.exact)
        tables = spread_tables(spec, study, scope)
        spec = cell_by_cell(spec, tables)
        answers = {str(name): answer_of(part, study, scope) for name, part in spec.parts.items()}
        check_labels(spec, scope, self.shown)
        if study and self.exact:
            check_formulas(spec, scope, study, answers)
        diagrams = diagrams_of(self.spec, study, scope)
        return Draw(scope, self.shown, study, answers, ticket, tables, self.arrangement, diagrams)

    def context(self, seed: int) -> str:
        values = [f"{name} = {float(value):g}" for name, value in self.shown.items()]
        return f" (seed {seed}{': ' if values else ''}{', '.join(values[:12])})"

    def failure(self) -> ProblemError:
        """Blames what never held, or else what failed most often."""
        counts = Counter((refusal.cause, refusal.line) for refusal in self.refusals)
        cause, line = max(counts, key=lambda refusal: (refusal[0] not in self.met, counts[refusal]))
        others = ", together with the others" if cause in self.met else ""
        return ProblemError(f"{cause}{others}; gave up after {len(self.refusals):,} draws", line)

    def parameters(self, ticket: str) -> Scope:
        names = {**STIFFNESS_SYMBOLS, **symbols_of(self.spec, Scope(self.units), self.arrangement)}
        scope = Scope(self.units, names, self.exact)
        self.shown = {}
        for name in self.order:
            drawn = draw_parameter(name, self.spec.parameters[name], scope, ticket)
            names[name], self.shown[str(name)] = drawn.measure, drawn.shown
            self._require(name, scope)
        return scope

    def _require(self, after: str | None, scope: Scope) -> None:
        for requirement in self.due.get(after, ()):
            cause = f"the requirement `{requirement.text.strip()}` is not met"
            if not measure(requirement, scope).value:
                raise Redraw(cause, requirement.line)
            self.met.add(cause)
