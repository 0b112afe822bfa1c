"""Finished cells' tables on disk, since a large grid's do not fit in memory."""

import json
import zlib
from collections.abc import Sequence
from typing import IO

from lifecourse.analysis.tables import Row


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._places: dict[tuple[str, int], tuple[int, int]] = {}

    def add(self, name: str, cell: int, rows: list[Row]) -> None:
        start = self._file.seek(0, 2)
        self._places[name, cell] = start, self._file.write(zlib.compress(json.dumps(rows).encode(), 1))

    def read(self, name: str, cells: Sequence[int]) -> dict[int, list[Row]]:
        found = {}
        for cell in cells:
            if (name, cell) in self._places:
                start, length = self._places[name, cell]
                self._file.seek(start)
                found[cell] = json.loads(zlib.decompress(self._file.read(length)))
        return found
