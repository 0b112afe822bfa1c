"""No connection, pool or lock makes a process wait for ever."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import timedelta

import psutil
import pytest
import sqlalchemy as sa

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.store.database import Database
from lifecourse.service.store.postgresql import end_silent_sessions
from tests.support.processes import PATIENCE, wait_for
from tests.support.scenarios import GRID

on_postgresql = pytest.mark.parametrize("service_settings", ["postgresql"], indirect=True)


@pytest.fixture
def impatient(database):
    opened = Database(database.engine.url, patience=0.5)
    yield opened
    opened.close()


@contextmanager
def frozen(pid):
    """Its machine still acknowledges every packet, so TCP sees nothing wrong."""
    backend = psutil.Process(pid)
    backend.suspend()
    try:
        yield
    finally:
        backend.resume()


def test_more_readers_than_a_server_has_threads_each_get_two_connections(database, service_settings):
    together = threading.Barrier(42)

    def read(_):
        with database.reading(), database.reading() as inner:
            together.wait(PATIENCE)
            return inner.scalar(sa.select(1))

    with ThreadPoolExecutor(42) as pool:
        assert sum(pool.map(read, range(42))) == 42


@on_postgresql
def test_a_query_on_a_dead_connection_fails_and_the_next_is_answered(impatient):
    def ask():
        with impatient.reading() as connection, frozen(connection.scalar(sa.func.pg_backend_pid())):
            connection.scalar(sa.select(1))

    with pytest.raises(sa.exc.OperationalError, match="no answer in 1 seconds"):
        ask()
    with impatient.reading() as connection:
        assert connection.scalar(sa.select(1)) == 1


@on_postgresql
def test_a_connection_that_died_in_the_pool_is_replaced(impatient):
    with impatient.reading() as connection:
        first = connection.scalar(sa.func.pg_backend_pid())
    with frozen(first), impatient.reading() as connection:
        assert connection.scalar(sa.func.pg_backend_pid()) != first


@on_postgresql
def test_a_locked_job_delays_no_other_and_is_freed(api, database, impatient):
    def sweep():
        with impatient.writing() as connection:
            upkeep.sweep(connection, timedelta(hours=1))
            return connection.scalars(sa.select(jobs.c.status).order_by(jobs.c.id).limit(2)).all()

    def end_sessions(seconds):
        with impatient.writing() as connection:
            return end_silent_sessions(connection, seconds)

    def hold_the_lock():
        with database.writing() as holder:
            queue.insist(holder, first)
            assert sweep() == ["running", "queued"]
            with (
                pytest.raises(sa.exc.OperationalError, match=r"timeout|no answer"),
                impatient.writing() as other,
            ):
                queue.cancel(other, first.parent_id)
            assert end_sessions(3600) == 0
            assert end_sessions(0) == 1
            wait_for(lambda: sweep() == ["queued", "queued"], "the lock to go")

    api.post("/runs", json=GRID)
    with database.writing() as connection:
        first, _ = (queue.claim(connection, engine_fingerprint(), timedelta(hours=-1)) for _ in range(2))
    with pytest.raises(sa.exc.OperationalError, match=r"terminating connection|closed"):
        hold_the_lock()


@on_postgresql
def test_readers_and_maintenance_are_not_taken_for_frozen(database):
    with (
        database.reading() as reader,
        database.maintaining() as unhurried,
        unhurried.writing() as restorer,
        database.writing() as connection,
    ):
        reader.execute(sa.select(jobs))
        restorer.execute(sa.select(sa.func.txid_current()))
        assert end_silent_sessions(connection, 0) == 0
