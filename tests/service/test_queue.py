from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
import sqlalchemy as sa

from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.jobs.tables import jobs

LONG, EXPIRED = timedelta(hours=1), timedelta(seconds=-1)


@pytest.fixture
def do(database):
    """Calls a function of the queue in a transaction of its own."""

    def call(function, *arguments):
        with database.writing() as connection:
            return function(connection, *arguments)

    return call


def add(do, count=1, parent="run", priority=0, engine="engine"):
    do(queue.enqueue, "cell", parent, [{"cell": cell} for cell in range(count)], priority, engine, "local")


def states(do):
    return do(lambda link: link.execute(sa.select(jobs.c.status, jobs.c.error).order_by(jobs.c.id)).all())


def test_workers_that_race_each_get_different_jobs(do):
    add(do, 60)

    def drain(_):
        return [claim.payload["cell"] for claim in iter(lambda: do(queue.claim, "engine", LONG), None)]

    with ThreadPoolExecutor(4) as pool:
        assert sorted(cell for cells in pool.map(drain, range(4)) for cell in cells) == list(range(60))


def test_jobs_go_by_priority_then_age_and_only_to_their_own_engine(do):
    add(do, 2, "grid", priority=2)
    add(do, 1, "foreign", priority=0, engine="other")
    add(do, 1, "single", priority=1)
    claims = iter(lambda: do(queue.claim, "engine", LONG), None)
    assert [(each.parent_id, each.payload["cell"]) for each in claims] == [
        ("single", 0),
        ("grid", 0),
        ("grid", 1),
    ]


def test_a_late_worker_cannot_touch_a_job_that_went_to_another(do):
    add(do)
    late = do(queue.claim, "engine", EXPIRED)
    do(upkeep.sweep, LONG)
    second = do(queue.claim, "engine", LONG)

    assert not do(queue.renew, late, LONG, None)
    assert not do(queue.succeed, late)
    do(queue.release, late)
    do(queue.fail_attempt, late.held, "Too late.")
    assert [do(queue.succeed, second) for _ in range(2)] == [True, False]


def test_a_claim_from_before_a_cancel_and_retry_is_void(do):
    add(do)
    old = do(queue.claim, "engine", LONG)
    do(queue.cancel, "run")
    do(queue.retry, "run")
    new = do(queue.claim, "engine", LONG)
    assert (do(queue.succeed, old), do(queue.succeed, new)) == (False, True)


def test_a_renewed_lease_is_left_alone(do):
    add(do)
    do(queue.renew, do(queue.claim, "engine", EXPIRED), LONG, None)
    do(upkeep.sweep, LONG)
    assert states(do) == [("running", None)]


def test_a_job_handed_back_is_not_counted_as_a_failure(do):
    add(do)
    for _ in range(4):
        do(queue.release, do(queue.claim, "engine", LONG))
    do(queue.fail_attempt, do(queue.claim, "engine", LONG).held, "Once.")
    assert states(do) == [("queued", None)]


def test_a_job_fails_only_when_workers_exist_and_none_can_take_it(do):
    add(do, engine="old")
    add(do, engine="new")
    do(upkeep.sweep, EXPIRED)
    assert states(do) == [("queued", None)] * 2

    do(upkeep.check_in, "worker", "new", LONG)
    do(upkeep.sweep, LONG)
    assert states(do) == [("queued", None)] * 2

    do(upkeep.sweep, EXPIRED)
    assert states(do) == [("failed", upkeep.NO_ENGINE), ("queued", None)]
