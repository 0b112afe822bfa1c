"""Removing a run, with all that hangs on it."""

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import forget_shares
from lifecourse.service.audit.log import record
from lifecourse.service.jobs import queue
from lifecourse.service.panels.tables import panels
from lifecourse.service.runs.tables import runs


def remove_run(connection: sa.Connection, run_id: str, user_id: str | None) -> bool:
    """Whether it went. An approved run never does."""
    state = connection.scalar(
        sa.select(runs.c.state).where(runs.c.id == run_id).with_for_update(key_share=True)
    )
    if state in (None, "approved"):
        return False
    for parent_id in (run_id, *connection.scalars(sa.select(panels.c.id).where(panels.c.run_id == run_id))):
        queue.forget(connection, parent_id)
    forget_shares(connection, run_id)
    connection.execute(runs.delete().where(runs.c.id == run_id))
    record(connection, user_id, "run.deleted", run_id)
    return True
