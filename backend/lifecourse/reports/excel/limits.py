"""How many rows an Excel file takes."""

from lifecourse.errors import InputError

EXCEL_ROWS = 2**20 - 1  # Under the header.
WORKBOOK_ROWS = 200_000  # For each table of a workbook, which would otherwise take minutes to write and open.


def too_long() -> InputError:
    message = (
        f"This table has more than the {EXCEL_ROWS:,} rows that an Excel sheet holds. "
        "Take it as CSV or Parquet, or one cell at a time."
    )
    return InputError.at("format", message=message)
