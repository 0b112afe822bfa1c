"""Threads over independent pieces of work."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import pairwise
from typing import Self

from lifecourse.engine.control import Control

_SMALLEST_SHARED = 200_000  # In numbers written. Fewer take less time than waking a thread.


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

    def split(
        self,
        count: int,
        work: Callable[[int, int], None],
        size: float = math.inf,
        meanwhile: Callable[[], None] | None = None,
    ) -> None:
        """Calls `work(start, stop)` on ranges that cover `range(count)`, and `meanwhile` once.

        Whoever is free takes the next range, and they shrink towards the end. The first must be long: a
        thread that returns from a kernel while `meanwhile` runs Python can wait long for the GIL.
        """
        self.checkpoint()
        if self.size == 1 or size < _SMALLEST_SHARED:
            work(0, count)
            if meanwhile:
                meanwhile()
            return
        edges, least = [0], max(math.ceil(count * _SMALLEST_SHARED / size), 1)
        while edges[-1] < count:
            edges.append(min(edges[-1] + max((count - edges[-1]) * 2 // (2 * self.size + 1), least), count))
        pieces = iter(list(pairwise(edges)))

        def take_pieces() -> None:
            for bounds in pieces:
                work(*bounds)

        tasks = [meanwhile] if meanwhile else []
        futures = [
            self._pool.submit(task) for task in tasks + [take_pieces] * min(self.size - 1, len(edges) - 2)
        ]
        try:
            take_pieces()
        finally:
            wait(futures)
        for future in futures:
            future.result()
