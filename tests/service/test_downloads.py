"""Files over the API. How results are stored is tested elsewhere, so SQLite serves for all of these."""

import gzip
import io
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import openpyxl
import pandas as pd
import pyarrow.parquet as pq
import pytest

import lifecourse
from lifecourse.analysis.tables import TABLE_KEYS
from lifecourse.reports.excel import files
from lifecourse.service.settings import ServiceSettings
from tests.support.programs import convert_in_libreoffice
from tests.support.scenarios import SINGLE

EARLIEST = Path(__file__).parent.parent / "fixtures" / "schema-0001"


@pytest.fixture
def service_settings(tmp_path):
    return ServiceSettings(database_url=f"sqlite:///{tmp_path}/lifecourse.db", broker_url=None)


def finished(api, worker, scenario):
    path = f"/runs/{api.post('/runs', json=scenario).json()['id']}"
    while worker.work_once():
        pass
    return path


def records(sheet):
    header, *lines = sheet.values
    return [dict(zip(header, line, strict=True)) for line in lines]


def to_14_digits(rows):
    """LibreOffice saves 15."""
    return [
        {
            key: pytest.approx(value, rel=1e-13) if isinstance(value, float) else value
            for key, value in row.items()
        }
        for row in rows
    ]


def test_libreoffice_and_parquet_give_the_apis_numbers(api, worker, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "WORKBOOK_ROWS", 1000)  # The tables by age would take most of the time.
    path = finished(api, worker, SINGLE | {"name": "=1+1", "balance": {"with": "income_tax.rate_scale"}})
    (tmp_path / "run.xlsx").write_bytes(api.get(f"{path}/workbook").content)
    book = openpyxl.load_workbook(convert_in_libreoffice(tmp_path / "run.xlsx", "xlsx"))

    assert (book["Notes"]["C2"].value, book["Notes"]["C2"].data_type) == ("=1+1", "s")
    assert path.removeprefix("/runs/") in book["Notes"]["C3"].value
    assert {"headline (funded)", "budget (unfunded)", "distribution (funded)"} <= set(book.sheetnames)
    for sheet in book.worksheets[1:]:
        name, funding = sheet.title.removesuffix(")").split(" (")
        rows = api.get(f"{path}/tables/{name}?funding={funding}").json()["rows"]
        assert records(sheet) == to_14_digits(rows)
    for name in TABLE_KEYS:
        saved = pq.read_table(io.BytesIO(api.get(f"{path}/tables/{name}?format=parquet").content))
        assert saved.to_pylist() == api.get(f"{path}/tables/{name}").json()["rows"]


def test_every_file_says_what_it_is_in_its_headers_and_its_name(api):
    cases = [{"name": "As run"}, {"name": "Finer", "settings": {"accuracy": "standard"}}]
    run = api.post(
        "/runs", json=SINGLE | {"cases": cases, "balance": {"with": "income_tax.rate_scale"}}
    ).json()
    table = "tables/budget?funding=unfunded&format="
    for address, subject, ending, funding in (
        *((table + form, "budget_unfunded", form, "unfunded") for form in ("csv", "xlsx", "parquet")),
        ("workbook", "workbook", "xlsx", "funded, unfunded"),
        ("brief", "brief", "html", "funded, unfunded"),
    ):
        headers = api.get(f"/runs/{run['id']}/{address}").headers
        name = f"_{subject}_prices-2005_population-2005_draft-and-standard-accuracy_incomplete.{ending}"
        assert headers["Content-Disposition"].endswith(f'{name}"')
        found = [headers[f"Lifecourse-{each}"] for each in ("Complete", "Accuracy", "Funding")]
        assert found == ["false", "draft, standard", funding]
    assert api.get(f"/runs/{run['id']}/tables/budget?cell=1").headers["Lifecourse-Accuracy"] == "standard"


def test_one_cells_table_has_that_cells_population(api):
    cases = [{"name": "Now"}, {"name": "Later", "assumptions": {"population.year": 2050}}]
    path = f"/runs/{api.post('/runs', json=SINGLE | {'cases': cases}).json()['id']}/tables"
    years = {"budget?cell=0": 2005, "budget?cell=1": 2050, "budget": None, "differences?cell=1": None}
    assert {each: api.get(f"{path}/{each}").json()["population_year"] for each in years} == years
    assert "_population-2050_" in api.get(f"{path}/budget?cell=1&format=csv").headers["Content-Disposition"]


def test_the_library_writes_the_apis_files(api, worker, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "WORKBOOK_ROWS", 100)
    path, result = finished(api, worker, SINGLE), lifecourse.run(SINGLE)
    result.save_table(tmp_path / "budget.csv", "budget")
    result.save_workbook(tmp_path / "run.xlsx")
    result.save_brief(tmp_path / "brief.html")

    assert (tmp_path / "budget.csv").read_bytes() == api.get(f"{path}/tables/budget?format=csv").content
    served = pd.read_excel(io.BytesIO(api.get(f"{path}/tables/budget?format=xlsx").content))
    assert pd.read_excel(tmp_path / "run.xlsx", "budget").equals(served)
    ours, theirs = (
        page.partition("</header>")[2]
        for page in ((tmp_path / "brief.html").read_text(encoding="utf-8"), api.get(f"{path}/brief").text)
    )
    assert ours == theirs
    for words in ("The reform costs €", "Mechanical", "Decile of lifetime income", "Poverty rate", "<svg"):
        assert words in ours
    with pytest.raises(lifecourse.InputError, match="path: Expected a name that ends in"):
        result.save_table(tmp_path / "budget.pdf")


@pytest.fixture
def early_answers(empty_database):
    with closing(sqlite3.connect(empty_database.engine.url.database)) as connection:
        connection.executescript(gzip.decompress((EARLIEST / "sqlite.sql.gz").read_bytes()).decode())
    return json.loads(gzip.decompress((EARLIEST / "sqlite.answers.json.gz").read_bytes()))


def test_a_run_from_before_these_tables_still_exports(early_answers, api):
    path = min(early_answers, key=len)
    rows = early_answers[f"{path}/tables/headline"]["rows"]
    book = openpyxl.load_workbook(io.BytesIO(api.get(f"{path}/workbook").content))

    assert records(book["headline"]) == to_14_digits(rows)
    assert "distribution" not in book.sheetnames
    assert f"{rows[0]['change'] / 1e6:+,.1f}</td>" in api.get(f"{path}/brief?cell=0").text
    assert pq.read_table(io.BytesIO(api.get(f"{path}/tables/lives?format=parquet").content)).num_rows == 0
