"""Making and revoking API tokens, alike from the API and the command line. `by` is who does it."""

from datetime import UTC, datetime, timedelta

import sqlalchemy as sa

from lifecourse.errors import InputError
from lifecourse.service.accounts import credentials as store
from lifecourse.service.accounts.tables import credentials
from lifecourse.service.accounts.users import checked_name, lock_user
from lifecourse.service.audit.log import record
from lifecourse.service.store.database import Record

USUAL_DAYS, MOST_DAYS, MOST_LIVE = 90, 366, 100

IS_TOKEN = credentials.c.kind == "token"


def tokens_where(*wanted: sa.ColumnElement[bool]) -> sa.Select[*tuple[object, ...]]:
    """Those that work come first, and the newest of them first."""
    order = store.is_live().desc(), credentials.c.created_at.desc(), credentials.c.id
    return credentials.select().where(IS_TOKEN, *wanted).order_by(*order)


def find_token(connection: sa.Connection, token_id: str, *wanted: sa.ColumnElement[bool]) -> Record | None:
    if not token_id.isprintable():
        return None
    return connection.execute(tokens_where(credentials.c.id == token_id, *wanted)).first()


def add_token(
    connection: sa.Connection,
    by: str | None,
    user_id: str,
    name: str,
    *,
    days: int | None = None,
    read_only: bool = False,
    asked_with: str | None = None,
) -> tuple[str, str]:
    """Its id and its secret. If the credential it is `asked_with` is a token, it cannot outlive that."""
    if days is not None and not 1 <= days <= MOST_DAYS:
        raise InputError.at("days", message=f"Use 1 to {MOST_DAYS} days.")
    if lock_user(connection, user_id).disabled:
        raise InputError.at(message="This user is disabled.")
    live = credentials.c.user_id == user_id, store.is_live()
    if connection.execute(sa.select(sa.func.count()).where(IS_TOKEN, *live)).scalar_one() >= MOST_LIVE:
        raise InputError.at(message=f"A user may have {MOST_LIVE} tokens at once. Revoke one first.")
    expires_at, parent_id = datetime.now(UTC) + timedelta(days or USUAL_DAYS), None
    if asked_with is not None:
        asker = connection.execute(credentials.select().where(credentials.c.id == asked_with, *live)).first()
        if asker is None:
            raise InputError.at(message="The sign-in or token that asked for this has just ended.")
        if asker.kind == "token":
            if days is not None and expires_at > asker.expires_at:
                ends = f"{asker.expires_at:%Y-%m-%d %H:%M} UTC"
                raise InputError.at("days", message=f"It cannot outlive this token, which expires at {ends}.")
            expires_at, parent_id = min(expires_at, asker.expires_at), asker.id
    columns = {"name": checked_name(name), "read_only": read_only, "parent_id": parent_id}
    token_id, secret = store.issue(connection, user_id, "token", expires_at, **columns)
    expiry = expires_at.isoformat(timespec="seconds")
    record(
        connection, by, "token.created", token_id, owner_id=user_id, read_only=read_only, expires_at=expiry
    )
    return token_id, secret


def revoke_token(connection: sa.Connection, by: str | None, token: Record) -> None:
    """With the tokens that were made with it, or a thief could keep one of those."""
    lock_user(connection, token.user_id)
    ended = store.revoke(connection, credentials.c.id == token.id)
    while ended:
        for token_id in ended:
            record(connection, by, "token.revoked", token_id, owner_id=token.user_id)
        ended = store.revoke(connection, credentials.c.parent_id.in_(ended))
