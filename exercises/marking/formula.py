"""Parse a typed formula. Its grammar is that of arithmetic, with symbols, logarithms and inverse tangents."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction

from exercises.marking.arithmetic import MIXED, SPELLINGS, Parser, Token, refuse_misleading_signs
from exercises.marking.errors import NotUnderstood, ambiguous
from exercises.marking.numerals import DIGITS
from exercises.marking.symbols import FUNCTIONS, Vocabulary
from exercises.marking.tree import Call, Node, Number, Operation, Pi, Symbol, symbols_in

MOST_OPERANDS = 500  # a product is as deep a tree as it has factors, and one character may spell several

_NUMBER = re.compile(rf"(?P<mixed>{MIXED})|{DIGITS}")
_POWER = re.compile(r"[.,]?\d+(?:[.,]\d+)?")
_EXPONENT = re.compile(r"[eE][-+]?\d+")
_TIMES = re.compile(r"(?<=.)x(?= ?[\w(])")
_BARE_DEGREES = re.compile(r"(sin|cos|tan) ?([\d.,]+) ?(?:°|deg(?:rees)?)", re.IGNORECASE)
_BRACKETED_DEGREES = re.compile(r"((?:sin|cos|tan) ?\([^()]*?) ?(?:°|deg(?:rees)?)(?= ?\))", re.IGNORECASE)
_STIFFNESS = re.compile(r"E[IA]|[IA]E")
_DEGREES_IN_A_RADIAN = Operation("/", Number(Fraction(180)), Pi())


class UnknownWord(NotUnderstood):
    """It may yet be a unit, starting at `start`."""

    def __init__(self, message: str, start: int) -> None:
        super().__init__(message)
        self.start = start


def without_degree_marks(text: str) -> str:
    return _BRACKETED_DEGREES.sub(r"\1", _BARE_DEGREES.sub(r"\1(\2)", text))


def parse_formula(text: str, vocabulary: Vocabulary, may_divide: Callable[[Node], bool]) -> Node:
    """`may_divide` says whether a product after a lone number and a slash is taken to be all below the line."""
    refuse_misleading_signs(text)
    tokens = list(_tokens(text, vocabulary))
    if sum(token.kind in ("symbol", "pi", "number") for token in tokens) > MOST_OPERANDS:
        raise NotUnderstood(f"A formula may have at most {MOST_OPERANDS} symbols and numbers.")
    return _FormulaParser(text, tokens, may_divide).whole()


def _tokens(text: str, vocabulary: Vocabulary) -> Iterator[Token]:
    start, last = 0, ""
    while start < len(text):
        character, end = text[start], start + 1
        if character in "+-*/^()⁄·":
            token = Token(SPELLINGS.get(character, character), character, start)
        elif character == " " or (character == "." and text[end : end + 1].isalpha()):
            start = end
            continue
        elif found := vocabulary.pattern.match(text, start):
            meaning, end = vocabulary.meanings[found[0]], found.end()
            is_word = meaning not in vocabulary.symbols and (meaning in FUNCTIONS or meaning == "pi")
            token = Token(meaning if is_word else "symbol", meaning, start)
        elif found := (_POWER if last == "^" else _NUMBER).match(text, start):
            end = _end_of_number(found, vocabulary)
            token = Token(found.lastgroup or "number", text[start:end], start)
        elif _TIMES.match(text, start):
            token = Token("*", character, start)
        else:
            raise _unknown(text, start, vocabulary)
        yield token
        start, last = end, token.kind


def _end_of_number(digits: re.Match[str], vocabulary: Vocabulary) -> int:
    """With a power of ten, unless its letter is a symbol after a whole number, as in 3e-2L."""
    exponent = _EXPONENT.match(digits.string, digits.end())
    if not exponent or digits.lastgroup:
        return digits.end()
    word = vocabulary.pattern.match(digits.string, digits.end())
    return digits.end() if word and vocabulary.spells(word[0]) and digits[0].isdigit() else exponent.end()


def _unknown(text: str, start: int, vocabulary: Vocabulary) -> NotUnderstood:
    if not (text[start].isalpha() or text[start] in "°%'\""):
        return NotUnderstood(f"The “{text[start]}” is out of place. Type one formula, with + - * / ^ and brackets.")
    first = start
    while first and text[start].isalpha() and text[first - 1].isalpha():
        first -= 1
    return UnknownWord(str(vocabulary.unknown(text, start)), first)


class _FormulaParser(Parser):
    FACTORS = ("(", "pi", "symbol", *FUNCTIONS)

    def __init__(self, text: str, tokens: list[Token], may_divide: Callable[[Node], bool]) -> None:
        super().__init__(text, tokens)
        self.may_divide = may_divide

    def atom(self) -> Node:
        if self.next.kind == "symbol":
            return Symbol(self.take().text)
        return self.call() if self.next.kind in FUNCTIONS else super().atom()

    def call(self) -> Node:
        function = self.take()
        self.descend()
        power = self.take() and self.atom() if self.next.kind == "^" else None  # as in sin²θ
        first, argument = self.next, self.atom()
        self.depth -= 1
        written = self.text[first.start : self.next.start]
        if function.kind != "sqrt" and first.kind == "number" and self.next.kind in ("symbol", "pi"):
            name, number, factor = function.kind, first.text, self.next.text
            raise ambiguous(f"{name} {number}{factor}", f"{name}({number})*{factor}", f"{name}({number}*{factor})")
        if function.kind in ("sin", "cos", "tan") and "pi" in written:
            argument = Operation("*", argument, _DEGREES_IN_A_RADIAN)
        node: Node = Call(function.kind, argument)
        converted = self.text.endswith("180*", 0, function.start) and self.text.startswith("/pi", self.next.start)
        if function.kind == "atan" and converted:  # whoever writes 180*atan(x)/pi expects radians
            node = Operation("/", node, _DEGREES_IN_A_RADIAN)
        return Operation("^", node, power) if power else node

    def is_ambiguous(self, above: Node, below: Node, written: str) -> bool:
        if not symbols_in(below):
            return super().is_ambiguous(above, below, written)
        return not (symbols_in(above) or _STIFFNESS.fullmatch(written) or self.may_divide(below))

    def unexpected(self) -> NotUnderstood:
        if self.next.kind in ("number", "mixed"):
            return NotUnderstood(f"A sign is missing before “{self.next.text}”. Use * to multiply and ^ for a power.")
        if self.next.kind:
            return NotUnderstood(f"The “{self.next.text}” is out of place.")
        return NotUnderstood("Something is missing at the end.")
