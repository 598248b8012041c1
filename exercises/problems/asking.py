"""From a call such as `moment(AB, L/2)` to a quantity and its value."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from exercises.analysis.checks import lies_on, off_member
from exercises.analysis.model import Member
from exercises.language.arithmetic import calculate
from exercises.language.dimensions import LENGTH
from exercises.language.evaluation import FUNCTIONS, Scope, evaluate
from exercises.language.expressions import Call, Expression, ExpressionError, Name, Number
from exercises.language.measures import Measure
from exercises.language.names import unknown
from exercises.problems.quantities import TABLE
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study
from exercises.problems.values import model_number


def with_quantities(scope: Scope, study: Study | None) -> Scope:
    def value(call: Call) -> Measure:
        asked = ask(call, study, widened)
        assert study
        found = asked.read(study.solution)
        amount = Fraction(found) if isinstance(found, int) else found
        return Measure(calculate("/", amount, study.stiffness) if asked.elastic else amount, asked.dimension, firm=True)

    widened = replace(scope, quantity=value)
    return widened


def ask(call: Call, study: Study | None, scope: Scope) -> Asked:
    form = form_of(call)
    if study is None:
        raise ExpressionError(f"{call.name} needs a structure, and the problem has none")
    asked: Asked = TABLE[call.name].ask(study, *_arguments(form, call, study, scope))
    return asked


def form_of(call: Call) -> list[str]:
    """The kind of each argument."""
    if call.name not in TABLE:
        raise ExpressionError(unknown("quantity", call.name, [*TABLE, *FUNCTIONS]))
    forms = TABLE[call.name].forms
    for form in forms:
        kinds = ["member"] * len(call.arguments) if form == "members" else form.split(", ") if form else []
        if len(kinds) == len(call.arguments):
            return kinds
    raise ExpressionError(f"{call.name} is written {' or '.join(f'{call.name}({form})' for form in forms)}")


def _arguments(form: list[str], call: Call, study: Study, scope: Scope) -> Iterator[Any]:
    previous: Any = None
    for kind, argument in zip(form, call.arguments, strict=True):
        if kind == "s":
            previous = _position(argument, previous, scope)
        elif kind == "k":
            previous = _count(argument, call, scope)
        else:
            previous = _item(kind, argument, call, study)
        yield previous


def _item(kind: str, argument: Expression, call: Call, study: Study) -> Any:
    items = study.structure.node if kind == "node" else study.structure.member
    if not isinstance(argument, Name | Number):
        raise ExpressionError(f"{call.name} needs the name of a {kind} there")
    name = argument.name if isinstance(argument, Name) else str(argument.value)
    if name in items:
        return items[name]
    if name in study.structure.node or name in study.structure.member:
        forms = " or ".join(f"{call.name}({form})" for form in TABLE[call.name].forms)
        raise ExpressionError(f"{name} is not a {kind}; {call.name} is written {forms}")
    raise ExpressionError(unknown(kind, name, items))


def _position(argument: Expression, member: Member, scope: Scope) -> float:
    found = evaluate(argument, scope)
    found.check(LENGTH, "a position")
    s = model_number(found.value, scope)
    if not lies_on(member, s):
        raise ExpressionError(off_member(member, s))
    return s


def _count(argument: Expression, call: Call, scope: Scope) -> int:
    value = evaluate(argument, scope).value
    if not isinstance(value, Fraction) or value.denominator != 1 or value < 1:
        raise ExpressionError(f"{call.name} needs a whole number there, counted from 1")
    return int(value)
