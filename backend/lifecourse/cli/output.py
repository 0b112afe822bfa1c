"""Where a command's results go, and in what form."""

import sys
from contextlib import suppress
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
    """A result that its file cannot take goes to standard output, as it may have taken hours."""
    text = text if text.endswith("\n") else f"{text}\n"
    if path is None:
        _print(text)
        return
    try:
        path.write_text(text, encoding="utf-8", newline="")
    except OSError as error:
        _print(text)
        message = f"Cannot write {path}: {error.strerror}. The result went to standard output instead."
        raise InputError.at("--output", message=message) from None


def _print(text: str) -> None:
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except BrokenPipeError:
        raise  # The reader has seen enough, and Typer leaves quietly.
    except OSError as error:
        with suppress(OSError):
            sys.stdout.close()  # Or Python would try again as it exits, and complain.
        raise InputError.at(message=f"Cannot write to standard output: {error.strerror}.") from None


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
