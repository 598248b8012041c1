"""From a call such as `moment(AB, L/2)` to a quantity and its value."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from exercises.analysis.checks import lies_on, off_member
from exercises.analysis.errors import MisplacedError
from exercises.analysis.exact import Exact
from exercises.analysis.model import Member
from exercises.language.arithmetic import NeedsExact, Real, calculate
from exercises.language.dimensions import LENGTH
from exercises.language.evaluation import FUNCTIONS, Scope, evaluate
from exercises.language.expressions import Call, Expression, ExpressionError, Name, Number, Operation
from exercises.language.measures import Measure
from exercises.language.names import unknown
from exercises.problems.agreement import check_number
from exercises.problems.methods.registry import TABLE
from exercises.problems.quantities.declaration import Asked
from exercises.problems.study import Study
from exercises.problems.values import model_number


def with_quantities(scope: Scope, study: Study | None, checked: bool) -> Scope:
    """With `checked`, the force method must agree with each value that direct stiffness gives."""

    def value(call: Call) -> Measure:
        asked = ask(call, study, widened)
        if asked.grid:
            raise ExpressionError(
                f"{call.name} is a matrix, so it must be a part's whole answer; use one of its entries"
            )
        if asked.choice:
            tests = "is_stable(), is_determinate(), zero_force_bars() > 1 or axial(AB) > 0"
            raise ExpressionError(f"{call.name} is a choice, so it must be a part's whole answer; to test, use {tests}")
        if asked.known is not None:
            return Measure(_amount(asked.known, scope), asked.dimension, firm=True)
        assert study
        found = asked.value(study.analysis)
        if checked:
            check_number(asked, study, found)
        return measure_of_quantity(found, asked, study, scope)

    widened = replace(scope, quantity=value)
    return widened


def measure_of_quantity(found: float, asked: Asked, study: Study | None, scope: Scope) -> Measure:
    amount = _amount(found, scope)
    value = calculate("/", amount, study.stiffness) if study and asked.elastic else amount
    return Measure(value, asked.dimension, firm=True)


def _amount(found: float, scope: Scope) -> Real:
    return Fraction(found) if isinstance(found, int) or (scope.exact and not isinstance(found, Exact)) else found


def ask(call: Call, study: Study | None, scope: Scope) -> Asked:
    form = form_of(call)
    needs = TABLE[call.name].subject
    subject = scope.inputs.get(needs) if needs else study
    if subject is None:
        raise ExpressionError(f"{call.name} needs a {needs or 'structure'}, and the problem has none")
    arguments = tuple(_arguments(form, call, study, scope))
    asked: Asked = TABLE[call.name].ask(subject, *arguments)
    sections = [(arguments[k - 1].name, arguments[k]) for k, kind in enumerate(form) if kind == "s"]
    sections += [section for inner in arguments if isinstance(inner, Asked) for section in inner.sections]
    values = tuple((k, a) for k, a in zip(form, call.arguments, strict=True) if k[0].isupper() and k != "Q")
    return replace(asked, name=call.name, arguments=arguments, sections=(*asked.sections, *sections), values=values)


def form_of(call: Call) -> list[str]:
    """The kind of each argument."""
    if call.name not in TABLE:
        raise ExpressionError(unknown("quantity", call.name, [*TABLE, *FUNCTIONS]))
    for form in TABLE[call.name].forms:
        kinds = ["member"] * len(call.arguments) if form == "members" else form.split(", ") if form else []
        if len(kinds) == len(call.arguments):
            return kinds
    raise ExpressionError(_usage(call))


def outer_quantities(expression: Expression) -> list[Call]:
    """The quantities that the expression combines, without those that are their arguments."""
    if isinstance(expression, Call) and expression.name not in FUNCTIONS:
        return [expression]
    arguments = expression.arguments if isinstance(expression, Call | Operation) else ()
    return [call for argument in arguments for call in outer_quantities(argument)]


def positions_in(call: Call) -> Iterator[Expression]:
    for kind, argument in zip(form_of(call), call.arguments, strict=True):
        if kind == "Q" and isinstance(argument, Call):
            yield from positions_in(argument)
        elif kind == "s" or kind[0].isupper():
            yield argument


def _usage(call: Call) -> str:
    return f"{call.name} is written {' or '.join(f'{call.name}({form})' for form in TABLE[call.name].forms)}"


def _arguments(form: list[str], call: Call, study: Study | None, scope: Scope) -> Iterator[Any]:
    previous: Any = None
    for kind, argument in zip(form, call.arguments, strict=True):
        if kind == "s":
            previous = _position(argument, previous, scope)
        elif kind in ("i", "j", "k"):
            previous = _count(argument, call, scope)
        elif "/" in kind:
            previous = _word(argument, kind.split("/"), call)
        elif kind[0].isupper() and kind != "Q":
            previous = evaluate(argument, scope)
        elif kind != "Q":
            assert study
            previous = _item(kind, argument, call, study)
        elif isinstance(argument, Call) and argument.name not in FUNCTIONS:
            previous = ask(argument, study, scope)
        else:
            raise ExpressionError(f"{_usage(call)}, where Q is one quantity, such as reaction_y(A)")
        yield previous


def _word(argument: Expression, words: list[str], call: Call) -> str:
    if not isinstance(argument, Name) or argument.name not in words:
        raise ExpressionError(_usage(call))
    return argument.name


def _item(kind: str, argument: Expression, call: Call, study: Study) -> Any:
    items = study.structure.node if kind == "node" else study.structure.member
    if not isinstance(argument, Name | Number):
        raise ExpressionError(f"{call.name} needs the name of a {kind} there")
    name = argument.name if isinstance(argument, Name) else str(argument.value)
    if name in items:
        return items[name]
    if name in study.structure.node or name in study.structure.member:
        raise ExpressionError(f"{name} is not a {kind}; {_usage(call)}")
    raise ExpressionError(unknown(kind, name, items))


def _position(argument: Expression, member: Member, scope: Scope) -> float:
    found = evaluate(argument, scope)
    found.check(LENGTH, "a position")
    s = model_number(found.value, scope)
    if isinstance(s, Exact) and not scope.exact:
        raise NeedsExact
    if not lies_on(member, s):
        raise MisplacedError(off_member(member, s))
    return s


def _count(argument: Expression, call: Call, scope: Scope) -> int:
    value = evaluate(argument, scope).value
    if not isinstance(value, Fraction) or value.denominator != 1 or value < 1:
        raise ExpressionError(f"{call.name} needs a whole number there, counted from 1")
    return int(value)
