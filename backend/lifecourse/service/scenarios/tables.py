"""How scenarios are stored."""

import sqlalchemy as sa

from lifecourse.service.accounts.tables import shareable_columns
from lifecourse.service.store.columns import Moment, metadata

scenarios = sa.Table(
    "scenarios",
    metadata,
    sa.Column("id", sa.String(36), primary_key=True),
    *shareable_columns(),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("baseline", sa.Text, nullable=False),
    sa.Column("document", sa.JSON, nullable=False),
    sa.Column("revision", sa.Integer, nullable=False),
    sa.Column("archived", sa.Boolean, nullable=False),
    sa.Column("created_at", Moment, nullable=False),
    sa.Column("updated_at", Moment, nullable=False),
)
