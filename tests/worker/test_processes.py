"""The service as real processes."""

import io
import json
import os
import re
import signal

import pandas as pd
import psutil
import pytest

from tests.support.processes import LIFECOURSE, Background, Server, environment, lifecourse, wait_for
from tests.support.scenarios import GRID
from tests.support.stores import Redis

LONG_GRID = GRID | {"axes": {"state_pension.weekly_rate": [170, 190, 210], "state_pension.age": [65, 66, 67]}}


@pytest.fixture(scope="module")
def from_command_line(tmp_path_factory):
    file = tmp_path_factory.mktemp("scenario") / "grid.json"
    file.write_text(json.dumps(LONG_GRID))
    return json.loads(lifecourse("run", file, "--format", "json", "--threads", 2).stdout)["rows"]


def wait_until_under_way(server, run_id):
    def under_way():
        progress = server.run(run_id)["progress"]
        return progress["succeeded"] and progress["running"]

    wait_for(under_way, "some cells to finish")


def exported_rows(server, run_id, **asked):
    path = f"/panels/{server.api.post(f'/runs/{run_id}/panels', json=asked).json()['id']}"
    wait_for(lambda: server.api.get(path).json()["status"] not in ("queued", "running"), "the export")
    return len(pd.read_parquet(io.BytesIO(server.api.get(f"{path}/file").content)))


def has_loaded(process, library):
    return any(library in part.path for part in process.memory_maps())


def gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_celery_redis_and_postgresql_give_the_command_lines_numbers(postgresql, from_command_line, tmp_path):
    with Redis() as redis:
        settings = {"database_url": postgresql.new_database(), "broker_url": redis.url}
        assert lifecourse("migrate", **settings).returncode == 0
        with Server(tmp_path, **settings) as server:
            run_id = server.submit(LONG_GRID)
            assert psutil.Process(server.process.pid).children() == []  # So only Celery can do the work.
            with Background([LIFECOURSE, "worker"], env=environment(**settings)) as worker:
                worker.wait_for_output("Taking jobs")
                wait_until_under_way(server, run_id)
                redis.kill()
                with Redis(redis.port):  # Restarted empty, it has lost every message.
                    run = server.finished(run_id)
                    assert exported_rows(server, run_id, cell=8, households=3) == 2 * 3 * 101
                    worker.process.terminate()
                    assert worker.process.wait() == 0, worker.output

            assert (run["status"], {cell["attempts"] for cell in run["cells"]}) == ("succeeded", {1})
            assert server.table(run_id)["rows"] == from_command_line
            assert server.api.get("/health").json()["workers"] == 0
    assert list(tmp_path.iterdir()) == []


def test_celery_workers_finish_a_run_while_redis_is_down(from_command_line, tmp_path):
    with Redis() as redis:
        redis.kill()
        settings = {"broker_url": redis.url, "workers": 1}
        command = [LIFECOURSE, "worker", "--data-dir", tmp_path]
        with (
            Server(tmp_path, **settings) as server,
            Background(command, env=environment(**settings)) as worker,
        ):
            run_id = server.submit(LONG_GRID)
            assert server.finished(run_id)["status"] == "succeeded"
            assert server.table(run_id)["rows"] == from_command_line
            assert str(redis.port) in worker.output
            worker.process.terminate()
            assert worker.process.wait() == 0, worker.output
            assert server.api.get("/health").json()["workers"] == 0


def test_ctrl_c_while_the_workers_are_importing_is_quiet(tmp_path):
    with Server(tmp_path, workers=1) as server:

        def importing():
            children = psutil.Process(server.process.pid).children()
            return [
                each
                for each in children
                if "spawn_main" in " ".join(each.cmdline()) and has_loaded(each, "pydantic_core")
            ]

        workers = wait_for(importing, "a worker to begin its imports")
        os.killpg(server.process.pid, signal.SIGINT)  # As a terminal sends it.
        assert server.process.wait() == 0
        assert all(map(gone, workers))
        assert "Traceback" not in server.output


@pytest.mark.parametrize("how", ["with its workers", "alone", "politely"])
def test_a_server_killed_mid_grid_finishes_it_on_restart(from_command_line, tmp_path, how):
    with Server(tmp_path, lease_seconds=5, workers=1, threads=1) as first:
        run_id = first.submit(LONG_GRID)
        wait_until_under_way(first, run_id)
        kept = [cell for cell in first.run(run_id)["cells"] if cell["status"] == "succeeded"]
        children = psutil.Process(first.process.pid).children()
        {"with its workers": first.kill, "alone": first.process.kill, "politely": first.process.terminate}[
            how
        ]()
        wait_for(lambda: all(map(gone, children)), "the workers to end")
        assert "Traceback" not in first.output

    with Server(tmp_path, lease_seconds=5, workers=1, threads=1) as second:
        assert second.run(run_id)["status"] == "running"
        run = second.finished(run_id)
        assert run["status"] == "succeeded"
        assert all(cell in run["cells"] for cell in kept)
        assert second.table(run_id)["rows"] == from_command_line


def test_a_killed_local_worker_is_replaced(from_command_line, tmp_path):
    with Server(tmp_path, lease_seconds=5, workers=1) as server:
        run_id = server.submit(LONG_GRID)
        wait_until_under_way(server, run_id)
        children = psutil.Process(server.process.pid).children()
        (worker,) = (child for child in children if "spawn_main" in " ".join(child.cmdline()))
        assert worker.nice() > psutil.Process(server.process.pid).nice()  # Reads go ahead of solving.
        worker.kill()

        assert server.finished(run_id)["status"] == "succeeded"
        assert server.table(run_id)["rows"] == from_command_line
        assert re.search(rf"Worker process {worker.pid} ended", server.output)


def test_a_separate_worker_needs_no_broker(from_command_line, tmp_path):
    with Server(tmp_path, workers=0) as server:
        run_id = server.submit(
            GRID | {"axes": {"state_pension.weekly_rate": [170], "state_pension.age": [65]}}
        )
        with Background([LIFECOURSE, "worker", "--data-dir", tmp_path], env=environment(workers=1)):
            server.finished(run_id)
        assert server.table(run_id)["rows"] == [row for row in from_command_line if row["cell"] == 0]
