"""Counts of attempts at jobs, for the metrics."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table(
        "tallies",
        *(sa.Column(name, sa.Text, primary_key=True) for name in ("kind", "outcome", "within")),
        sa.Column("attempts", sa.BigInteger, nullable=False),
        sa.Column("seconds", sa.Double, nullable=False),
    )
