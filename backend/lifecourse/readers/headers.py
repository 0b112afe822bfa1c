"""Finds the header among a file's first rows, and matches its headings to the caller's names."""

import re
from collections.abc import Collection, Iterable, Sequence

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, suggestion
from lifecourse.readers.cells import Cell, is_blank

_SPACING = re.compile(r"[\W_]+")


class Names:
    """The caller's column names, however a person spaces or capitalises them."""

    def __init__(self, known: Collection[str]) -> None:
        self.known = list(known)
        self._by_key = {_key(name): name for name in known}

    def find(self, heading: object) -> str | None:
        return self._by_key.get(_key(heading)) if isinstance(heading, str) else None

    def count(self, row: Iterable[Cell]) -> int:
        return len({self.find(cell) for cell in row} - {None})

    def positions(self, headings: Sequence[Cell], row: str) -> dict[str, int]:
        """Where each name stands. An unknown or repeated heading is refused."""
        positions: dict[str, int] = {}
        problems = []
        for at, heading in enumerate(headings):
            if is_blank(heading):
                continue
            name, typed = self.find(heading), str(heading).strip()
            if name is None:
                hint = suggestion(typed, self.known) or f" The columns are {', '.join(self.known)}."
                problems.append(Problem((row, typed), f"There is no such column.{hint}"))
            elif positions.setdefault(name, at) != at:
                problems.append(Problem((row, name), "This column is repeated. Give it once."))
        if problems:
            raise InputError(problems[:MAX_PROBLEMS])
        return positions


def _key(heading: str) -> str:
    return _SPACING.sub("", heading).casefold()
