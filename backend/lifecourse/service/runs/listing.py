"""Runs in brief. A run's status is derived from its jobs on each reading, so it cannot disagree with them."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any, get_args

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import Person, people
from lifecourse.service.jobs.tables import Status, jobs
from lifecourse.service.paging import Window, mentions
from lifecourse.service.runs.schemas import Progress, RunPage, RunSummary
from lifecourse.service.runs.tables import runs
from lifecourse.service.store.database import Record

SUMMARY_COLUMNS = runs.c["id", "name", "baseline", "created_at", "state", "owner_id", "scenario_id"]
_BY_STATUS = (
    sa.select(
        jobs.c.parent_id,
        jobs.c.status,
        sa.func.count().label("size"),
        sa.func.min(jobs.c.started_at).label("started_at"),
        sa.func.max(jobs.c.finished_at).label("finished_at"),
    )
    .where(jobs.c.parent_id.in_(sa.bindparam("ids")))
    .group_by(jobs.c.parent_id, jobs.c.status)
)
_START_OF_ID = re.compile("[0-9a-f]{8}[0-9a-f-]*")  # A file's name has the first eight characters.


def list_runs(connection: sa.Connection, window: Window, wanted: Sequence[sa.ColumnElement[bool]]) -> RunPage:
    query = sa.select(*SUMMARY_COLUMNS).where(*wanted)
    page, place = window.read(connection, query.order_by(runs.c.created_at.desc(), runs.c.id))
    return RunPage(items=summaries(connection, page), **place)


def named(text: str) -> sa.ColumnElement[bool]:
    by_name = sa.and_(sa.true(), *mentions(text, runs.c.name, runs.c.baseline))
    start = text.strip().lower()
    return by_name | runs.c.id.startswith(start) if _START_OF_ID.fullmatch(start) else by_name


@cache
def has_status(status: Status) -> sa.ColumnElement[bool]:
    """`Progress.status`, as a query."""

    def has(*statuses: Status) -> sa.ColumnElement[bool]:
        return sa.exists().where(jobs.c.parent_id == runs.c.id, jobs.c.status.in_(statuses))

    def lacks(*statuses: Status) -> sa.ColumnElement[bool]:
        """PostgreSQL hashes this. Just after a grid is queued, it would loop over it for a NOT EXISTS."""
        return runs.c.id.not_in(sa.select(jobs.c.parent_id).where(jobs.c.status.in_(statuses)).distinct())

    active, begun = has("queued", "running"), has("running", "succeeded", "failed", "cancelled")
    return {
        "queued": active & ~begun,
        "running": active & begun,
        "failed": has("failed") & lacks("queued", "running"),
        "cancelled": has("cancelled") & lacks("queued", "running", "failed"),
        "succeeded": ~has("queued", "running", "failed", "cancelled"),
    }[status]


def summaries(connection: sa.Connection, page: Sequence[Record]) -> list[RunSummary]:
    groups = defaultdict(list)
    for group in connection.execute(_BY_STATUS, {"ids": [run.id for run in page]}).all():
        groups[group.parent_id].append(group)
    owners = people(connection, (run.owner_id for run in page))
    return [_summary(run, groups[run.id], owners[run.owner_id]) for run in page]


def _summary(run: Record, groups: Sequence[Any], owner: Person) -> RunSummary:
    sizes = dict.fromkeys(get_args(Status), 0) | {group.status: group.size for group in groups}
    progress = Progress(total=sum(sizes.values()), **sizes)
    ends = [group.finished_at for group in groups]
    return RunSummary(
        id=run.id,
        name=run.name,
        baseline=run.baseline,
        status=progress.status,
        state=run.state,
        owner=owner,
        scenario_id=run.scenario_id,
        created_at=run.created_at,
        started_at=min((group.started_at for group in groups if group.started_at), default=None),
        finished_at=max(ends) if all(ends) else None,
        progress=progress,
    )
