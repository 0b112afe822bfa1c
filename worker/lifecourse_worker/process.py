"""What every process of the service sets up first."""

import os
import sys

from lifecourse.engine.tuning import tune_process
from lifecourse.service.monitoring import logs
from lifecourse.service.settings import ServiceSettings

NICENESS = 10


def prepare_process(settings: ServiceSettings) -> None:
    tune_process()
    logs.configure(settings.log_format)


def give_way() -> None:
    """On a busy machine the server and the database go first. Call it before any thread starts."""
    if sys.platform != "win32":
        os.nice(NICENESS)
