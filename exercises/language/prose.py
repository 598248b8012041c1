"""Authors' prose: Markdown with tables, and LaTeX between dollar signs."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import tostring

import nh3
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from exercises.language.latex import LatexError
from exercises.language.mathml import ATTRIBUTES, CLASSES, TAGS, mathml

MAX_LENGTH = 20_000
MAX_NESTING = 12

PLAIN = re.compile(r"(?!\d+[.)](?: |$))[^\W_](?:[^\W_]|[ ,.;:?!'()/=+%°·−-])*(?<! )")
MARKUP = re.compile(r"[\\`*_\[\]<>$|&#~]|^[-+=]|(?<=\d)[.)](?= |$)")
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


def _prepare(token: Token, line: int, depth: int) -> None:
    if depth > MAX_NESTING:
        raise ProseError("lists, quotations or emphasis are nested too deeply", line)
    if token.type == "image":
        raise ProseError("images cannot be included: the figure is drawn from the structure", line)
    if alignment := token.attrs.pop("style", None):
        token.attrs["class"] = str(alignment).removeprefix("text-align:")
    if token.type in MATHS:
        try:
            token.meta["math"] = mathml(token.content, display=token.type != "math_inline")
        except LatexError as error:
            formula = " ".join(token.content.split())
            shown = formula if len(formula) <= 60 else formula[:60] + "…"
            raise ProseError(f"in the formula ${shown}$, {error}", line) from error


def _render_maths(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return tostring(tokens[index].meta["math"], encoding="unicode", short_empty_elements=False)


def _markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    # As in Pandoc, "$5 and $6" is money: a formula has no space just inside its dollars.
    parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_blank_lines=False, double_inline=True)
    for name in MATHS:
        parser.add_render_rule(name, _render_maths)
    return parser


_MARKDOWN = _markdown()
_CLEANER = nh3.Cleaner(
    tags={"p", "br", "hr", "em", "strong", "code", "pre", "a", "blockquote", "ul", "ol", "li"}
    | {"h1", "h2", "h3", "h4", "h5", "h6", "table", "thead", "tbody", "tr", "th", "td"}
    | TAGS,
    attributes={"*": set(), "a": {"href"}, "ol": {"start"}} | {tag: set(ATTRIBUTES) for tag in TAGS},
    allowed_classes={tag: {"left", "center", "right"} for tag in ("th", "td")} | {tag: set(CLASSES) for tag in TAGS},
    url_schemes={"http", "https", "mailto"},
)
