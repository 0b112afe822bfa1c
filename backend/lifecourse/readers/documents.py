"""YAML and JSON documents, with repeated keys refused and size limited."""

import codecs
import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from lifecourse.errors import InputError, quoted

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 100_000  # Counted after YAML aliases are expanded.

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_TOO_DEEP = f"The document is nested more than {MAX_DEPTH} levels deep."

Location = tuple[str, ...]


class _Pairs(list[tuple[str, Any]]):
    """A JSON object before its keys are checked."""


def read_document(path: Path) -> object:
    """The content of a YAML or JSON file."""
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError.at(message=f"Cannot read {path}: {error.strerror}.") from None
    return parse_document(content)


def parse_document(content: bytes) -> object:
    """Mappings with text keys, lists and scalars from YAML or JSON, in any encoding an editor saves."""
    if len(content) > MAX_BYTES:
        raise InputError.at(message=f"The document is larger than {MAX_BYTES:,} bytes.")
    try:
        return _Builder().build(_parse(_decode(content)), ())
    except RecursionError:
        raise InputError.at(message=_TOO_DEEP) from None


def _decode(content: bytes) -> str:
    utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if utf16 else ["utf-8-sig", "cp1252"]:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError.at(message="The document is not text. Save it as UTF-8.")


def _parse(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_Pairs, parse_int=_number)
    except json.JSONDecodeError as error:
        json_fault = f"The JSON is broken at line {error.lineno}, column {error.colno}: {error.msg}."
    try:
        return yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.YAMLError as error:
        looks_like_json = text.lstrip().startswith("{")
        raise InputError.at(message=json_fault if looks_like_json else _yaml_fault(error)) from None


def _yaml_fault(error: yaml.YAMLError) -> str:
    if isinstance(error, yaml.MarkedYAMLError) and (mark := error.problem_mark):
        cause = ", ".join(part for part in (error.context, error.problem) if part)
        return f"The YAML is broken at line {mark.line + 1}, column {mark.column + 1}: {cause}."
    return f"The document is not YAML or JSON: {str(error).splitlines()[0]}."


def _number(text: str) -> int | float:
    return int(text) if len(text) < 30 and text.lstrip("+-").isdigit() else float(text)


def _scalar(node: yaml.ScalarNode) -> object:
    """Read as YAML 1.2 does. Version 1.1 takes 065 for 53, 1:30 for 90 and 1e3 for text."""
    text: str = node.value
    if node.style is not None:
        return text
    return _number(text) if _NUMBER.fullmatch(text) else _WORDS.get(text.lower(), text)


class _Builder:
    """Turns a parsed tree into plain values, within the limits."""

    def __init__(self) -> None:
        self._values = 0

    def build(self, node: object, location: Location) -> object:
        self._values += 1
        if self._values > MAX_VALUES:
            raise InputError.at(message=f"The document holds more than {MAX_VALUES:,} values.")
        if len(location) > MAX_DEPTH:
            raise InputError.at(message=_TOO_DEEP)
        if isinstance(node, yaml.MappingNode):
            return self._mapping(((key.value, value) for key, value in node.value), location)
        if isinstance(node, _Pairs):
            return self._mapping(node, location)
        if isinstance(node, yaml.SequenceNode | list):
            items = node if isinstance(node, list) else node.value
            return [self.build(item, (*location, str(at))) for at, item in enumerate(items)]
        value = _scalar(node) if isinstance(node, yaml.ScalarNode) else node
        return _text(value, location) if isinstance(value, str) else value

    def _mapping(self, pairs: Iterable[tuple[object, object]], location: Location) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key, value in pairs:
            if not isinstance(key, str):
                raise InputError.at(*location, message="A key must be a name, not a list or a mapping.")
            if _text(key, location) in mapping:
                raise InputError.at(*location, key, message="This key is repeated. Give it once.")
            mapping[key] = self.build(value, (*location, key))
        return mapping


def _text(text: str, location: Location) -> str:
    """Refuses the escapes that no database or UTF-8 file can hold."""
    if re.search("[\0\ud800-\udfff]", text):
        raise InputError.at(*location, message=f"{quoted(text)} holds a character that is not text.")
    return text
