import codecs
import csv
import io
import subprocess
import sys
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lifecourse import InputError
from lifecourse.readers.cells import MAX_BYTES, MAX_CELLS, MAX_ROWS
from lifecourse.readers.tables import parse_table, read_table
from tests.readers.families import EXPECTED, KNOWN, read, refusal, values

HEADER = "id,age,child_ages,earnings_1,disabled_1\n"
BODY = "007,41,8;5,1234567.5,yes\nSiobhán,30,,25000,no\nc,70,3,,\n"
CLEAN = HEADER + BODY
GERMAN = HEADER.replace(",", ";") + '007;41;"8;5";1.234.567,50 €;TRUE\nSiobhán;30;;25.000 €;FALSE\nc;70;3;;\n'

SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "two marks": codecs.BOM_UTF8 + CLEAN.encode("utf-8-sig"),
    "Windows-1252": GERMAN.encode("cp1252"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "accents apart": unicodedata.normalize("NFD", CLEAN),
    "CR": CLEAN.replace("\n", "\r"),
    "CR doubled": CLEAN.replace("\n", "\r\r\n"),
    "in a Markdown fence": f"```csv\n{CLEAN}```",
    "Ctrl-Z": CLEAN + "\x1a",
    "no last line end": CLEAN.rstrip(),
    "semicolons and decimal commas": GERMAN,
    "bars": CLEAN.replace(",", "|"),
    "declared separator": "sep=:\n" + CLEAN.replace(",", ":"),
    "spaces round cells": CLEAN.replace(",", " , "),
    "headings as words": "ID, Age ,Child Ages,EARNINGS-1,disabled\xa01\n" + BODY,
    "title": "Families, by age; 2026\n\nYear,2026\n" + CLEAN,
    "title that is a name": "Age\n" + CLEAN,
    "title in brackets": "[Draft] families\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n  \n,,,,\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "pandas' row numbers": "".join(
        f"{number},{line}\n" for number, line in zip(["", 0, 1, 2], CLEAN.splitlines(), strict=True)
    ),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=list(SAVED))
def test_however_it_is_saved(content):
    assert read(content) == EXPECTED


REFUSED = {
    "empty": (" \n", "The file is empty"),
    "no header": (BODY, "None of the first 100 rows is a header. The columns are id, age,"),
    "misspelt": ("id,earning_1\n", "row 1.earning_1: There is no such column. Did you mean earnings_1?"),
    "misspelt, with semicolons": ("id;agee\n", "row 1.agee: There is no such column. Did you mean age?"),
    "a unit in the heading": ("id,rent (£000)\n", "row 1.rent (£000): There is no such column"),
    "repeated": ("Title\nid,age,AGE\n", "row 2.age: This column is repeated"),
    "no heading": ("id,,age\na,,3\nb,7,4\n", "row 3.column 2: This cell's column has no heading"),
    "list split": ("id;child_ages;rent\na;8;5;\n", "row 2: The header has 3 cells, but this row has 4"),
    "thousands split": ("id,rent\na,7,200\n", "Put double quotes round any value that holds ','"),
    "short row": (HEADER + "a,41,25000,no\n", "row 2: The header has 5 cells, but this row has 4"),
    "quote left open": ('id,age\na,1\n"b,2\nc,3\n', "row 3: A quote is not closed"),
    "quotes that join rows": ('id,age\n"a,1\n"b",2\n', "row 2: A quote is not closed"),
    "vast cell": ("id,age\n" + "x" * 200_000 + ",1\n", "row 2: A quote is not closed, or a cell is longer"),
    "header sorted down": (BODY + HEADER + "z,1,,,\n", "row 1: This row holds numbers, but is above"),
    "totals": (CLEAN + "Total,141,,1259567.5,\n", "row 5: This looks like a row of totals"),
    "not a switch": (HEADER + "a,1,,,no\nb,1,,,2\n", "row 3.disabled_1: '2' is not yes or no"),
    "word in a list": (HEADER + "a,1,8;5,,\nb,1,4;x,,\n", "row 3.child_ages: 'x' is not a number"),
    "comma in a list": (HEADER + 'a,1,"8,5",,\n', "row 2.child_ages: '8,5' holds a comma"),
    "two encodings": (CLEAN.encode() + "é,1,,,\n".encode("cp1252"), "UTF-8 in part, but not at line 5"),
    "NUL": (CLEAN + "\0", "not text at line 5"),
    "old Excel": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old Excel workbook (.xls) or has a password"),
    "many columns": ("id" + "," * 1000, "more than 1,000 columns"),
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.values(), ids=list(REFUSED))
def test_a_refusal_gives_its_place_and_cause(content, cause):
    assert cause in refusal(content)


def test_limits_on_size():
    assert "more than 1,048,576 rows" in refusal("id\n" + "a\n" * MAX_ROWS)
    assert "more than 20,000,000 cells" in refusal("id,age\n" + "," * MAX_CELLS)
    assert "larger than 100,000,000 bytes" in refusal(bytes(MAX_BYTES + 1))


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    table = parse_table(b'Title\n\nid,age\n"two\nlines",1\n\nb,2\n', KNOWN)
    with pytest.raises(InputError) as caught:
        table.refuse(1, "age", "Too young.")
    assert [(each.location, each.message) for each in caught.value.problems] == [
        (("row 6", "age"), "Too young.")
    ]


def test_a_header_alone_is_a_table_with_no_rows():
    table = parse_table(b"age,ID\n", KNOWN)
    assert (len(table), table.columns) == (0, ("age", "id"))
    assert values(table) == {name: [] for name in KNOWN}


def test_a_file_is_read_whatever_its_name(tmp_path):
    (file := tmp_path / "families.xlsx").write_bytes(CLEAN.encode())
    assert values(read_table(file, KNOWN)) == EXPECTED
    with pytest.raises(InputError, match=r"Cannot read .*absent\.csv"):
        read_table(tmp_path / "absent.csv", KNOWN)


def test_text_needs_no_slow_import():
    script = (
        "import sys; from lifecourse.readers.tables import parse_table;"
        "parse_table(b'age\\n1', ['age']).numbers('age'); print({'openpyxl', 'pandas'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


IDS = st.text('ab,;\t"\n é', min_size=1).map(str.strip).filter(bool)


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.tuples(IDS, st.integers(-(10**9), 10**9)), max_size=5), st.sampled_from(",;\t"))
def test_what_the_csv_module_writes_comes_back(rows, separator):
    csv.writer(file := io.StringIO(), delimiter=separator).writerows([("id", "rent"), *rows])
    columns = read(file.getvalue())
    assert list(zip(columns["id"], columns["rent"], strict=True)) == rows


PIECES = [*KNOWN, *',;\t\n\r"[]{}:-.%£( ', "1", "234", "e9", "sep=", "\n- ", "yes"]


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.sampled_from(["", "id,rent\n", "child_ages\n"]), st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_text_is_read_whole_or_refused_with_a_cause(start, text):
    try:
        outcome = len({len(column) for column in read(start + text).values()}) == 1
    except InputError as error:
        outcome = all(problem.message for problem in error.problems)
    assert outcome
