"""A table whose columns are read as the kind of value that the caller expects."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NoReturn, TypeVar

import numpy as np
from numpy.typing import NDArray

from lifecourse.errors import InputError, quoted
from lifecourse.readers.cells import Cell, Cells, Unreadable
from lifecourse.readers.numerals import numeral

T = TypeVar("T")

_SWITCHES = {"yes": 1.0, "true": 1.0, "1": 1.0, "no": 0.0, "false": 0.0, "0": 0.0, "": math.nan}
_WHOLE = re.compile(r"-?[0-9]{1,15}")


class Table:
    """Rows of a user's file. A column that the file lacks reads as all blank."""

    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        self.columns = tuple(cells.columns)

    def __len__(self) -> int:
        return len(self._cells.rows)

    def text(self, name: str) -> list[str]:
        return self._read(name, lambda cell: str(cell).strip())

    def numbers(self, name: str) -> NDArray[np.float64]:
        """NaN where the cell is blank, and finite elsewhere."""
        return np.array(self._read(name, self._number), dtype=np.float64)

    def switches(self, name: str) -> NDArray[np.float64]:
        """1 for yes, 0 for no and NaN where the cell is blank."""
        return np.array(self._read(name, _switch), dtype=np.float64)

    def number_lists(self, name: str) -> list[tuple[float, ...]]:
        """Numbers with semicolons between them, such as `8;5`."""
        return self._read(
            name, lambda cell: tuple(self._number(p) for p in str(cell).split(";") if p.strip())
        )

    def refuse(self, index: int, name: str, message: str) -> NoReturn:
        """Raises `InputError` for a cell, with its row numbered as in the user's file."""
        raise InputError.at(
            f"{self._cells.row_word} {self._cells.rows[index]}", name, message=message
        ) from None

    def _read(self, name: str, convert: Callable[[Cell], T]) -> list[T]:
        column: Sequence[Cell] = self._cells.columns.get(name) or [""] * len(self)
        values: dict[Cell, T] = {}
        for cell in dict.fromkeys(column):
            if isinstance(cell, Unreadable):
                self.refuse(column.index(cell), name, cell.cause)
            try:
                values[cell] = convert(cell)
            except ValueError as error:
                self.refuse(column.index(cell), name, str(error))
        return [values[cell] for cell in column]

    def _number(self, cell: Cell) -> float:
        if isinstance(cell, int | float):
            return float(cell)
        if not (text := str(cell).strip()):
            return math.nan
        if _WHOLE.fullmatch(text):
            return float(text)
        values = numeral(text).values
        if len(set(values.values())) == 1:
            return next(iter(values.values()))
        if values and self._cells.comma_separated:
            return values["."]
        raise ValueError(f"{quoted(text)} is {'ambiguous' if values else 'not a number'}.")


def _switch(cell: Cell) -> float:
    if (value := _SWITCHES.get(str(cell).strip().lower())) is None:
        raise ValueError(f"{quoted(cell)} is not yes or no.")
    return value
