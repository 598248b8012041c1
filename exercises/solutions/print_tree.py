"""Prose and MathML as the plain trees that the Typst files in print/ lay out."""

import unicodedata
from typing import Any
from xml.etree.ElementTree import Element

from markdown_it.tree import SyntaxTreeNode

from exercises.language.mathml import BARS, CLOSING, OPENING, PRIMES
from exercises.language.prose import parse_prose

Tree = dict[str, Any]

# Typst wants the combining form of an accent.
ACCENTS = {"¯": "\u0304", "ˆ": "\u0302", "˜": "\u0303", "\u20d7": "\u20d7", "˙": "\u0307", "¨": "\u0308"}
BRACES = {"⏞": "overbrace", "⏟": "underbrace"}
SCRIPTS = {
    "msub": ("b",),
    "msup": ("t",),
    "msubsup": ("b", "t"),
    "munder": ("b",),
    "mover": ("t",),
    "munderover": ("b", "t"),
}


def prose_tree(markdown: str, inline: bool = False) -> Tree:
    return _prose(SyntaxTreeNode(parse_prose(markdown, inline)))


def _prose(node: SyntaxTreeNode) -> Tree:
    if node.type.startswith("math"):
        return {"kind": "math", "block": node.type != "math_inline", "body": maths_tree(node.meta["math"])}
    if node.type in ("text", "code_inline", "code_block", "fence"):
        return {"kind": node.type, "text": node.content.removesuffix("\n")}
    if node.type == "table":
        head, *rows = [row for part in node.children for row in part.children]
        return {
            "kind": "table",
            "align": [cell.attrs.get("class", "left") for cell in head.children],
            "head": [_prose(cell) for cell in head.children],
            "rows": [[_prose(cell) for cell in row.children] for row in rows],
            "foot": [],
        }
    tree: Tree = {"kind": node.type, "children": [_prose(child) for child in node.children]}
    if node.type == "ordered_list":
        tree["start"] = int(node.attrs.get("start", 1))
    return tree


def maths_tree(element: Element) -> Tree:
    if element.tag in ("mi", "mn", "mo", "mtext"):
        return _token(element)
    if element.tag == "mspace":
        width = "-0.167em" if element.get("class") == "back" else element.get("width", "0em")
        return {"kind": "space", "em": float(width.removesuffix("em"))}
    if element.tag == "mtable":
        return _table(element)
    if element.tag in SCRIPTS:
        return _scripted(element)
    tree: Tree = {"kind": element.get("class", element.tag), "children": [maths_tree(child) for child in element]}
    if element.tag == "mstyle":
        tree["kind"] = "display" if element.get("displaystyle") == "true" else "inline"
    elif element.tag == "mrow" and len(element) > 1 and (_stretches(element[0]) or _stretches(element[-1])):
        tree["kind"] = "fenced"
    return tree


def _stretches(element: Element) -> bool:
    is_bracket = element.tag == "mo" and element.text in OPENING | CLOSING | BARS
    return is_bracket and element.get("stretchy") != "false" and not element.get("minsize")


def _token(token: Element) -> Tree:
    text = token.text or ""
    if token.tag == "mtext":
        return {"kind": "text", "text": text, "style": token.get("class")}
    if text in PRIMES:
        return {"kind": "primes", "count": len(unicodedata.normalize("NFKD", text))}
    if text and (size := token.get("minsize")):
        return {"kind": "big", "text": text, "em": float(size.removesuffix("em"))}
    if token.tag == "mo" and len(text) > 1:
        return {"kind": "function", "text": text}
    if token.tag == "mn" or len(text) != 1:
        return {"kind": "number", "text": text}
    close = text == "/" or (token.get("rspace") == "0" and not _stretches(token))
    role = "unary" if token.get("form") == "prefix" and text not in OPENING | BARS else "normal" if close else None
    return {"kind": "symbol", "text": text, "upright": token.get("mathvariant") == "normal", "role": role}


def _table(table: Element) -> Tree:
    columns = max(map(len, table), default=0)
    empty: Tree = {"kind": "mrow", "children": []}
    return {
        "kind": "aligned" if table.get("class") == "aligned" else "matrix",
        "align": table[0][0].get("class", "center") if columns else "center",
        "rows": [
            [{"kind": "mrow", "children": [maths_tree(part) for part in cell]} for cell in row]
            + [empty] * (columns - len(row))
            for row in table
        ],
    }


def _scripted(element: Element) -> Tree:
    base, *scripts = element
    mark = scripts[0].text or ""
    if element.tag == "mover" and mark in ACCENTS:
        return {"kind": "accent", "base": maths_tree(base), "text": ACCENTS[mark]}
    if mark in BRACES:
        return {"kind": BRACES[mark], "children": [maths_tree(base)]}
    places = dict(zip(SCRIPTS[element.tag], map(maths_tree, scripts), strict=True))
    return {"kind": "attach", "base": maths_tree(base), "places": places, "limits": not element.tag.startswith("msu")}
