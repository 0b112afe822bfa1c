"""From a path to bytes, and from bytes to text in any encoding that an editor or a spreadsheet saves."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

from lifecourse.errors import InputError, quoted

NOT_TEXT = re.compile("[\0\ud800-\udfff]")
"""What no database or UTF-8 file can hold."""

# The mark, Latin letters, punctuation and the euro sign, which Windows-1252 would turn to nonsense.
_SIGN_OF_UTF8 = re.compile(rb"\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]")


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's content, cut one byte past `limit` so that a device or a vast file is never read whole."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise InputError.at(message=f"Cannot read {path}: {error.strerror}.") from None
    except ValueError:
        raise InputError.at(message=f"No file can have the name {quoted(str(path))}.") from None


def decode(content: bytes, noun: str) -> str:
    """The text of `content`, which a refusal calls `noun`."""
    where = ""
    with suppress(UnicodeDecodeError):
        text = _decoded(content, noun)
        if (at := text.find("\0")) < 0:
            # Windows' `copy` ends a file with Ctrl-Z.
            return _unfenced(text.lstrip("\ufeff").removesuffix("\x1a"))
        if lines := text.count("\n", 0, at):
            where = f" at line {lines + 1}"
    raise InputError.at(message=f"The {noun} is not text{where}. Save it as UTF-8.")


def _unfenced(text: str) -> str:
    """Without the fence that comes with text copied from Markdown. Lines keep their numbers."""
    if (fence := re.match(r"```\w*", text)) and text.rstrip().endswith("\n```"):
        return text.rstrip()[fence.end() : -3]
    return text


def _decoded(content: bytes, noun: str) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    try:
        return content.decode()
    except UnicodeDecodeError as error:
        if b"\0" in content or not _SIGN_OF_UTF8.search(content):
            return content.decode("cp1252")
        line = content.count(b"\n", 0, error.start) + 1
        message = f"The {noun} is UTF-8 in part, but not at line {line}. Save it as UTF-8."
        raise InputError.at(message=message) from None
