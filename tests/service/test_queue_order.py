from datetime import timedelta

import pytest
import sqlalchemy as sa

from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.store.database import now

LONG = timedelta(hours=1)


class Queue:
    def __init__(self, database):
        self.database = database

    def add(self, run, owner, cells=1, scheduled=False):
        with self.database.writing() as connection:
            queue.enqueue(connection, "cell", run, [{}] * cells, cells, "engine", owner, scheduled=scheduled)

    def claim(self):
        with self.database.writing() as connection:
            return queue.claim(connection, "engine", LONG)

    def finish(self, claim):
        with self.database.writing() as connection:
            queue.succeed(connection, claim)
        return claim.parent_id

    def one_by_one(self, count):
        """The runs that a single worker serves."""
        return [self.finish(self.claim()) for _ in range(count)]


@pytest.fixture
def line(database):
    return Queue(database)


def test_interactive_runs_go_ahead_of_scheduled_ones_whatever_their_size(line):
    line.add("night", "analyst", scheduled=True)
    line.add("another's night", "colleague", scheduled=True)
    line.add("grid", "analyst", 3)
    assert line.one_by_one(5) == ["grid", "grid", "grid", "another's night", "night"]


@pytest.mark.parametrize("scheduled", [False, True])
def test_a_single_run_goes_next_while_anothers_grid_runs(line, scheduled):
    line.add("grid", "analyst", 50, scheduled)
    line.one_by_one(2)
    line.add("single", "colleague", 1, scheduled)
    assert line.one_by_one(2) == ["single", "grid"]


def test_no_grid_keeps_a_small_scheduled_run_waiting_past_ten_minutes(line, database):
    def wait(minutes):
        with database.writing() as connection:
            connection.execute(jobs.update().values(queued_at=now(connection) - timedelta(minutes=minutes)))
            upkeep.sweep(connection, LONG)

    line.add("grid", "analyst", 50)
    line.add("single", "colleague", scheduled=True)
    line.add("night's grid", "colleague", 6, scheduled=True)
    line.add("another single", "newcomer", scheduled=True)
    wait(9)
    assert line.one_by_one(2) == ["grid"] * 2
    wait(11)
    assert line.one_by_one(3) == ["single", "another single", "grid"]
    wait(600)
    assert line.one_by_one(2) == ["grid"] * 2


def test_many_small_runs_take_turns_with_anothers_grid(line):
    for number in range(10):
        line.add(f"small {number}", "analyst")
    line.add("grid", "colleague", 50)
    assert line.one_by_one(5) == ["small 0", "grid", "small 1", "grid", "small 2"]


def test_a_stream_of_small_runs_takes_turns_with_anothers_grid(line):
    line.add("grid", "colleague", 50)
    served = []
    for _ in range(4):
        line.add("small", "analyst")
        served += line.one_by_one(1)
    assert served == ["small", "grid"] * 2


def test_an_owners_smallest_run_goes_first_and_then_their_oldest(line):
    for run, cells in [("large", 3), ("older", 2), ("newer", 2), ("single", 1)]:
        line.add(run, "analyst", cells)
    assert line.one_by_one(6) == ["single", "older", "older", "newer", "newer", "large"]


def test_slow_cells_do_not_gather_all_the_workers(line):
    line.add("slow", "analyst", 50)
    line.add("quick", "colleague", 50)
    held = [line.claim() for _ in range(4)]
    assert [claim.parent_id for claim in held] == ["slow", "quick"] * 2
    line.finish(held[-1])
    assert line.one_by_one(3) == ["quick"] * 3


def test_a_long_history_costs_an_owner_nothing(line):
    line.add("earlier", "analyst", 6)
    line.one_by_one(6)
    line.add("old hand's", "analyst", 9)
    line.add("newcomer's", "colleague", 9)
    assert line.one_by_one(4) == ["newcomer's", "old hand's"] * 2


@pytest.mark.parametrize("service_settings", ["postgresql"], indirect=True)
def test_a_worker_frozen_in_its_claim_holds_up_no_other(line, database):
    line.add("single", "analyst")
    line.add("night", "colleague", 2, scheduled=True)
    with database.writing() as frozen:
        assert queue.claim(frozen, "engine", LONG).parent_id == "single"
        assert line.one_by_one(2) == ["night"] * 2


def fill(connection, count, status):
    """Twenty owners' grids, a third of them scheduled."""
    number = sa.select(sa.literal(1).label("n")).cte(recursive=True)
    number = number.union_all(sa.select(number.c.n + 1).where(number.c.n < count))
    fixed = {"kind": "cell", "payload": {}, "parent_id": status, "engine_fingerprint": "engine"}
    fixed |= {"status": status, "attempts": 0, "failures": 0, "queued_at": now(connection)}
    values = {name: sa.literal(value, jobs.c[name].type) for name, value in fixed.items()}
    values["owner_id"] = sa.cast(number.c.n % 20, sa.Text)
    values["scheduled"], values["priority"] = number.c.n % 3 == 0, sa.literal(count)
    values["turn"] = sa.null() if status == "queued" else number.c.n
    connection.execute(jobs.insert().from_select(list(values), sa.select(*values.values())))


def work_of_a_claim(database):
    """Rows read on PostgreSQL, and instructions run on SQLite."""
    read = sa.text(
        "SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE relname LIKE '%jobs%'"
    )
    with database.writing() as connection:
        steps = []
        if database.is_sqlite:
            connection.connection.set_progress_handler(lambda: steps.append(1), 1)
        before = 0 if database.is_sqlite else connection.scalar(read)
        assert queue.waiting(connection, "engine", 1)
        assert queue.claim(connection, "engine", LONG)
        upkeep.sweep(connection, LONG)
        if database.is_sqlite:
            connection.connection.set_progress_handler(None, 1)
        return len(steps) if database.is_sqlite else connection.scalar(read) - before


def test_a_claim_does_no_more_work_in_a_long_queue(database):
    work = []
    for finished, queued in [(2_000, 200), (20_000, 2_000)]:
        with database.writing() as connection:
            upkeep.check_in(connection, "worker", "engine", LONG)
            fill(connection, finished, "succeeded")
            fill(connection, queued, "queued")
            if not database.is_sqlite:
                connection.exec_driver_sql("ANALYZE jobs")
        work.append(work_of_a_claim(database))
    assert 0 < work[1] < 2 * work[0]
