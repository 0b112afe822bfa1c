"""Removing a run, with all that hangs on it."""

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import forget_shares
from lifecourse.service.audit.log import record
from lifecourse.service.jobs import queue
from lifecourse.service.panels.tables import panels
from lifecourse.service.runs.data import drop_unused_data
from lifecourse.service.runs.tables import runs


def remove_run(connection: sa.Connection, run_id: str, user_id: str | None) -> bool:
    """Whether it went. An approved run never does."""
    # A full lock would deadlock with a worker that holds its job and is inserting its cell.
    held = sa.select(runs.c.state, runs.c.data_hashes).with_for_update(key_share=True)
    run = connection.execute(held.where(runs.c.id == run_id)).first()
    if run is None or run.state == "approved":
        return False
    for parent_id in (run_id, *connection.scalars(sa.select(panels.c.id).where(panels.c.run_id == run_id))):
        queue.forget(connection, parent_id)
    forget_shares(connection, run_id)
    connection.execute(runs.delete().where(runs.c.id == run_id))
    drop_unused_data(connection, run.data_hashes.values())
    record(connection, user_id, "run.deleted", run_id)
    return True
