"""Running a study in this process."""

import sys
from contextlib import closing

from lifecourse.analysis.grid import evaluate_all
from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import CellResult
from lifecourse.engine.control import Control, available_cores

COMPILING = "Compiling the engine for this machine. This happens once, and takes up to a minute."


def evaluate_here(study: Study, threads: int | None) -> list[CellResult]:
    """Every cell. One that fails raises its error."""
    control = Control(threads or available_cores(), on_compile=lambda: print(COMPILING, file=sys.stderr))
    with closing(evaluate_all(study, control)) as cells:
        return [cell.result() for cell in cells]
