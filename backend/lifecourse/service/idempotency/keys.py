"""Making an item once for each key."""

import hashlib
from collections.abc import Callable

import sqlalchemy as sa
from pydantic import BaseModel

from lifecourse.errors import InputError
from lifecourse.service.idempotency.tables import idempotency_keys as keys
from lifecourse.service.store.database import insert_if_new


def make_once(
    connection: sa.Connection,
    table: sa.Table,
    owner_id: str,
    key: str | None,
    request: BaseModel,
    make: Callable[[], str],
) -> str:
    """The id of the row that `make` adds to `table`, now or earlier. Deleting the row frees its key."""
    if key is None:
        return make()
    place = {"owner_id": owner_id, "kind": table.name, "key": key}
    digest = hashlib.sha256(request.model_dump_json().encode()).hexdigest()
    insert_if_new(connection, keys, **place, request_hash=digest)  # A racing request waits here.
    earlier = connection.execute(keys.select().filter_by(**place).with_for_update()).one()
    if connection.scalar(sa.select(table.c.id).where(table.c.id == earlier.item_id)) is None:
        item_id = make()
        connection.execute(keys.update().filter_by(**place).values(request_hash=digest, item_id=item_id))
        return item_id
    if earlier.request_hash != digest:
        raise InputError.at("Idempotency-Key", message="This key was used for a different request.")
    return str(earlier.item_id)
