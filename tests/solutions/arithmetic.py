"""A student's calculator: works out the LaTeX of a printed sum."""

import math
import re

_UNIT = re.compile(r"\\ \\text\{[^{}]*\}|\\left|\\right|\\quad")
_TOKEN = re.compile(r"\\t?frac|\\times|\\sqrt|\d+\.?\d*|[a-zA-Z]|[-+^(){}]")


def calculate(latex, **values):
    """The value, and the size of its largest term, against which rounding must be judged."""
    tokens = [*_TOKEN.findall(_UNIT.sub("", latex)), ")"]

    def total():
        terms = []
        while tokens[0] not in ")}":
            sign = -1 if tokens[0] in "+-" and tokens.pop(0) == "-" else 1
            value, size = power()
            while tokens[0] not in "+-)}":
                if tokens[0] == r"\times":
                    tokens.pop(0)
                other, bulk = power()
                value, size = value * other, size * bulk
            terms.append((sign * value, size))
        tokens.pop(0)
        return sum(value for value, _ in terms), sum(size for _, size in terms)

    def power():
        value, size = atom()
        if tokens[0] != "^":
            return value, size
        tokens.pop(0)
        exponent, _ = atom()
        return value**exponent, size**exponent

    def atom():
        token = tokens.pop(0)
        if token in "({":
            return total()
        if token.endswith("frac"):
            (top, size), (bottom, _) = atom(), atom()
            return top / bottom, size / abs(bottom)
        value = math.sqrt(atom()[0]) if token == r"\sqrt" else values[token] if token.isalpha() else float(token)
        return value, abs(value)

    return total()


def agree(first, second, **values):
    """To the four figures that are printed."""
    (one, size), (other, bulk) = calculate(first, **values), calculate(second, **values)
    return abs(one - other) <= 2e-3 * (size + bulk)
