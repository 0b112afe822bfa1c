"""One grid point, from its policies to its tables."""

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import CellResult
from lifecourse.engine.control import Control


def evaluate(study: Study, cell: int, control: Control) -> CellResult:
    """Solves and simulates a cell's baseline and reform on the same draws, and compares them."""
    raise NotImplementedError
