"""A typed formula written back with every sign and bracket, so that a student can see how it was read."""

from exercises.marking.tolerance import with_unit
from exercises.marking.tree import Call, Negative, Node, Number, Operation, Pi, Symbol

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^"}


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
