"""Workers for one machine: child processes that poll the job table."""

import logging
import multiprocessing
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing import resource_tracker
from multiprocessing.process import BaseProcess
from typing import Self

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse_worker.process import give_way, prepare_process
from lifecourse_worker.sweeper import Sweeper
from lifecourse_worker.worker import Worker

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
                with _interrupts_held():
                    child.start()
                self._children.append(child)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A child inherits this thread's mask, so Ctrl+C cannot break into its imports."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # Otherwise the first child starts it, which clears the mask.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _poll(settings: ServiceSettings, threads: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the parent too, which stops its children.
    prepare_process(settings)
    give_way()
    worker = Worker(Database.open(settings), settings, threads)
    signal.signal(signal.SIGTERM, lambda *_: worker.stop_from_signal())
    threading.Thread(target=_stop_with_parent, args=(worker,), daemon=True).start()
    with Sweeper(worker.database, settings, worker.check_in):
        worker.poll()
    worker.check_out()


def _stop_with_parent(worker: Worker) -> None:
    """A server that is killed outright leaves no workers behind."""
    if parent := multiprocessing.parent_process():
        parent.join()
        worker.stopping.set()
