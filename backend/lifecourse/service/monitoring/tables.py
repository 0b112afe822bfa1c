"""How the workers' counts are stored. They have no address to be scraped at, and they come and go."""

import sqlalchemy as sa

from lifecourse.service.store.columns import metadata

tallies = sa.Table(
    "tallies",
    metadata,
    sa.Column("kind", sa.Text, primary_key=True),
    sa.Column("outcome", sa.Text, primary_key=True),
    sa.Column("within", sa.Text, primary_key=True),  # The least bound, in seconds, on their duration.
    sa.Column("attempts", sa.BigInteger, nullable=False),
    sa.Column("seconds", sa.Double, nullable=False),
)
