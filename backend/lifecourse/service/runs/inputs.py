"""Reading a run's inputs back."""

import sqlalchemy as sa

from lifecourse.analysis.study import Study
from lifecourse.service.runs.schemas import CheckLink
from lifecourse.service.runs.tables import checks, data_tables, runs
from lifecourse.service.store.database import Record


def find_run(connection: sa.Connection, run_id: str) -> Record | None:
    return connection.execute(sa.select(runs).where(runs.c.id == run_id)).first()


def checked_by(connection: sa.Connection, run_id: str) -> CheckLink | None:
    """What a run checks, if it is a check."""
    link = connection.execute(sa.select(checks).where(checks.c.run_id == run_id)).first()
    return None if link is None else CheckLink(kind=link.kind, run_id=link.checked_run_id, cell=link.cell)


def stored_study(connection: sa.Connection, run: Record) -> Study:
    """The study exactly as it was submitted, whatever the shipped baselines say now."""
    data = {
        name: connection.scalar(sa.select(data_tables.c.content).where(data_tables.c.hash == digest))
        for name, digest in run.data_hashes.items()
    }
    return Study.model_validate(run.study | {"data": data})
