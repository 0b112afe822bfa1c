"""Who sees an item, and who may change it. An admin sees no more than anyone else."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

import sqlalchemy as sa
from fastapi import HTTPException
from pydantic import BaseModel

from lifecourse.errors import quoted
from lifecourse.service.accounts.callers import Caller
from lifecourse.service.accounts.tables import shares, users
from lifecourse.service.store.database import Record

_NAMES = sa.select(users.c.id, users.c.name).where(users.c.id.in_(sa.bindparam("ids")))


class Person(BaseModel):
    id: str
    name: str


def people(connection: sa.Connection, ids: Iterable[str]) -> dict[str, Person]:
    found = connection.execute(_NAMES, {"ids": list(set(ids))})
    return {user.id: Person(id=user.id, name=user.name) for user in found}


def visible(table: sa.Table, caller: Caller) -> sa.ColumnElement[bool]:
    return _visible_to(table, caller.id)


@lru_cache(maxsize=1000)  # Only the condition is kept. The database answers it afresh each time.
def _visible_to(table: sa.Table, user_id: str | sa.BindParameter[str]) -> sa.ColumnElement[bool]:
    shared = table.c.id.in_(sa.select(shares.c.item_id).where(shares.c.user_id == user_id))
    return (table.c.owner_id == user_id) | table.c.with_department | shared


def visible_among(connection: sa.Connection, table: sa.Table, ids: set[str], caller: Caller) -> set[str]:
    if not ids:
        return set()
    return set(connection.scalars(sa.select(table.c.id).where(table.c.id.in_(ids), visible(table, caller))))


@cache
def _finding(table: sa.Table) -> sa.Select[*tuple[Any, ...]]:
    """Kept, since a query takes longer to build than to answer."""
    return table.select().where(
        table.c.id == sa.bindparam("item"), _visible_to(table, sa.bindparam("reader"))
    )


def find_visible(
    connection: sa.Connection, table: sa.Table, item_id: str, caller: Caller, noun: str, *, lock: bool = False
) -> Record:
    """Another's private item answers as one that does not exist. With `lock`, it stays as it was read."""
    query = _finding(table).with_for_update(key_share=True, of=table) if lock else _finding(table)
    wanted = {"item": item_id, "reader": caller.id}
    found = connection.execute(query, wanted).first() if item_id.isprintable() else None
    if found is None:
        raise HTTPException(404, f"No {noun} has the id {quoted(item_id)}.")
    return found


def insist_owner(item: Record, caller: Caller, noun: str) -> None:
    if item.owner_id != caller.id:
        raise HTTPException(403, f"Only the owner of this {noun} may do this.")


def forget_shares(connection: sa.Connection, item_id: str) -> None:
    connection.execute(shares.delete().where(shares.c.item_id == item_id))


def set_readers(
    connection: sa.Connection, table: sa.Table, item_id: str, department: bool, user_ids: Iterable[str]
) -> None:
    # The item first: its lock makes a second writer wait.
    connection.execute(table.update().where(table.c.id == item_id).values(with_department=department))
    forget_shares(connection, item_id)
    if rows := [{"item_id": item_id, "user_id": each} for each in user_ids]:
        connection.execute(shares.insert(), rows)
