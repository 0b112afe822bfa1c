"""`/sharing` under each kind of item that can be shared. Those it is shared with may only read it."""

from collections.abc import Callable
from typing import Annotated

import sqlalchemy as sa
from fastapi import APIRouter, Path
from pydantic import BaseModel, ConfigDict, Field

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, quoted
from lifecourse.service.accounts.callers import Caller, Reader, Writer
from lifecourse.service.accounts.ownership import find_visible, insist_owner, set_readers
from lifecourse.service.accounts.tables import shares, users
from lifecourse.service.accounts.user_routes import Colleague
from lifecourse.service.accounts.users import IS_REAL
from lifecourse.service.audit.log import record
from lifecourse.service.context import Served
from lifecourse.service.store.database import Record


class Sharing(BaseModel):
    department: bool = Field(description="Whether everyone who can sign in may read it.")
    users: list[Colleague]


class SharingRequest(BaseModel):
    model_config = ConfigDict(extra="forbid", json_schema_extra={"examples": [{"department": True}]})

    department: bool = False
    user_ids: list[Annotated[str, Field(max_length=36, pattern=r"^[^\x00]*$")]] = Field(
        default_factory=list, max_length=200, description="From `/users`."
    )


def _sharing(connection: sa.Connection, table: sa.Table, item_id: str) -> Sharing:
    department = connection.execute(
        sa.select(table.c.with_department).where(table.c.id == item_id)
    ).scalar_one()
    query = sa.select(users.c.id, users.c.username, users.c.name).join_from(shares, users)
    named = connection.execute(query.where(shares.c.item_id == item_id).order_by(users.c.username))
    return Sharing(department=department, users=[Colleague(**user._asdict()) for user in named])


def _checked(connection: sa.Connection, user_ids: list[str]) -> set[str]:
    known = set(connection.scalars(sa.select(users.c.id).where(users.c.id.in_(user_ids), IS_REAL)))
    problems = [
        Problem(("user_ids", str(place)), f"No user has the id {quoted(user_id)}.")
        for place, user_id in enumerate(user_ids)
        if user_id not in known
    ]
    if problems:
        raise InputError(problems[:MAX_PROBLEMS])
    return known


def sharing_routes(
    table: sa.Table, noun: str, followers: Callable[[sa.Connection, str, str], list[str]] = lambda *_: []
) -> APIRouter:
    """For any table with `shareable_columns`. The routes are under `/{table}/{noun_id}`.

    From an item's id and its owner's, `followers` finds the items that are shared along with it.
    """
    router = APIRouter(prefix=f"/{table.name}/{{{noun}_id}}/sharing", tags=[table.name])
    item_id_in_path = Path(alias=f"{noun}_id")

    def own(connection: sa.Connection, item_id: str, caller: Caller, *, lock: bool) -> Record:
        item = find_visible(connection, table, item_id, caller, noun, lock=lock)
        insist_owner(item, caller, noun)
        return item

    @router.get("", name=f"get_{noun}_sharing", description=f"Say who may read your {noun}.")
    def get_sharing(context: Served, caller: Reader, item_id: Annotated[str, item_id_in_path]) -> Sharing:
        with context.database.reading() as connection:
            return _sharing(connection, table, own(connection, item_id, caller, lock=False).id)

    @router.put(
        "", name=f"share_{noun}", description=f"Set who may read your {noun}. `{{}}` makes it private."
    )
    def share(
        context: Served, caller: Writer, item_id: Annotated[str, item_id_in_path], asked: SharingRequest
    ) -> Sharing:
        with context.database.writing() as connection:
            own(connection, item_id, caller, lock=True)
            readers = _checked(connection, asked.user_ids) - {caller.id}
            for each in (item_id, *followers(connection, item_id, caller.id)):
                before = _sharing(connection, table, each)
                set_readers(connection, table, each, asked.department, readers)
                if (after := _sharing(connection, table, each)) != before:
                    named = [user.username for user in after.users]
                    record(
                        connection,
                        caller.id,
                        f"{noun}.shared",
                        each,
                        department=after.department,
                        users=named,
                    )
            return _sharing(connection, table, item_id)

    return router
