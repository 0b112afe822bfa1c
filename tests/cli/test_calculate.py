import csv
import io
import json

import pytest
from typer.testing import CliRunner

from lifecourse.cli.main import app
from tests.support.processes import lifecourse

FAMILIES = 'id,adults,age,rent\n=1+1,1,70,\n"a,""b""",1,40,900\n007\x1b[2J,2,70,\n'


@pytest.fixture
def families(tmp_path):
    (file := tmp_path / "families.csv").write_text(FAMILIES)
    return file


def calculate(*arguments):
    result = CliRunner().invoke(app, ["calculate", "ie-2005", *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0
    return result


def test_csv_has_one_header_and_keeps_ids_as_text(families):
    result = calculate(families, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [row["id"] for row in rows[:2]] == ["'=1+1", 'a,"b"']
    assert [float(row["disposable_income"]) for row in rows] == [9_360, 7_737.6, 18_720]
    assert "Warning: The rules of ie-2005 do not use rent" in result.stderr


def test_a_rate_that_does_not_exist_is_blank_or_null(families, tmp_path):
    assert calculate(families, "--table", "rates", "--format", "csv").stdout.splitlines()[1].endswith(",")
    calculate(families, "--table", "rates", "--format", "json", "--output", tmp_path / "out.json")
    first = json.loads((tmp_path / "out.json").read_text())["rows"][0]
    assert (first["id"], first["participation_tax_rate"]) == ("=1+1", None)


def test_the_screen_shows_each_policy_on_a_line_and_no_control_characters(families, tmp_path):
    (reform := tmp_path / "reform.yaml").write_text("changes: {state_pension.weekly_rate: 190}")
    text = calculate(families, "--scenario", reform).stdout
    assert [line.split() for line in text.splitlines()[2:5]] == [
        ["=1+1", "baseline", "0.00", "9,360.00", "9,360.00"],
        ["=1+1", "reform", "0.00", "9,880.00", "9,880.00"],
        ["=1+1", "change", "0.00", "520.00", "520.00"],
    ]
    assert "Zero throughout: income_tax" in text
    assert r"007\x1b[2J" in text


def test_bad_input_exits_with_its_row_and_column(families):
    families.write_text("id,adults,age\na,1,40\nb,3,40\n")
    result = lifecourse("calculate", "ie-2005", families)
    assert (result.returncode, result.stdout) == (2, "")
    assert result.stderr == "Error: row 3.adults: Expected a whole number from 1 to 2, not 3.\n"
