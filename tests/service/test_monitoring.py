import json
import logging
import threading
from datetime import timedelta

import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient
from prometheus_client.parser import text_string_to_metric_families

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.service.app import create_app
from lifecourse.service.context import Context
from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.monitoring import logs, readiness
from lifecourse.service.runs import routes
from lifecourse.service.store.database import now
from lifecourse_worker.broker import Broker
from lifecourse_worker.worker import HANDLERS
from tests.support.scenarios import GRID
from tests.support.stores import Redis

SECRET = GRID | {"name": "Abolish the pension", "changes": {"income_tax.standard_rate": 0.31337}}

on_sqlite = pytest.mark.parametrize("service_settings", ["sqlite"], indirect=True)


@pytest.fixture
def served(database, service_settings):
    def client(ping_broker=None):
        app = create_app(Context(database, service_settings, lambda: None, ping_broker))
        return TestClient(app, base_url="http://localhost:8000/api/v1", raise_server_exceptions=False)

    return client


@pytest.fixture
def json_log(capsys, monkeypatch):
    """Reads the lines written since the last reading."""

    def read():
        return [json.loads(line) for line in capsys.readouterr().err.splitlines()]

    def start():
        monkeypatch.setattr(logging.root, "handlers", [])
        logs.configure("json")
        return read

    yield start
    logging.captureWarnings(False)


def down(client):
    response = client.get("/ready")
    return response.status_code, [each["field"] for each in response.json().get("errors", ())]


def scrape(client):
    families = text_string_to_metric_families(client.get("/metrics").raise_for_status().text)
    return {
        (sample.name.removeprefix("lifecourse_"), *sample.labels.values()): sample.value
        for family in families
        for sample in family.samples
    }


@on_sqlite
def test_readiness_names_each_part_that_is_down(served, worker, monkeypatch):
    monkeypatch.setattr(readiness, "ANSWER_SECONDS", 60)
    with Redis() as redis:
        client = served(Broker(redis.url).ping)
        assert down(client) == (503, ["workers"])
        worker.check_in()
        assert client.get("/ready").json()["checked"] == ["database", "broker", "workers"]
    assert down(client) == (503, ["broker"])
    assert str(redis.port) not in client.get("/ready").text
    assert scrape(client)["ready", "broker"] == 0
    assert client.get("/health").status_code == 200
    assert served().get("/ready").json() == {"status": "ready", "checked": ["database", "workers"]}


@on_sqlite
def test_parts_that_hang_are_down_and_are_asked_once(served, monkeypatch):
    released, asked = threading.Event(), []

    def hang(*_):
        asked.append(released.wait())

    monkeypatch.setattr(readiness, "ANSWER_SECONDS", 0.05)
    monkeypatch.setattr(readiness, "live_workers", hang)
    with served(hang) as client:
        for _ in range(3):
            assert down(client) == (503, ["database", "broker"])
        probes = [thread for thread in threading.enumerate() if thread.name == "probe"]
        released.set()
        for probe in probes:
            probe.join()
    assert len(asked) == 2


def test_metrics_follow_the_queue_and_outlive_its_runs(api, database, worker, monkeypatch):
    def handler(database, claim, control):
        if claim.payload["cell"] == 0:
            raise ArithmeticError
        return lambda connection: None

    monkeypatch.setitem(HANDLERS, "cell", handler)
    run_id = api.post("/runs", json=SECRET).json()["id"]
    with database.writing() as connection:
        connection.execute(jobs.update().values(queued_at=now(connection) - timedelta(hours=1)))
        queue.claim(connection, engine_fingerprint(), timedelta(hours=-1))
        upkeep.check_in(connection, "older", "another engine", timedelta(hours=1))
    found = scrape(api)
    assert (found["jobs", "cell", "queued"], found["jobs", "cell", "running"]) == (3, 1)
    assert 3600 <= found["oldest_queued_job_age_seconds",] < 7200
    assert (found["workers", "current"], found["workers", "other"]) == (0, 1)

    with database.writing() as connection:
        upkeep.sweep(connection, timedelta(hours=1))
    while worker.work_once():
        worker.check_in()
    assert scrape(api)["jobs", "cell", "failed"] == 1
    api.delete(f"/runs/{run_id}").raise_for_status()
    found = scrape(api)
    outcomes = "succeeded", "failed", "lost", "abandoned"
    assert [found["job_attempts_total", "cell", outcome] for outcome in outcomes] == [3, 2, 1, 0]
    assert (
        found["job_duration_seconds_count", "cell"]
        == found["job_duration_seconds_bucket", "cell", "300.0"]
        == 3
    )
    assert found["job_duration_seconds_sum", "cell"] > 0
    assert (found["oldest_queued_job_age_seconds",], found["workers", "current"]) == (0, 1)


@on_sqlite
def test_requests_are_counted_by_template_and_nothing_a_client_chose_is_a_label(api):
    run_id = api.post("/runs", json=SECRET).json()["id"]
    for path in (f"/runs/{run_id}", f"/runs/{run_id}", "/runs/Abolish", "/Abolish"):
        api.get(path)
    api.request("ABOLISH", "/Abolish")

    counts = {key[1:]: value for key, value in scrape(api).items() if key[0] == "http_requests_total"}
    assert counts == {
        ("POST", "/runs", "202"): 1,
        ("GET", "/runs/{run_id}", "200"): 2,
        ("GET", "/runs/{run_id}", "404"): 1,
        ("GET", "other", "404"): 1,
        ("other", "other", "404"): 1,
    }
    text = api.get("/metrics").text
    assert run_id not in text
    assert "abolish" not in text.lower()


@on_sqlite
def test_a_scrape_reads_no_finished_job(api, database):
    statements = []
    sa.event.listen(database.engine, "before_cursor_execute", lambda *given: statements.append(given[2:4]))
    scrape(api)
    with database.reading() as connection:
        plans = [
            step.detail
            for statement, values in list(statements)
            if "FROM jobs" in statement
            for step in connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {statement}", values)
        ]
    assert any("SEARCH jobs USING INDEX" in plan and "status=?" in plan for plan in plans)
    assert not any("SCAN jobs" in plan for plan in plans)


@on_sqlite
def test_a_request_is_logged_by_its_ids_alone(served, json_log):
    client, read = served(), json_log()
    headers = {"Authorization": "Bearer Abolish", "Cookie": "sign_in=Abolish", "X-Request-ID": "from-a-proxy"}
    run_id = client.post("/runs", json=SECRET, headers=headers).json()["id"]
    answer = client.get("/runs?q=Abolish", headers={"X-Request-ID": "Abolish it"})
    client.get(f"/runs/{run_id}/tables/Abolish")
    client.get("/health")

    lines = read()
    assert [(line["method"], line["route"], line.get("run_id")) for line in lines] == [
        ("POST", "/runs", run_id),
        ("GET", "/runs", None),
        ("GET", "/runs/{run_id}/tables/{table}", run_id),
    ]
    assert [line["request_id"] for line in lines[:2]] == ["from-a-proxy", answer.headers["X-Request-ID"]]
    assert (lines[0]["status"], lines[0]["user_id"]) == (202, "local")
    assert lines[0]["seconds"] > 0
    assert "Abolish" not in str(lines)


@on_sqlite
def test_failures_are_logged_without_their_words(served, worker, json_log, monkeypatch):
    def fail(*_):
        raise ValueError(SECRET["name"])

    client, read = served(), json_log()
    run_id = client.post("/runs", json=SECRET).json()["id"]
    monkeypatch.setattr(routes, "prepare", fail)
    monkeypatch.setitem(HANDLERS, "cell", fail)
    answer = client.post("/runs", json=SECRET)
    worker.work_once()

    _, request, started, failure, ended = lines = read()
    assert (request["status"], request["request_id"]) == (500, answer.headers["X-Request-ID"])
    for line in (request, failure):
        assert (line["error"], line["traceback"][-1].split()[-1]) == ("ValueError", "fail")
    assert {(line["job_id"], line["run_id"]) for line in (started, failure, ended)} == {(1, run_id)}
    assert ended["outcome"] == "failed"
    assert "Abolish" not in str(lines)
