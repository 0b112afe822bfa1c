"""Users, who owns and who sees what, saved scenarios, a run's state, and the log.

No table is rebuilt: on SQLite, dropping `runs` to add a constraint would cascade to every result.
"""

from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

MOMENT = sa.DateTime(timezone=True)


def _owner() -> sa.Column[str]:
    return sa.Column("owner_id", sa.String(36), nullable=False, server_default="local")


def _with_department() -> sa.Column[bool]:
    return sa.Column("with_department", sa.Boolean, nullable=False, server_default=sa.false())


def upgrade() -> None:
    _create_users()
    _create_scenarios()
    _create_events()
    for table in ("runs", "jobs", "panels"):
        op.add_column(table, _owner())
    op.add_column("runs", _with_department())
    op.add_column("runs", sa.Column("state", sa.Text, nullable=False, server_default="draft"))
    op.add_column("runs", sa.Column("scenario_id", sa.String(36)))
    op.add_column("runs", sa.Column("cell_effort", sa.Double))
    op.create_index("ix_runs_owner_id", "runs", ["owner_id"])
    op.create_index("ix_runs_scenario_id", "runs", ["scenario_id"])
    op.execute("UPDATE runs SET idempotency_key = 'local ' || idempotency_key")


def _create_users() -> None:
    users = op.create_table(
        "users",
        sa.Column("id", sa.String(36), primary_key=True),
        sa.Column("username", sa.Text, nullable=False, unique=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("role", sa.Text, nullable=False),
        sa.Column("disabled", sa.Boolean, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
    )
    local = {"id": "local", "username": "local", "name": "Local user", "role": "admin", "disabled": False}
    op.bulk_insert(users, [local | {"created_at": datetime.now(UTC)}])
    op.create_table(
        "shares",
        sa.Column("item_id", sa.String(36), primary_key=True),
        sa.Column("user_id", sa.String(36), primary_key=True),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"]),
    )


def _create_scenarios() -> None:
    op.create_table(
        "scenarios",
        sa.Column("id", sa.String(36), primary_key=True),
        _owner(),
        _with_department(),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("baseline", sa.Text, nullable=False),
        sa.Column("document", sa.JSON, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("archived", sa.Boolean, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
    )
    op.create_index("ix_scenarios_owner_id", "scenarios", ["owner_id"])


def _create_events() -> None:
    op.create_table(
        "events",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("at", MOMENT, nullable=False),
        sa.Column("user_id", sa.String(36)),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("item_id", sa.String(36)),
        sa.Column("detail", sa.JSON, nullable=False),
    )
    op.create_index("ix_events_item_id", "events", ["item_id"])
