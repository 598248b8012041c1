"""Authors' prose: Markdown with tables, and LaTeX between dollar signs."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, tostring

import nh3
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from exercises.language.latex import LatexError
from exercises.language.mathml import ATTRIBUTES, CLASSES, TAGS, mathml

MAX_LENGTH = 20_000
MAX_NESTING = 12

# A wide table scrolls, by keyboard too.
TABLE_OPEN = '<div class="kp-scroll" role="group" aria-label="Table" tabindex="0"><table>\n'
TABLE_CLOSE = "</table></div>\n"

PLAIN = re.compile(r"(?!\d+[.)](?: |$))[^\W_](?:[^\W_]|[ ,.;:?!'()/=+%°·−-])*(?<! )")
MARKUP = re.compile(r"[\\`*_\[\]<>$|&#~]|^[-+=]|(?<=\d)[.)](?= |$)")
OPEN_ENDED = re.compile(r"(?:[-+=<>]|\\(?:times|cdot|approx|Rightarrow|q?quad))\s*$")
MATHS = ("math_inline", "math_inline_double", "math_block")


class ProseError(ValueError):
    """A mistake for the author to mend. Lines count from 1 within the text."""

    def __init__(self, message: str, line: int = 1) -> None:
        super().__init__(message)
        self.line = line


def escape(text: str) -> str:
    """Markdown that reads as this plain text, on one line."""
    return MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


@lru_cache(maxsize=2048)
def prose_html(markdown: str, inline: bool = False) -> str:
    """HTML that is safe to place in a page. Inline text has no paragraphs, lists or tables."""
    if len(markdown) <= MAX_LENGTH and PLAIN.fullmatch(markdown):
        return markdown if inline else f"<p>{markdown}</p>\n"
    return _CLEANER.clean(_MARKDOWN.renderer.render(parse_prose(markdown, inline), _MARKDOWN.options, {}))


def parse_prose(markdown: str, inline: bool = False) -> list[Token]:
    """markdown-it's tokens. Each formula has its <math> element in `meta["math"]`."""
    if len(markdown) > MAX_LENGTH:
        raise ProseError(f"the text has {len(markdown):,} characters; the limit is {MAX_LENGTH:,}")
    tokens = _MARKDOWN.parseInline(markdown) if inline else _MARKDOWN.parse(markdown)
    line = 1
    for block in tokens:
        line = block.map[0] + 1 if block.map else line
        _prepare(block, line, depth=block.level)
        depth, searched = 0, 0
        for child in block.children or ():
            if child.type in (*MATHS, "image"):
                searched = max(searched, block.content.find(child.markup + child.content, searched))
            depth += child.nesting
            _prepare(child, line + block.content.count("\n", 0, searched), depth)
    return tokens


@lru_cache(maxsize=2048)
def terms_html(terms: tuple[str, ...]) -> str:
    """One line of mathematics, as a <math> element for each term, so that it can wrap between them."""
    return _CLEANER.clean("".join(map(_serialise, parse_terms(terms))))


def parse_terms(terms: Sequence[str]) -> list[Element]:
    """The empty groups make a sign at the end of a term keep the space that it has in the whole line."""
    formulas = []
    for index, term in enumerate(terms):
        before = "{}" if index and not OPEN_ENDED.search(terms[index - 1]) else ""
        after = " {}" if OPEN_ENDED.search(term) else ""
        formula = _formula(before + term + after, display=True, line=1)
        formula.attrib = {"displaystyle": "true"}
        formulas.append(formula)
    return formulas


def _prepare(token: Token, line: int, depth: int) -> None:
    if depth > MAX_NESTING:
        raise ProseError("lists, quotations or emphasis are nested too deeply", line)
    if token.type == "image":
        raise ProseError("images cannot be included: the figure is drawn from the structure", line)
    if alignment := token.attrs.pop("style", None):
        token.attrs["class"] = str(alignment).removeprefix("text-align:")
    if token.type in MATHS:
        token.meta["math"] = _formula(token.content, token.type != "math_inline", line)


def _formula(latex: str, display: bool, line: int) -> Element:
    try:
        return mathml(latex, display)
    except LatexError as error:
        shown = " ".join(latex.split())
        shown = shown if len(shown) <= 60 else shown[:60] + "…"
        raise ProseError(f"in the formula ${shown}$, {error}", line) from error


def _serialise(formula: Element) -> str:
    return tostring(formula, encoding="unicode", short_empty_elements=False)


def _render_maths(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return _serialise(tokens[index].meta["math"])


def _markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    # As in Pandoc, "$5 and $6" is money: a formula has no space just inside its dollars.
    parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_blank_lines=False, double_inline=True)
    for name in MATHS:
        parser.add_render_rule(name, _render_maths)
    parser.add_render_rule("table_open", lambda *_: TABLE_OPEN)
    parser.add_render_rule("table_close", lambda *_: TABLE_CLOSE)
    return parser


_MARKDOWN = _markdown()
_CLEANER = nh3.Cleaner(
    tags={"p", "br", "hr", "em", "strong", "code", "pre", "a", "blockquote", "ul", "ol", "li"}
    | {"h1", "h2", "h3", "h4", "h5", "h6", "div", "table", "thead", "tbody", "tr", "th", "td"}
    | TAGS,
    attributes={"*": set(), "a": {"href"}, "ol": {"start"}, "div": {"role", "aria-label", "tabindex"}}
    | {tag: set(ATTRIBUTES) for tag in TAGS},
    allowed_classes={"div": {"kp-scroll"}}
    | {tag: {"left", "center", "right"} for tag in ("th", "td")}
    | {tag: set(CLASSES) for tag in TAGS},
    url_schemes={"http", "https", "mailto"},
)
