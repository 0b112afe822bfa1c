"""Schedules and their history."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

MOMENT = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.create_table(
        "schedules",
        sa.Column("id", sa.String(36), primary_key=True),
        sa.Column("owner_id", sa.String(36), nullable=False, server_default="local"),
        sa.Column("scenario_id", sa.String(36)),
        sa.Column("nightly_at", sa.Text),
        sa.Column("cron", sa.Text),
        sa.Column("time_zone", sa.Text, nullable=False),
        sa.Column("keep_runs", sa.Integer, nullable=False),
        sa.Column("next_due_at", MOMENT),
        sa.Column("paused_because", sa.Text),
        sa.Column("refusals", sa.Integer, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["scenario_id"], ["scenarios.id"]),
    )
    for column in ("owner_id", "scenario_id", "next_due_at"):
        op.create_index(f"ix_schedules_{column}", "schedules", [column])
    op.create_table(
        "firings",
        sa.Column("id", sa.String(36), primary_key=True),
        sa.Column("schedule_id", sa.String(36)),
        sa.Column("due_at", MOMENT, nullable=False),
        sa.Column("fired_at", MOMENT, nullable=False),
        sa.Column("late", sa.Boolean, nullable=False),
        sa.Column("missed", sa.Integer, nullable=False),
        sa.Column("cause", sa.Text),
        sa.Column("run_id", sa.String(36)),
        sa.ForeignKeyConstraint(["schedule_id"], ["schedules.id"], ondelete="SET NULL"),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="SET NULL"),
        sa.UniqueConstraint("schedule_id", "due_at"),
    )
    op.create_index("ix_firings_run_id", "firings", ["run_id"])
