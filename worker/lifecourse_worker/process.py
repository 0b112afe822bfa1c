"""What every process of the service sets up first."""

import os
import sys

from lifecourse.engine.memory import keep_freed_memory
from lifecourse.service.monitoring import logs
from lifecourse.service.settings import ServiceSettings

NICENESS = 10


def prepare_process(settings: ServiceSettings) -> None:
    """Logs to standard error, and keeps the BLAS of worker processes to one thread."""
    keep_freed_memory()
    logs.configure(settings.log_format)
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")


def give_way() -> None:
    """On a busy machine the server and the database go first. Call it before any thread starts."""
    if sys.platform != "win32":
        os.nice(NICENESS)
