"""Settings of the whole process. Only Lifecourse's own commands make them, and the library does not."""

import os

from threadpoolctl import threadpool_limits

from lifecourse.engine.memory import keep_freed_memory


def tune_process() -> None:
    """Keeps freed memory, and holds BLAS to one thread: its others spin on cores that other cells need."""
    keep_freed_memory()
    threadpool_limits(1, "blas")
    for name in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):  # For a copy that is loaded later.
        os.environ[name] = "1"
