import io
from datetime import UTC, datetime, timedelta

import pandas as pd
import pytest
import sqlalchemy as sa

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.panel import Panel
from lifecourse.analysis.tables import CellResult
from lifecourse.service.jobs import queue
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.panels import chunks, routes
from lifecourse.service.panels.chunks import ChunkWriter, read_chunks
from lifecourse.service.panels.exports import expire
from lifecourse.service.panels.tables import panel_chunks, panels
from lifecourse.service.runs.results import store_cell
from lifecourse.service.runs.tables import runs
from lifecourse_worker.sweeper import Sweeper
from tests.support.panels import assert_same_levels, total
from tests.support.processes import wait_for
from tests.support.scenarios import QUICK, SINGLE

BALANCED = SINGLE | {"balance": {"with": "income_tax.rate_scale"}}


def take(database):
    with database.writing() as connection:
        return queue.claim(connection, engine_fingerprint(), timedelta(minutes=1))


def finished_without_tables(api, database, scenario=SINGLE):
    run_id = api.post("/runs", json=scenario).json()["id"]
    claim = take(database)
    with database.writing() as connection:
        queue.succeed(connection, claim)
        store_cell(connection, run_id, 0, CellResult(tables={}, warnings=[], diagnostics={}))
    return run_id


@pytest.fixture
def run_id(api, database, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 20_000)
    return finished_without_tables(api, database)


def export(api, run_id, **body):
    return api.post(f"/runs/{run_id}/panels", json=body)


def written(api, database, run_id, content):
    """The path of a finished export that holds `content`."""
    path = f"/panels/{export(api, run_id).json()['id']}"
    claim = take(database)
    file = ChunkWriter(database, claim)
    file.write(content)
    with database.writing() as connection:
        queue.succeed(connection, claim)
        file.finish(connection)
    return path


def left_after_upkeep(database):
    with database.writing() as connection:
        for _ in range(3):
            expire(connection)
        return [len(connection.execute(table.select()).all()) for table in (panels, panel_chunks)]


def test_an_exported_panel_gives_the_runs_totals_and_is_none_of_its_cells(api, worker, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 1_000_000)
    run_id = api.post("/runs", json=SINGLE).json()["id"]
    worker.work_once()
    before = api.get(f"/runs/{run_id}").json()
    response = export(api, run_id)
    path = response.headers["Location"].removeprefix("/api/v1")

    assert (response.status_code, response.json()["status"]) == (202, "queued")
    assert api.get(f"{path}/file").status_code == 409
    assert api.get(f"/runs/{run_id}").json() == before
    worker.work_once()
    made, file = api.get(path).json(), api.get(f"{path}/file")
    panel = pd.read_parquet(io.BytesIO(file.content))
    assert (made["status"], made["progress"], made["rows"]) == ("succeeded", 1, 2 * 1000 * 101)
    assert made["bytes"] == len(file.content) == int(file.headers["Content-Length"]) > 2_000_000
    headline = {row["measure"]: row for row in api.get(f"/runs/{run_id}/tables/headline").json()["rows"]}
    assert_same_levels(total(panel, "consumption"), headline["consumption"])


@pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)
def test_funded_and_unfunded_panels_give_their_own_tables(api, worker):
    run_id = api.post("/runs", json=BALANCED).json()["id"]
    worker.work_once()
    taxes = {}
    for funding in ("funded", "unfunded"):
        path = f"/panels/{export(api, run_id, funding=funding).json()['id']}"
        worker.work_once()
        taxes[funding] = total(pd.read_parquet(io.BytesIO(api.get(f"{path}/file").content)), "income_tax")
        rows = api.get(f"/runs/{run_id}/tables/budget", params={"funding": funding}).json()["rows"]
        (row,) = (each for each in rows if (each["programme"], each["measure"]) == ("income_tax", "total"))
        assert_same_levels(taxes[funding], row)
    assert taxes["funded"]["reform"] > taxes["unfunded"]["reform"]


def test_a_failed_attempt_leaves_nothing_in_the_next_ones_file(api, worker, run_id, monkeypatch):
    whole = Panel.batches

    def cut_short(self, on_progress):
        yield next(whole(self, on_progress))
        raise MemoryError

    path = f"/panels/{export(api, run_id, format='csv', households=4).json()['id']}"
    for batches in (cut_short, whole):
        monkeypatch.setattr(Panel, "batches", batches)
        worker.work_once()
    file = api.get(f"{path}/file")
    assert len(pd.read_csv(io.BytesIO(file.content))) == 2 * 4 * 101
    assert f"{run_id[:8]}_state-draft_panel_cell-0_4-households.csv" in file.headers["Content-Disposition"]


def test_a_worker_that_lost_its_claim_writes_nothing(api, database, run_id):
    removed = export(api, run_id).json()["id"]
    late = ChunkWriter(database, take(database))
    assert api.delete(f"/panels/{removed}").status_code == 204
    export(api, run_id)
    take(database)  # On SQLite, this job has the id and the attempt of the removed one.
    with pytest.raises(queue.AbandonedError):
        late.write(bytes(20_000))
    assert left_after_upkeep(database) == [1, 0]


def test_an_export_expires_after_a_day_and_its_run_stays(api, database, run_id):
    content = bytes(range(200)) * 2000
    path = written(api, database, run_id, content)
    assert left_after_upkeep(database) == [1, 21]
    assert api.get(f"{path}/file").content == content

    with database.writing() as connection:
        connection.execute(panels.update().values(created_at=datetime.now(UTC) - timedelta(hours=25)))
    assert [api.get(each).status_code for each in (path, f"{path}/file")] == [404, 404]
    assert left_after_upkeep(database) == [0, 0]
    assert api.get(f"/runs/{run_id}").json()["status"] == "succeeded"


def test_the_sweeper_frees_a_failed_exports_chunks_and_keeps_its_cause(
    api, database, service_settings, run_id
):
    path = written(api, database, run_id, bytes(50_000))
    with database.writing() as connection:
        queue.fail(connection, jobs.c.kind == "panel", "The disk is full.")

    def is_empty():
        with database.reading() as connection:
            return connection.execute(panel_chunks.select()).first() is None

    with Sweeper(database, service_settings):
        wait_for(is_empty, "the sweep")
    assert api.get(path).json()["error"] == "The disk is full."


def test_a_file_that_is_removed_while_it_is_read_does_not_end_quietly(api, database, run_id):
    path = written(api, database, run_id, bytes(50_000))
    reading = read_chunks(database, api.get(path).json()["id"], 50_000)
    next(reading)
    api.delete(path)
    assert left_after_upkeep(database) == [0, 0]
    with pytest.raises(sa.exc.NoResultFound):
        next(reading)


def test_the_same_request_finds_the_same_export_unless_it_failed(api, database, run_id):
    first = export(api, run_id).json()["id"]
    assert export(api, run_id, cell=0, households=1000, funding="unfunded").json()["id"] == first
    with database.writing() as connection:
        queue.fail(connection, jobs.c.parent_id == first, "The disk is full.")
    assert [each["error"] for each in api.get("/panels").json()["items"]] == ["The disk is full."]

    second = export(api, run_id).json()["id"]
    assert [(each["id"], each["status"]) for each in api.get("/panels").json()["items"]] == [
        (second, "queued")
    ]


def test_the_server_keeps_only_so_many_exports(api, run_id, monkeypatch):
    monkeypatch.setattr(routes, "MOST_EXPORTS", 2)
    answers = [export(api, run_id, households=count) for count in (1, 2, 3)]
    assert [each.status_code for each in answers] == [202, 202, 409]
    api.delete(f"/panels/{answers[0].json()['id']}")
    assert export(api, run_id, households=3).status_code == 202


def test_a_panel_over_the_limit_is_refused_and_not_cut_short(api, database):
    run_id = finished_without_tables(api, database, SINGLE | {"settings": QUICK | {"households": 50_000}})
    for form, most in (("parquet", 40_000), ("csv", 10_000)):
        for asked in ({}, {"households": most + 1}):
            (error,) = export(api, run_id, format=form, **asked).json()["errors"]
            assert (error["field"], f"at most {most:,}" in error["detail"]) == ("households", True)
        assert export(api, run_id, format=form, households=most).status_code == 202


def test_a_cell_that_nothing_balances_has_only_an_unfunded_panel(api, database):
    run_id = finished_without_tables(api, database, BALANCED)
    assert export(api, run_id).json()["errors"][0]["field"] == "funding"
    assert export(api, run_id, funding="unfunded").json()["funding"] == "unfunded"


def test_an_unfinished_cell_and_another_engines_run_are_refused(api, database, run_id):
    unfinished = export(api, api.post("/runs", json=SINGLE).json()["id"])
    with database.writing() as connection:
        connection.execute(runs.update().values(engine_fingerprint="older"))
    for response, words in ((unfinished, "no results"), (export(api, run_id), "Another version")):
        assert (response.status_code, words in response.json()["detail"]) == (409, True)
    assert api.get("/panels").json()["items"] == []
