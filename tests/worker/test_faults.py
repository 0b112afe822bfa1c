"""Whatever stops, nothing is lost and nothing is stored twice."""

import sys
from collections import Counter
from contextlib import contextmanager

import pytest
import redis

from lifecourse.analysis.tables import TABLE_KEYS
from lifecourse.service.jobs.upkeep import LOST
from tests.support.cluster import Cluster, log_lines
from tests.support.processes import wait_for
from tests.support.scenarios import CHEAPEST
from tests.support.stores import PostgreSQL

pytestmark = pytest.mark.slow

CELLS = 200
GRID = CHEAPEST | {
    "axes": {
        "age_pension.annual_rate": [12_000 + 100 * step for step in range(CELLS // 10)],
        "age_pension.income_taper": [step / 20 for step in range(5, 15)],
    }
}

# A row here survives only if its transaction commits.
WATCH_COMMITS = """
    CREATE TABLE commits (what text, run_id text, cell integer);
    CREATE FUNCTION note_results() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO commits VALUES ('results', NEW.run_id, NEW.cell); RETURN NULL; END $$;
    CREATE FUNCTION note_success() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO commits VALUES ('success', NEW.parent_id, (NEW.payload->>'cell')::integer);
        RETURN NULL; END $$;
    CREATE TRIGGER watched AFTER INSERT OR UPDATE ON cells FOR EACH ROW EXECUTE FUNCTION note_results();
    CREATE TRIGGER watched AFTER UPDATE ON jobs FOR EACH ROW WHEN (NEW.status = 'succeeded')
        EXECUTE FUNCTION note_success();
"""


class Trial:
    """A grid under way on two workers. A method that is named for a fault causes it, and shows it bit."""

    def __init__(self, postgresql, cluster, workers):
        self.postgresql, self.cluster, self.workers = postgresql, cluster, workers
        self.run_id = cluster.server.submit(GRID)

    def done(self):
        statuses = Counter(job.status for job in self.cluster.jobs(self.run_id))
        assert not statuses["failed"]
        return statuses["succeeded"]

    def reach(self, count):
        while (done := self.done()) < count:
            wait_for(lambda: self.done() > done, "another cell")

    @contextmanager
    def held_from(self, cell):
        """Workers pass over locked jobs. So however fast the machine, the later faults have cells left."""
        connection = self.cluster.connect()
        later = "SELECT FROM jobs WHERE parent_id = %s AND (payload->>'cell')::integer >= %s FOR UPDATE"
        connection.execute(later, (self.run_id, cell))
        try:
            yield
        finally:
            connection.close()

    def job(self, job_id):
        return self.cluster.query("SELECT * FROM jobs WHERE id = %s", job_id)[0]

    def frozen_in_a_cell(self):
        """A worker whose child is stopped in the midst of computing, and the line that logged the start."""

        def catch():
            for worker in self.workers:
                worker.child.suspend()
                if started := log_lines(worker, "job started")[-1:]:
                    held = "SELECT 1 FROM jobs WHERE (id, attempts, status) = (%s, %s, 'running')"
                    claim = started[0]["job_id"], started[0]["attempt"]
                    if self.cluster.query(f"{held} FOR UPDATE SKIP LOCKED", *claim):
                        return worker, started[0]
                worker.child.resume()
            return None

        return wait_for(catch, "a worker to be in a cell")

    def wait_until_redone(self, started):
        wait_for(lambda: self.job(started["job_id"]).status == "succeeded", "the cell to be done again")
        assert self.job(started["job_id"]).attempts > started["attempt"]

    def resume_to_no_effect(self, worker, started):
        self.wait_until_redone(started)
        finished = self.job(started["job_id"])
        worker.child.resume()

        def ending():
            return [line for line in log_lines(worker, "job ended") if line["job_id"] == started["job_id"]]

        assert wait_for(ending, "the frozen attempt to end")[0]["outcome"] != "succeeded"
        assert self.job(started["job_id"]) == finished

    def down(self):
        return {each["field"] for each in self.cluster.server.api.get("/ready").json().get("errors", ())}

    def a_killed_child(self):
        worker, started = self.frozen_in_a_cell()
        worker.child.kill()
        self.wait_until_redone(started)
        wait_for(lambda: worker.child.pid != started["process"], "a new child")

    def a_killed_worker(self):
        worker, started = self.frozen_in_a_cell()
        worker.kill()
        self.workers[self.workers.index(worker)] = self.cluster.start_worker()
        self.wait_until_redone(started)

    def a_worker_frozen_past_its_lease(self):
        self.resume_to_no_effect(*self.frozen_in_a_cell())

    def a_worker_frozen_with_half_a_cell_written(self):
        """It holds its job's lock, which no lease would free."""
        blocked = """SELECT client_port FROM pg_locks JOIN pg_stat_activity USING (pid)
            WHERE NOT granted AND relation = 'headline_rows'::regclass"""
        with self.cluster.connect() as connection:
            connection.execute("LOCK TABLE headline_rows IN SHARE MODE")
            port = wait_for(lambda: self.cluster.query(blocked), "a commit to begin")[0].client_port
            (worker,) = (
                each for each in self.workers if port in (c.laddr.port for c in each.child.net_connections())
            )
            worker.child.suspend()
        self.resume_to_no_effect(worker, log_lines(worker, "job started")[-1])
        logs = [self.cluster.server.output, *(each.output for each in self.workers)]
        assert any("transactions of frozen processes" in log for log in logs)

    def redis_restarted_empty(self):
        client = redis.Redis.from_url(self.cluster.redis.url)
        client.set("witness", 1)
        self.cluster.redis.kill()
        assert "broker" in self.down()
        self.cluster.start_redis()
        client = redis.Redis.from_url(self.cluster.redis.url)
        assert client.get("witness") is None
        wait_for(lambda: client.info()["blocked_clients"] == 2, "both workers to listen again")

    def postgresql_restarted(self):
        worker, started = self.frozen_in_a_cell()
        self.postgresql.crash()
        worker.child.resume()
        assert "database" in self.down()
        failure = f"Job {started['job_id']} failed"
        wait_for(lambda: log_lines(worker, failure), "the commit to fail")
        self.postgresql.start()
        assert "automatic recovery" in self.postgresql.output

    def the_api_restarted(self):
        self.cluster.server.kill()
        self.reach(self.done() + 1)  # Workers need no server.
        self.cluster.start_server()
        assert self.cluster.server.run(self.run_id)["status"] == "running"


FAULTS = (
    Trial.a_killed_child,
    Trial.a_killed_worker,
    Trial.a_worker_frozen_past_its_lease,
    Trial.a_worker_frozen_with_half_a_cell_written,
    Trial.redis_restarted_empty,
    Trial.postgresql_restarted,
    Trial.the_api_restarted,
)


def test_a_grid_survives_every_fault_and_equals_an_undisturbed_one():
    with PostgreSQL() as postgresql, Cluster(postgresql, lease_seconds=5) as cluster:
        with cluster.connect() as connection:
            connection.execute(WATCH_COMMITS)
        workers = [cluster.start_worker() for _ in range(2)]
        calm = Trial(postgresql, cluster, workers)
        calm.reach(CELLS)

        trial, share = Trial(postgresql, cluster, workers), (CELLS - 1) // len(FAULTS)
        for number, fault in enumerate(FAULTS):
            with trial.held_from(share * (number + 1)):
                trial.reach(share * number + 1)
                assert trial.done() < share * (number + 1), f"No cell was left for {fault.__name__}."
                fault(trial)
        trial.reach(CELLS)

        commits = cluster.query("SELECT what, cell FROM commits WHERE run_id = %s", trial.run_id)
        assert sorted(commits) == [(what, cell) for what in ("results", "success") for cell in range(CELLS)]
        assert sum(job.attempts for job in cluster.jobs(trial.run_id)) >= CELLS + 5
        assert not cluster.query("SELECT 1 FROM cells WHERE reused")
        server = cluster.server
        assert server.run(trial.run_id)["status"] == "succeeded"
        lines = 0
        for table in TABLE_KEYS:
            expected, found = (
                server.api.get(f"/runs/{each.run_id}/tables/{table}?format=csv").raise_for_status().content
                for each in (calm, trial)
            )
            is_same = found == expected  # pytest would take minutes to show the difference.
            assert is_same, table
            lines += found.count(b"\n")
        assert lines > 1000 * CELLS
        wait_for(lambda: server.api.get("/health").json()["workers"] == 2, "both workers to be alive")
        assert not trial.down()


def test_cells_that_always_crash_fail_after_three_tries_and_the_others_finish(postgresql):
    with Cluster(postgresql, lease_seconds=4) as cluster:
        worker = cluster.start_worker(sys.executable, "-m", "tests.worker.crashing")
        grid = CHEAPEST | {"changes": {}, "axes": {"age_pension.age": [65, 66, 67, 68]}}
        run = cluster.server.finished(cluster.server.submit(grid))

        raised = "ArithmeticError: Utility is not finite at a pension age of 66."
        assert run["status"] == "failed"
        assert [(cell["status"], cell["error"]) for cell in run["cells"]] == [
            ("succeeded", None),
            ("failed", f"{raised} It was tried 3 times."),
            ("failed", f"{LOST} It was tried 3 times."),
            ("succeeded", None),
        ]
        assert [cell["attempts"] for cell in run["cells"][1:3]] == [3, 3]
        assert cluster.server.table(run["id"])["missing_cells"] == [1, 2]
        assert "ArithmeticError" in worker.output
        assert "pension age" not in worker.output
