"""The LaTeX that authors may write. latex2mathml passes over most mistakes in silence, so they are caught here."""

import re
from difflib import get_close_matches
from xml.etree.ElementTree import Element

from latex2mathml import commands, exceptions
from latex2mathml.converter import convert_to_element
from latex2mathml.symbols_parser import SYMBOLS

MAX_LENGTH = 5000
MAX_DEPTH = 20

# Besides these, every named symbol and function. Macros, links, colours and styles are left out on purpose.
LAYOUT = r"""
    \frac \dfrac \tfrac \sqrt \left \right \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr
    \text \textrm \textbf \textit \mathrm \mathbf \mathit \boldsymbol \operatorname \displaystyle \textstyle \limits
    \bar \overline \underline \hat \tilde \vec \dot \ddot \overbrace \underbrace \overset \underset \boxed
    \quad \qquad \begin \end \lim \max \min \det
"""
COMMANDS = frozenset(LAYOUT.split()).union(
    commands.FUNCTIONS,
    (
        name
        for name in SYMBOLS
        if re.fullmatch(r"\\(?!math|not$)[a-zA-Z]+", name) and name not in commands.CONVERSION_MAP
    ),
    (r"\sum", r"\prod", r"\int"),
)
ENVIRONMENTS = ("matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "cases", "aligned", "array")
ESCAPED = frozenset("\\ \n,:;!{}|_%$&")

TEXT = r"\\text(?:rm|bf|it)?\s*\{[^{}]*\}"
TOKEN = re.compile(rf"{TEXT}|\\(?:begin|end)\s*\{{[^{{}}]*\}}|\\[a-zA-Z]+|\\.?|[{{}}&%#$]", re.DOTALL)

CAUSES: dict[type[Exception], str] = {
    exceptions.DoubleSubscriptsError: "there are two subscripts in a row; group them with braces",
    exceptions.DoubleSuperscriptsError: "there are two superscripts in a row; group them with braces",
    exceptions.MissingSuperScriptOrSubscriptError: "nothing follows a ^ or a _",
    exceptions.InvalidAlignmentError: "an array's columns must each be l, c or r",
    exceptions.LimitsMustFollowMathOperatorError: r"\limits must follow a sum or an integral",
}


class LatexError(ValueError):
    pass


def parse_latex(latex: str, display: bool) -> Element:
    """The formula as latex2mathml reads it, which is not yet fit for a page."""
    _check(latex)
    try:
        return convert_to_element(_avoid_misreadings(latex), display="block" if display else "inline")
    except Exception as error:  # its errors share no base class, and it lets StopIteration and IndexError out too
        raise LatexError(CAUSES.get(type(error), "a command lacks its argument")) from error


def _check(latex: str) -> None:
    if len(latex) > MAX_LENGTH:
        raise LatexError(f"a formula may have at most {MAX_LENGTH:,} characters")
    awaited: list[str] = []
    for token in TOKEN.findall(latex):
        if token.startswith((r"\begin", r"\end")) and token.endswith("}"):
            token = "".join(token.split())
        if closer := _closer(token):
            awaited.append(closer)
            if len(awaited) > MAX_DEPTH:
                raise LatexError(f"brackets may be nested at most {MAX_DEPTH} deep")
        elif token in ("}", r"\right") or token.startswith(r"\end{"):
            if not awaited:
                raise LatexError(f"{token} closes nothing")
            if (closer := awaited.pop()) != token:
                raise LatexError(f"{closer} is missing before {token}")
        else:
            _check_token(token, in_table=bool(awaited) and awaited[-1].startswith(r"\end"))
    if awaited:
        raise LatexError(f"{awaited[-1]} is missing")


def _closer(token: str) -> str | None:
    if not token.startswith(r"\begin{"):
        return {"{": "}", r"\left": r"\right"}.get(token)
    if token[7:-1] not in ENVIRONMENTS:
        raise LatexError(f"{token} is not known; use one of {', '.join(ENVIRONMENTS)}")
    return token.replace("begin", "end", 1)


def _check_token(token: str, in_table: bool) -> None:
    if re.fullmatch(TEXT, token):
        if re.search(r"\\[^%&_ ,]|[$#]", token[1:]):
            raise LatexError(r"\text{...} holds plain words only; put symbols outside it")
    elif token in ("&", "\\\\"):
        if not in_table:
            raise LatexError(rf"{token} belongs in a matrix or in \begin{{aligned}}")
    elif token in ("%", "$"):
        raise LatexError(rf"write \{token} for the sign {token}")
    elif token in (r"\text", r"\textrm", r"\textbf", r"\textit", r"\begin", r"\end"):
        raise LatexError(f"{token} needs plain words between braces")
    elif token not in COMMANDS and token[1:] not in ESCAPED:
        nearest = get_close_matches(token, COMMANDS, n=1, cutoff=0.8)
        raise LatexError(f"{token} is not known" + (f"; did you mean {nearest[0]}?" if nearest else ""))


def _avoid_misreadings(latex: str) -> str:
    """Respell what latex2mathml gets wrong."""
    pieces = re.split(f"({TEXT})", latex)
    pieces[::2] = map(_respell, pieces[::2])
    pieces[1::2] = map(_respell_text, pieces[1::2])
    return "".join(pieces)


def _respell_text(text: str) -> str:
    command, _, words = text.partition("{")
    words = re.sub(r"\s+", "\u00a0", words)  # "2 mm" would lose its space
    return command + "{" + re.sub(r"^%", r"\\%", words)  # and a leading % would start a comment


def _respell(latex: str) -> str:
    latex = re.sub(r"(\\math(?:rm|bf|it))\{", r"\1 {", latex)  # \mathrm{d} would come out italic
    latex = re.sub(r"(?<=\d)\s*([a-z])(?=[a-z])", r"\1 ", latex)  # 2ex would be read as a length
    latex = re.sub(r"(\\(?:begin|end))\s*\{aligned\}", r"\1{align*}", latex)
    latex = re.sub(r"\\begin\b", r"{\\begin", latex)  # a matrix's brackets would stretch to the whole line
    return re.sub(r"\\end\s*\{[^{}]*\}", r"\g<0>}", latex)
