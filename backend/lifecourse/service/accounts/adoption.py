"""Moving a store from one machine, where nobody signs in, to a department."""

import sqlalchemy as sa

from lifecourse.errors import InputError
from lifecourse.service.accounts.tables import LOCAL_ID, users
from lifecourse.service.accounts.users import IS_REAL
from lifecourse.service.audit.log import record
from lifecourse.service.store.database import Database


def refuse_without_sign_in(database: Database) -> None:
    with database.reading() as connection:
        if connection.scalar(sa.select(sa.exists(users.select().where(IS_REAL)))):
            raise InputError.at(
                "LIFECOURSE_ACCOUNTS",
                message=f"The database {database} holds accounts, so it is served only with sign-in. "
                "Set LIFECOURSE_ACCOUNTS=true.",
            )


def adopt(connection: sa.Connection, user_id: str) -> dict[str, int]:
    """Gives a user all that the local user owns, and counts it by table."""
    stored = sa.MetaData()
    stored.reflect(connection)  # So that no table with an owner can be overlooked.
    moved = {}
    for table in stored.sorted_tables:
        if "owner_id" in table.c and not table.c.owner_id.primary_key:  # Those are memos, which could clash.
            giving = table.update().where(table.c.owner_id == LOCAL_ID).values(owner_id=user_id)
            moved[table.name] = connection.execute(giving).rowcount
    if any(moved.values()):
        record(connection, None, "user.adopted", user_id, **moved)
    return moved
