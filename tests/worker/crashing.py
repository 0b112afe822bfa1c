"""The `lifecourse` command with an engine that raises in cell 1, and is killed in cell 2."""

import os
import signal

from lifecourse.cli.main import main
from lifecourse.service.runs.cell_job import compute_cell
from lifecourse_worker.worker import HANDLERS


def _crash_or_compute(database, claim, control):
    if claim.payload["cell"] == 1:
        raise ArithmeticError("Utility is not finite at a pension age of 66")
    if claim.payload["cell"] == 2:
        os.kill(os.getpid(), signal.SIGKILL)  # As the kernel does when memory runs out.
    return compute_cell(database, claim, control)


if __name__ == "__main__":
    HANDLERS["cell"] = _crash_or_compute
    main()
