"""An index that answers the list of runs by itself."""

from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    columns = ["created_at", "id", "owner_id", "with_department", "state", "baseline", "scenario_id", "name"]
    op.create_index("ix_runs_listed", "runs", columns)
