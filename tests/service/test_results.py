import csv
import io
import math
import re

import pytest

import lifecourse
from lifecourse.analysis.tables import CellResult
from lifecourse.reports import source
from lifecourse.service.jobs import queue
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.runs.results import StoredCell
from lifecourse.service.runs.tables import runs
from tests.support.scenarios import GRID, QUICK, SINGLE

WAGE_CUT = {
    "name": "A lower wage, €",
    "baseline": "au-2010",
    "timed_changes": [{"set": {"wages.scale": 0.9}, "from_age": 40, "until_age": 40}],
    "settings": QUICK,
}


@pytest.fixture(scope="module")
def direct():
    return lifecourse.run(GRID)


@pytest.mark.parametrize("fault", [math.nan, math.inf, -math.inf])
def test_a_figure_that_is_not_finite_is_never_stored_but_its_name_may_be(fault):
    def stored(row):
        return StoredCell.of(
            CellResult.model_construct(tables={"budget": [row]}, warnings=[], diagnostics={})
        )

    with pytest.raises(ValueError, match="Out of range"):
        stored({"change": fault})
    words = {"measure": "NaN and Infinity, €", "change": 0.1 + 0.2}
    assert stored(words).unpacked(["budget"]).tables["budget"] == [words]


def test_every_table_is_the_librarys_to_the_last_bit(api, worker, direct, monkeypatch):
    monkeypatch.setattr(source, "_CELLS_AT_ONCE", 3)
    monkeypatch.setattr(source, "_HEADLINES_AT_ONCE", 3)
    run_id = api.post("/runs", json=GRID).json()["id"]
    while worker.work_once():
        pass

    run = api.get(f"/runs/{run_id}").json()
    assert (run["status"], run["warnings"]) == ("succeeded", direct.warnings)
    assert [cell["diagnostics"] for cell in run["cells"]] == direct.diagnostics
    for name in direct.tables:
        expected = direct.table(name).astype(object).replace({math.nan: None})
        response = api.get(f"/runs/{run_id}/tables/{name}")
        assert response.headers["Lifecourse-Complete"] == "true"
        assert response.json()["rows"] == expected.to_dict("records")
        assert response.json()["diagnostics"] == {
            measure: max(cell[measure] for cell in direct.diagnostics) for measure in direct.diagnostics[0]
        }
        header, *lines = csv.reader(io.StringIO(api.get(f"/runs/{run_id}/tables/{name}?format=csv").text))
        assert header == list(expected.columns)
        changes = (line[header.index("change")] for line in lines)
        assert [float(text) if text else None for text in changes] == expected["change"].tolist()


def test_a_table_that_only_some_cells_have_streams_whole(api, worker, monkeypatch):
    monkeypatch.setattr(source, "_CELLS_AT_ONCE", 1)
    ages = {"axes": {"timed_changes.from_age": [95, 40, 90, 60]}}  # Nobody works at 90.
    run_id = api.post("/runs", json=WAGE_CUT | ages).json()["id"]
    while worker.work_once():
        pass

    path = f"/runs/{run_id}/tables/elasticities"
    table, sheet = api.get(path).json(), api.get(path, params={"format": "csv"})
    assert (table["complete"], {row["cell"] for row in table["rows"]}) == (True, {1, 3})
    saved = list(csv.DictReader(io.StringIO(sheet.text)))
    assert [(row["baseline"], float(row["change"])) for row in saved] == [
        ("", row["change"]) for row in table["rows"]
    ]
    assert sheet.headers["Lifecourse-Population-Year"] == "none"
    assert "population" not in sheet.headers["Content-Disposition"]
    assert api.get(path, params={"format": "txt"}).text.startswith("A lower wage, €\n")


def test_derived_tables_are_worked_out_across_batches_and_cut_to_a_cell(api, worker, monkeypatch):
    monkeypatch.setattr(source, "_CELLS_AT_ONCE", 1)
    cases = [{"name": "As run"}, {"name": "Another seed", "settings": {"seed": 2}}]
    scenario = SINGLE | {"changes": {}, "axes": {"state_pension.weekly_rate": [170, 200]}, "cases": cases}
    path = f"/runs/{api.post('/runs', json=scenario).json()['id']}/tables"
    worker.work_once()
    early = api.get(f"{path}/break_even?cell=0").json()
    assert (early["rows"], early["missing_cells"]) == ([], [1])
    while worker.work_once():
        pass

    def budget(table):
        return [
            row for row in api.get(f"{path}/{table}").json()["rows"] if row["measure"] == "budget_balance"
        ]

    effects = [row["change"] for row in budget("headline")]
    assert [row["change"] for row in budget("differences")] == [
        effects[at + 2] - effects[at] for at in (0, 1)
    ]
    assert budget("differences?cell=3") == budget("differences")[1:]
    line = api.get(f"{path}/break_even").json()["rows"]
    assert [(row["cell"], row["reform"]) for row in line] == [
        (at, pytest.approx(170 + 30 * effects[at] / (effects[at] - effects[at + 1]))) for at in (0, 2)
    ]
    assert api.get(f"{path}/break_even?cell=2").json()["rows"] == line[1:]


def test_a_csv_file_comes_with_what_its_figures_refer_to(api, worker):
    run_id = api.post("/runs", json=SINGLE).json()["id"]
    worker.work_once()
    warnings = api.get(f"/runs/{run_id}").json()["warnings"]
    sheet, notes = (api.get(f"/runs/{run_id}/tables/budget?format={form}") for form in ("csv", "txt"))

    expected = {"Currency": "EUR", "Price-Year": "2005", "Population-Year": "2005", "Accuracy": "draft"}
    assert {name: sheet.headers[f"Lifecourse-{name}"] for name in expected} == expected
    assert set(sheet.headers["Lifecourse-Warnings"].split(", ")) == {note["code"] for note in warnings}
    stem = f"lifecourse_{run_id[:8]}_state-draft_ie-2005_budget_prices-2005_population-2005_draft-accuracy"
    assert sheet.headers["Content-Disposition"] == f'attachment; filename="{stem}.csv"'
    assert notes.headers["Content-Disposition"] == f'attachment; filename="{stem}_notes.txt"'
    assert notes.headers["Content-Type"] == "text/plain; charset=utf-8"
    for words in (run_id, "2005 prices", "draft accuracy", "Euler", *(note["message"] for note in warnings)):
        assert re.sub(r"\s", "", words) in re.sub(r"\s", "", notes.text)


def test_a_higher_pension_costs_money(api, worker):
    run_id = api.post("/runs", json=SINGLE).json()["id"]
    worker.work_once()
    rows = api.get(f"/runs/{run_id}/tables/headline").json()["rows"]
    assert next(row["change"] for row in rows if row["measure"] == "budget_balance") < 0


def test_part_of_a_grid_says_so_in_every_format(api, worker):
    run_id = api.post("/runs", json=GRID).json()["id"]
    path = f"/runs/{run_id}/tables/headline"
    assert api.get(path).json()["rows"] == []
    worker.work_once()

    table, sheet = api.get(path), api.get(path, params={"format": "csv"})
    assert (table.json()["complete"], table.json()["missing_cells"]) == (False, [1, 2, 3])
    assert {row["cell"] for row in table.json()["rows"]} == {0}
    assert table.headers["Lifecourse-Complete"] == sheet.headers["Lifecourse-Complete"] == "false"
    assert sheet.headers["Content-Disposition"].endswith('_incomplete.csv"')
    assert api.get(f"/runs/{run_id}").json()["status"] == "running"
    assert [api.get(path, params={"cell": cell}).json()["complete"] for cell in (0, 1)] == [True, False]


def test_cancelling_keeps_finished_cells_and_a_retry_does_the_rest(api, worker):
    run_id = api.post("/runs", json=GRID).json()["id"]
    worker.work_once()

    run = api.post(f"/runs/{run_id}/cancel").json()
    assert (run["status"], run["progress"]["succeeded"], run["progress"]["cancelled"]) == ("cancelled", 1, 3)
    assert run["finished_at"] is not None
    assert not worker.work_once()

    assert api.post(f"/runs/{run_id}/retry").json()["finished_at"] is None
    assert [worker.work_once() for _ in range(4)] == [True, True, True, False]
    assert api.post(f"/runs/{run_id}/cancel").json()["status"] == "succeeded"


def test_one_failed_cell_makes_a_cancelled_run_failed(api, database):
    run_id = api.post("/runs", json=GRID).json()["id"]
    with database.writing() as connection:
        queue.fail(connection, jobs.c.id == 1, "Out of memory.")
    run = api.post(f"/runs/{run_id}/cancel").json()
    assert (run["status"], run["progress"]["failed"], run["progress"]["cancelled"]) == ("failed", 1, 3)


def test_a_retry_never_mixes_two_engines_in_one_grid(api, database):
    run_id = api.post("/runs", json=GRID).json()["id"]
    with database.writing() as connection:
        connection.execute(runs.update().values(engine_fingerprint="older"))
    assert api.post(f"/runs/{run_id}/retry").status_code == 409


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("/runs/nothing", 404, "nothing"),
        ("/runs/a%00b/tables/headline", 404, "Nothing has the run_id"),
        ("/runs/{}/tables/welfare", 404, "headline"),
        ("/runs/{}/tables/headline?format=pdf", 422, "format"),
        ("/runs/{}/tables/headline?cell=4", 422, "0 to 3"),
        ("/runs/{}/tables/headline?funding=free", 422, "funding"),
        ("/runs/{}/brief?cell=-1", 422, "0 to 3"),
        ("/runs/nothing/workbook", 404, "nothing"),
        ("/baselines/xx-1999/parameters", 404, "ie-2005"),
        ("/nothing", 404, "openapi.json"),
    ],
)
def test_what_does_not_exist_is_a_problem_document(api, path, status, words):
    response = api.get(path.format(api.post("/runs", json=GRID).json()["id"]))
    assert (response.status_code, response.headers["Content-Type"]) == (status, "application/problem+json")
    assert words in response.json()["detail"]
