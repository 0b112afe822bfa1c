"""A table as CSV or JSON."""

import re
from collections.abc import Iterator

from pydantic_core import to_json

from lifecourse.parameters.definition import Scalar
from lifecourse.reports.source import Table

_FORMULA = re.compile(r"[\t\r]|\s*[-=+@]")


def _csv_field(value: Scalar | None) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if not isinstance(value, str):
        return "" if value is None else str(value).lower()
    text = f"'{value}" if _FORMULA.match(value) else value
    # Quoted here, as the csv module before Python 3.13 leaves a carriage return bare.
    return '"' + text.replace('"', '""') + '"' if re.search('[,"\r\n]', text) else text


def rows_to_csv(columns: list[str], rows: list[dict[str, Scalar | None]]) -> str:
    """One header row, then unrounded values."""
    lines = (",".join(_csv_field(row[column]) for column in columns) for row in rows)
    return "".join(f"{line}\n" for line in (",".join(map(_csv_field, columns)), *lines))


def csv_chunks(table: Table) -> Iterator[bytes]:
    header = rows_to_csv(table.head.columns, [])
    yield header.encode()
    for rows in table.batches():
        yield rows_to_csv(table.head.columns, rows).removeprefix(header).encode()


def json_chunks(table: Table) -> Iterator[bytes]:
    yield table.head.model_dump_json(exclude={"rows"}).encode().removesuffix(b"}") + b',"rows":['
    for at, rows in enumerate(table.batches()):
        yield (b"," if at else b"") + to_json(rows)[1:-1]
    yield b"]}\n"
