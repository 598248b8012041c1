"""LaTeX as MathML Core, the part of MathML that every browser draws. What Core lacks becomes a class for the CSS."""

import re
import unicodedata
from itertools import pairwise
from xml.etree.ElementTree import Element

from latex2mathml.symbols_parser import SYMBOLS

from exercises.language.latex import LatexError, parse_latex

MAX_DEPTH = 50

TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
ARGUMENTS = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "munder": 2, "mover": 2, "msubsup": 3, "munderover": 3}
TAGS = TOKENS.union(ARGUMENTS, {"math", "mrow", "mstyle", "mspace", "msqrt", "mtable", "mtr", "mtd"})
ATTRIBUTES = frozenset(
    {"display", "displaystyle", "scriptlevel", "mathvariant", "width", "accent"}
    | {"stretchy", "form", "minsize", "maxsize", "lspace", "rspace"}
)
CLASSES = frozenset({"overline", "underline", "boxed", "bold", "italic", "left", "right", "aligned", "back"})

OPENING, CLOSING = frozenset("([{⟨⌊⌈"), frozenset(")]}⟩⌋⌉")
BARS, SIGNS, PRIMES = frozenset("|‖"), frozenset("+−±∓"), frozenset("′″‴⁗")
OPERATORS = OPENING | CLOSING | BARS | SIGNS | frozenset(":;×⟹⟸⟺⟶⟵")
ORDINARY = frozenset("∞∂∇∅∠°/.!")  # set close, as letters are
RESPELT = {"·": "⋅", "-": "−", "*": "∗"}
ACCENTS = {"¯": "¯", "^": "ˆ", "~": "˜", "→": "\u20d7", "˙": "˙", "¨": "¨"}


def mathml(latex: str, display: bool = False) -> Element:
    """A <math> element that has only TAGS, ATTRIBUTES and CLASSES. Raises LatexError."""
    return _rebuild(parse_latex(latex, display), depth=0)


def _element(tag: str, children: list[Element], attributes: dict[str, str]) -> Element:
    element = Element(tag, attributes)
    element.extend(children)
    return element


def _rebuild(source: Element, depth: int) -> Element:
    if depth > MAX_DEPTH:
        raise LatexError("the formula is nested too deeply")
    if source.tag in TOKENS:
        return _token(source)
    if source.get("width", "").startswith("negative"):
        return Element("mspace", {"class": "back"})
    if source.get("columnlines"):
        raise LatexError("an array cannot have rules between its columns")
    children = [_rebuild(child, depth + 1) for child in source]
    if source.tag == "menclose":
        return _element("mrow", children, {"class": "boxed"})
    if source.tag not in TAGS:
        raise LatexError("the formula uses a layout that is not supported")
    if len(children) != ARGUMENTS.get(source.tag, len(children)):
        raise LatexError("a command lacks its argument")
    element = _element(source.tag, children, {key: value for key, value in source.items() if key in ATTRIBUTES})
    if source.get("columnalign") in ("left", "right"):
        element.set("class", source.attrib["columnalign"])
    if source.tag == "mtable" and source.get("displaystyle") == "true":
        element.set("class", "aligned")
    if source.tag in ("mover", "munder"):
        return _accented(element, mark=source[1].text if source[1].tag == "mo" else None)
    if source.tag in ("msup", "msubsup"):
        return _raised(element)
    if source.tag in ("mrow", "mstyle", "mtd", "msqrt"):
        _space_out(element)
    return element


def _decode(text: str) -> str:
    return re.sub(r"&#x([0-9A-Fa-f]+);", lambda match: chr(int(match[1], 16)), text)


def _token(source: Element) -> Element:
    text, variant = _decode(source.text or ""), source.get("mathvariant", "")
    token = Element(source.tag)
    if source.tag == "mtext":
        token.text = re.sub(r"\\(.)", lambda match: "\u2009" if match[1] == "," else match[1], text)
        if variant in ("bold", "italic"):
            token.set("class", variant)
        return token
    if source.get("minsize") or source.get("fence") == "true":
        text = _bracket(text)
    if re.search(r"\\.", text):
        raise LatexError(f"{text} cannot stand here")
    token.text = text = RESPELT.get(text, text)
    if text in ORDINARY or text in PRIMES:
        token.tag = "mi"
        token.set("mathvariant", "normal")
    elif source.tag == "mo" or text in OPERATORS:
        token.tag = "mo"
        token.attrib.update((key, value) for key, value in source.items() if key in ATTRIBUTES - {"mathvariant"})
        _set_stretch(token, written_as_letter=source.tag == "mi")
    elif variant.startswith("bold"):
        token.text = "".join(_bold(character, variant) for character in text)
    elif source.tag == "mi" and (variant == "normal" or "Α" <= text <= "Ω"):
        token.set("mathvariant", "normal")
    return token


def _bracket(written: str) -> str:
    """What follows \\left, \\right or \\big."""
    text = chr(int(SYMBOLS[written], 16)) if written in SYMBOLS else written
    text = {"<": "⟨", ">": "⟩", ".": ""}.get(text, text)
    if text and text not in OPENING | CLOSING | BARS | {"/"}:
        raise LatexError(f"{written} is not a bracket")
    return text


def _set_stretch(operator: Element, written_as_letter: bool) -> None:
    if not operator.text or operator.text in BARS:
        operator.attrib.update(lspace="0", rspace="0")
    if operator.get("minsize"):
        operator.set("stretchy", "true")
    elif written_as_letter:
        operator.set("stretchy", "false")


def _bold(character: str, variant: str) -> str:
    """Core has no mathvariant="bold": Unicode has bold letters instead."""
    name = re.sub("LATIN |GREEK |LETTER ", "", unicodedata.name(character, ""))
    slant = "ITALIC " if variant == "bold-italic" and character.isalpha() and not "Α" <= character <= "Ω" else ""
    try:
        return unicodedata.lookup(f"MATHEMATICAL BOLD {slant}{name}")
    except KeyError:
        return character


def _accented(element: Element, mark: str | None) -> Element:
    mark = _decode(mark or "")
    if mark == "―":
        return _element("mrow", [element[0]], {"class": "overline" if element.tag == "mover" else "underline"})
    if element.tag == "mover" and mark in ACCENTS:
        element.set("accent", "true")
        element[1] = Element("mo", stretchy="false")
        element[1].text = ACCENTS[mark]
    return element


def _raised(element: Element) -> Element:
    """A prime or a degree sign is raised already, and as a superscript would be too small to see."""
    base, *subscript, script = element
    while script.tag == "mrow" and len(script) == 1:
        script = script[0]
    if script.text not in PRIMES and script.text != "∘":
        return element
    mark = Element("mi", mathvariant="normal")
    mark.text = "°" if script.text == "∘" else script.text
    marked = _element("mrow", [base, mark], {})
    return _element("msub", [marked, *subscript], {}) if subscript else marked


def _space_out(row: Element) -> None:
    """Space signs and function names as TeX does; a browser sees a sign as unary only at the start of a row."""
    if len(row) == 1 and row[0].text == ",":
        row[0].set("rspace", "0")  # 1{,}000
    for before, after in pairwise(child for child in row if child.tag != "mspace"):
        if after.tag == "mo" and after.text in SIGNS and before.tag == "mo" and before.text not in CLOSING | BARS:
            after.set("form", "prefix")
    for index, child in enumerate(row):
        name = child[0] if child.tag in ("msub", "msup", "msubsup") else child
        if name.tag in ("mi", "mo") and re.fullmatch("[a-zA-Z]{2,}", name.text or ""):
            follows_factor = index > 0 and (row[index - 1].tag != "mo" or row[index - 1].text in CLOSING)
            precedes_factor = index + 1 < len(row) and row[index + 1].tag != "mo"
            name.tag = "mo"
            name.attrib.update(
                lspace="0.167em" if follows_factor else "0", rspace="0.167em" if precedes_factor else "0"
            )
