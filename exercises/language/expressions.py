"""The expressions of a problem file, read into trees. They are data, and never run as Python."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from exercises.language.units import Unit, UnitError, is_unit, parse_unit

MAX_LENGTH = 1000
MAX_DEPTH = 100
MAX_EXPONENT = 60
KEYWORDS = frozenset({"if", "else", "and", "or", "not"})
NAME = r"[^\W\d]\w*'*"
NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"

GRAMMAR = rf"""
?start: either | either "if" either "else" start -> choice
?either: both | either "or" both -> or_
?both: denial | both "and" denial -> and_
?denial: comparison | "not" denial -> not_
?comparison: sum (COMPARE sum)*
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> negative | PLUS signed -> positive
?power: atom | atom POWER signed -> binary
?atom: NUMBER [UNIT] -> number | NAME -> name | NAME "(" (start ("," start)*)? ")" -> call | "(" start ")"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
POWER: "^"
NAME: /{NAME}/
NUMBER: /{NUMBER}/
UNIT: /\0[^\0]*\0/
%ignore /\s+/
"""

_PLAIN = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "\0": "?"})
_UNIT_WORD = r"(?:°[CF]?|[^\W\d_²³⁴]+)"
_UNIT_POWER = r"(?:\^-?\d+|[\d²³⁴]+)?"
_UNIT_FACTOR = re.compile(rf"(?P<joint>\s*/|\s*|[*-]|/\()(?P<word>{_UNIT_WORD}){_UNIT_POWER}(?![\w'(])")
_NAME_OR_NUMBER = re.compile(rf"{NAME}|(?P<number>{NUMBER})")


class ExpressionError(ValueError):
    """An expression that cannot be read or has no value. The message is for its author."""


@dataclass(frozen=True)
class Number:
    value: Fraction
    unit: Unit | None = None


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple["Expression", ...]


@dataclass(frozen=True)
class Operation:
    operator: str  # + - * / ^, a comparison, and, or, not, negative, or if with (condition, then, otherwise)
    arguments: tuple["Expression", ...]


Expression = Number | Name | Call | Operation


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"an expression may have at most {MAX_LENGTH} characters")
    if re.fullmatch(NUMBER, text):
        return _number(text)
    marked = _mark_units(text.translate(_PLAIN).replace("**", "^"))
    try:
        expression: Expression = _parser().parse(marked)  # type: ignore[assignment]
    except UnexpectedInput as error:
        raise ExpressionError(f"cannot read '{text.strip()}': {_trouble(marked, error)}") from None
    if _depth(expression) > MAX_DEPTH:
        raise ExpressionError(f"an expression may be at most {MAX_DEPTH} operations deep")
    return expression


def is_condition(expression: Expression) -> bool:
    """A name may be a parameter that holds one."""
    arithmetic = isinstance(expression, Operation) and expression.operator in ("+", "-", "*", "/", "^", "negative")
    return not arithmetic and not isinstance(expression, Call)


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Call | Operation):
        for argument in expression.arguments:
            yield from walk(argument)


@cache
def _parser() -> Lark:
    return Lark(GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


@v_args(inline=True)
class _Builder(Transformer[Token, Expression]):
    def number(self, digits: Token, unit: Token | None) -> Expression:
        return _number(digits, unit[1:-1] if unit else None)

    def name(self, name: Token) -> Expression:
        return Name(str(name))

    def call(self, name: Token, *arguments: Expression) -> Expression:
        inside = [node for argument in arguments for node in walk(argument)] if name in ("sin", "cos", "tan") else []
        if Name("pi") in inside and Number(Fraction(180)) not in inside:
            raise ExpressionError(f"{name} takes degrees, not radians: write {name}(90), not {name}(pi/2)")
        return Call(str(name), arguments)

    def binary(self, left: Expression, operator: Token, right: Expression) -> Expression:
        return Operation(str(operator), (left, right))

    def negative(self, _: Token, operand: Expression) -> Expression:
        return Operation("negative", (operand,))

    def positive(self, _: Token, operand: Expression) -> Expression:
        return operand

    def comparison(self, *chain: Any) -> Expression:
        links = tuple(self.binary(*chain[k : k + 3]) for k in range(0, len(chain) - 1, 2))
        return links[0] if len(links) == 1 else Operation("and", links)

    def not_(self, operand: Expression) -> Expression:
        return Operation("not", (operand,))

    def and_(self, *operands: Expression) -> Expression:
        return Operation("and", operands)

    def or_(self, *operands: Expression) -> Expression:
        return Operation("or", operands)

    def choice(self, then: Expression, condition: Expression, otherwise: Expression) -> Expression:
        return Operation("if", (condition, then, otherwise))


def _number(digits: str, unit: str | None = None) -> Number:
    mantissa, _, exponent = digits.lower().partition("e")
    if len(mantissa) > MAX_EXPONENT or abs(int(exponent or 0)) > MAX_EXPONENT:
        raise ExpressionError(f"a number may have at most {MAX_EXPONENT} digits, and a power of ten up to that")
    try:
        return Number(Fraction(digits), parse_unit(unit) if unit else None)
    except UnitError as error:
        raise ExpressionError(str(error)) from None


def _mark_units(text: str) -> str:
    """Fences off the unit after each number, so that `10 kN/m * L` keeps kN/m together and leaves L alone."""
    marked, done = "", 0
    while token := _NAME_OR_NUMBER.search(text, done):
        end = _end_of_unit(text, token.end()) if token["number"] else token.end()
        unit = text[token.end() : end].strip()
        marked += text[done : token.end()] + (f"\0{unit}\0" if unit else "")
        done = end
    return marked + text[done:]


def _end_of_unit(text: str, start: int) -> int:
    end = start
    while factor := _UNIT_FACTOR.match(text, end):
        joint, word = factor["joint"].strip(), factor["word"]
        is_degree = word.startswith(("°", "deg"))
        # Straight after a number, 2*m and 1/k are arithmetic on parameters; only "per degree" is a unit there.
        if word in KEYWORDS or (end == start and joint and not (joint == "/" and is_degree)):
            break
        if not is_degree and not is_unit(word):
            if joint:
                break
            raise ExpressionError(_not_a_unit(word))
        end = factor.end()
        if text[end : end + 1] == ")" and "(" in text[start:end]:
            return end + 1
    return end


def _not_a_unit(word: str) -> str:
    try:
        parse_unit(word)
    except UnitError as error:
        return f"{error} (to multiply by a parameter, write *{word})"
    return f"cannot read the unit '{word}'"


def _trouble(text: str, error: UnexpectedInput) -> str:
    if text.count("(") != text.count(")"):
        return "its brackets do not match"
    if getattr(getattr(error, "token", None), "type", "") == "$END":
        return "it ends too soon" if text.strip() else "it is empty"
    rest = text[error.pos_in_stream or 0 :].replace("\0", " ").strip()
    advice = {"=": "; to compare, write ==", ",": "; write a decimal point, and no commas in numbers"}.get(rest[:1], "")
    return f"'{rest[:20]}' is not expected there{advice}"


def _depth(expression: Expression) -> int:
    depth, level = 0, [expression]
    while level:
        depth += 1
        level = [argument for node in level if isinstance(node, Call | Operation) for argument in node.arguments]
    return depth
