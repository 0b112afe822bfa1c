"""A run's cases, the checks of its cells, and exported panels."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

MOMENT = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.add_column("runs", sa.Column("cases", sa.JSON, nullable=False, server_default="[]"))
    op.create_table(
        "checks",
        sa.Column("run_id", sa.String(36), primary_key=True),
        sa.Column("checked_run_id", sa.String(36), nullable=False),
        sa.Column("cell", sa.Integer, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["checked_run_id"], ["runs.id"], "fk_checks_checked", ondelete="CASCADE"),
    )
    op.create_index("ix_checks_checked_run_id", "checks", ["checked_run_id"])
    _create_panels()


def _create_panels() -> None:
    op.create_table(
        "panels",
        sa.Column("id", sa.String(36), primary_key=True),
        sa.Column("run_id", sa.String(36), nullable=False),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("cell", "households", "rows")),
        sa.Column("funding", sa.Text),
        sa.Column("format", sa.Text, nullable=False),
        sa.Column("progress", sa.Double, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="CASCADE"),
    )
    op.create_table(
        "panel_chunks",
        sa.Column("panel_id", sa.String(36), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.ForeignKeyConstraint(["panel_id"], ["panels.id"], ondelete="CASCADE"),
    )
