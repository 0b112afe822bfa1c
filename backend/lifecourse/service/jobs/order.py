"""Which job goes next. Each query hops through an index, so its cost does not grow with the queue."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

import sqlalchemy as sa

from lifecourse.service.jobs.tables import jobs

SOLVES_TO_BALANCE = 5
SMALL_RUN_WAIT = timedelta(minutes=10)


class Turn(NamedTuple):
    number: int
    """Higher than the last turn of every owner in the line."""
    jobs: sa.Select[int]
    """The ids of one owner's jobs, the first to go first."""


def claimable(fingerprint: str) -> sa.Select[int]:
    # Without the index's order, PostgreSQL looks for the first match by reading every finished job.
    order = jobs.c.scheduled, jobs.c.owner_id, jobs.c.priority, jobs.c.id
    return sa.select(jobs.c.id).where(_queued(fingerprint)).order_by(*order)


def turns(connection: sa.Connection, fingerprint: str) -> Iterator[Turn]:
    """Interactive jobs before scheduled ones. Among either, first the owner who has the fewest workers,
    and among those, the one who was served longest ago."""
    running = sa.select(jobs.c.owner_id, sa.func.count()).where(jobs.c.status == "running")
    workers = dict(connection.execute(running.group_by(jobs.c.owner_id)).all())
    for scheduled in (False, True):
        line = _queued(fingerprint) & (jobs.c.scheduled == scheduled)
        last = _last_turns(connection, line)
        for owner in sorted(last, key=lambda owner: (workers.get(owner, 0), last[owner])):
            own = sa.select(jobs.c.id).where(line, jobs.c.owner_id == owner)
            yield Turn(max(last.values()) + 1, own.order_by(jobs.c.priority, jobs.c.id))


def promote_overdue(connection: sa.Connection, fingerprint: str, moment: datetime) -> None:
    """Moves a small scheduled run that has waited long enough in among the interactive ones.

    It would otherwise wait out a colleague's whole grid. Each call moves one job of each owner's.
    """
    line = _queued(fingerprint) & (jobs.c.scheduled == sa.true())
    owner = _distinct(jobs.c.owner_id, line).c.value
    overdue = (jobs.c.priority <= SOLVES_TO_BALANCE) & (jobs.c.queued_at <= moment - SMALL_RUN_WAIT)
    own = sa.select(jobs.c.id).where(line, jobs.c.owner_id == owner, overdue)
    first = own.order_by(jobs.c.priority, jobs.c.id).limit(1).scalar_subquery()
    if found := list(filter(None, connection.scalars(sa.select(first).where(owner.is_not(None))))):
        free = sa.select(jobs.c.id).where(jobs.c.id.in_(found)).with_for_update(skip_locked=True)
        connection.execute(jobs.update().where(jobs.c.id.in_(free.correlate(None))).values(scheduled=False))


def wanted_engines(connection: sa.Connection) -> set[str]:
    """The fingerprints that queued jobs were made for."""
    found = _distinct(jobs.c.engine_fingerprint, jobs.c.status == "queued")
    return set(connection.scalars(sa.select(found.c.value).where(found.c.value.is_not(None))))


def _queued(fingerprint: str) -> sa.ColumnElement[bool]:
    return (jobs.c.status == "queued") & (jobs.c.engine_fingerprint == fingerprint)


def _last_turns(connection: sa.Connection, line: sa.ColumnElement[bool]) -> dict[str, int]:
    owner = _distinct(jobs.c.owner_id, line).c.value
    served = sa.select(jobs.c.turn).where(jobs.c.owner_id == owner, jobs.c.turn.is_not(None))
    last = served.order_by(jobs.c.turn.desc()).limit(1).scalar_subquery()
    return {
        owner_id: turn or 0
        for owner_id, turn in connection.execute(sa.select(owner, last).where(owner.is_not(None)))
    }


def _distinct(column: sa.Column[str], which: sa.ColumnElement[bool]) -> sa.CTE:
    """Each value, and then a null, with one look-up for each. `DISTINCT` would read every matching job."""
    least = sa.select(column).where(which).order_by(column).limit(1)
    found = sa.select(least.scalar_subquery().label("value")).cte("found", recursive=True)
    following = least.where(column > found.c.value).scalar_subquery()
    return found.union_all(sa.select(following).where(found.c.value.is_not(None)))
