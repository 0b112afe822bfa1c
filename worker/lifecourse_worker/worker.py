"""Claim the next job, run it, commit it. Local and Celery workers share this."""

import logging
import threading
import uuid
from collections.abc import Callable
from datetime import timedelta
from typing import TypeAlias

import sqlalchemy as sa

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.analysis.results import COMPILING
from lifecourse.engine.control import Control
from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.jobs.tables import CELL
from lifecourse.service.panels.exports import PANEL
from lifecourse.service.panels.job import compute_panel
from lifecourse.service.runs.cell_job import compute_cell
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database, cause
from lifecourse_worker.lease import Lease

Handler: TypeAlias = Callable[[Database, queue.Claim, Control], Callable[[sa.Connection], None]]

HANDLERS: dict[str, Handler] = {CELL: compute_cell, PANEL: compute_panel}

_POLL_SECONDS = 0.1

_log = logging.getLogger(__name__)


class Worker:
    def __init__(self, database: Database, settings: ServiceSettings, threads: int) -> None:
        self.database = database
        self.stopping = threading.Event()
        """Once set, the job in hand goes back to the queue."""
        self._threads = threads
        self._lease = timedelta(seconds=settings.lease_seconds)
        self._id = str(uuid.uuid4())
        self._fingerprint = engine_fingerprint()
        self._busy = threading.Lock()

    def check_in(self) -> None:
        with self.database.writing() as connection:
            upkeep.check_in(connection, self._id, self._fingerprint, self._lease)

    def check_out(self) -> None:
        with self.database.writing() as connection:
            upkeep.check_out(connection, self._id)

    def poll(self, wanted: Callable[[], bool] = lambda: True) -> None:
        """Takes jobs whenever `wanted` says so, until `stopping` is set."""
        while not self.stopping.is_set():
            try:
                pause = 0 if wanted() and self.work_once() else _POLL_SECONDS
            except sa.exc.DBAPIError as error:
                _log.warning("The database did not answer: %s", cause(error))
                pause = 2
            self.stopping.wait(pause)

    def work_once(self) -> bool:
        """Whether there was a job. If the database fails, this raises, and the lease brings the job back."""
        with self._busy:  # A message may arrive while another thread polls.
            return self._take_job()

    def _take_job(self) -> bool:
        with self.database.reading() as connection:  # An idle worker takes no write lock.
            if not queue.waiting(connection, self._fingerprint, at_most=1):
                return False
        with self.database.writing() as connection:
            claim = queue.claim(connection, self._fingerprint, self._lease)
        if claim is None:
            return False
        try:
            self._run(claim)
        except queue.AbandonedError:
            with self.database.writing() as connection:
                queue.release(connection, claim)
        except Exception as error:
            _log.exception("Job %s failed", claim.id)
            reason = str(error.orig if isinstance(error, sa.exc.StatementError) else error).rstrip(".")
            with self.database.writing() as connection:
                queue.fail_attempt(connection, claim.held, f"{type(error).__name__}: {reason[:500]}.")
        return True

    def _run(self, claim: queue.Claim) -> None:
        with Lease(self.database, claim, self._lease) as lease:

            def checkpoint() -> None:
                if lease.lost or self.stopping.is_set():
                    raise queue.AbandonedError

            def on_compile() -> None:
                _log.info(COMPILING)
                lease.activity = COMPILING

            store = HANDLERS[claim.kind](self.database, claim, Control(self._threads, checkpoint, on_compile))
        with self.database.writing() as connection:
            if queue.succeed(connection, claim):
                store(connection)
