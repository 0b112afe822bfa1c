"""Queuing an export, reading its state, and forgetting it. An export exists for as long as its job does."""

import uuid
from datetime import timedelta

import sqlalchemy as sa

from lifecourse.analysis.panel_choice import PanelChoice
from lifecourse.analysis.panel_files import PanelFormat
from lifecourse.service.audit.log import record
from lifecourse.service.jobs import queue
from lifecourse.service.jobs.tables import jobs
from lifecourse.service.jobs.upkeep import NO_WORKER, live_workers
from lifecourse.service.panels.schemas import PanelExport
from lifecourse.service.panels.tables import panel_chunks, panels
from lifecourse.service.store.database import Record, now

PANEL = "panel"
LIFETIME = timedelta(hours=24)

_PRIORITY = 2  # It solves the baseline and the reform.
_CHUNKS_AT_ONCE = 16  # Deleting a whole file would hold SQLite's only write lock for seconds.


def _unexpired(connection: sa.Connection) -> sa.ColumnElement[bool]:
    return panels.c.created_at > now(connection) - LIFETIME


def queue_export(
    connection: sa.Connection,
    run: Record,
    choice: PanelChoice,
    form: PanelFormat,
    balancing: float | None,
    owner_id: str,
) -> str:
    panel_id = str(uuid.uuid4())
    fresh = {"owner_id": owner_id, "progress": 0, "rows": 0, "created_at": now(connection)}
    connection.execute(
        panels.insert().values(id=panel_id, run_id=run.id, format=form, **choice._asdict(), **fresh)
    )
    # The export is the job's parent, and not the run, whose jobs are its cells.
    queue.enqueue(
        connection, PANEL, panel_id, [{"balancing": balancing}], _PRIORITY, run.engine_fingerprint, owner_id
    )
    record(connection, owner_id, "run.panel_exported", run.id, cell=choice.cell)
    return panel_id


def find_exports(connection: sa.Connection, *which: sa.ColumnElement[bool]) -> list[PanelExport]:
    """The newest first."""
    state = jobs.c.status, jobs.c.activity, jobs.c.error, jobs.c.finished_at, jobs.c.engine_fingerprint
    found = connection.execute(
        sa.select(panels, *state)
        .join(jobs, jobs.c.parent_id == panels.c.id)
        .where(_unexpired(connection), *which)
        .order_by(panels.c.created_at.desc(), panels.c.id)
    )
    return [_described(connection, each) for each in found.all()]


def _described(connection: sa.Connection, found: Record) -> PanelExport:
    fields = found._asdict() | {"expires_at": found.created_at + LIFETIME, "rows": None, "bytes": None}
    if found.status == "succeeded":
        size = sa.select(sa.func.sum(sa.func.length(panel_chunks.c.content)))
        fields["bytes"] = connection.scalar(size.where(panel_chunks.c.panel_id == found.id))
        fields["rows"] = found.rows
    elif found.finished_at is None and not live_workers(connection, found.engine_fingerprint):
        fields["activity"] = NO_WORKER
    return PanelExport.model_validate(fields)


def expire(connection: sa.Connection) -> None:
    """Forgets old exports, and frees some of the chunks that no export needs. Call it again and again."""
    for panel_id in connection.scalars(sa.select(panels.c.id).where(~_unexpired(connection))).all():
        queue.forget(connection, panel_id)
    own_job = sa.exists().where(jobs.c.parent_id == panels.c.id)
    unwanted = sa.select(panels.c.id).where(~own_job.where(jobs.c.status != "failed"))
    key = panel_chunks.c.panel_id, panel_chunks.c.position
    some = sa.select(*key).where(panel_chunks.c.panel_id.in_(unwanted)).limit(_CHUNKS_AT_ONCE)
    connection.execute(panel_chunks.delete().where(sa.tuple_(*key).in_(some.correlate(None))))
    own_chunks = sa.exists().where(panel_chunks.c.panel_id == panels.c.id)
    connection.execute(panels.delete().where(~own_job, ~own_chunks))
