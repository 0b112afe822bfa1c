"""How the log, assurance and reproductions are stored."""

import sqlalchemy as sa

from lifecourse.service.store.columns import Moment, metadata

# Triggers refuse anything but an insert.
events = sa.Table(
    "events",
    metadata,
    sa.Column("id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
    sa.Column("at", Moment, nullable=False),
    sa.Column("user_id", sa.String(36), index=True),  # Null for the command line, and for the service itself.
    sa.Column("action", sa.Text, nullable=False),
    sa.Column("item_id", sa.String(36), index=True),
    sa.Column("detail", sa.JSON, nullable=False),
)

# Apart from the log, since a note may describe the reform, and goes with its run.
reviews = sa.Table(
    "reviews",
    metadata,
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("step", sa.Text, nullable=False),
    sa.Column("user_id", sa.String(36), nullable=False),
    sa.Column("at", Moment, nullable=False),
    sa.Column("note", sa.Text),
)

reproductions = sa.Table(
    "reproductions",
    metadata,
    sa.Column("run_id", sa.ForeignKey("runs.id", ondelete="CASCADE"), primary_key=True),
    sa.Column(
        "parent_id",
        sa.ForeignKey("runs.id", name="fk_reproductions_parent", ondelete="CASCADE"),
        nullable=False,
        index=True,
    ),
    sa.Column("findings", sa.JSON, nullable=False),  # `Findings`, over the cells compared so far.
)
