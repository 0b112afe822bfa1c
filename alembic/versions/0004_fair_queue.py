"""Which jobs a schedule queued, and whose turn it is."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("scheduled", sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("jobs", sa.Column("turn", sa.BigInteger))
    op.drop_index("ix_jobs_status_engine_fingerprint_priority_id", "jobs")
    order = ["status", "engine_fingerprint", "scheduled", "owner_id", "priority", "id"]
    op.create_index("ix_jobs_order", "jobs", order)
    claimed = sa.text("turn IS NOT NULL")
    op.create_index(
        "ix_jobs_turns", "jobs", ["owner_id", "turn"], sqlite_where=claimed, postgresql_where=claimed
    )
