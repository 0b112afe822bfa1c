"""The thread that keeps the queue moving. Every server and every worker has one."""

import logging
import threading
from collections.abc import Callable
from datetime import timedelta
from typing import Self

from lifecourse.service.jobs import upkeep
from lifecourse.service.monitoring.logs import describe
from lifecourse.service.panels.exports import expire
from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse.service.store.postgresql import end_silent_sessions

_log = logging.getLogger(__name__)


class Sweeper:
    """Does its chores, takes back expired leases and frees expired exports, several times in each lease."""

    def __init__(self, database: Database, settings: ServiceSettings, *chores: Callable[[], None]) -> None:
        self._database = database
        self._lease = timedelta(seconds=settings.lease_seconds)
        self._pause = min(settings.lease_seconds / 4, 2)
        self._chores = (self._free_locks, *chores, self._sweep, self._expire)
        self._due, self._stopped = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._loop, name="sweeper", daemon=True)
        self._last_faults: dict[int, str] = {}

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopped.set()
        self._due.set()
        self._thread.join(5)

    def add(self, chore: Callable[[], None]) -> None:
        self._chores = (*self._chores, chore)

    def hurry(self) -> None:
        self._due.set()

    def _free_locks(self) -> None:
        """First of all, since any other chore might wait for those locks."""
        if self._database.is_sqlite or self._database.patience is None:
            return
        with self._database.writing() as connection:
            if ended := end_silent_sessions(connection, self._database.patience):
                _log.warning("Ended the transactions of frozen processes, which held locks: %s", ended)

    def _sweep(self) -> None:
        with self._database.writing() as connection:
            upkeep.sweep(connection, self._lease)

    def _expire(self) -> None:
        with self._database.writing() as connection:
            expire(connection)

    def _loop(self) -> None:
        while not self._stopped.is_set():
            for at, chore in enumerate(self._chores):
                try:
                    chore()
                    self._last_faults.pop(at, None)
                except Exception as error:  # The database or the broker may come back.
                    fault = describe(error)
                    if self._last_faults.get(at) != fault:
                        _log.warning("Upkeep of the queue failed, and will be tried again: %s", fault)
                    self._last_faults[at] = fault
            self._due.wait(self._pause)
            self._due.clear()
