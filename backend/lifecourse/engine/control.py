"""How a caller steers a computation."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _nothing() -> None:
    """The default for both callbacks."""


@dataclass(frozen=True)
class Control:
    """None of these changes a result."""

    threads: int = field(default_factory=available_cores)
    checkpoint: Callable[[], None] = _nothing
    """Called between kernels, from any thread, many times a second. Raise in it to abandon the work."""
    on_compile: Callable[[], None] = _nothing
    """Called once, before kernels that are not in the cache are compiled."""
