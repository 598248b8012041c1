"""A checked problem file, from which variants are drawn."""

from dataclasses import dataclass
from fractions import Fraction

from exercises.analysis.exact import Exact
from exercises.analysis.numbers import rounded
from exercises.drawing.structure import draw_structure
from exercises.language.units import UnitSystem
from exercises.problems.asking import form_of
from exercises.problems.draws import find_draw
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import read_as
from exercises.problems.parameters import drawing_order, quantities_in
from exercises.problems.schema import ProblemSpec, UnitsSpec, check_format
from exercises.problems.source import load
from exercises.problems.statement import fill
from exercises.problems.variant import Variant
from exercises.solutions.results import result_steps
from exercises.version import VERSION

MAX_SEED = 2**63 - 1


@dataclass(frozen=True)
class Template:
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

    def draw(self, seed: int, *, figure: bool = True, solution: bool = True) -> Variant:
        """The same on any machine. Leaving out the figure or the solution saves their time."""
        if not 0 <= seed <= MAX_SEED:
            raise ProblemError(f"a seed is a whole number from 0 to {MAX_SEED}")
        draw = find_draw(self.spec, self.units, seed)
        study = draw.study
        parameters = {
            str(name): value if isinstance(value, Fraction) else rounded(value)
            for name in self.spec.parameters
            if not isinstance(value := draw.shown[name], Exact)
        }
        return Variant(
            title=self.title,
            seed=seed,
            parameters=parameters,
            statement=fill(self.spec.statement, draw.scope, draw.shown),
            figure=draw_structure(study.structure, study.notation) if study and figure else None,
            parts=draw.parts,
            solution=result_steps(study.solution, study.notation) if study and solution else (),
            engine=VERSION,
        )


def read_template(source: str | bytes) -> Template:
    """Checks all that can be checked without a draw. Raises ProblemError."""
    data = load(source)
    check_format(data)
    spec = read_as(ProblemSpec, data)
    drawing_order(spec.parameters)
    for formula in (*spec.require, *(part.answer for part in spec.parts.values())):
        with at_line(formula.line):
            for call in quantities_in(formula.expression):
                form_of(call)
    with at_line(spec.units.line):
        return Template(spec, _unit_system(spec.units))


def _unit_system(spec: UnitsSpec) -> UnitSystem:
    units = UnitSystem(spec.force.text if spec.force else "kN", spec.length.text if spec.length else "m")
    temperature = spec.temperature.text if spec.temperature else "degF" if units.customary else "degC"
    return UnitSystem(units.force, units.length, temperature)
