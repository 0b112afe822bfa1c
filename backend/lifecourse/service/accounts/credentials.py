"""Sign-ins and tokens. Each is a random secret, of which the database keeps only a hash."""

import hashlib
import secrets
import uuid
from datetime import UTC, datetime, timedelta
from typing import Literal, TypeAlias

import sqlalchemy as sa

from lifecourse.service.accounts.tables import LOCAL_ID, credentials, users
from lifecourse.service.store.database import Database, Record

Kind: TypeAlias = Literal["sign_in", "token"]

_NOTE_USE_EVERY = timedelta(minutes=5)

_HOLDER = (
    sa.select(credentials, users.c.name.label("user_name"), users.c.role)
    .join_from(credentials, users)
    .where(credentials.c.digest == sa.bindparam("digest"), ~users.c.disabled, users.c.id != LOCAL_ID)
)


def digest(text: str) -> str:
    """A secret of 256 random bits cannot be guessed, so it needs no slow hash."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def issue(
    connection: sa.Connection, user_id: str, kind: Kind, expires_at: datetime, **columns: object
) -> tuple[str, str]:
    """The new credential's id and its secret."""
    credential_id, secret = str(uuid.uuid4()), f"lc_{secrets.token_urlsafe(32)}"
    fresh = {
        "id": credential_id,
        "digest": digest(secret),
        "created_at": datetime.now(UTC),
        "read_only": False,
    }
    connection.execute(
        credentials.insert().values(user_id=user_id, kind=kind, expires_at=expires_at, **fresh | columns)
    )
    return credential_id, secret


def find_live(database: Database, kind: Kind, secret: str) -> Record | None:
    """The credential, with its user's name and role as they are now. Every request pays for this."""
    with database.glancing() as connection:
        found = connection.execute(_HOLDER, {"digest": digest(secret)}).first()
    moment = datetime.now(UTC)
    if found is None or found.kind != kind or found.revoked_at or found.expires_at <= moment:
        return None
    if kind == "token" and (found.last_used_at is None or moment - found.last_used_at > _NOTE_USE_EVERY):
        with database.writing() as connection:
            connection.execute(
                credentials.update().where(credentials.c.id == found.id).values(last_used_at=moment)
            )
    return found


def is_live() -> sa.ColumnElement[bool]:
    return credentials.c.revoked_at.is_(None) & (credentials.c.expires_at > datetime.now(UTC))


def revoke(connection: sa.Connection, *which: sa.ColumnElement[bool]) -> list[str]:
    """The ids of those that were live."""
    ending = credentials.update().where(is_live(), *which).values(revoked_at=datetime.now(UTC))
    return list(connection.scalars(ending.returning(credentials.c.id)))
