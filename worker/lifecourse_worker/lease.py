"""Holding a claim while its job runs."""

import logging
import threading
from datetime import timedelta
from typing import Self

import sqlalchemy as sa

from lifecourse.service.jobs import queue
from lifecourse.service.store.database import Database, cause

_RENEW_SECONDS = 0.5  # Renewal is also how a worker learns that its job was cancelled.

_log = logging.getLogger(__name__)


class Lease:
    """Renews a claim from a thread. Kernels release the GIL, so they never starve it."""

    def __init__(self, database: Database, claim: queue.Claim, length: timedelta) -> None:
        self._database, self._claim, self._length = database, claim, length
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._renew, name="lease", daemon=True)
        self.lost = False
        self.activity: str | None = None

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()

    def _renew(self) -> None:
        while not self.lost and not self._done.wait(_RENEW_SECONDS):
            try:
                with self._database.writing() as connection:
                    self.lost = not queue.renew(connection, self._claim, self._length, self.activity)
            except sa.exc.DBAPIError as error:
                _log.warning("Could not renew the lease on job %s: %s", self._claim.id, cause(error))
