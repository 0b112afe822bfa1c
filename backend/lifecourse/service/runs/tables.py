"""How runs are stored. A run's inputs and its committed cells never change."""

import sqlalchemy as sa

from lifecourse.service.accounts.tables import shareable_columns
from lifecourse.service.store.columns import Moment, metadata

# Documents are JSON and not JSONB, which would reorder a scenario's axes.
runs = sa.Table(
    "runs",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("baseline", sa.Text, nullable=False),
    sa.Column("created_at", Moment, nullable=False, index=True),
    sa.Column("scenario", sa.JSON, nullable=False),
    sa.Column("changes", sa.JSON, nullable=False),  # With the labels and units they had at the time.
    sa.Column("cases", sa.JSON, nullable=False, server_default="[]"),  # Labelled likewise.
    sa.Column("study", sa.JSON, nullable=False),  # All of it but its data tables.
    sa.Column("data_hashes", sa.JSON, nullable=False),
    sa.Column("version", sa.Text, nullable=False),
    sa.Column("engine_fingerprint", sa.Text, nullable=False),
    sa.Column("idempotency_key", sa.Text, unique=True),  # After its owner's id and a space.
    *shareable_columns(),
    sa.Column("state", sa.Text, nullable=False, server_default="draft"),
    sa.Column("scenario_id", sa.String(36), index=True),
    sa.Column("cell_effort", sa.Double),  # See `pace`.
    # All that a list reads. SQLite would otherwise pass through each row's documents to reach its owner.
    sa.Index(
        "ix_runs_listed",
        *("created_at", "id", "owner_id", "with_department", "state", "baseline", "scenario_id", "name"),
    ),
)

checks = sa.Table(
    "checks",
    metadata,
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    sa.Column(
        "checked_run_id",
        sa.ForeignKey("runs.id", name="fk_checks_checked", ondelete="CASCADE"),
        nullable=False,
        index=True,
    ),
    sa.Column("cell", sa.Integer, nullable=False),
    sa.Column("kind", sa.Text, nullable=False),
)

data_tables = sa.Table(
    "data_tables",
    metadata,
    sa.Column("hash", sa.String(64), primary_key=True),
    sa.Column("content", sa.JSON, nullable=False),
)

cells = sa.Table(
    "cells",
    metadata,
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    sa.Column("cell", sa.Integer, primary_key=True),
    sa.Column("warnings", sa.JSON, nullable=False),
    sa.Column("diagnostics", sa.JSON, nullable=False),
    sa.Column("key", sa.String(64), index=True),  # See `reuse`.
    sa.Column("reused", sa.Boolean, nullable=False, server_default=sa.false()),
)


def _cell_part(name: str, *columns: sa.schema.SchemaItem) -> sa.Table:
    return sa.Table(
        name,
        metadata,
        sa.Column("run_id", sa.String(36), primary_key=True),
        sa.Column("cell", sa.Integer, primary_key=True),
        *columns,
        sa.ForeignKeyConstraint(["run_id", "cell"], [cells.c.run_id, cells.c.cell], ondelete="CASCADE"),
    )


headline_rows = _cell_part(
    "headline_rows",
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("measure", sa.Text, nullable=False),
    sa.Column("unit", sa.Text, nullable=False),
    sa.Column("baseline", sa.Double),
    sa.Column("reform", sa.Double),
    sa.Column("change", sa.Double),
    sa.Column("standard_error", sa.Double),
)

cell_tables = _cell_part(
    "cell_tables",
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("content", sa.LargeBinary, nullable=False),  # A JSON list of rows, compressed with zlib.
)
