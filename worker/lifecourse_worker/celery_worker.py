"""Workers for a department: Celery's prefork pool."""

import uuid
from contextlib import ExitStack
from functools import partial

from celery import signals

from lifecourse.service.settings import ServiceSettings
from lifecourse.service.store.database import Database
from lifecourse_worker.broker import WAKE, Broker
from lifecourse_worker.standby import Standby
from lifecourse_worker.sweeper import Sweeper
from lifecourse_worker.worker import Worker


class _Child:
    """One process of the pool. Connections and threads do not survive a fork, so it makes its own."""

    def __init__(self, settings: ServiceSettings, broker: Broker, threads: int) -> None:
        self._settings, self._broker, self._threads = settings, broker, threads
        self._running = ExitStack()

    def start(self, **_: object) -> None:
        database = Database.open(self._settings)
        self._worker = Worker(database, self._settings, self._threads)
        self._running.callback(self._worker.check_out)
        standby = self._running.enter_context(Standby(self._worker, partial(self._broker.top_up, database)))
        chores = self._worker.check_in, standby.try_broker
        self._sweeper = self._running.enter_context(Sweeper(database, self._settings, *chores))

    def wake(self) -> None:
        """One job for each message, so that a worker told to stop has little left to finish."""
        if self._worker.work_once():
            self._sweeper.hurry()

    def stop(self, **_: object) -> None:
        self._running.close()


def run_celery_worker(settings: ServiceSettings, broker: Broker) -> None:
    """Returns when the worker is told to stop."""
    processes, threads = settings.share_cores()
    child = _Child(settings, broker, threads)
    signals.worker_process_init.connect(child.start)
    signals.worker_process_shutdown.connect(child.stop)

    def wake() -> None:
        child.wake()

    broker.app.task(wake, name=WAKE, shared=False)
    broker.app.Worker(
        hostname=f"lifecourse-{uuid.uuid4().hex[:8]}",
        pool_cls="prefork",
        concurrency=processes,
        loglevel="WARNING",
        quiet=True,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    ).start()
