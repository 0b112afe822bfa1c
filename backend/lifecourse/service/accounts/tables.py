"""How users and their shares are stored. A user is disabled and never deleted, since runs name them."""

from typing import Any

import sqlalchemy as sa

from lifecourse.service.store.columns import Moment, metadata

LOCAL_ID = "local"

users = sa.Table(
    "users",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    sa.Column("username", sa.Text, nullable=False, unique=True),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("role", sa.Text, nullable=False),
    sa.Column("disabled", sa.Boolean, nullable=False),
    sa.Column("created_at", Moment, nullable=False),
)

shares = sa.Table(
    "shares",
    metadata,
    sa.Column("item_id", sa.String(36), primary_key=True),  # A run's or a scenario's.
    sa.Column("user_id", sa.ForeignKey("users.id"), primary_key=True),
)


def owner_column(*, index: bool = False) -> sa.Column[str]:
    return sa.Column("owner_id", sa.String(36), nullable=False, server_default=LOCAL_ID, index=index)


def shareable_columns() -> list[sa.Column[Any]]:
    """What `ownership.visible` needs of a table, besides its `id`."""
    return [
        owner_column(index=True),
        sa.Column("with_department", sa.Boolean, nullable=False, server_default=sa.false()),
    ]
