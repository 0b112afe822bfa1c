from pathlib import Path

import pytest
from typer.testing import CliRunner

from lifecourse.cli.main import app
from lifecourse.cli.output import choose_format
from lifecourse.cli.run import RunFormat


@pytest.mark.parametrize(
    ("given", "name", "expected"),
    [
        (None, "out", "table"),
        (None, "out.txt", "table"),
        (None, "out.CSV", "csv"),
        (None, "out.html", "html"),
        (None, "out.xlsx", "xlsx"),
        (RunFormat.WORKBOOK, "out.xlsx", "workbook"),
        (RunFormat.JSON, "out", "json"),
    ],
)
def test_the_ending_chooses_the_format(given, name, expected):
    assert choose_format(RunFormat, given, Path(name)) == expected


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("calculate ie-2005 in.csv --output out.xlsx", "cannot write a .xlsx file"),
        ("calculate ie-2005 in.csv --output out.csv --format json", "ends in .json, not .csv"),
        ("run in.yaml --output out.pdf", "cannot write a .pdf file"),
        ("run in.yaml --output out.csv --format workbook", "ends in .xlsx, not .csv"),
    ],
)
def test_a_misleading_ending_is_refused_first(command, cause):
    assert cause in str(CliRunner().invoke(app, command).exception)


def test_a_calculation_is_written_as_its_name_says(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_text("adults,age\n1,70\n")
    CliRunner().invoke(app, "calculate ie-2005 in.csv --output out.csv", catch_exceptions=False)
    assert Path("out.csv").read_text().startswith("id,income_tax,")
