"""How soon a cancelled cell's worker takes the next job, on PostgreSQL, Redis and Celery."""

import time
from collections.abc import Iterator

from benchmarks.measuring import Measured
from benchmarks.tables import REFORMS
from tests.support.cluster import Cluster
from tests.support.scenarios import CHEAPEST, QUICK
from tests.support.stores import PostgreSQL

_DELAYS = (0.05, 0.55, 1.05, 1.55, 2.05, 3.05)  # Just after the lease is renewed, which is the worst moment.


def cancelling() -> Iterator[Measured]:
    with PostgreSQL() as postgresql, Cluster(postgresql) as cluster:
        cluster.start_worker()
        for baseline, changes in REFORMS.items():
            # A balanced cell outlasts every delay, and passes through each stage of the work.
            scenario = {"name": "Cancelled", "baseline": baseline, "changes": changes}
            scenario["balance"] = {"with": "income_tax.rate_scale"}
            cluster.server.finished(cluster.server.submit(scenario | {"settings": QUICK}))
            for accuracy in ("standard", "fine"):
                waits = [
                    _wait(cluster, scenario | {"settings": {"accuracy": accuracy, "seed": seed}}, delay)
                    for seed, delay in enumerate(_DELAYS)
                ]
                what = f"From cancelling to the next job, {baseline}, {accuracy}, worst of {len(waits)}"
                yield Measured(what, max(waits), "s", at_most=2)


def _wait(cluster: Cluster, scenario: dict[str, object], delay: float) -> float:
    """By the database's clock."""
    server = cluster.server
    run_id = server.submit(scenario)
    cluster.wait_until_running(run_id)
    start = time.perf_counter()
    next_id = server.submit(CHEAPEST)
    time.sleep(max(start + delay - time.perf_counter(), 0))
    server.api.post(f"/runs/{run_id}/cancel").raise_for_status()
    server.finished(next_id)
    (cancelled,), (following,) = cluster.jobs(run_id), cluster.jobs(next_id)
    if cancelled.status != "cancelled":
        raise RuntimeError("The cell ended before it was cancelled.")
    return (following.started_at - cancelled.finished_at).total_seconds()
