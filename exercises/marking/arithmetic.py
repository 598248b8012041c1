"""Parse typed arithmetic into a tree.

    sum     = product (("+" | "-") product)*
    product = run (("*" | "/") run)*
    run     = signed power*            factors side by side: 9√2, 1.2(10³)
    signed  = ["+" | "-"] power
    power   = atom ["^" signed]
    atom    = number | "pi" | "(" sum ")" | function atom

It is written out by hand because the habits that it must tell apart (15 5/8, 1/2π) turn on spacing and on what
stands before a slash, and because marking has a budget of microseconds.
"""

import re
from fractions import Fraction
from typing import NamedTuple

from exercises.marking.errors import ONE_VALUE, NotUnderstood, ambiguous
from exercises.marking.numerals import NUMERAL, read_numeral
from exercises.marking.tree import Call, Negative, Node, Number, Operation, Pi

MAX_NESTING = 20

_FUNCTIONS = ("sqrt", "sin", "cos", "tan")
_WORD = r"(?:sqrt|sin|cos|tan|pi|x)(?=sqrt|sin|cos|tan|pi|x|[^a-z]|$)"
_ARITHMETIC = re.compile(rf"(?:\d'(?=\d{{3}})|[-+*/^()⁄·\d.,_ ]+?|e(?= ?[-+]? ?\d)|{_WORD})*", re.IGNORECASE)
MIXED = r"(?:\d+ (?=\d+[/⁄])|(?=\d+⁄))\d+[/⁄]\d+(?![\d.,]|e[-+]?\d)"
_TOKEN = re.compile(rf"(?P<mixed>{MIXED})|(?P<number>{NUMERAL})|{_WORD}|\S", re.IGNORECASE)
SPELLINGS = {"x": "*", "·": "*", "⁄": "/"}
_RAISED_POINT = re.compile(r"(?<![\d.,])(\d+)·(\d+)(?![\d.,]| ?\^)")
_LOST_POWER = re.compile(r"[*x·] ?10([-+]\d+) ?$", re.IGNORECASE)
_POINT_FOR_TIMES = re.compile(r"(?<![\d.,])(\d+)\.10 ?\^ ?(?!\(?2(?!\d))(\(-?\d+\)|-?\d+)")
_HEXADECIMAL = re.compile(r"[-+]?0[xX]\d+")
_HYPHENATED = re.compile(r"[-+]?(\d+)-(\d+)[/⁄](\d+)")


class Token(NamedTuple):
    kind: str  # "number", "mixed", a function, "pi", "symbol", an operator or a bracket; empty at the end
    text: str
    start: int


def arithmetic_length(text: str) -> int:
    """How much of the start of `text` could be arithmetic."""
    found = _ARITHMETIC.match(text)
    return found.end() if found else 0


def parse_arithmetic(text: str) -> Node:
    refuse_misleading_signs(text)
    tokens = [
        Token(found.lastgroup or SPELLINGS.get(found[0], found[0]), found[0], found.start())
        for found in _TOKEN.finditer(text.lower())
    ]
    return Parser(text, tokens).whole()


def refuse_misleading_signs(text: str) -> None:
    if "+-" in text:
        raise NotUnderstood(ONE_VALUE)
    if _HEXADECIMAL.fullmatch(text):
        raise NotUnderstood("Please write the number in decimal digits.")
    if found := _RAISED_POINT.search(text):
        raise ambiguous(found[0], f"{found[1]}.{found[2]}", f"{found[1]}*{found[2]}")
    if found := _POINT_FOR_TIMES.search(text):
        raise ambiguous(found[0], f"{found[1]}*10^{found[2]}", f"{found[1]}.1^{found[2]}")
    if found := _LOST_POWER.search(text):
        raise ambiguous(f"10{found[1]}", f"10^{found[1]}", f"10 {found[1][0]} {found[1][1:]}")
    if (found := _HYPHENATED.fullmatch(text)) and int(found[2]) < int(found[3]):
        raise ambiguous(text, " ".join(text.rsplit("-", 1)), " - ".join(text.rsplit("-", 1)))


def _mixed_number(text: str) -> Node:
    """15 5/8, or a fraction that was typed as one character."""
    whole, _, fraction = text.rpartition(" ")
    above, below = re.split("[/⁄]", fraction)
    part = Operation("/", Number(Fraction(above)), Number(Fraction(below)))
    if not whole:
        return part
    if int(above) >= int(below):
        return Operation("/", Number(read_numeral(f"{whole} {above}")), part.right)
    if len(whole) <= 3 and len(above) == 3:
        raise ambiguous(text, f"{whole} + {fraction}", f"{whole}{fraction}")
    return Operation("+", Number(Fraction(whole)), part)


class Parser:
    FACTORS: tuple[str, ...] = ("(", "pi", *_FUNCTIONS)  # what may follow with no sign between

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = [Token("", "", len(text)), *reversed(tokens)]
        self.next = self.tokens.pop()
        self.depth = 0

    def take(self) -> Token:
        token, self.next = self.next, self.tokens.pop()
        return token

    def whole(self) -> Node:
        node = self.sum()
        if self.next.kind:
            raise self.unexpected()
        return node

    def sum(self) -> Node:
        node = self.product()
        while self.next.kind in ("+", "-"):
            node = Operation(self.take().kind, node, self.product())
        return node

    def product(self) -> Node:
        start = self.next.start
        node = self.run(self.signed())
        while self.next.kind in ("*", "/"):
            operator = self.take()
            first = self.signed()
            middle = self.next.start
            right = self.run(first)
            written = self.text[operator.start + 1 : self.next.start].strip()
            if operator.kind == "/" and right is not first and self.is_ambiguous(node, right, written):
                raise self.ambiguous_divisor(start, operator.start + 1, middle)
            node = Operation(operator.kind, node, right)
        return node

    def is_ambiguous(self, above: Node, below: Node, written: str) -> bool:
        """Whether a run of factors after a slash might not all be below the line."""
        return isinstance(above.operand if isinstance(above, Negative) else above, Number)

    def run(self, node: Node) -> Node:
        while self.next.kind in self.FACTORS or (self.next.text == "10" and self.tokens[-1].kind == "^"):
            node = Operation("*", node, self.power())
        return node

    def signed(self) -> Node:
        sign = self.take().kind if self.next.kind in ("+", "-") else "+"
        node = self.power()
        return Negative(node) if sign == "-" else node

    def power(self) -> Node:
        self.descend()
        node = self.atom()
        if self.next.kind == "^":
            node = Operation(self.take().kind, node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        match self.next.kind:
            case "number":
                return Number(read_numeral(self.take().text))
            case "mixed":
                return _mixed_number(self.take().text)
            case "pi":
                self.take()
                return Pi()
            case "(":
                return self.bracketed()
            case function if function in _FUNCTIONS:
                return self.call()
        raise self.unexpected()

    def bracketed(self) -> Node:
        self.take()
        node = self.sum()
        if not self.next.kind:
            raise NotUnderstood("A bracket is opened but not closed.")
        if self.next.kind != ")":
            raise self.unexpected()
        self.take()
        return node

    def call(self) -> Node:
        function = self.take()
        self.descend()
        argument = self.atom()
        self.depth -= 1
        if function.kind != "sqrt" and "pi" in self.text[function.start : self.next.start].lower():
            raise NotUnderstood(f"Please give the angle in degrees, as in {function.kind}(30).")
        return Call(function.kind, argument)

    def descend(self) -> None:
        if self.depth > MAX_NESTING:
            raise NotUnderstood(f"Brackets and powers may be nested at most {MAX_NESTING} deep.")
        self.depth += 1

    def ambiguous_divisor(self, start: int, slash: int, middle: int) -> NotUnderstood:
        above, first = self.text[start:slash], self.text[slash:middle].rstrip()
        rest = self.text[middle : self.next.start].rstrip()
        return ambiguous(f"{above}{first}{rest}", f"({above}{first})*{rest}", f"{above}({first}*{rest})")

    def unexpected(self) -> NotUnderstood:
        match self.next.kind:
            case "":
                return NotUnderstood("A number is missing at the end.")
            case "number" | "mixed" | ",":
                return NotUnderstood(ONE_VALUE)
            case ")":
                return NotUnderstood("A closing bracket is out of place.")
        return NotUnderstood(f"The “{self.next.text}” is out of place. Type a number, such as 12.5 or 25/2.")
