"""How an export is kept until it expires. Its status is its job's."""

import sqlalchemy as sa

from lifecourse.service.accounts.tables import owner_column
from lifecourse.service.store.columns import Moment, metadata

panels = sa.Table(
    "panels",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="CASCADE"), nullable=False),
    owner_column(),
    sa.Column("cell", sa.Integer, nullable=False),
    sa.Column("funding", sa.Text),
    sa.Column("format", sa.Text, nullable=False),
    sa.Column("households", sa.Integer, nullable=False),
    sa.Column("progress", sa.Double, nullable=False),
    sa.Column("rows", sa.Integer, nullable=False),
    sa.Column("created_at", Moment, nullable=False),
)

panel_chunks = sa.Table(
    "panel_chunks",
    metadata,
    sa.Column("panel_id", sa.ForeignKey("panels.id", ondelete="CASCADE"), primary_key=True),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("content", sa.LargeBinary, nullable=False),
)
