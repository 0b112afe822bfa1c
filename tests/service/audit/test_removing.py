from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa
from fastapi import HTTPException

from lifecourse.analysis.scenario import parse_scenario
from lifecourse.reports.source import Table
from lifecourse.service.runs import cell_job
from lifecourse.service.runs.inputs import find_run
from lifecourse.service.runs.removing import remove_run
from lifecourse.service.runs.results import stored_source
from lifecourse.service.runs.starting import Origin, prepare, start_run
from lifecourse.service.store.columns import metadata
from tests.support.processes import wait_for
from tests.support.scenarios import SINGLE

PARTS = [
    *("runs", "cells", "headline_rows", "cell_tables", "data_tables", "jobs"),
    *("checks", "reproductions", "reviews", "panels", "shares"),
]
on_postgresql = pytest.mark.parametrize("service_settings", ["postgresql"], indirect=True)


def occupied(database):
    with database.reading() as connection:
        return [name for name in PARTS if connection.execute(metadata.tables[name].select()).first()]


def someone_waits(database):
    with database.reading() as connection:
        return connection.scalar(sa.text("SELECT count(*) FROM pg_locks WHERE NOT granted"))


def test_a_run_goes_with_all_that_hangs_on_it_and_its_relatives_stay(api_of, engine, finish, share, database):
    analyst, colleague = api_of("analyst"), api_of("colleague")
    share(run := finish(analyst), "colleague")
    path = f"/runs/{run['id']}"
    again = finish(colleague, reproducing=run)["id"]
    check = colleague.post(f"{path}/checks", json={"kind": "accuracy"}).json()["id"]
    panel = colleague.post(f"{path}/panels", json={"cell": 0}).json()["id"]
    colleague.post(f"{path}/assure")
    assert occupied(database) == PARTS

    assert [api.delete(path).status_code for api in (colleague, analyst, analyst)] == [403, 204, 404]

    assert colleague.get(f"/panels/{panel}").status_code == 404
    assert colleague.get(f"/runs/{check}").json()["check_of"] is None
    assert colleague.get(f"/runs/{again}").json()["reproduction"] is None
    assert len(colleague.get(f"/runs/{again}/tables/budget").json()["rows"]) == 8
    for run_id in (again, check):
        assert "data_tables" in occupied(database)
        colleague.delete(f"/runs/{run_id}").raise_for_status()
    assert occupied(database) == []


def test_a_cell_in_hand_is_dropped(api, engine, worker, database):
    run_id = api.post("/runs", json=SINGLE).json()["id"]
    engine.alter = lambda *_: api.delete(f"/runs/{run_id}").raise_for_status()
    assert worker.work_once()
    assert (engine.solved, occupied(database)) == ([0], [])


@on_postgresql
@pytest.mark.parametrize("moment", ["write_cell", "compare_with_relatives"])
def test_deleting_waits_for_a_commit_that_has_begun(
    api, engine, finish, worker, database, monkeypatch, moment
):
    parent = finish(api, SINGLE)
    run_id = api.post(f"/runs/{parent['id']}/reproduce").json()["id"]
    step, deletions = getattr(cell_job, moment), []
    with ThreadPoolExecutor(1) as pool:

        def interrupted(*given, **named):
            deletions.append(pool.submit(api.delete, f"/runs/{run_id}"))
            wait_for(lambda: someone_waits(database), "the deletion to wait")
            step(*given, **named)

        monkeypatch.setattr(cell_job, moment, interrupted)
        worker.work_once()
    assert [each.result().status_code for each in deletions] == [204]
    api.delete(f"/runs/{parent['id']}")
    assert occupied(database) == []


@on_postgresql
def test_a_reproduction_commits_while_its_parent_is_being_deleted(api, engine, finish, worker, database):
    parent = finish(api, SINGLE)
    run_id = api.post(f"/runs/{parent['id']}/reproduce").json()["id"]
    with ThreadPoolExecutor(1) as pool, database.writing() as connection:
        remove_run(connection, parent["id"], None)
        pool.submit(worker.work_once)
        wait_for(lambda: someone_waits(database), "the worker to wait")
    run = api.get(f"/runs/{run_id}").json()
    assert (run["status"], run["cells"][0]["attempts"], run["reproduction"]) == ("succeeded", 1, None)


@on_postgresql
@pytest.mark.parametrize(
    ("part", "body"), [("panels", {"cell": 0}), ("checks", {"kind": "accuracy"}), ("reproduce", None)]
)
def test_nothing_is_hung_on_a_run_that_is_going(api, engine, finish, database, part, body):
    run_id = finish(api, SINGLE)["id"]
    with ThreadPoolExecutor(1) as pool, database.writing() as connection:
        remove_run(connection, run_id, None)
        late = pool.submit(api.post, f"/runs/{run_id}/{part}", json=body)
        wait_for(lambda: someone_waits(database), "the request to wait")
    assert (late.result().status_code, occupied(database)) == (404, [])


@on_postgresql
@pytest.mark.parametrize("first", ["start", "delete"])
def test_a_run_that_starts_as_the_last_user_of_its_data_goes_keeps_them(
    api, database, service_settings, first
):
    old = api.post("/runs", json=SINGLE).json()["id"]
    with ThreadPoolExecutor(1) as pool, database.writing() as connection:
        if first == "start":
            start_run(connection, service_settings, prepare(parse_scenario(SINGLE)), Origin("local"))
            api.delete(f"/runs/{old}").raise_for_status()
        else:
            remove_run(connection, old, None)
            pool.submit(api.post, "/runs", json=SINGLE)
            wait_for(lambda: someone_waits(database), "the new run to wait")
    (new,) = api.get("/runs").json()["items"]
    assert api.get(f"/runs/{new['id']}/inputs").json()["data"]["survival"]["alive"]


def test_a_download_that_loses_its_run_fails_and_never_ends_short(api, engine, finish, database):
    run_id = finish(api)["id"]
    with database.reading() as connection:
        run = find_run(connection, run_id)
    table = Table(stored_source(database, run), "budget")
    api.delete(f"/runs/{run_id}")
    with pytest.raises(HTTPException, match="deleted"):
        table.rows()
