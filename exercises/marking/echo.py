"""A typed formula written back with every sign and bracket, so that a student can see how it was read."""

import re
from html import escape

from exercises.language.formulas import GREEK
from exercises.marking.tolerance import with_unit
from exercises.marking.tree import Call, Negative, Node, Number, Operation, Pi, Symbol

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^"}
_MATHML_SIGNS = {"+": "+", "-": "−", "*": "⋅"}
_SPOKEN = {"+": " plus ", "−": " minus ", "·": " times ", "/": " over ", "^": " to the power ", "π": "pi"}
_SUBSCRIPTED = re.compile(r"(.+?)(?:_(.+)|(\d+))?")


def echo(node: Node, binding: int = 0) -> str:
    """In brackets if it holds together less tightly than `binding`."""
    match node:
        case Number():
            return with_unit(node.value, None)
        case Symbol():
            return node.name
        case Pi():
            return "π"
        case Call():
            return f"{node.function}({echo(node.argument)})"
        case Negative():
            own, text = 2, f"−{echo(node.operand, 2)}"
        case Operation():
            own = _BINDING[node.operator]
            left = echo(node.left, own + (node.operator == "^"))
            right = echo(node.right, 3 if isinstance(node.right, Negative) else own + (node.operator in "-/"))
            if node.operator == "*" and isinstance(node.left, Operation) and node.left.operator == "/":
                left = f"({left})"
            text = left + _SIGNS[node.operator] + right
    return f"({text})" if own < binding else text


def in_speech(node: Node) -> str:
    text = re.sub(r"(?<=\d)e\+?(-?\d+)", r"·10^\1", echo(node)).replace("-", "−")
    return " ".join(text.translate(str.maketrans(_SPOKEN)).replace("sqrt", "square root of ").split())


def in_mathml(node: Node, binding: int = 0) -> str:
    """The contents of a row. A fraction needs no brackets except under a power."""
    match node:
        case Number():
            digits, _, power = with_unit(node.value, None).partition("e")
            own, row = 4, f"<mn>{digits}</mn>"
            if power:
                exponent = str(int(power)).replace("-", "−")
                own, row = 2, f"{row}<mo>×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>"
        case Symbol():
            return _symbol(node.name)
        case Pi():
            return "<mi>π</mi>"
        case Call(function="sqrt"):
            return f"<msqrt>{in_mathml(node.argument)}</msqrt>"
        case Call():
            degrees = "<mtext>°</mtext>" * (
                node.function in ("sin", "cos", "tan") and isinstance(node.argument, Number)
            )
            own, row = 3, f"<mi>{node.function}</mi>{_bracketed(in_mathml(node.argument) + degrees)}"
        case Negative():
            own, row = 1, f'<mo form="prefix">−</mo>{in_mathml(node.operand, 2)}'
        case Operation(operator="/"):
            own, row = 3, f"<mfrac><mrow>{in_mathml(node.left)}</mrow><mrow>{in_mathml(node.right)}</mrow></mfrac>"
        case Operation(operator="^"):
            own, row = 3, f"<msup><mrow>{in_mathml(node.left, 4)}</mrow><mrow>{in_mathml(node.right)}</mrow></msup>"
        case Operation():
            own = _BINDING[node.operator]
            left = in_mathml(node.left, 1 if isinstance(node.left, Negative) else own)
            right = in_mathml(node.right, 2 if node.operator == "-" or isinstance(node.right, Negative) else own)
            row = f"{left}<mo>{_MATHML_SIGNS[node.operator]}</mo>{right}"
    return _bracketed(row) if own < binding else row


def _bracketed(row: str) -> str:
    return f"<mrow><mo>(</mo>{row}<mo>)</mo></mrow>"


def _symbol(name: str) -> str:
    found = _SUBSCRIPTED.fullmatch(name)
    assert found
    stem, index = GREEK.get(found[1], found[1]), found[2] or found[3]
    letters = "".join(f"<mi>{escape(letter)}</mi>" for letter in stem)
    return f"<msub><mrow>{letters}</mrow><mtext>{escape(index)}</mtext></msub>" if index else letters
