"""The `moving` section of a problem file, and the moving load that one draw makes of it."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from exercises.analysis.exact import Exact
from exercises.analysis.influence.moving import Moving, Patch, path_of
from exercises.analysis.model import Structure
from exercises.language.arithmetic import NeedsExact
from exercises.language.dimensions import FORCE, INTENSITY, LENGTH, Dimension
from exercises.language.evaluation import Scope
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import Formula, OneOrMore, Section, Value, Word
from exercises.problems.values import look_up, number

MAX_PATH = 60
MAX_AXLES = 30
# A gap or a patch, as a share of the path. Past these, neighbouring places could not be told apart.
SHORTEST, LONGEST = 1e-4, 100


class PatchSpec(Section):
    intensity: Value
    length: Value


class MovingSpec(Section):
    path: Annotated[OneOrMore[Word], Field(min_length=1, max_length=MAX_PATH)]
    axles: Annotated[OneOrMore[Value], Field(max_length=MAX_AXLES)] = ()
    gaps: Annotated[OneOrMore[Value], Field(max_length=MAX_AXLES)] = ()
    reversible: bool = False
    udl: Value | None = None
    by_span: bool = False
    patch: PatchSpec | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if len(self.gaps) != (needed := max(len(self.axles) - 1, 0)):
            raise ValueError(f"needs one gap between each axle and the next: {needed}, not {len(self.gaps)}")
        if self.by_span and not self.udl:
            raise ValueError("has `by_span`, but no `udl` to put on the spans")
        return self


def build_moving(spec: MovingSpec, structure: Structure, scope: Scope) -> Moving:
    def size(formula: Formula, dimension: Dimension, what: str) -> float:
        value = number(formula, scope, dimension, what)
        if isinstance(value, Exact) and not scope.exact:
            raise NeedsExact
        if value < 0:
            raise ProblemError(f"{what} cannot be negative: moving loads act downwards", formula.line)
        return value

    def length(formula: Formula, what: str) -> float:
        whole = float(path.length)
        if whole and not SHORTEST * whole <= float(number(formula, scope, LENGTH, what)) <= LONGEST * whole:
            raise ProblemError(f"{what} must be from {SHORTEST:g} to {LONGEST} times the path's length", formula.line)
        return size(formula, LENGTH, what)

    with at_line(spec.path[0].line):
        path = path_of(structure, [look_up("member", name, structure.member) for name in spec.path])
    patch = None
    if spec.patch:
        patch = Patch(
            size(spec.patch.intensity, INTENSITY, "a patch's intensity"), length(spec.patch.length, "a patch")
        )
    return Moving(
        path,
        tuple(size(axle, FORCE, "an axle load") for axle in spec.axles),
        tuple(length(gap, "a gap between axles") for gap in spec.gaps),
        spec.reversible,
        size(spec.udl, INTENSITY, "udl") if spec.udl else 0,
        spec.by_span,
        patch,
    )
