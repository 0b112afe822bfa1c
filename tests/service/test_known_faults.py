"""Faults of input and of service that similar products have shipped, one test for each."""

import csv
import io
import time
from datetime import timedelta

import openpyxl
import pytest

from lifecourse.analysis import cells
from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.tables import CellResult
from lifecourse.countries import find_baseline
from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.runs import starting
from lifecourse_worker import worker as workers
from tests.support.accounts import deeds
from tests.support.scenarios import EXACT, QUICK, SINGLE

NOTHING = CellResult(tables={"headline": []}, warnings=[], diagnostics={})


def finished(api, worker, scenario):
    run_id = api.post("/runs", json=scenario).json()["id"]
    while worker.work_once():
        pass
    return api.get(f"/runs/{run_id}").json()


def test_a_rate_has_its_unit_and_reads_alike_with_a_sign_or_as_a_fraction_but_never_bare(api):
    name = "income_tax.higher_rate"
    parameters = api.get("/baselines/ie-2005/parameters").json()
    assert [each["unit"] for each in parameters if each["name"] == name] == ["rate"]

    signed, fraction, bare = (
        api.post("/runs", json=SINGLE | {"changes": {name: rate}}) for rate in ("55%", 0.55, 55)
    )

    assert [each.json()["changes"][0]["value"] for each in (signed, fraction)] == [0.55, 0.55]
    (error,) = bare.json()["errors"]
    assert (bare.status_code, error["field"]) == (422, f"changes.{name}")
    assert "did you mean 55%?" in error["detail"]
    assert api.get("/runs").json()["total"] == 2


def test_values_survive_saving_reopening_running_and_export_unrounded(api):
    created = api.post("/scenarios", json=EXACT)
    saved = api.get(f"http://localhost:8000{created.headers['Location']}").json()
    assert {part: saved["document"][part] for part in EXACT} == EXACT
    assert list(saved["document"]["axes"]) == list(EXACT["axes"])

    run = api.post(f"/scenarios/{saved['id']}/runs").json()
    assert (run["scenario"], run["scenario_id"], len(run["cells"])) == (saved["document"], saved["id"], 6)
    assert [each["id"] for each in api.get("/runs", params={"scenario_id": saved["id"]}).json()["items"]] == [
        run["id"]
    ]
    book = openpyxl.load_workbook(io.BytesIO(api.get(f"/runs/{run['id']}/workbook").content))
    in_book = " ".join(str(row) for sheet in book for row in sheet.values)
    notes = api.get(f"/runs/{run['id']}/tables/headline?format=txt").text
    for export in (in_book, notes):
        assert "5.25%" in export
        assert "141.605" in export


def test_saving_three_times_changes_nothing_in_any_time_zone(api, database):
    saved = first = api.post("/scenarios", json=EXACT).json()
    try:
        with pytest.MonkeyPatch.context() as patch:
            for zone in ("Pacific/Kiritimati", "America/St_Johns", "Australia/Lord_Howe"):
                patch.setenv("TZ", zone)
                time.tzset()
                patch.setenv("PGTZ", zone)
                database.engine.dispose()  # PostgreSQL reads its zone on connecting.
                headers = {"If-Match": str(saved["revision"])}
                saved = api.put(f"/scenarios/{saved['id']}", json=saved["document"], headers=headers).json()
                assert saved == first
    finally:
        time.tzset()
    assert deeds(database, "") == ["scenario.created"]


@pytest.mark.parametrize("upgraded", ["parameter", "data", "settings", "engine"])
def test_a_cached_result_does_not_outlive_an_upgrade(
    api, worker, database, service_settings, monkeypatch, upgraded
):
    solved = []
    monkeypatch.setattr(cells, "evaluate", lambda *_: solved.append(1) or NOTHING)
    assert [finished(api, worker, SINGLE)["cells"][0]["reused"] for _ in range(2)] == [False, True]

    baseline, scenario = find_baseline("ie-2005"), SINGLE
    match upgraded:
        case "parameter":  # One that the scenario does not name.
            rate = baseline.registry.find("prsi.rate").model_copy(update={"value": 0.05})
            monkeypatch.setitem(baseline.registry._parameters, rate.name, rate)
        case "data":
            survival = baseline.data["survival"]
            monkeypatch.setitem(survival, "alive", [0.99 * each for each in survival["alive"]])
        case "settings":
            scenario = SINGLE | {"settings": QUICK | {"seed": 2}}
        case "engine":
            for module in (starting, workers):
                monkeypatch.setattr(module, "engine_fingerprint", lambda: "the next version")
            worker = workers.Worker(database, service_settings, threads=1)

    (cell,) = finished(api, worker, scenario)["cells"]
    assert (cell["status"], cell["reused"], len(solved)) == ("succeeded", False, 2)


@pytest.mark.parametrize(
    ("fault", "attempts", "cause"),
    [
        ("it raises", 3, "ArithmeticError: Utility is not finite. It was tried 3 times."),
        ("its workers die", 3, "The worker stopped answering."),
        ("the workers are upgraded", 0, "No running worker has the version of the engine"),
    ],
)
def test_every_run_ends_with_a_result_or_a_cause_for_each_cell(
    api, worker, database, monkeypatch, fault, attempts, cause
):
    def evaluate(study, cell, control):
        if cell == 1:
            raise ArithmeticError("Utility is not finite.")
        return NOTHING

    monkeypatch.setattr(cells, "evaluate", evaluate)
    run_id = api.post("/runs", json=SINGLE | {"axes": {"state_pension.age": [65, 66]}}).json()["id"]
    worker.work_once()
    for _ in range(3):
        if fault == "it raises":
            worker.work_once()
            continue
        with database.writing() as connection:
            if fault == "its workers die":
                queue.claim(connection, engine_fingerprint(), -timedelta(seconds=1))
            else:
                connection.execute(upkeep.workers.delete())
                upkeep.check_in(connection, "upgraded", "the next version", timedelta(hours=1))
            upkeep.sweep(connection, timedelta(0 if attempts == 0 else 1))

    run = api.get(f"/runs/{run_id}").json()
    first, second = run["cells"]
    assert (run["status"], first["status"], second["status"]) == ("failed", "succeeded", "failed")
    assert (second["attempts"], run["finished_at"] is not None) == (attempts, True)
    assert second["error"].startswith(cause)


def test_a_csv_file_has_one_header_row_and_names_stay_text(api, worker):
    names = ['Age 67, "high"', "=1+1", "'); DROP TABLE runs; --", "<b>Éire €</b> 🙂"]
    run = finished(api, worker, SINGLE | {"name": names[0], "cases": [{"name": name} for name in names]})
    table = f"/runs/{run['id']}/tables/headline"

    header, *rows = csv.reader(io.StringIO(api.get(f"{table}?format=csv").content.decode("utf-8-sig")))
    assert header == ["cell", "case", "measure", "unit", "baseline", "reform", "change", "standard_error"]
    assert [len(row) for row in rows] == [len(header)] * len(api.get(table).json()["rows"])
    # A spreadsheet takes the apostrophe to mean text.
    assert list(dict.fromkeys(row[1] for row in rows)) == [names[0], "'=1+1", *names[2:]]
    book = openpyxl.load_workbook(io.BytesIO(api.get(f"{table}?format=xlsx").content))
    found = {
        (cell.value, cell.data_type) for sheet in book for row in sheet for cell in row if cell.value in names
    }
    assert found == {(name, "s") for name in names}
    for name in names[1:]:
        api.post("/runs", json=SINGLE | {"name": name})
    assert [each["name"] for each in api.get("/runs").json()["items"]] == names[::-1]
