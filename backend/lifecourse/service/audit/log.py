"""Adding to the log."""

import sqlalchemy as sa

from lifecourse.service.audit.tables import events
from lifecourse.service.store.database import now


def record(
    connection: sa.Connection, user_id: str | None, action: str, item_id: str | None = None, **detail: object
) -> None:
    """Call it in the transaction that does the deed, with an action such as `run.cancelled`.

    Admins read the whole log, so `detail` never holds a reform's name or values.
    """
    connection.execute(
        events.insert().values(
            at=now(connection), user_id=user_id, action=action, item_id=item_id, detail=detail
        )
    )
