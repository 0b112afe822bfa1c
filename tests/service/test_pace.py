"""Estimates of time, from jobs whose clocks the tests set."""

from datetime import timedelta

import pytest
import sqlalchemy as sa

from lifecourse.service.jobs.tables import jobs
from lifecourse.service.runs.tables import cells
from lifecourse.service.store.database import now

# By its baseline's file, a cell of this is 1.4 + 40 x 0.02 = 2.2 seconds of effort.
TEN_CELLS = {
    "name": "Ten rates",
    "baseline": "ie-2005",
    "axes": {"state_pension.weekly_rate": {"from": 150, "to": 240, "step": 10}},
}


def expected(api, scenario=TEN_CELLS):
    return api.post("/scenarios/preview", json=scenario).json()["expected_seconds"]


def finish(database, run_id, count, seconds_each):
    """As if one worker had just solved the first cells, one after another."""
    with database.writing() as connection:
        moment, step = now(connection), timedelta(seconds=seconds_each)
        ids = connection.scalars(sa.select(jobs.c.id).where(jobs.c.parent_id == run_id).order_by("id")).all()
        for at, job_id in enumerate(ids[:count]):
            start = moment - (count - at) * step
            times = {"queued_at": moment - count * step, "started_at": start, "finished_at": start + step}
            solved = jobs.update().values(status="succeeded", attempts=1, **times)
            connection.execute(solved.where(jobs.c.id == job_id))


def test_with_no_worker_no_time_is_promised(api):
    assert expected(api) is None
    assert api.post("/runs", json=TEN_CELLS).json()["seconds_left"] is None


def test_a_new_service_goes_by_the_baselines_figures(api, worker):
    worker.check_in()
    assert expected(api) == pytest.approx(11 * 2.2)
    assert expected(api, TEN_CELLS | {"balance": {"with": "income_tax.rate_scale"}}) > 2 * expected(api)
    assert expected(api, TEN_CELLS | {"assumptions": {"risky_asset.enabled": True}}) > 2 * expected(api)


def test_a_slow_service_learns_that_it_is_slow(api, database, worker):
    run_id = api.post("/runs", json=TEN_CELLS).json()["id"]
    finish(database, run_id, count=4, seconds_each=1000)
    worker.check_in()
    assert expected(api) == pytest.approx(11 * 1000)
    assert api.get(f"/runs/{run_id}").json()["seconds_left"] == pytest.approx(6 * 1000, rel=0.01)
    assert api.post(f"/runs/{run_id}/cancel").json()["seconds_left"] is None


def test_reused_cells_say_nothing_of_the_speed(api, database, worker):
    run_id = api.post("/runs", json=TEN_CELLS).json()["id"]
    finish(database, run_id, count=4, seconds_each=0.001)
    with database.writing() as connection:
        copy = {"run_id": run_id, "warnings": [], "diagnostics": {}, "reused": True}
        connection.execute(cells.insert(), [copy | {"cell": cell} for cell in range(4)])
    worker.check_in()
    assert expected(api) == pytest.approx(11 * 2.2)
    assert api.get(f"/runs/{run_id}/progress").json()["seconds_left"] == pytest.approx(7 * 2.2)
