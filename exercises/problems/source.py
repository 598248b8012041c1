"""A problem file's bytes, read into lists, mappings and text that each know their line.

Every scalar stays text. So a node may be called N or NO, and 0.1 is exactly a tenth.
"""

import codecs
import re
import warnings
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.events import CollectionEndEvent, CollectionStartEvent
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from exercises.problems.errors import ProblemError

MAX_BYTES = 200_000
MAX_DEPTH = 20
MAX_ITEMS = 50_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PROSE = ("title", "summary", "statement", "prompt")
_BACKSLASH = "a backslash inside double quotes starts an escape; use single quotes around LaTeX"
_TOO_DEEP = f"the file is nested more than {MAX_DEPTH} deep"


class Text(str):
    line: int


class Items(list[Any]):
    line: int


class Fields(dict[Text, Any]):
    line: int


def text_at(line: int, value: str) -> Text:
    text = Text(value)
    text.line = line
    return text


def decode(data: bytes, limit: int = MAX_BYTES) -> str:
    """UTF-8, or what a byte-order mark declares, or else the code page of Western Windows."""
    _check_size(len(data), limit)
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    unmarked = ["utf-16-be" if data.index(0) % 2 == 0 else "utf-16-le"] if 0 in data[:4] else ["utf-8-sig", "cp1252"]
    for encoding in marked[:1] or unmarked:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise ProblemError("the file is not text in a known encoding; save it as UTF-8")


def load(source: str | bytes) -> Fields:
    text = _tidy(decode(source) if isinstance(source, bytes) else source)
    try:
        with warnings.catch_warnings(action="ignore"):
            _check_depth(text)
            root = YAML(typ="safe", pure=True).compose(text)
    except YAMLError as error:
        raise _syntax_error(error, text) from None
    except (AssertionError, ValueError, OverflowError):  # the parser's way with %YAML 1.9 and "\UFFFFFFFF"
        raise ProblemError("the file is not valid YAML 1.2") from None
    if not isinstance(root, MappingNode):
        raise ProblemError("a problem file is a list of keys and values, such as `title:` and `parts:`", 1)
    fields: Fields = _Reader(text).read(root, 0)
    return fields


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise ProblemError(f"the file is too large; the limit is {limit // 1000:,} kB")


def _tidy(text: str) -> str:
    _check_size(len(text), MAX_BYTES)
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff").removesuffix("\x1a")).replace("\xa0", " ")
    if found := _CONTROL.search(text):
        raise ProblemError(_control_character(found[0]), text.count("\n", 0, found.start()) + 1)
    return re.sub(r"(?m)(?<![ \t])[ \t]+$", lambda spaces: spaces[0].replace("\t", " "), text)


def _control_character(character: str) -> str:
    return f"the text holds the control character U+{ord(character):04X}; remove it"


def _check_depth(text: str) -> None:
    """Before the tree is built, since building it recurses."""
    depth = 0
    for event in YAML(typ="safe", pure=True).parse(text):
        depth += isinstance(event, CollectionStartEvent) - isinstance(event, CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise ProblemError(_TOO_DEEP, event.start_mark.line + 1)


def _syntax_error(error: YAMLError, text: str) -> ProblemError:
    if not isinstance(error, MarkedYAMLError) or not error.problem_mark:
        return ProblemError("the file is not valid YAML")
    lines = text.split("\n")
    context, problem = error.context or "", error.problem or ""
    unclosed = error.context_mark and ("flow" in context or "quoted" in context or "simple key" in context)
    index = min((error.context_mark if unclosed else error.problem_mark).line, len(lines) - 1)
    if "\t" in lines[index]:
        cause = "YAML does not allow a tab here; use spaces"
    elif lines[index].startswith("```"):
        cause = "remove the ``` lines around the file"
    elif re.search(r":\s+\{\{", lines[index]):
        cause = "put text that starts with {{ in quotes"
    elif "simple key" in context:
        cause = "this line needs a colon after its key"
    elif unclosed:
        cause = "a bracket or quotation mark here is not closed, or a comma is missing"
    elif "mapping values" in problem:
        cause = "a colon is not expected here; check the indentation, and put text that holds a colon in quotes"
    elif "block end" in problem:
        cause = "this line does not fit with those above; check its indentation, quotes and brackets"
    elif "escape" in problem:
        cause = _BACKSLASH
    else:
        cause = f"this is not valid YAML: {' '.join(filter(None, (context, problem)))[:200]}"
    return ProblemError(cause, index + 1)


class _Reader:
    """Counts what it reads, because an alias can repeat a large item many times."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        self.items = 0
        self.characters = 0

    def read(self, node: Node, depth: int, in_brackets: bool = False) -> Any:
        line = node.start_mark.line + 1
        self.items += 1
        self.characters += len(node.value) if isinstance(node, ScalarNode) else 0
        if self.items > MAX_ITEMS or self.characters > 5 * MAX_BYTES:
            raise ProblemError(f"the file has too many items, aliases counted; the limit is {MAX_ITEMS:,}", line)
        if depth > MAX_DEPTH:
            raise ProblemError(_TOO_DEEP, line)
        if not re.fullmatch(r"tag:yaml\.org,2002:\w+", str(node.tag)):
            raise ProblemError(f"a problem file takes no YAML tags, such as {str(node.tag)[:60]}", line)
        if isinstance(node, MappingNode):
            return self._fields(node, depth, line)
        if isinstance(node, SequenceNode):
            items = Items(self.read(item, depth + 1, node.flow_style) for item in node.value)
            items.line = line
            return items
        return _scalar(node, line, in_brackets)

    def _check_prose(self, node: Any, key: Text) -> None:
        """YAML reads these without complaint, but not as they were meant."""
        after = self.lines[min(node.end_mark.line, len(self.lines) - 1)][node.end_mark.column :]
        if not node.style and re.match(r"\s+#[^\s#]", after):
            raise ProblemError(f"a # starts a comment, which cuts the {key} short; put the text in quotes", key.line)
        if node.style == '"' and any(re.search(r"\t|[\n\r][a-z]", maths) for maths in node.value.split("$")[1:-1:2]):
            raise ProblemError(_BACKSLASH, key.line)

    def _fields(self, node: MappingNode, depth: int, line: int) -> Fields:
        fields, merged = Fields(), Fields()
        fields.line = line
        for key_node, value_node in node.value:
            key = self.read(key_node, depth + 1)
            if not isinstance(key, Text):
                cause = "a key must be a name; put text that starts with {{ in quotes"
                raise ProblemError(cause, key_node.start_mark.line + 1)
            if key in fields:
                raise ProblemError(f"'{key[:60]}' is given twice", key.line)
            fields[key] = self.read(value_node, depth + 1, node.flow_style)
            if key in _PROSE and isinstance(value_node, ScalarNode):
                self._check_prose(value_node, key)
        shared = fields.pop(text_at(line, "<<"), [])
        for other in reversed(shared) if isinstance(shared, list) else [shared]:
            if not isinstance(other, Fields):
                raise ProblemError("<< can only merge mappings", line)
            merged.update(other)
        fields.update({key: value for key, value in merged.items() if key not in fields})
        return fields


def _scalar(node: Any, line: int, in_brackets: bool) -> Text | None:
    if str(node.tag).endswith(":null"):
        return None
    # JSON writes a character beyond U+FFFF as two escapes.
    value = node.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    if found := _CONTROL.search(value):
        raise ProblemError(f"{_control_character(found[0])}, and use single quotes around LaTeX", line)
    if in_brackets and not node.style and value.count("(") > value.count(")"):
        cause = f"'{value[:60]}' has a bracket open; inside [ ] or {{ }}, put an expression with a comma in quotes"
        raise ProblemError(cause, line)
    return text_at(line + (node.style in ("|", ">")), value)
