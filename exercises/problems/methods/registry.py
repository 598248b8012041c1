"""Every method in this package, and what they add to the file's keys and to the table of quantities."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated, Any

from pydantic import create_model

from exercises.analysis.trusses.working import TRUSS_METHODS
from exercises.language.evaluation import Scope
from exercises.problems import methods
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.fields import one_of
from exercises.problems.methods.declaration import Method
from exercises.problems.quantities import CORE
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import ProblemSpec
from exercises.problems.source import Text
from exercises.problems.study import Study

_NAMES = sorted(module.name for module in iter_modules(methods.__path__) if module.name != "registry")
_MODULES = [import_module(f"{methods.__name__}.{name}") for name in _NAMES]
_FOUND: list[Method] = [module.METHOD for module in _MODULES if hasattr(module, "METHOD")]
METHODS = tuple(sorted(_FOUND, key=lambda method: any(given.late for given in method.inputs.values())))

TABLE = CORE | {quantity.name: quantity for method in METHODS for quantity in method.quantities}
NAMED = {name: method for method in METHODS for name in method.names}
INPUTS = {key: given for method in METHODS for key, given in method.inputs.items()}

_FIELDS: dict[str, Any] = {key: (given.form | None, None) for key, given in INPUTS.items()}
_FIELDS["method"] = (Annotated[Text, one_of("method", ("force", *TRUSS_METHODS, *NAMED))] | None, None)
WholeSpec: type[ProblemSpec] = create_model("WholeSpec", __base__=ProblemSpec, **_FIELDS)


def named_method(spec: ProblemSpec) -> Method | None:
    return NAMED.get(spec.method or "")


def is_rough(spec: ProblemSpec) -> bool:
    method = named_method(spec)
    return method is not None and spec.method in method.rough


def methods_for(spec: ProblemSpec, asks: Sequence[Asked]) -> list[Method]:
    """Those that the file names, gives a key of, or asks a quantity of."""
    asked = {each.name for each in asks}
    return [
        method
        for method in METHODS
        if method is named_method(spec) or spec.given(*method.inputs) or asked & {q.name for q in method.quantities}
    ]


def with_inputs(spec: ProblemSpec, scope: Scope) -> Scope:
    inputs: dict[str, object] = {}
    for key in spec.given(*INPUTS):
        held = getattr(spec, key)
        with at_line(getattr(held[0] if isinstance(held, tuple) and held else held, "line", None)):
            inputs[key] = INPUTS[key].build(held, replace(scope, inputs=inputs))
    return replace(scope, inputs=inputs)


def check_scope(spec: ProblemSpec, study: Study | None) -> None:
    method = named_method(spec)
    if not (spec.method and method and method.check):
        return
    if study is None:
        raise ProblemError(f"the method `{spec.method}` needs a structure", spec.method.line)
    with at_line(spec.method.line):
        method.check(study, spec.method)
