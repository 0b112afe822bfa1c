"""How the log is stored."""

import sqlalchemy as sa

from lifecourse.service.store.columns import Moment, metadata

events = sa.Table(
    "events",
    metadata,
    sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
    sa.Column("at", Moment, nullable=False),
    sa.Column("user_id", sa.String(36)),  # Null for the command line, and for the service itself.
    sa.Column("action", sa.Text, nullable=False),
    sa.Column("item_id", sa.String(36), index=True),
    sa.Column("detail", sa.JSON, nullable=False),
)
