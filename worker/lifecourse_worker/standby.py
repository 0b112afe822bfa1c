"""Keeping a Celery worker at work while its broker is down."""

import threading
from collections.abc import Callable
from typing import Self

from lifecourse_worker.worker import Worker

_GRACE_SECONDS = 5


class Standby:
    """A thread that polls the job table for as long as no message can be sent."""

    def __init__(self, worker: Worker, send_messages: Callable[[], None]) -> None:
        self._worker, self._send_messages = worker, send_messages
        self._broker_is_down = False
        self._thread = threading.Thread(
            target=worker.poll, args=(lambda: self._broker_is_down,), name="standby", daemon=True
        )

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
