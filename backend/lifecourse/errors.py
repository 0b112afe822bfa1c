"""The error that every kind of bad input raises."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self

MAX_PROBLEMS = 20


@dataclass(frozen=True)
class Problem:
    """One fault in the input. `location` leads from the top of the document to the field."""

    location: tuple[str, ...]
    message: str

    def __post_init__(self) -> None:
        """A location repeats the user's keys, which must be fit for a terminal, a database and JSON."""
        object.__setattr__(self, "location", tuple(_shortened(_escaped(key), 100) for key in self.location))

    @property
    def field(self) -> str:
        return ".".join(self.location)

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.location else self.message


class InputError(ValueError):
    """The input cannot be used. `problems` names each field and its cause."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def at(cls, *location: str, message: str) -> Self:
        return cls([Problem(location, message)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    try:
        return _shortened(repr(value), 60)
    except (RecursionError, ValueError):  # Python declines to print the deepest lists and longest integers.
        return "a value this large"


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 3]}..."


def _escaped(text: str) -> str:
    return text if text.isprintable() else repr(text)[1:-1]


def suggestion(name: str, known: Iterable[str]) -> str:
    """A question that offers the known names nearest to `name`, or nothing if none is near."""
    names = list(known)
    typed = name[:100].lower()
    nearest = [each for each in names if each.endswith(f".{typed}")][:3]
    nearest = nearest or get_close_matches(typed, names, n=3, cutoff=0.6)
    return f" Did you mean {' or '.join(nearest)}?" if nearest else ""
