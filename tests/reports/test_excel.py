import csv
import io

import openpyxl
import pytest

from lifecourse import InputError
from lifecourse.reports.excel import files
from lifecourse.reports.formats import write_table, write_workbook
from lifecourse.reports.source import Table
from tests.reports.documents import AWKWARD, RATE_BY_AGE, budget, cell, costing, part_balanced, row, source
from tests.support.programs import convert_in_libreoffice


def workbook(run):
    file = io.BytesIO()
    write_workbook(run, file)
    return openpyxl.load_workbook(file)


def notes(book):
    return "\n".join("|".join(text or "" for text in line) for line in book["Notes"].values)


def test_a_grid_is_laid_out_as_one_and_a_gap_is_never_zero():
    book = workbook(costing(100, 300, None, -200, 0, 1.5, axes=RATE_BY_AGE))
    header, low, high = book["Grids"].values

    assert book.sheetnames == ["Notes", "Grids", "headline", "break_even"]
    assert [title.rpartition(" = ")[2] for title in header[3:]] == ["65 years", "66 years", "67 years"]
    assert low == ("Budget balance: change", "EUR/year", 170, 100e6, 300e6, "no result")
    assert high[2:] == (190, -200e6, 0, 1.5e6)
    assert [each.font.italic for each in book["Grids"][3][3:]] == [False, True, True]
    assert "INCOMPLETE: no rows for cell 2" in notes(book)
    assert not any(sheet.merged_cells.ranges for sheet in book)


def test_funded_and_unfunded_have_their_own_sheets():
    book = workbook(part_balanced())
    funded = {line[0].rpartition(": ")[2]: line[2:] for line in book["Grids (funded)"].values if line[0]}

    assert funded["balancing value"] == (0.22, "no solution", "no result")
    assert list(book["Grids (unfunded)"].values)[1][2:] == (-400e6, -9000e6, "no result")
    assert [line[-2] for line in book["headline (unfunded)"].values] == ["change", -400e6, -9000e6]
    assert "between 10% and 30% balances the budget in cell 1" in notes(book)


def test_the_notes_say_what_was_run_and_what_it_means():
    sections = {
        "changes": {"income_tax.standard_rate": "21.25%"},
        "assumptions": {"preferences.risk_aversion": 2.5},
        "timed_changes": [{"set": {"prsi.rate": "5%"}, "from_age": 60, "until_age": 64}],
    }
    text = notes(workbook(costing(-5, **sections)))
    for words in (
        *("Name|Test", "Complete: every cell", "From 20% to 21.25%", "|2.5 in place of", "2005 prices"),
        *("From 4% to 5%, from age 60, up to and including age 64", "care|Take care.", "draft accuracy"),
        *("budget_balance|Budget balance: A positive change saves money", "elasticities|It has no rows"),
    ):
        assert words in text


def test_too_many_rows_are_refused_for_a_table_and_left_out_of_a_workbook(monkeypatch):
    monkeypatch.setattr(files, "EXCEL_ROWS", 2)
    monkeypatch.setattr(files, "WORKBOOK_ROWS", 2)
    ages = {"axes": {"state_pension.age": [66, 67, 68]}}
    write_table(Table(costing(1, 1, **ages), "headline"), "xlsx", io.BytesIO())
    with pytest.raises(InputError, match=r"1,048,575 rows .* CSV or Parquet"):
        write_table(Table(costing(1, 1, 1, **ages), "headline"), "xlsx", io.BytesIO())

    book = workbook(costing(1, 1, 1, **ages))
    assert "headline" not in book.sheetnames
    assert "headline|It has over 2 rows" in notes(book)


def test_libreoffice_shows_names_as_text_and_numbers_in_their_formats(tmp_path):
    names = [*AWKWARD, "bell\x07", "_x0041_", "https://example.org"]
    figures = [
        budget(-179.26),
        budget(1.5),
        row("welfare", "share", None, None, 0.0123, 0.0),
        row("prsi.rate", "rate", 0.04, 0.05, 0.01, 0.0),
        row("welfare_money", "EUR/year", None, None, 1412.4, 0.0),
    ]
    run = source([cell(headline=figures)] * len(names), cases=[{"name": name} for name in names])
    with (tmp_path / "table.xlsx").open("wb") as file:
        write_table(Table(run, "headline"), "xlsx", file)

    as_shown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true"
    text = convert_in_libreoffice(tmp_path / "table.xlsx", as_shown).read_text(encoding="utf-8")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [line["case"] for line in rows[:: len(figures)]] == names
    assert [line["change"] for line in rows[:5]] == [
        "-179.3m",
        "† +1.5m",
        "+1.23%",
        "+1.00% points",
        "+1,412",
    ]
    assert [line["baseline"] for line in rows[:4]] == ["5,000.0m", "5,000.0m", "", "4.00%"]
