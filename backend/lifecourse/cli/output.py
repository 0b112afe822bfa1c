"""Where a command's results go, and in what form."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import IO, Annotated, TypeVar

import typer

from lifecourse.errors import InputError

_IN_MEMORY = 32 << 20
_ENDINGS = {"table": ".txt", "workbook": ".xlsx"}  # Any other format ends in its own name.

_Form = TypeVar("_Form", bound=StrEnum)


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="A table to read, or data for a program.")]


def choose_format(forms: type[_Form], given: _Form | None, path: Path | None) -> _Form:
    """The format given, or else the first of `forms` that suits the file's ending, if it has one."""
    endings = {form: _ENDINGS.get(form, f".{form}") for form in forms}
    ending = path.suffix.lower() if path else ""
    suited = [form for form in forms if ending in ("", endings[form])]
    if not suited:
        known = ", ".join(dict.fromkeys(endings.values()))
        message = f"This command cannot write a {ending} file. End the name with one of {known}."
        raise InputError.at("--output", message=message)
    if given is not None and given not in suited:
        message = f"The format {given} needs a name that ends in {endings[given]}, not {ending}."
        raise InputError.at("--output", message=message)
    return given or suited[0]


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
        with _standard_output():
            encoding = sys.stdout.encoding or "utf-8"  # It may lack the letters of a case's name.
            sys.stdout.write(text.encode(encoding, "backslashreplace").decode(encoding))
    else:
        emit_file(lambda file: file.write(text.encode()), path, is_text=True)


def emit_file(write: Callable[[IO[bytes]], object], path: Path | None, *, is_text: bool) -> None:
    """A result that its file cannot take goes to standard output, as it may have taken hours."""
    with SpooledTemporaryFile(_IN_MEMORY) as result:
        write(result)
        if path is None:
            _print(result)
            return
        try:
            result.seek(0)
            with path.open("wb") as file:
                copyfileobj(result, file)
        except OSError as error:
            message = f"Cannot write {path}: {error.strerror}."
            if is_text or not sys.stdout.isatty():
                _print(result)
                message += " The result went to standard output instead."
            raise InputError.at("--output", message=message) from None


def _print(result: IO[bytes]) -> None:
    result.seek(0)
    with _standard_output():
        copyfileobj(result, sys.stdout.buffer)


@contextmanager
def _standard_output() -> Iterator[None]:
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError:
        raise  # The reader has seen enough, and Typer leaves quietly.
    except OSError as error:
        with suppress(OSError):
            sys.stdout.close()  # Or Python would try again as it exits, and complain.
        raise InputError.at(message=f"Cannot write to standard output: {error.strerror}.") from None


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
