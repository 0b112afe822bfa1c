"""A table as CSV or JSON."""

import re

from lifecourse.analysis.tables import TableDocument
from lifecourse.parameters.definition import Scalar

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


def to_csv(document: TableDocument) -> str:
    return rows_to_csv(document.columns, document.rows)


def to_json(document: TableDocument) -> str:
    return document.model_dump_json()
