"""YAML and JSON documents, with repeated keys refused and size limited."""

import json
import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from lifecourse.errors import InputError, quoted
from lifecourse.readers.files import NOT_TEXT as NOT_TEXT
from lifecourse.readers.files import decode, read_bytes

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 50_000  # Counted after YAML aliases are expanded.

_NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_DOUBTFUL = re.compile(r"\+.*|-?[1-9][0-9]{0,2}\.[0-9]{2}0")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_SPACING_TABS = re.compile(r"(?<=\S) *\t[ \t]*|^[ \t]+(?=\r?$)", re.MULTILINE)
_TOO_MANY = f"The document holds more than {MAX_VALUES:,} values."
_TOO_LARGE = f"The document is larger than {MAX_BYTES:,} bytes."
_TOO_DEEP = f"The document is nested more than {MAX_DEPTH} levels deep."

Location = tuple[str, ...]


class _Pairs(list[tuple[str, Any]]):
    """A JSON object before its keys are checked."""


class _Composer(yaml.BaseLoader):
    """Stops at the limit, since a megabyte of short values takes PyYAML many seconds."""

    _nodes = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self._nodes += 1
        if self._nodes > 2 * MAX_VALUES:  # Keys are nodes too.
            raise InputError.at(message=_TOO_MANY)
        return super().compose_node(parent, index)


def read_document(path: Path) -> object:
    """The content of a YAML or JSON file."""
    return parse_document(read_bytes(path, MAX_BYTES))


def parse_document(content: bytes, *, keep_spelling: bool = False) -> object:
    """Mappings with text keys, lists and scalars from YAML or JSON, in any encoding an editor saves.

    `+10` and `30.000` stay text, since only the caller knows if they could mean a rise or a thousand.
    With `keep_spelling`, any YAML number stays text if it would print otherwise, as `007` and `1.10` would.
    """
    if len(content) > MAX_BYTES:
        raise InputError.at(message=_TOO_LARGE)
    try:
        return _Builder(keep_spelling).build(_parse(decode(content, "document")), ())
    except RecursionError:
        raise InputError.at(message=_TOO_DEEP) from None


def _parse(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_Pairs, parse_int=_number, parse_float=_number)
    except json.JSONDecodeError as error:
        fault = json_fault(error)
        if text.startswith(("//", "/*"), error.pos):  # YAML would take the comment for part of a key.
            raise InputError.at(message=fault) from None
    # Text pasted from a web page has no-break spaces, and PyYAML takes no tab even where YAML allows one.
    text = _SPACING_TABS.sub(" ", text.replace("\xa0", " "))
    try:
        return yaml.compose(text, Loader=_Composer)
    except InputError:
        raise
    except (yaml.YAMLError, OverflowError, ValueError) as error:  # The last two for an impossible escape.
        looks_like_json = text.lstrip().startswith("{")
        raise InputError.at(message=fault if looks_like_json else _yaml_fault(error)) from None


def json_fault(error: json.JSONDecodeError) -> str:
    cause, rest = error.msg, error.doc[error.pos : error.pos + 2]
    if rest in ("//", "/*"):
        cause = "JSON has no comments"
    elif rest.startswith(("]", "}")) and error.doc[: error.pos].rstrip().endswith(","):
        cause = "remove the comma before this bracket"
    return f"The JSON is broken at line {error.lineno}, column {error.colno}: {cause}."


def _yaml_fault(error: Exception) -> str:
    if isinstance(error, yaml.MarkedYAMLError) and (mark := error.problem_mark):
        cause = ", ".join(part for part in (error.context, error.problem) if part)
        if "'\\t'" in cause:
            cause = "indent with spaces, not tabs"
        return f"The YAML is broken at line {mark.line + 1}, column {mark.column + 1}: {cause}."
    return f"The document is not YAML or JSON: {str(error).splitlines()[0]}."


def _number(text: str) -> int | float | str:
    if _DOUBTFUL.fullmatch(text):
        return text
    return int(text) if len(text) < 30 and text.lstrip("+-").isdigit() else float(text)


def _scalar(node: yaml.ScalarNode, keep_spelling: bool) -> object:
    """Read as YAML 1.2 does. Version 1.1 takes 065 for 53, 1:30 for 90 and 1e3 for text."""
    text: str = node.value
    if node.style is not None:
        return text
    if not _NUMBER.fullmatch(text):
        return _WORDS.get(text.lower(), text)
    number = _number(text)
    return text if keep_spelling and str(number) != text else number


def _check_commas(items: list[Any], location: Location) -> None:
    """To YAML, `[18,000, 20,000]` and `[170,5, 190]` are lists of four and three numbers."""
    plain = [item for item in items if isinstance(item, yaml.ScalarNode) and item.style is None]
    pairs = [(a, b) for a, b in pairwise(plain) if a.end_mark.line == b.start_mark.line]
    gaps = [b.start_mark.index - a.end_mark.index for a, b in pairs]
    is_spaced = any(gap > 1 for gap in gaps)
    for (a, b), gap in zip(pairs, gaps, strict=True):
        is_in_number = gap == 1 and a.value[-1:].isdigit() and b.value[:1].isdigit()
        if is_in_number and (is_spaced or re.match(r"0\d", b.value)):
            message = f"{quoted(f'{a.value},{b.value}')} could be one number or two."
            advice = "Put a space after each comma in a list, and no comma in a number."
            raise InputError.at(*location, message=f"{message} {advice}")


class _Builder:
    """Turns a parsed tree into plain values, within the limits."""

    def __init__(self, keep_spelling: bool) -> None:
        self._keep_spelling = keep_spelling
        self._values = 0
        self._characters = 0

    def build(self, node: object, location: Location) -> object:
        self._values += 1
        if self._values > MAX_VALUES:
            raise InputError.at(message=_TOO_MANY)
        if len(location) > MAX_DEPTH:
            raise InputError.at(message=_TOO_DEEP)
        if isinstance(node, yaml.MappingNode):
            return self._mapping(((key.value, value) for key, value in node.value), location)
        if isinstance(node, _Pairs):
            return self._mapping(node, location)
        if isinstance(node, yaml.SequenceNode) and node.flow_style:
            _check_commas(node.value, location)
        if isinstance(node, yaml.SequenceNode | list):
            items = node if isinstance(node, list) else node.value
            return [self.build(item, (*location, str(at))) for at, item in enumerate(items)]
        if isinstance(node, yaml.ScalarNode):
            self._text(node.value, location)
            return _scalar(node, self._keep_spelling)
        return self._text(node, location) if isinstance(node, str) else node

    def _mapping(self, pairs: Iterable[tuple[object, object]], location: Location) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key, value in pairs:
            if not isinstance(key, str):
                raise InputError.at(*location, message="A key must be a name, not a list or a mapping.")
            if self._text(key, location) in mapping:
                raise InputError.at(*location, key, message="This key is repeated. Give it once.")
            mapping[key] = self.build(value, (*location, key))
        return mapping

    def _text(self, text: str, location: Location) -> str:
        self._characters += len(text)  # Aliases can repeat one long text many times.
        if self._characters > MAX_BYTES:
            raise InputError.at(message=_TOO_LARGE)
        if NOT_TEXT.search(text):
            raise InputError.at(*location, message=f"{quoted(text)} holds a character that is not text.")
        return text
