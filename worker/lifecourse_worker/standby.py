"""Keeping a Celery worker at work when no message reaches it."""

import threading
import time
from collections.abc import Callable
from typing import Self

from lifecourse_worker.worker import Worker

_GRACE_SECONDS = 5


class Standby:
    """A thread that polls the job table for as long as no message can be sent.

    It also looks once in each lease, since Celery may be listening on a connection that has died.
    """

    def __init__(self, worker: Worker, send_messages: Callable[[], None], lease_seconds: float) -> None:
        self._worker, self._send_messages, self._lease_seconds = worker, send_messages, lease_seconds
        self._broker_is_down = False
        self._last_look = time.monotonic()
        self._thread = threading.Thread(target=worker.poll, args=(self._is_due,), name="standby", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._worker.stopping.set()
        self._thread.join(_GRACE_SECONDS)

    def try_broker(self) -> None:
        """A chore for the sweeper, which logs the cause of a failure."""
        try:
            self._send_messages()
        except Exception:
            self._broker_is_down = True
            raise
        self._broker_is_down = False

    def _is_due(self) -> bool:
        if is_due := self._broker_is_down or time.monotonic() > self._last_look + self._lease_seconds:
            self._last_look = time.monotonic()
        return is_due
