"""A table as CSV or JSON."""

import csv
import io

from lifecourse.analysis.tables import TableDocument
from lifecourse.parameters.definition import Scalar

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def _csv_field(value: Scalar | None) -> Scalar | None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if isinstance(value, bool):
        return str(value).lower()
    return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_STARTS) else value


def rows_to_csv(columns: list[str], rows: list[dict[str, Scalar | None]]) -> str:
    """One header row, then unrounded values."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([_csv_field(row[column]) for column in columns] for row in rows)
    return text.getvalue()


def to_csv(document: TableDocument) -> str:
    return rows_to_csv(document.columns, document.rows)


def to_json(document: TableDocument) -> str:
    return document.model_dump_json()
