"""What the queue costs, and what a second worker gives, on PostgreSQL, Redis and Celery."""

import sys
import time
from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Measured, alternate
from tests.support.cluster import Cluster
from tests.support.scenarios import QUICK
from tests.support.stores import PostgreSQL

# A worker that solves its first cell, and gives that result for every other.
_NO_SOLVING = """
from lifecourse.analysis import cells
from lifecourse.cli.main import main

solve, solved = cells.evaluate, []

def evaluate(*arguments):
    solved[:] = solved or [solve(*arguments)]
    return solved[0]

cells.evaluate = evaluate
main()
"""


def grid(cells: int) -> dict[str, object]:
    axes = {"state_pension.weekly_rate": [150 + step / 10 for step in range(cells)]}
    return {"name": f"{cells} rates", "baseline": "ie-2005", "axes": axes, "settings": QUICK}


def _solve(cluster: Cluster, cells: int) -> None:
    run_id = cluster.server.submit(grid(cells))
    unfinished = "SELECT 1 FROM jobs WHERE parent_id = %s AND finished_at IS NULL LIMIT 1"
    with cluster.connect() as connection:
        connection.autocommit = True
        while connection.execute(unfinished, [run_id]).fetchone():
            time.sleep(0.05)
    if cluster.server.run(run_id)["status"] != "succeeded":
        raise RuntimeError("A cell failed.")


def queueing() -> Iterator[Measured]:
    """Everything but the solving: to check, queue, claim, read the inputs, and store every table."""
    cells = 200
    with PostgreSQL("-c", "fsync=on") as postgresql, Cluster(postgresql) as cluster:
        cluster.start_worker(sys.executable, "-c", _NO_SOLVING)
        (seconds,) = alternate(partial(_solve, cluster, cells), rounds=3)
    yield Measured("Queueing and storing, for each cell", 1000 * seconds / cells, "ms", at_most=50)


def two_workers() -> Iterator[Measured]:
    with PostgreSQL() as postgresql, Cluster(postgresql) as one, Cluster(postgresql) as two:
        for cluster in (one, two, two):
            cluster.start_worker()
        alone, paired = alternate(partial(_solve, one, 24), partial(_solve, two, 24), rounds=3)
    yield Measured("Two Celery workers against one, 24 draft cells", alone / paired, "times", at_least=1.7)
