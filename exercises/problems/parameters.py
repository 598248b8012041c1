"""Drawing a template's parameters."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter

from exercises.analysis.numbers import rounded
from exercises.language.arithmetic import Real
from exercises.language.evaluation import FUNCTIONS, Scope
from exercises.language.expressions import KEYWORDS, Call, Expression, Name, Number, walk
from exercises.language.measures import Measure, measure_of, value_in
from exercises.language.units import Unit
from exercises.problems.errors import ProblemError, Redraw, at_line
from exercises.problems.fields import Formula
from exercises.problems.schema import ParameterSpec
from exercises.problems.source import Text
from exercises.problems.values import measure


@dataclass(frozen=True)
class Drawn:
    measure: Measure
    shown: Real  # in the parameter's own unit


def names_in(expression: Expression) -> set[str]:
    return {node.name for node in walk(expression) if isinstance(node, Name)}


def quantities_in(expression: Expression) -> list[Call]:
    return [node for node in walk(expression) if isinstance(node, Call) and node.name not in FUNCTIONS]


def drawing_order(parameters: Mapping[Text, ParameterSpec]) -> tuple[Text, ...]:
    """Each parameter after those that it uses."""
    for name in parameters:
        if name in KEYWORDS or name == "pi" or name.isdigit():
            raise ProblemError(f"'{name}' cannot be the name of a parameter", name.line)
    uses = {
        name: {used for f in _formulas(spec) for used in names_in(f.expression)} for name, spec in parameters.items()
    }
    graph = {name: [other for other in parameters if other in used] for name, used in uses.items()}
    try:
        return tuple(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise ProblemError(f"parameter {cycle[0]} depends on itself: {' uses '.join(cycle)}", cycle[0].line) from None


def draw_parameter(name: Text, spec: ParameterSpec, scope: Scope, ticket: str) -> Drawn:
    """The ticket and the name decide the draw, by a hash: a library's generator may change between versions."""
    lot = int.from_bytes(hashlib.sha256(f"{ticket}/{name}".encode()).digest())
    formula = spec.choose[lot % len(spec.choose)] if spec.choose else spec.value
    with at_line(name.line):
        unit = spec.unit or _written_unit([formula] if formula else _formulas(spec), scope)
        scope = replace(scope, bare_unit=spec.unit)
        if formula and not unit:
            found = measure(formula, scope)
            return Drawn(replace(found, dimension=None) if found.bare else found, found.value)
        shown = _in_unit(formula, unit, scope, name) if formula else _from_range(name, spec, unit, scope, lot)
        return Drawn(measure_of(shown, unit, scope.units) if unit else Measure(shown, None), shown)


def _formulas(spec: ParameterSpec) -> list[Formula]:
    return [formula for formula in (spec.value, spec.start, spec.end, spec.step, *(spec.choose or ())) if formula]


def _written_unit(formulas: list[Formula], scope: Scope) -> Unit | None:
    """With no `unit`, a parameter written as `200 GPa` is shown in GPa."""
    for formula in formulas:
        for node in walk(formula.expression):
            if isinstance(node, Number) and node.unit and node.unit.dimension == measure(formula, scope).dimension:
                return node.unit
    return None


def _in_unit(formula: Formula, unit: Unit | None, scope: Scope, name: str) -> Real:
    found = measure(formula, scope)
    if unit is None or found.bare:
        return found.value
    found.check(unit.dimension, f"parameter {name}")
    return value_in(found, unit, scope.units)


def _from_range(name: Text, spec: ParameterSpec, unit: Unit | None, scope: Scope, lot: int) -> Fraction:
    def bound(formula: Formula | None) -> Fraction:
        value = _in_unit(formula, unit, scope, name) if formula else Fraction(1)
        return value if isinstance(value, Fraction) else rounded(value)

    start, end, step = bound(spec.start), bound(spec.end), bound(spec.step)
    if step <= 0:
        raise ProblemError(f"the step of parameter {name} must be greater than zero", name.line)
    if not spec.step and 0 < end - start < 1 and not names_in(spec.end.expression if spec.end else Name("")):
        raise ProblemError(f"parameter {name} needs a `step`: the default of 1 gives it only one value", name.line)
    if end < start:
        raise Redraw(f"parameter {name} has no values from {float(start):g} to {float(end):g}", name.line)
    return start + step * (lot % ((end - start) // step + 1))
