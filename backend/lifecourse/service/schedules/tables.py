"""How schedules and their history are stored."""

import sqlalchemy as sa

from lifecourse.service.accounts.tables import owner_column
from lifecourse.service.store.columns import Moment, metadata

schedules = sa.Table(
    "schedules",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    owner_column(index=True),
    sa.Column("scenario_id", sa.ForeignKey("scenarios.id"), index=True),  # Null once that is deleted.
    # The rule is kept as text, so that no conversion between zones can move it.
    sa.Column("nightly_at", sa.Text),
    sa.Column("cron", sa.Text),
    sa.Column("time_zone", sa.Text, nullable=False),
    sa.Column("keep_runs", sa.Integer, nullable=False),
    sa.Column("next_due_at", Moment, index=True),  # Null while it is paused.
    sa.Column("paused_because", sa.Text),
    sa.Column("refusals", sa.Integer, nullable=False),  # Due times in a row that could start no run.
    sa.Column("created_at", Moment, nullable=False),
    sa.Column("updated_at", Moment, nullable=False),
)

firings = sa.Table(
    "firings",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    # A run outlives its schedule, and still says how it began.
    sa.Column("schedule_id", sa.ForeignKey("schedules.id", ondelete="SET NULL")),
    sa.Column("due_at", Moment, nullable=False),
    sa.Column("fired_at", Moment, nullable=False),
    sa.Column("late", sa.Boolean, nullable=False),
    sa.Column("missed", sa.Integer, nullable=False),
    sa.Column("cause", sa.Text),  # Why no run was started.
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="SET NULL"), index=True),
    sa.UniqueConstraint("schedule_id", "due_at"),
)
