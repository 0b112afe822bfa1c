"""Cancelling a run, and stopping a server or a Celery worker. No lease runs out in these tests."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.support.cluster import Cluster, log_lines
from tests.support.processes import lifecourse, wait_for
from tests.support.scenarios import CHEAPEST, LONG


@pytest.fixture
def cluster(postgresql):
    with Cluster(postgresql, lease_seconds=3600) as started:
        yield started


def test_cancelling_frees_the_worker_for_the_next_run(cluster):
    server, worker = cluster.server, cluster.start_worker()
    long_id = server.submit(LONG)
    cluster.wait_until_running(long_id)
    next_id = server.submit(CHEAPEST)
    server.api.post(f"/runs/{long_id}/cancel").raise_for_status()

    assert server.finished(next_id)["status"] == "succeeded"
    ended = wait_for(lambda: len(lines := log_lines(worker, "job ended")) == 2 and lines, "the log")
    assert [(line["run_id"], line["outcome"]) for line in ended] == [
        (long_id, "abandoned"),
        (next_id, "succeeded"),
    ]
    assert ended[0]["process"] == ended[1]["process"]
    assert server.table(long_id)["rows"] == []
    for process in (server, worker):
        assert [
            line for line in process.output.splitlines() if not line.startswith(("{", "Lifecourse is"))
        ] == []
        assert "pension" not in process.output


@pytest.mark.parametrize(
    "tell",
    [os.kill, pytest.param(os.killpg, marks=pytest.mark.slow)],
    ids=["as Docker does", "as systemd does"],
)
def test_a_worker_told_to_stop_hands_back_its_cell_and_takes_no_other(cluster, tell):
    worker = cluster.start_worker()
    run_id = cluster.server.submit(LONG | {"axes": {"state_pension.age": [66, 67]}})
    cluster.wait_until_running(run_id)
    tell(worker.process.pid, signal.SIGTERM)

    assert worker.process.wait() == 0, worker.output
    jobs = [(job.status, job.attempts, job.failures) for job in cluster.jobs(run_id)]
    assert jobs == [("queued", 1, 0), ("queued", 0, 0)]
    assert lifecourse("worker", "--check", **cluster.settings).returncode == 1
    assert "traceback" not in worker.output.lower()


def test_a_server_told_to_stop_finishes_its_requests_and_takes_no_more(cluster):
    server = cluster.server

    def refuses():
        try:
            httpx.get(f"{server.url}/api/v1/health", trust_env=False)
        except httpx.TransportError as error:
            return isinstance(error, httpx.ConnectError)
        return False

    with ThreadPoolExecutor(1) as pool:
        with cluster.connect() as connection:
            connection.execute("LOCK TABLE runs IN SHARE MODE")
            submitting = pool.submit(server.submit, CHEAPEST)
            wait_for(lambda: cluster.query("SELECT 1 FROM pg_locks WHERE NOT granted"), "the request")
            server.process.terminate()
            wait_for(refuses, "the server to stop listening")
        run_id = submitting.result()
    assert server.process.wait() == 0
    assert [job.status for job in cluster.jobs(run_id)] == ["queued"]


@pytest.mark.slow
def test_a_child_told_to_stop_alone_hands_back_its_cell_and_is_replaced(cluster):
    worker = cluster.start_worker()
    run_id = cluster.server.submit(LONG)
    cluster.wait_until_running(run_id)
    worker.child.terminate()

    wait_for(lambda: cluster.jobs(run_id)[0].attempts == 2, "another process to take the cell")
    assert cluster.jobs(run_id)[0].failures == 0
