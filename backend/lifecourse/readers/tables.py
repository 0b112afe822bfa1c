"""Tables from CSV, a workbook or a list of records, told apart by their content."""

import csv
import io
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from lifecourse.errors import InputError
from lifecourse.readers.cells import MAX_BYTES, Cell, Cells
from lifecourse.readers.files import decode, read_bytes
from lifecourse.readers.grids import cells_of
from lifecourse.readers.headers import Names
from lifecourse.readers.table import Table

__all__ = ["Table", "parse_table", "read_table", "table_from_records"]


def read_table(path: Path, known: Collection[str]) -> Table:
    """The table in a file. `known` names every column that it may have."""
    return parse_table(read_bytes(path, MAX_BYTES), known)


def parse_table(content: bytes, known: Collection[str]) -> Table:
    if len(content) > MAX_BYTES:
        raise InputError.at(message=f"The file is larger than {MAX_BYTES:,} bytes.")
    text = decode(content, "file")
    separator = max(",;\t", key=text.partition("\n")[0].count)
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
    return Table(cells_of(rows, Names(known), separator == ","))


def table_from_records(records: Sequence[Mapping[str, object]], known: Collection[str]) -> Table:
    names = Names(known)
    columns: dict[str, list[Cell]] = {}
    for index, record in enumerate(records):
        values = list(record.values())
        for name, at in names.positions(list(record), f"record {index + 1}").items():
            if name not in columns:
                columns[name] = [""] * len(records)
            columns[name][index] = _cell(values[at])
    return Table(Cells(dict(columns), range(1, len(records) + 1), "record"))


def _cell(value: object) -> Cell:
    if isinstance(value, list | tuple):
        return ";".join(map(str, value))
    return value if isinstance(value, int | float) else "" if value is None else str(value)
