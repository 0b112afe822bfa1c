"""Reading a run's inputs back."""

import sqlalchemy as sa
from fastapi import HTTPException

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import State
from lifecourse.service.runs.schemas import CheckLink
from lifecourse.service.runs.tables import checks, data_tables, runs
from lifecourse.service.store.database import Record


def find_run(connection: sa.Connection, run_id: str) -> Record | None:
    return connection.execute(sa.select(runs).where(runs.c.id == run_id)).first()


def insist_present(connection: sa.Connection, run_id: str) -> State:
    """Its state, unless it has been deleted since a route found it."""
    state: State | None = connection.scalar(sa.select(runs.c.state).where(runs.c.id == run_id))
    if state is None:
        raise HTTPException(404, "This run has just been deleted.")
    return state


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
