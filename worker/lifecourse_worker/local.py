"""Workers for one machine: child processes that poll the job table."""

import logging
import multiprocessing
import signal
import threading
import time
from multiprocessing.process import BaseProcess
from typing import Self

import sqlalchemy as sa

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database, cause
from lifecourse_worker.process import prepare_process
from lifecourse_worker.sweeper import Sweeper
from lifecourse_worker.worker import Worker

_POLL_SECONDS = 0.1
_GRACE_SECONDS = 5

_log = logging.getLogger(__name__)


class LocalWorkers:
    """Starts the workers, replaces any that dies, and stops them all at the end."""

    def __init__(self, settings: ServiceSettings) -> None:
        self._settings = settings
        self._count, self._threads = settings.share_cores()
        self._children: list[BaseProcess] = []
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._count = 0
        for child in self._children:
            child.terminate()
        deadline = time.monotonic() + _GRACE_SECONDS
        for child in self._children:
            child.join(max(deadline - time.monotonic(), 0))
            child.kill()

    def replenish(self) -> None:
        with self._lock:
            for child in [child for child in self._children if not child.is_alive()]:
                _log.warning("Worker process %s ended with code %s", child.pid, child.exitcode)
                self._children.remove(child)
            while len(self._children) < self._count:
                spawn = multiprocessing.get_context("spawn")
                child = spawn.Process(target=_poll, args=(self._settings, self._threads))
                child.start()
                self._children.append(child)


def _poll(settings: ServiceSettings, threads: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the parent too, which stops its children.
    prepare_process()
    worker = Worker(Database.open(settings), settings, threads)
    signal.signal(signal.SIGTERM, lambda *_: threading.Thread(target=worker.stopping.set).start())
    threading.Thread(target=_stop_with_parent, args=(worker,), daemon=True).start()
    with Sweeper(worker.database, settings, worker.check_in):
        while not worker.stopping.is_set():
            try:
                pause = 0 if worker.work_once() else _POLL_SECONDS
            except sa.exc.DBAPIError as error:
                _log.warning("The database did not answer: %s", cause(error))
                pause = 2
            worker.stopping.wait(pause)
    worker.check_out()


def _stop_with_parent(worker: Worker) -> None:
    """A server that is killed outright leaves no workers behind."""
    if parent := multiprocessing.parent_process():
        parent.join()
        worker.stopping.set()
