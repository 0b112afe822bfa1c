"""The job that computes one cell."""

from collections.abc import Callable

import sqlalchemy as sa

from lifecourse.engine.control import Control
from lifecourse.service.audit.comparing import compare_with_relatives
from lifecourse.service.jobs import queue
from lifecourse.service.runs.inputs import find_run, stored_study
from lifecourse.service.runs.results import StoredCell, write_cell
from lifecourse.service.runs.reuse import cell_key, solved_before
from lifecourse.service.runs.starting import FRESH
from lifecourse.service.store.database import Database


def compute_cell(database: Database, claim: queue.Claim, control: Control) -> Callable[[sa.Connection], None]:
    """Does the work, and returns the step that stores it."""
    from lifecourse.analysis.cells import evaluate  # It loads numba, which a server never needs.

    cell = claim.payload["cell"]
    with database.reading() as connection:
        run = find_run(connection, claim.parent_id)
        if run is None:  # It was deleted, with its jobs.
            raise queue.AbandonedError
        study = stored_study(connection, run)
        key = cell_key(study, cell, run.engine_fingerprint)
        earlier = None if claim.payload.get(FRESH) else solved_before(connection, key, run.owner_id)
    result = earlier or StoredCell.of(evaluate(study, cell, control))

    def store(connection: sa.Connection) -> None:
        write_cell(connection, claim.parent_id, cell, result, key, reused=earlier is not None)
        compare_with_relatives(connection, claim.parent_id, cell)

    return store
