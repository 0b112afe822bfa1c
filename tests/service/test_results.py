import csv
import io

import pytest

import lifecourse
from lifecourse.service.runs import downloads
from lifecourse.service.runs.tables import runs
from tests.support.scenarios import GRID, SINGLE


@pytest.fixture(scope="module")
def direct():
    return lifecourse.run(GRID)


def test_every_table_is_the_librarys_to_the_last_bit(api, worker, direct, monkeypatch):
    monkeypatch.setattr(downloads, "_CELLS_AT_ONCE", 3)
    run_id = api.post("/runs", json=GRID).json()["id"]
    while worker.work_once():
        pass

    run = api.get(f"/runs/{run_id}").json()
    assert (run["status"], run["warnings"]) == ("succeeded", direct.warnings)
    assert [cell["diagnostics"] for cell in run["cells"]] == direct.diagnostics
    for name in direct.tables:
        expected = direct.table(name)
        response = api.get(f"/runs/{run_id}/tables/{name}")
        assert response.headers["Lifecourse-Complete"] == "true"
        assert response.json()["rows"] == expected.to_dict("records")
        header, *lines = csv.reader(io.StringIO(api.get(f"/runs/{run_id}/tables/{name}?format=csv").text))
        assert header == list(expected.columns)
        assert [float(line[header.index("change")]) for line in lines] == expected["change"].tolist()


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
    assert sheet.headers["Content-Disposition"].endswith('-headline-incomplete.csv"')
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


def test_a_retry_never_mixes_two_engines_in_one_grid(api, database):
    run_id = api.post("/runs", json=GRID).json()["id"]
    with database.writing() as connection:
        connection.execute(runs.update().values(engine_fingerprint="older"))
    assert api.post(f"/runs/{run_id}/retry").status_code == 409


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("/runs/nothing", 404, "nothing"),
        ("/runs/a%00b/tables/headline", 404, "No run"),
        ("/runs/{}/tables/welfare", 404, "headline"),
        ("/runs/{}/tables/headline?format=pdf", 422, "format"),
        ("/runs/{}/tables/headline?cell=4", 422, "0 to 3"),
        ("/baselines/xx-1999/parameters", 404, "ie-2005"),
        ("/nothing", 404, "openapi.json"),
    ],
)
def test_what_does_not_exist_is_a_problem_document(api, path, status, words):
    response = api.get(path.format(api.post("/runs", json=GRID).json()["id"]))
    assert (response.status_code, response.headers["Content-Type"]) == (status, "application/problem+json")
    assert words in response.json()["detail"]
