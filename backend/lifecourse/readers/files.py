"""From a path to bytes, and from bytes to text in any encoding that an editor or a spreadsheet saves."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

from lifecourse.errors import InputError, quoted

NOT_TEXT = re.compile("[\0\ud800-\udfff]")
"""What no database or UTF-8 file can hold."""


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
    utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if utf16 else ["utf-8-sig", "cp1252"]:
        with suppress(UnicodeDecodeError):
            if "\0" not in (text := content.decode(encoding)):
                return text
    raise InputError.at(message=f"The {noun} is not text. Save it as UTF-8.")
