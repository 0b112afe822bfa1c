"""Runs, their results, and the queue."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

MOMENT = sa.DateTime(timezone=True)


def upgrade() -> None:
    _create_runs()
    _create_results()
    _create_queue()


def _create_runs() -> None:
    op.create_table(
        "runs",
        sa.Column("id", sa.String(36), primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("name", "baseline")),
        sa.Column("created_at", MOMENT, nullable=False),
        *(
            sa.Column(name, sa.JSON, nullable=False)
            for name in ("scenario", "changes", "study", "data_hashes")
        ),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("version", "engine_fingerprint")),
        sa.Column("idempotency_key", sa.Text),
        sa.UniqueConstraint("idempotency_key"),
    )
    op.create_index("ix_runs_created_at", "runs", ["created_at"])
    op.create_table(
        "data_tables",
        sa.Column("hash", sa.String(64), primary_key=True),
        sa.Column("content", sa.JSON, nullable=False),
    )


def _create_results() -> None:
    def create(name: str, *items: sa.schema.SchemaItem) -> None:
        run = sa.Column("run_id", sa.String(36), primary_key=True)
        op.create_table(name, run, sa.Column("cell", sa.Integer, primary_key=True), *items)

    def of_cell() -> sa.ForeignKeyConstraint:
        return sa.ForeignKeyConstraint(["run_id", "cell"], ["cells.run_id", "cells.cell"], ondelete="CASCADE")

    create(
        "cells",
        *(sa.Column(name, sa.JSON, nullable=False) for name in ("warnings", "diagnostics")),
        sa.ForeignKeyConstraint(["run_id"], ["runs.id"], ondelete="CASCADE"),
    )
    create(
        "headline_rows",
        sa.Column("position", sa.Integer, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("measure", "unit")),
        *(sa.Column(name, sa.Double) for name in ("baseline", "reform", "change", "standard_error")),
        of_cell(),
    )
    create(
        "cell_tables",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("content", sa.LargeBinary, nullable=False),
        of_cell(),
    )


def _create_queue() -> None:
    op.create_table(
        "jobs",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("parent_id", sa.String(36), nullable=False),
        sa.Column("payload", sa.JSON, nullable=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("kind", "engine_fingerprint", "status")),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("priority", "attempts", "failures")),
        *(sa.Column(name, sa.Text) for name in ("activity", "error")),
        sa.Column("queued_at", MOMENT, nullable=False),
        *(sa.Column(name, MOMENT) for name in ("started_at", "finished_at", "lease_expires_at")),
    )
    for columns in (["parent_id", "status"], ["status", "engine_fingerprint", "priority", "id"]):
        op.create_index(f"ix_jobs_{'_'.join(columns)}", "jobs", columns)
    op.create_table(
        "workers",
        sa.Column("id", sa.String(36), primary_key=True),
        sa.Column("engine_fingerprint", sa.Text, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
    )
