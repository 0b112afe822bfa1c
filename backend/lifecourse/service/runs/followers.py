"""An author's checks and reproductions of a run are shared as it is, so that its readers see the evidence."""

import sqlalchemy as sa

from lifecourse.service.accounts.ownership import set_readers
from lifecourse.service.accounts.tables import shares
from lifecourse.service.audit.tables import reproductions
from lifecourse.service.runs.tables import checks, runs


def followers(connection: sa.Connection, run_id: str, owner_id: str) -> list[str]:
    checking = sa.select(checks.c.run_id).where(checks.c.checked_run_id == run_id)
    repeating = sa.select(reproductions.c.run_id).where(reproductions.c.parent_id == run_id)
    own = sa.select(runs.c.id).where(runs.c.id.in_(checking.union(repeating)), runs.c.owner_id == owner_id)
    # Locked before their own followers are sought, or one being made would keep the readers of before.
    found = connection.scalars(own.order_by(runs.c.id).with_for_update(key_share=True)).all()
    return [*found, *(further for each in found for further in followers(connection, each, owner_id))]


def follow(connection: sa.Connection, new_id: str, owner_id: str, run_id: str) -> None:
    """Shares a new check or reproduction as `run_id` is shared, if both have the one author."""
    own = sa.select(runs.c.with_department).where(runs.c.id == run_id, runs.c.owner_id == owner_id)
    if (department := connection.scalar(own)) is not None:
        readers = connection.scalars(sa.select(shares.c.user_id).where(shares.c.item_id == run_id)).all()
        set_readers(connection, runs, new_id, department, readers)
