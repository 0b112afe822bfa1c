"""What every format of table is read into, and the limits they share."""

from collections.abc import Sequence
from dataclasses import dataclass

MAX_BYTES = 100_000_000
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 25_000_000


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no usable value, such as a spreadsheet's error."""

    cause: str


Cell = str | int | float | Unreadable
"""Text is as it was typed, and empty for a blank. Numbers and switches are those the format marks so."""


@dataclass(frozen=True)
class Cells:
    """Columns under the caller's names, and the number by which the user knows each row."""

    columns: dict[str, Sequence[Cell]]
    rows: Sequence[int]
    row_word: str = "row"
    comma_separated: bool = False


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()
