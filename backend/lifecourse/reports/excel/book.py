"""Writing cells, so that a number is a number and text is never anything else."""

import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from tempfile import TemporaryDirectory
from typing import IO, Any, NamedTuple

import xlsxwriter

from lifecourse.analysis.tables import Row, TableDocument
from lifecourse.parameters.definition import RATE, Scalar
from lifecourse.reports.numbers import NOISE, Style, is_noise, style_of

_HEADER = {"bold": True, "bg_color": "#E8EDF2", "bottom": 1, "text_wrap": True, "valign": "top"}
_LINE_HEIGHT, _MOST_LINES = 15, 27  # In points. Excel's tallest row is 409.
_LOOKS: dict[str, dict[str, object]] = {
    "": {},
    "header": _HEADER,
    "figure header": _HEADER | {"align": "right"},
    "key": {"align": "left"},
    "noise": {"italic": True, "font_color": "#6B7280"},
    "absent": {"italic": True, "font_color": "#B42318", "align": "right"},
    "prose": {"text_wrap": True, "valign": "top"},
}


class Cell(NamedTuple):
    value: Scalar | None
    number_format: str = "General"
    look: str = ""


def figure(head: TableDocument, row: Row, column: str) -> Cell:
    """Only the format rounds, scales and marks it."""
    if row[column] is None:
        return Cell(None)
    is_marked = column == "change" and is_noise(row)
    return Cell(row[column], _number_format(style_of(head, row, column), is_marked), "noise" * is_marked)


def parameter_value(value: Scalar | None, unit: str) -> Cell:
    return Cell(value, "0.0#####%" if unit == RATE else "General", "key")


@lru_cache
def _number_format(style: Style, is_marked: bool) -> str:
    digits = f"#,##0.{'0' * style.places}".removesuffix(".")
    if style.scale == 100:  # No format multiplies by 100 without showing the sign.
        digits += "%" if style.suffix == "%" else '%" points"'
    elif style.scale < 1:
        digits += ',,"m"'
    mark = f'"{NOISE} "' * is_marked
    return f"{mark}{'+' * style.is_signed}{digits};{mark}-{digits};{mark}{digits}"


class Sheet:
    """One header row, then rows in order."""

    def __init__(
        self, book: Any, name: str, columns: Sequence[tuple[str, int]], keys: int, frozen: int = 0
    ) -> None:
        """`columns` holds each one's title and width. Those after the first `keys` are figures."""
        self._book, self._sheet, self._row = book, book.add_worksheet(name), 0
        self._formats: dict[tuple[str, str], Any] = {}
        self._widths = [width for _, width in columns]
        for at, width in enumerate(self._widths):
            self._sheet.set_column(at, at, width)
        self._sheet.freeze_panes(1, frozen)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)  # A4
        self._sheet.fit_to_pages(1, 0)
        self._sheet.repeat_rows(0)
        looks = ["header"] * keys + ["figure header"] * (len(columns) - keys)
        self.append_prose([Cell(title, look=look) for (title, _), look in zip(columns, looks, strict=True)])

    def append_prose(self, cells: Sequence[Cell]) -> None:
        """Not every program makes a row tall enough for its wrapped text."""
        texts = zip(cells, self._widths, strict=True)
        lines = max(len(textwrap.wrap(str(cell.value), width - 2)) for cell, width in texts)
        self._sheet.set_row(self._row, _LINE_HEIGHT * min(lines, _MOST_LINES))
        self.append(cells)

    def append(self, cells: Sequence[Cell]) -> None:
        for column, (value, number_format, look) in enumerate(cells):
            if value is None:
                continue
            if (key := (number_format, look)) not in self._formats:
                self._formats[key] = self._book.add_format({"num_format": number_format, **_LOOKS[look]})
            self._write(column, value, self._formats[key])
        self._row += 1

    def _write(self, column: int, value: Scalar, form: Any) -> None:
        if isinstance(value, bool):
            self._sheet.write_boolean(self._row, column, value, form)
        elif not isinstance(value, str):
            self._sheet.write_number(self._row, column, value, form)
        elif value.startswith("<r>"):  # XlsxWriter would take it for its own markup, and not escape it.
            self._sheet.write_rich_string(self._row, column, "<", "r", value[2:], form)
        else:
            self._sheet.write_string(self._row, column, value, form)

    def add_filter(self) -> None:
        self._sheet.autofilter(0, 0, self._row - 1, len(self._widths) - 1)


@contextmanager
def new_book(file: IO[bytes]) -> Iterator[Any]:
    """Each row goes to disk as it is written."""
    with (
        TemporaryDirectory() as folder,
        xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder}) as book,
    ):
        yield book
