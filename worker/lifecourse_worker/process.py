"""What every process of the service sets up first."""

import logging
import os

from lifecourse.engine.memory import keep_freed_memory


def prepare_process() -> None:
    """Logs to standard error, and keeps the BLAS of worker processes to one thread."""
    keep_freed_memory()
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    for name in ("lifecourse", "lifecourse_worker"):
        logging.getLogger(name).setLevel(logging.INFO)
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(name, "1")
