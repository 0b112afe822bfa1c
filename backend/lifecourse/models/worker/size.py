"""The worker model's grids, and the memory that a solution takes. Importing this loads no kernels."""

from typing import NamedTuple

from lifecourse.models.worker.definition import EDUCATION, FIRST_AGE
from lifecourse.parameters.values import Values

_CHOICE = 8  # Bytes for each plan at each node: its value and its consumption, in single precision.
_WORK = 100  # What the solver holds while it is at one age. Measured.


class Grid(NamedTuple):
    wealth: int
    experience: int
    shocks: int


GRIDS = {"draft": Grid(60, 7, 3), "standard": Grid(200, 21, 7), "fine": Grid(400, 41, 14)}


def solution_bytes(values: Values, accuracy: str) -> int:
    """At the peak of a solve. The ages with no work are too small to count."""
    grid, ages = GRIDS[accuracy], values.integer("work.last_age") + 1 - FIRST_AGE
    plans = 1 + len(values.table("preferences.work_cost"))
    return 2 * len(EDUCATION) * grid.experience * grid.wealth * plans * (ages * _CHOICE + _WORK)
