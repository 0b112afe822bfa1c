"""Clocks, memory, and the line that a benchmark reports."""

import statistics
import threading
import time
import tracemalloc
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

import psutil


@dataclass(frozen=True)
class Measured:
    what: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    def __str__(self) -> str:
        verdict = ""
        if self.at_most is not None:
            verdict = f"at most {self.at_most:g}: {'met' if self.value <= self.at_most else 'MISSED'}"
        elif self.at_least is not None:
            verdict = f"at least {self.at_least:g}: {'met' if self.value >= self.at_least else 'MISSED'}"
        figure = f"{self.value:.3g}" if abs(self.value) < 999 else f"{self.value:,.0f}"
        return f"{self.what:<66}{figure:>10} {self.unit:<6}{verdict}"


def alternate(
    *works: Callable[[], object], rounds: int = 5, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The median seconds of each, after a warm-up. They take turns, so a busy moment slows all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, own in zip(works, times, strict=True):
            start = clock()
            work()
            own.append(clock() - start)
    return [statistics.median(own[1:]) for own in times]


def peak_allocation(work: Callable[[], object]) -> int:
    """The most bytes that it held at once, in Python objects and arrays."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


class PeakMemory:
    """Samples the resident memory of a process and its children, in GB."""

    def __init__(self, pid: int) -> None:
        self.largest = self.total = 0.0
        self._root, self._done = psutil.Process(pid), threading.Event()
        self._thread = threading.Thread(target=self._sample)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()

    def _sample(self) -> None:
        while not self._done.wait(0.1):
            with suppress(psutil.NoSuchProcess):
                sizes = [each.memory_info().rss / 1e9 for each in (self._root, *self._root.children(True))]
                self.largest, self.total = max(self.largest, *sizes), max(self.total, sum(sizes))
