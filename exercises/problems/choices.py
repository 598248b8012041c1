"""Which options of a choice are right: those that the core finds, or those that the author's own rule picks."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from exercises.language.arithmetic import Real
from exercises.language.evaluation import Scope, evaluate
from exercises.language.expressions import (
    KEYWORDS,
    Call,
    Expression,
    ExpressionError,
    Name,
    Operation,
    is_condition,
)
from exercises.language.measures import Measure
from exercises.language.names import unknown
from exercises.marking.choices import NONE
from exercises.marking.key import Choice
from exercises.problems.asking import ask, form_of
from exercises.problems.errors import ProblemError, Redraw, at_line
from exercises.problems.fields import Formula
from exercises.problems.parameters import quantities_in
from exercises.problems.quantities.choices import CHOICES, CONDITIONS, UNSOLVED
from exercises.problems.quantities.declaration import Asked
from exercises.problems.schema import PartSpec, ProblemSpec
from exercises.problems.statement import fill
from exercises.problems.study import Study
from exercises.problems.values import measure

_FOR_CHOICES = {"line", "answer", "prompt", "points"}
_FOR_OPTIONS = {"options", "multiple", "shuffle"}


def is_choice(part: PartSpec) -> bool:
    return bool(part.options) or (isinstance(call := part.answer.expression, Call) and call.name in CHOICES)


def is_test(expression: Expression) -> bool:
    """Whether it is true or false, and not an amount."""
    return is_condition(expression) or (isinstance(expression, Call) and expression.name in CONDITIONS)


def classifies(spec: ProblemSpec) -> bool:
    """Such a problem may have an unstable structure."""
    formulas = [*spec.require, *(formula for part in spec.parts.values() for formula in _formulas(part))]
    return any(call.name in UNSOLVED for formula in formulas for call in quantities_in(formula.expression))


def check_part(part: PartSpec) -> None:
    """All that can be checked without a draw."""
    given = part.model_fields_set
    if not part.options and (stray := given & _FOR_OPTIONS):
        raise ProblemError(f"'{min(stray)}' is for a part with its own `options`", part.line)
    if is_choice(part) and (stray := given - _FOR_CHOICES - _FOR_OPTIONS):
        raise ProblemError(f"'{min(stray)}' has no meaning for a choice", part.line)
    if part.whole and part.tolerance:
        raise ProblemError("a whole number is marked exactly, so it takes no tolerance", part.tolerance.line)
    if not part.options:
        return
    if not part.prompt:
        raise ProblemError("a part with `options` needs a `prompt`", part.line)
    for name, option in part.options.items():
        if name == NONE or name in KEYWORDS or name.isdigit():
            raise ProblemError(f"'{name}' cannot be the name of an option", name.line)
        if option.right and not is_test(option.right.expression):
            raise ProblemError(f"`{option.right.text}` needs a comparison, such as > or !=", option.right.line)
    for formula in _formulas(part):
        with at_line(formula.line):
            for call in quantities_in(formula.expression):
                form_of(call)
    with at_line(part.answer.line):
        if strangers := set(_named(part.answer.expression, None)) - {NONE, *part.options}:
            raise ExpressionError(unknown("option", min(strangers), part.options))


def choice_of(part: PartSpec, study: Study | None, scope: Scope) -> tuple[Choice, tuple[Asked, ...]]:
    """With the quantities that decide it. An author's options still have the author's names and order."""
    if not part.options:
        assert isinstance(part.answer.expression, Call)
        with at_line(part.answer.line):
            asked = ask(part.answer.expression, study, scope)
        assert asked.choice
        return asked.choice, (asked,)
    asks: list[Asked] = []

    def noting(call: Call) -> Measure:
        assert scope.quantity
        asks.append(ask(call, study, scope))
        return scope.quantity(call)

    return _own_choice(part, replace(scope, quantity=noting)), tuple(asks)


def check_labels(spec: ProblemSpec, scope: Scope, shown: Mapping[str, Real]) -> None:
    """A wrong option must not happen to read like the right one."""
    for part in spec.parts.values():
        seen: dict[str, str] = {}
        for name, option in (part.options or {}).items():
            first = seen.setdefault(" ".join(fill(option.label, scope, shown, inline=True).markdown.split()), name)
            if first != name:
                raise Redraw(f"options {first} and {name} read the same", name.line)


def _own_choice(part: PartSpec, scope: Scope) -> Choice:
    assert part.options
    with at_line(part.answer.line):
        named = set(_named(part.answer.expression, scope))
    conditions = {name: option.right for name, option in part.options.items() if option.right}
    named |= {name for name, condition in conditions.items() if measure(condition, scope).value}
    right = tuple(str(name) for name in part.options if name in named)
    if not right and (conditions or not part.multiple):
        raise Redraw("no option is right", part.line)
    if len(right) > 1 and not part.multiple:
        raise Redraw(f"options {right[0]} and {right[1]} are both right, and the part is not `multiple`", part.line)
    return Choice(tuple(map(str, part.options)), right, part.multiple)


def _named(answer: Expression, scope: Scope | None) -> Iterator[str]:
    """The options that an answer names. With no scope, all that it could name."""
    match answer:
        case Name(name):
            yield name
        case Operation("and", several):
            yield from (name for one in several for name in _named(one, scope))
        case Operation("if", (condition, then, otherwise)):
            branches = [then, otherwise] if scope is None else [then if evaluate(condition, scope).value else otherwise]
            yield from (name for branch in branches for name in _named(branch, scope))
        case _:
            raise ExpressionError("with `options`, the answer names the right ones: a, [a, b] or a if x > 0 else b")


def _formulas(part: PartSpec) -> list[Formula]:
    return [part.answer, *(option.right for option in (part.options or {}).values() if option.right)]
