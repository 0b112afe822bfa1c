"""Following a large run."""

from tests.support.large_runs import fail_cells, finish_cells, store_large_run


def test_progress_is_the_head_of_the_run_and_only_for_those_who_see_it(api, api_of, database):
    run_id = store_large_run(database, (5, 4), finished=6)
    fail_cells(database, run_id, [6], "Out of memory.")
    progress = api.get(f"/runs/{run_id}/progress").json()
    tally = {"total": 20, "queued": 13, "running": 0, "succeeded": 6, "failed": 1, "cancelled": 0}
    assert (progress["status"], progress["progress"]) == ("running", tally)
    assert "cells" not in progress
    assert progress.items() <= api.get(f"/runs/{run_id}").json().items()
    assert api_of("colleague").get(f"/runs/{run_id}/progress").status_code == 404

    finish_cells(database, run_id, (5, 4), range(7, 20))
    assert api.get(f"/runs/{run_id}/progress").json()["status"] == "failed"
    assert api.get(f"/runs/{run_id}/tables/headline").json()["missing_cells"] == [6]
