"""Workbooks are written by XlsxWriter, which shares no code with the library that reads them."""

import datetime
import io
import random
import zlib
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter

from lifecourse import InputError
from lifecourse.readers.cells import MAX_ROWS
from lifecourse.readers.quantities import Measure
from lifecourse.readers.tables import parse_table
from tests.readers.families import EXPECTED, ROWS, read, refusal

SHEET = "xl/worksheets/sheet1.xml"


def workbook(change=lambda book, sheet: None, top=0, left=0, **options):
    with xlsxwriter.Workbook(file := io.BytesIO(), options) as book:
        sheet = book.add_worksheet("Families")
        for number, row in enumerate(ROWS, top):
            sheet.write_row(number, left, row)
        change(book, sheet)
    return file.getvalue()


def with_cell(place, value, number_format="General"):
    return workbook(
        lambda book, sheet: sheet.write(place, value, book.add_format({"num_format": number_format}))
    )


def edited(content, part, old, new):
    with ZipFile(io.BytesIO(content)) as source, ZipFile(file := io.BytesIO(), "w", ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, name == part))
    return file.getvalue()


def with_formula(place, result):
    """As Excel saves it, with the result and no request to calculate again."""
    content = workbook(lambda book, sheet: sheet.write_formula(place, "=A1", None, result))
    return edited(content, "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")


def with_sheet(rows, hidden=False):
    def add(book, _):
        sheet = book.add_worksheet("Other")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        if hidden:
            sheet.hide()

    return workbook(add)


def zipped(parts):
    with ZipFile(file := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def padded(parts):
    """Enough that cannot be compressed to keep the workbook within the limit on expansion."""
    return zipped({"[Content_Types].xml": "", "photo": random.Random(1).randbytes(400_000), **parts})


SAVED = {
    "clean": workbook,
    "text kept in the sheet": lambda: workbook(constant_memory=True),
    "under a merged title": lambda: workbook(lambda _, sheet: sheet.merge_range("B1:F1", "Families"), 3, 1),
    "id shown with zeros": lambda: with_cell("A2", 7, "000"),
    "money format": lambda: with_cell("D2", 1234567.5, "£#,##0"),
    "number kept as text": lambda: with_cell("D2", "£1,234,567.50"),
    "format far to the right": lambda: with_cell("XFD3", None, "0.0"),
    "formula": lambda: with_formula("D3", 25000),
    "formula that gives no text": lambda: edited(with_formula("D4", "gap"), SHEET, b"<v>gap</v>", b"<v></v>"),
    "beside notes": lambda: with_sheet([["id", "A name"], ["age", "In years"]]),
    "beside a hidden copy": lambda: with_sheet(ROWS, hidden=True),
    "too few rows declared": lambda: edited(workbook(), SHEET, b"A1:E4", b"A1:B2"),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=list(SAVED))
def test_however_it_is_saved(save):
    assert read(save()) == EXPECTED


@pytest.mark.parametrize(("value", "number_format"), [(0.055, "0%"), (1.234, "General")])
def test_a_number_is_the_one_stored_not_the_one_shown(value, number_format):
    assert read(with_cell("D2", value, number_format))["earnings_1"][0] == value


def euros(number_format):
    table = parse_table(with_cell("D3", 40_000, number_format), ROWS[0])
    return table.numbers("earnings_1", Measure("EUR"))[1]


@pytest.mark.parametrize("number_format", ['#,##0\\ "€"', "[$€-1809]#,##0", "[$-409]0;[Red]0", "0_%", 7, 44])
def test_a_format_that_suits_the_column(number_format):
    assert euros(number_format) == 40_000


@pytest.mark.parametrize("number_format", ['"£"#,##0', "[$£-809]#,##0", "[$$-409]#,##0", "0%"])
def test_a_sign_in_a_format_counts_as_typed(number_format):
    with pytest.raises(InputError, match=r"row 3\.earnings_1: This cell, formatted with [£$%], is"):
        euros(number_format)


def merged(cells):
    return workbook(lambda _, sheet: sheet.merge_range(cells, 25000))


REFUSED = {
    "date": (
        lambda: with_cell("C2", datetime.date(2026, 5, 8), "d-mmm"),
        "row 2.child_ages: This cell holds a date",
    ),
    "error": (lambda: with_formula("A3", "#REF!"), "row 3.id: This cell holds the error '#REF!'"),
    "zero for a result": (lambda: with_cell("D3", "=5*5000"), "row 3.earnings_1: This formula has no saved"),
    "no result": (
        lambda: edited(with_formula("D3", 77), SHEET, b"<v>77</v>", b""),
        "row 3.earnings_1: This formula has no saved result",
    ),
    "merged down": (lambda: merged("D3:D4"), "row 4.earnings_1: This cell is merged"),
    "merged across": (lambda: merged("D3:E3"), "row 3.disabled_1: This cell is merged"),
    "doubtful text": (lambda: with_cell("D3", "25,000"), "row 3.earnings_1: '25,000' could be 25000"),
    "note at the side": (lambda: with_cell("G3", "check"), "row 3.column 7: This cell's column has no"),
    "two tables": (lambda: with_sheet(ROWS), "Sheets 'Families' and 'Other' both hold a table"),
    "header too low": (lambda: workbook(top=100), "None of the first 100 rows is a header"),
    "cut short": (lambda: workbook()[:-100], "The workbook is damaged"),
    "entities": (
        lambda: edited(workbook(), SHEET, b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "a">]><worksheet'),
        "The workbook is damaged",
    ),
    "OpenDocument": (lambda: zipped({"content.xml": ""}), "an OpenDocument file"),
    "zipped CSV": (lambda: zipped({"families.csv": "id"}), "a zip archive"),
    "far column": (lambda: with_cell("XFD3", 1), "more than 1,000 columns"),
    "far corner": (lambda: with_cell("Z1048576", 1), "more than 20,000,000 cells"),
    "many rows": (lambda: padded({SHEET: "<row/>" * (MAX_ROWS + 1)}), "more than 1,048,576 rows"),
    "endless row": (lambda: padded({SHEET: "<row>" + "<c/>" * 20_000}), "more than 1,000 columns"),
    "many parts": (lambda: padded(dict.fromkeys(map(str, range(10_000)), "")), "more than 10,000 parts"),
    "vast styles": (lambda: padded({"xl/styles.xml": bytes(20_000_001)}), "bytes of styles or settings"),
    "expansion": (lambda: zipped({"[Content_Types].xml": bytes(11_000_000)}), "100 times its size"),
    "unpacked size": (
        lambda: padded(dict.fromkeys(map(str, range(25)), bytes(10_000_000))),
        "unpacks to more than 250,000,000 bytes",
    ),
}


@pytest.mark.parametrize(("save", "cause"), REFUSED.values(), ids=list(REFUSED))
def test_a_refusal_gives_its_place_and_cause(save, cause):
    assert cause in refusal(save())


def test_a_changed_byte_is_refused_or_harmless():
    content, draws = workbook(), random.Random(1)
    for at in draws.sample(range(len(content)), 60):
        try:
            columns = read(content[:at] + bytes([content[at] ^ 0x55]) + content[at + 1 :])
        except InputError:
            continue
        assert columns == EXPECTED


def test_a_part_that_hides_its_size_is_refused():
    with ZipFile(file := io.BytesIO(workbook()), "a", ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(1_000_000))
        part = archive.getinfo("padding")
        part.file_size, part.CRC = 10, zlib.crc32(bytes(11))
    assert "The workbook is damaged" in refusal(file.getvalue())
