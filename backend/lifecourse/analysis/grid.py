"""All of a study's cells, in this process."""

import threading
from collections.abc import Generator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache

from lifecourse.analysis.cells import baseline_outcome, evaluate
from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import CellResult
from lifecourse.engine.control import Control

# Threads are better spent on separate cells than within one, but each cell in hand takes its own memory.
_CELLS_AT_ONCE = {"draft": 4, "standard": 4, "fine": 1}


def evaluate_all(study: Study, control: Control) -> Generator[Future[CellResult], None, None]:
    """Each cell in order. Closing the generator stops the work."""
    at_once = min(control.threads, study.cell_count, _CELLS_AT_ONCE[study.settings.accuracy])
    stopped, announce = threading.Event(), cache(control.on_compile)

    def checkpoint() -> None:
        if stopped.is_set():
            raise CancelledError
        control.checkpoint()

    with suppress(Exception):  # The cells that need this baseline will meet its error, and report it.
        baseline_outcome(study, study.policies(0)[0], Control(control.threads, checkpoint, announce))
    shared = Control(control.threads // at_once, checkpoint, announce)
    pool = ThreadPoolExecutor(at_once, thread_name_prefix="cell")
    try:
        waiting = [pool.submit(evaluate, study, cell, shared) for cell in range(study.cell_count)][::-1]
        while waiting:
            yield waiting.pop()
    finally:
        stopped.set()
        pool.shutdown(cancel_futures=True)
