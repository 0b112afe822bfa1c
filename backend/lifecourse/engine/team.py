"""Threads over independent pieces of work."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import pairwise
from typing import Self

from lifecourse.engine.control import Control


class Team:
    """The calling thread and its helpers. No piece depends on another, so their number changes no bit."""

    def __init__(self, control: Control) -> None:
        self.size = control.threads
        self.checkpoint = control.checkpoint
        self._pool = ThreadPoolExecutor(max(self.size - 1, 1), thread_name_prefix="engine")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown(cancel_futures=True)

    def split(self, count: int, work: Callable[[int, int], None]) -> None:
        """Calls `work(start, stop)` on ranges that cover `range(count)`, one for each thread."""
        self.checkpoint()
        parts = min(self.size, count)
        own, *others = pairwise(count * part // parts for part in range(parts + 1))
        futures = [self._pool.submit(work, *bounds) for bounds in others]
        try:
            work(*own)
        finally:
            wait(futures)
        for future in futures:
            future.result()
