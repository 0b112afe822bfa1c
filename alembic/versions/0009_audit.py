"""Assurance, reproductions, reused cells, and a log that the database itself keeps from changing."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

REFUSAL = "The log is append-only."


def upgrade() -> None:
    op.add_column("cells", sa.Column("key", sa.String(64)))
    op.add_column("cells", sa.Column("reused", sa.Boolean, nullable=False, server_default=sa.false()))
    op.create_index("ix_cells_key", "cells", ["key"])
    op.create_table(
        "reviews",
        sa.Column("run_id", sa.String(36), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("step", sa.Text, nullable=False),
        sa.Column("user_id", sa.String(36), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("note", sa.Text),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="CASCADE"),
    )
    op.create_table(
        "reproductions",
        sa.Column("run_id", sa.String(36), primary_key=True),
        sa.Column("parent_id", sa.String(36), nullable=False),
        sa.Column("findings", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["parent_id"], ["runs.id"], "fk_reproductions_parent", ondelete="CASCADE"),
    )
    op.create_index("ix_reproductions_parent_id", "reproductions", ["parent_id"])
    op.create_index("ix_events_user_id", "events", ["user_id"])
    if op.get_bind().dialect.name == "sqlite":
        _guard_sqlite()
    else:
        _guard_postgresql()


def _guard_sqlite() -> None:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
    op.execute(f"CREATE TRIGGER events_no_update BEFORE UPDATE ON events {refuse}")
    op.execute(f"CREATE TRIGGER events_no_delete BEFORE DELETE ON events {refuse}")
    # INSERT OR REPLACE deletes a row without firing the trigger above.
    taken = "EXISTS (SELECT 1 FROM events WHERE id = NEW.id)"
    op.execute(f"CREATE TRIGGER events_no_replace BEFORE INSERT ON events WHEN {taken} {refuse}")


def _guard_postgresql() -> None:
    """As on SQLite, clearing a log that is empty is allowed."""
    op.execute(
        "CREATE FUNCTION events_refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        f"IF EXISTS (SELECT 1 FROM events) THEN RAISE EXCEPTION '{REFUSAL}'; END IF; RETURN NULL; END $$"
    )
    op.execute(
        "CREATE TRIGGER events_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events "
        "FOR EACH STATEMENT EXECUTE FUNCTION events_refuse()"
    )
