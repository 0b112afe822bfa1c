"""`au-2010`, all six types."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Measured, alternate
from benchmarks.work import solve_baseline
from lifecourse.countries import find_baseline
from lifecourse.models.worker.size import GRIDS


def australia() -> Iterator[Measured]:
    (seconds,) = alternate(
        partial(solve_baseline, find_baseline("au-2010"), 1), rounds=9, clock=time.process_time
    )
    yield Measured(
        f"Australian solve on {' x '.join(map(str, GRIDS['standard']))} nodes", seconds, "CPU s", at_most=1
    )
