"""The names that stay symbolic, and their typical values."""

import hashlib
from collections.abc import Mapping

from exercises.analysis.exact import Exact
from exercises.language.dimensions import FORCE, RIGIDITY
from exercises.language.evaluation import Scope
from exercises.language.expressions import KEYWORDS
from exercises.language.formulas import sounds_like_a_length
from exercises.language.measures import Measure
from exercises.problems.errors import ProblemError
from exercises.problems.schema import ProblemSpec
from exercises.problems.values import measure

STIFFNESS_SYMBOLS = {"EI": Measure(Exact.symbol("EI", 1), RIGIDITY), "EA": Measure(Exact.symbol("EA", 1), FORCE)}

# No simple sum or ratio of these equals another, so no two positions coincide by chance.
_SPANS = (7.13, 5.39, 6.07, 4.61, 8.23)
_OTHERS = (2.29, 1.67, 2.87, 1.31, 3.43, 1.93, 2.53, 1.13, 3.11, 1.49, 2.71, 2.11, 3.71, 1.79, 3.29, 1.03, 2.41, 3.97)
MAX_ARRANGEMENTS = 40


def check_symbols(spec: ProblemSpec) -> None:
    for name in spec.symbols:
        if name in KEYWORDS or name == "pi" or not name.isidentifier():
            raise ProblemError(f"'{name}' cannot be the name of a symbol", name.line)
        if name in spec.parameters:
            raise ProblemError(f"{name} cannot be both a symbol and a parameter", name.line)


def can_rearrange(spec: ProblemSpec) -> bool:
    return None in spec.symbols.values()


def symbols_of(spec: ProblemSpec, scope: Scope, arrangement: int) -> Mapping[str, Measure]:
    """Arrangement 0 gives L and its like the larger values. Later ones shuffle, in case a load is off its member."""
    names = [name for name, typical in spec.symbols.items() if typical is None]
    spans = [name for name in names if name[0] in "Ll" and sounds_like_a_length(name)][: len(_SPANS)]
    others = sorted((name for name in names if name not in spans), key=lambda name: not sounds_like_a_length(name))
    values = [*_SPANS[: len(spans)], *_OTHERS, *(4.01 + 0.37 * k**1.1 for k in range(len(others)))]
    if arrangement:
        pool = [*_SPANS, *values[len(spans) :][: max(len(names), 8)]]
        values = sorted(pool, key=lambda value: hashlib.sha256(f"{arrangement}/{value}".encode()).digest())
    typical = dict(zip([*spans, *others], values, strict=False))
    for name, formula in spec.symbols.items():
        if formula:
            typical[name] = float(measure(formula, scope).value)
            if typical[name] <= 0:
                raise ProblemError(f"symbols are positive, so {name} needs a typical value above zero", name.line)
    dimensions = {name: stiffness.dimension for name, stiffness in STIFFNESS_SYMBOLS.items()}
    return {str(name): Measure(Exact.symbol(str(name), typical[name]), dimensions.get(name)) for name in spec.symbols}


def symbols_in(scope: Scope) -> dict[str, float]:
    """Each symbol's typical value, EI and EA included unless they are parameters."""
    formulas = {str(name): value for name, found in scope.names.items() if isinstance(value := found.value, Exact)}
    return {name: float(value) for name, value in formulas.items() if value.symbols == {name}}
