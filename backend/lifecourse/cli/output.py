"""Where a command's results go, and in what form."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from lifecourse.errors import InputError


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="A table to read, or data for a program.")]


def check_writable(path: Path) -> None:
    """Fails now, and not after a long run. An existing file keeps its content."""
    try:
        existed = path.exists()
        path.open("ab").close()
        if not existed:
            path.unlink()
    except OSError as error:
        raise InputError.at("--output", message=f"Cannot write {path}: {error.strerror}.") from None


def emit(text: str, path: Path | None = None) -> None:
    text = text if text.endswith("\n") else f"{text}\n"
    if path is None:
        sys.stdout.write(text)
    else:
        path.write_text(text, encoding="utf-8", newline="")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
