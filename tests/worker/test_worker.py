import threading

import pytest
import sqlalchemy as sa

from lifecourse.analysis.scenario import parse_scenario
from lifecourse.service.accounts.callers import LOCAL
from lifecourse.service.jobs import queue
from lifecourse.service.runs.inputs import find_run
from lifecourse.service.runs.starting import Origin, prepare, start_run
from lifecourse.service.runs.tables import cells
from lifecourse.service.runs.views import describe_run
from lifecourse.service.settings import ServiceSettings
from lifecourse_worker.standby import Standby
from lifecourse_worker.worker import HANDLERS
from tests.support.processes import wait_for
from tests.support.scenarios import SINGLE


@pytest.fixture
def run(database):
    """Queues two cells, and reads the run as it then stands."""
    inputs = prepare(parse_scenario(SINGLE | {"axes": {"state_pension.age": [65, 66]}}))
    with database.writing() as connection:
        run_id = start_run(connection, ServiceSettings(), inputs, Origin(LOCAL.id))

    def read():
        with database.reading() as connection:
            return describe_run(connection, find_run(connection, run_id), LOCAL)

    return read


def test_a_cell_is_stored_whole_or_not_at_all(database, worker, run, monkeypatch):
    def half_stored(database, claim, control):
        def store(connection):
            connection.execute(
                cells.insert().values(run_id=claim.parent_id, cell=0, warnings=[], diagnostics={})
            )
            raise OSError("The disk is full")

        return store

    monkeypatch.setitem(HANDLERS, "cell", half_stored)
    worker.work_once()

    assert run().cells[0].status == "queued"
    with database.reading() as connection:
        assert connection.execute(sa.select(cells)).all() == []


@pytest.mark.parametrize(("reason", "status"), [("cancelled", "cancelled"), ("stopping", "queued")])
def test_work_in_hand_is_abandoned(database, worker, run, monkeypatch, reason, status):
    def endless(database, claim, control):
        control.on_compile()
        wait_for(control.checkpoint, "the checkpoint to raise")

    monkeypatch.setitem(HANDLERS, "cell", endless)
    worker.check_in()
    working = threading.Thread(target=worker.work_once, daemon=True)
    working.start()
    assert "Compiling" in wait_for(lambda: run().activity, "the notice")

    if reason == "stopping":
        worker.stopping.set()
    else:
        with database.writing() as connection:
            queue.cancel(connection, run().id)
    working.join()
    assert (run().cells[0].status, run().activity) == (status, None)


def test_a_worker_that_no_message_reaches_still_takes_its_jobs(worker, run, monkeypatch):
    monkeypatch.setitem(HANDLERS, "cell", lambda *_: lambda connection: None)
    with Standby(worker, send_messages=lambda: None, lease_seconds=0.2) as standby:
        standby.try_broker()  # The broker seems well.
        wait_for(lambda: run().status == "succeeded", "the run")
