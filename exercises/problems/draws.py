"""Finding values for a template that meet its requirements."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from exercises.analysis.exact import Exact
from exercises.language.arithmetic import Real
from exercises.language.dimensions import FORCE, RIGIDITY
from exercises.language.evaluation import Scope
from exercises.language.measures import Measure
from exercises.language.units import UnitSystem
from exercises.problems.asking import with_quantities
from exercises.problems.building import at_culprit, build_structure
from exercises.problems.errors import ProblemError, Redraw
from exercises.problems.fields import Formula
from exercises.problems.parameters import draw_parameter, drawing_order, names_in, quantities_in
from exercises.problems.parts import make_parts
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study, study_of
from exercises.problems.values import measure
from exercises.problems.variant import Part

# Limits count work, not time, so that a seed has the same outcome on every machine.
MAX_DRAWS = 5000
MAX_MEMBERS_SOLVED = 3000

STIFFNESS_SYMBOLS = {"EI": Measure(Exact.symbol("EI", 1), RIGIDITY), "EA": Measure(Exact.symbol("EA", 1), FORCE)}


@dataclass(frozen=True)
class Draw:
    scope: Scope
    shown: Mapping[str, Real]  # each parameter in its own unit
    study: Study | None
    parts: tuple[Part, ...]


def find_draw(spec: ProblemSpec, units: UnitSystem, seed: int) -> Draw:
    search = _Search(spec, units)
    varies = any(parameter.value is None for parameter in spec.parameters.values())
    while True:
        try:
            return search.attempt(seed)
        except Redraw as refusal:
            search.refusals.append(refusal)
        except ProblemError as error:
            raise ProblemError(error.cause + search.context(seed) * varies, error.line) from None
        if not varies:
            raise ProblemError(search.refusals[0].cause, search.refusals[0].line)
        if len(search.refusals) >= MAX_DRAWS or search.members_solved >= MAX_MEMBERS_SOLVED:
            raise search.failure()


class _Search:
    def __init__(self, spec: ProblemSpec, units: UnitSystem) -> None:
        self.spec, self.units = spec, units
        self.order = drawing_order(spec.parameters)
        self.refusals: list[Redraw] = []
        self.met: set[str] = set()
        self.members_solved = 0
        self.shown: dict[str, Real] = {}
        # Each is checked as soon as it can be, so that `a != b` guards a later `1 / (a - b)`.
        self.due: dict[str | None, list[Formula]] = {}
        for requirement in spec.require:
            used = [name for name in self.order if name in names_in(requirement.expression)]
            last = used[-1] if used and not quantities_in(requirement.expression) else None
            self.due.setdefault(last, []).append(requirement)

    def attempt(self, seed: int) -> Draw:
        scope = self._parameters(f"{seed}/{len(self.refusals)}")
        study = self._study(scope)
        scope = with_quantities(scope, study)
        self._require(None, scope)
        return Draw(scope, self.shown, study, make_parts(self.spec, study, scope, self.shown))

    def context(self, seed: int) -> str:
        values = [f"{name} = {float(value):g}" for name, value in self.shown.items()]
        return f" (seed {seed}{': ' if values else ''}{', '.join(values[:12])})"

    def failure(self) -> ProblemError:
        """Blames what never held, or else what failed most often."""
        counts = Counter((refusal.cause, refusal.line) for refusal in self.refusals)
        cause, line = max(counts, key=lambda refusal: (refusal[0] not in self.met, counts[refusal]))
        others = ", together with the others" if cause in self.met else ""
        return ProblemError(f"{cause}{others}; gave up after {len(self.refusals):,} draws", line)

    def _parameters(self, ticket: str) -> Scope:
        names = dict(STIFFNESS_SYMBOLS)
        scope = Scope(self.units, names)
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

    def _study(self, scope: Scope) -> Study | None:
        if self.spec.structure is None:
            return None
        self.members_solved += len(self.spec.structure.members)
        study = study_of(build_structure(self.spec.structure, scope), self.units)
        if study is None:
            raise ProblemError("this structure needs numbers for its EI and EA", self.spec.structure.line)
        with at_culprit(self.spec.structure):
            study.solution  # noqa: B018
        return study
