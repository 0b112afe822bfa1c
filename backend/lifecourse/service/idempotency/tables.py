"""What each `Idempotency-Key` made. A run keeps its key in its own row."""

import sqlalchemy as sa

from lifecourse.service.store.columns import metadata

idempotency_keys = sa.Table(
    "idempotency_keys",
    metadata,
    sa.Column("owner_id", sa.String(36), primary_key=True),
    sa.Column("kind", sa.Text, primary_key=True),  # The item's table.
    sa.Column("key", sa.Text, primary_key=True),
    sa.Column("request_hash", sa.String(64), nullable=False),
    sa.Column("item_id", sa.String(36)),  # Null only inside the transaction that makes the item.
)
