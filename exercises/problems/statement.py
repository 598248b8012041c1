"""An author's text, with each {{ value }} filled in."""

import re
from collections.abc import Mapping

from exercises.analysis.exact import Exact
from exercises.drawing.notation import Notation
from exercises.language.arithmetic import Real
from exercises.language.evaluation import Scope, evaluate
from exercises.language.expressions import Name, parse_expression
from exercises.language.formulas import written
from exercises.language.numerals import latex_numeral
from exercises.language.prose import ProseError, prose_html
from exercises.problems.errors import ProblemError, at_line
from exercises.problems.source import Text
from exercises.problems.variant import Prose

_TOKEN = re.compile(r"\\.|(?P<fence>\$\$|\$)|(?P<gap>\n\s*\n)|\{\{(?P<value>[^{}]*)\}\}|(?P<open>\{\{)(?!\{)")


def fill(text: Text, scope: Scope, shown: Mapping[str, Real], inline: bool = False) -> Prose:
    """A parameter is shown in its own unit, and any other value in the file's."""
    in_maths = False

    def replace(token: re.Match[str]) -> str:
        nonlocal in_maths
        if token["open"] and not in_maths:
            raise ProblemError("a {{ is not closed by }}", text.line + text.count("\n", 0, token.start()))
        if token["value"] is None:
            in_maths = (not in_maths) if token["fence"] else in_maths and not token["gap"]
            return token[0]
        with at_line(text.line + text.count("\n", 0, token.start())):
            expression = parse_expression(token["value"].strip())
            name = expression.name if isinstance(expression, Name) else ""
            value = shown[name] if name in shown else evaluate(expression, scope).value
        if isinstance(value, Exact) and value.symbols:
            return written(value, "latex") if in_maths else f"${written(value, 'latex')}$"
        number = Notation(scope.units).number(float(value))
        return latex_numeral(number) if in_maths else number

    return prose(_TOKEN.sub(replace, text), text.line, inline)


def prose(markdown: str, line: int, inline: bool = False) -> Prose:
    try:
        return Prose(markdown, prose_html(markdown, inline) if markdown else "")
    except ProseError as error:
        raise ProblemError(str(error), line + error.line - 1) from None
